// Each Nest gets a project of its own, where tsc compiles app/ against the built package.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { assemble, formatsFor } from '../../package/nest/project';
import { PATIENCE_MS, scratchFolder } from '../../support/child-process';
import { itServesGraphql } from './graphql';
import { itServesHttp } from './http';
import { itServesMessages } from './messages';
import { itHonoursSchemas } from './schemas';
import { served } from './served';
import { itServesUploads } from './uploads';

jest.setTimeout(PATIENCE_MS);

describe.each([10, 11, 12] as const)('Nest %i', (version) => {
  const formats = formatsFor(version);
  const apps = ['app', ...(version >= 12 ? ['app-12'] : [])].map((name) => join(__dirname, name));
  let folder: string;
  const serve = (file: string, platform: keyof typeof formats) =>
    served(() => [join(folder, formats[platform], file), platform]);

  beforeAll(() => assemble((folder = scratchFolder('nest')), version, apps));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));

  describe.each(['express', 'fastify'] as const)('on %s', (platform) => {
    const isExpress4 = version === 10 && platform === 'express';
    describe('HTTP', () => itServesHttp(serve('http.js', platform), isExpress4));
    describe('uploads', () =>
      itServesUploads(serve('uploads.js', platform), platform === 'fastify', platform === 'express' || version >= 12));
    describe('messages', () => itServesMessages(serve('messages.js', platform), version));
    // The integration of Apollo that is installed needs Fastify 5.
    if (version > 10 || platform === 'express')
      describe('GraphQL', () => itServesGraphql(serve('graphql.js', platform)));
    if (version >= 12) describe('schemas', () => itHonoursSchemas(serve('schemas.js', platform)));
  });

  describe('under tsx', () => {
    const server = served(() => [
      require.resolve('tsx/cli'),
      `--tsconfig=${join(folder, 'tsconfig.json')}`,
      join(folder, 'module/untyped.ts'),
    ]);

    it('names each parameter that has lost its type', () => {
      expect(server.warnings()).toEqual([
        'Orders.create, parameter 1: it is not checked',
        'Orders.find, parameter 1: it is not checked',
        'Orders.find, parameter 2: it is not checked',
        'Orders.message, parameter 1: it is not checked',
        'Orders.undecorated, parameter 1: it is not checked',
        'Gateway.message, parameter 1: it is not checked',
      ]);
    });

    it('checks a parameter whose pipe names the class', async () => {
      const { body } = await server.to('module')('POST /named', { quantity: 0 });
      expect(body.validations).toEqual({ quantity: 'Must be at least 1' });
    });
  });
});
