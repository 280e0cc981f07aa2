/** @jest-config-loader esbuild-register */
// The quick specs, for daily work: each runs once, with generated code, and needs no build.
import { join } from 'node:path';
import type { Config } from 'jest';
import main from '../jest.config';

const [generated, interpreted] = main.projects as Config[];

const config: Config = {
  ...generated,
  rootDir: join(__dirname, '..'),
  maxWorkers: main.maxWorkers,
  testPathIgnorePatterns: [...interpreted!.testPathIgnorePatterns!, '<rootDir>/spec/properties/'],
};

export default config;
