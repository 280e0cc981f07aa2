/** @jest-config-loader esbuild-register */
// The quick specs, for daily work: each runs once, with generated code, and needs no build.
import { join } from 'node:path';
import type { Config } from 'jest';
import main from '../jest.config';

const [generated, interpreted] = main.projects as Config[];

// These try hundreds of inputs or classes each, and are left to `npm test`.
const SLOW =
  '<rootDir>/spec/(properties/|trust/|schema/agreement|rules/formats/every-format|compat/class-validator/classic-rules)';

const config: Config = {
  ...generated,
  rootDir: join(__dirname, '..'),
  maxWorkers: main.maxWorkers,
  testPathIgnorePatterns: [...interpreted!.testPathIgnorePatterns!, SLOW],
};

export default config;
