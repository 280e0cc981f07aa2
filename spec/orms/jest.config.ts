/** @jest-config-loader esbuild-register */
import type { Config } from 'jest';
import main from '../../jest.config';
import { ROOT } from '../support/child-process';

// `npm test` leaves these specs out, since they need `npm ci --prefix spec/orms` first.
const config: Config = {
  rootDir: ROOT,
  projects: (main.projects as Config[]).map((project) => ({
    ...project,
    rootDir: ROOT,
    testMatch: ['<rootDir>/spec/orms/*.orm-spec.ts'],
  })),
  testTimeout: 120_000,
};

export default config;
