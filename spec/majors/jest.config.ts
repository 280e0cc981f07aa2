/** @jest-config-loader esbuild-register */
// The slow specs: the older majors of the optional peers, and each of Nest's transports. They need a build,
// and `npm ci --prefix spec/majors/nest-10`.
import { join } from 'node:path';
import type { Config } from 'jest';
import main from '../../jest.config';

const [generated] = main.projects as Config[];

/** Runs these specs with the packages that a folder holds in place of the root's. */
const project = (displayName: string, specs: string[], workspace = '', packages: string[] = []): Config => ({
  ...generated,
  rootDir: join(__dirname, '../..'),
  displayName,
  testMatch: specs.map((spec) => `<rootDir>/spec/${spec}`),
  moduleNameMapper: {
    ...generated!.moduleNameMapper,
    ...Object.fromEntries(
      packages.map((name) => [`^${name}(/.*)?$`, `<rootDir>/spec/majors/${workspace}/node_modules/${name}$1`]),
    ),
  },
});

const config: Config = {
  maxWorkers: main.maxWorkers,
  projects: [
    project('slow', ['majors/**/*.slow.ts']),
    { ...project('nest-10', ['package/nest.spec.ts']), globals: { NEST_MAJORS: [10] } },
    { ...project('migrate', ['migrate/differential.spec.ts']), globals: { NEST_MAJORS: [10, 11] } },
    { ...project('classic', ['classic/same-answers.spec.ts']), globals: { NEST_MAJORS: [10, 11] } },
    project('express-4', ['adapters/express*.spec.ts'], 'nest-10', ['express']),
    project('fastify-4', ['adapters/fastify.spec.ts', 'adapters/fastify-{responses,uploads}.spec.ts'], 'nest-10', [
      'fastify',
      '@fastify/formbody',
      '@fastify/multipart',
    ]),
    {
      ...project('class-transformer-0.4', ['compat/class-transformer/**/*.spec.ts'], 'older-peers', [
        'class-transformer',
      ]),
      setupFiles: ['<rootDir>/spec/majors/older-peers/newer-names.ts'],
    },
  ],
};

export default config;
