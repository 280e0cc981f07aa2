/** @jest-config-loader esbuild-register */
import { availableParallelism } from 'node:os';
import type { Config } from 'jest';
import entries from './scripts/entries.json';

const common = {
  testEnvironment: 'node',
  transform: { '\\.ts$': 'ts-jest' },
  moduleNameMapper: Object.fromEntries(
    Object.entries(entries).map(([name, source]) => [
      name === 'index' ? '^classvalid$' : `^classvalid/${name}$`,
      `<rootDir>/lib/${source}.ts`,
    ]),
  ),
} satisfies Config;

// These start compilers and other processes, which a `configure` call in the test process does not reach.
const OUT_OF_PROCESS = '<rootDir>/spec/(package|docs|examples|types|migrate|classic)/';

const config: Config = {
  // On two cores, jest's default would run one spec at a time.
  maxWorkers: Math.max(2, availableParallelism() >> 1),
  projects: [
    { ...common, displayName: 'generated', testMatch: ['<rootDir>/spec/**/*.spec.ts'] },
    {
      ...common,
      displayName: 'interpreted',
      testMatch: ['<rootDir>/spec/**/*.spec.ts'],
      testPathIgnorePatterns: [OUT_OF_PROCESS],
      setupFiles: ['<rootDir>/spec/support/disable-jit.ts'],
    },
  ],
};

export default config;
