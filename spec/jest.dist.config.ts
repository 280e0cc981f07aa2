/** @jest-config-loader esbuild-register */
// The quick specs again, against the code that ships. Build first.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Config } from 'jest';
import entries from '../scripts/entries.json';
import unit from './jest.unit.config';

const ROOT = join(__dirname, '..');

// These reach into lib/ for something that the package does not export.
const readsInternals = (file: string): boolean =>
  /^import (?!type )[^;]*from '(?:\.\.\/)+lib\//m.test(readFileSync(file, 'utf8'));

const internal = readdirSync(__dirname, { recursive: true, encoding: 'utf8' })
  .filter((name) => name.endsWith('.spec.ts') && !name.includes('node_modules'))
  .map((name) => join(__dirname, name))
  .filter(readsInternals);

const config: Config = {
  ...unit,
  displayName: 'dist',
  moduleNameMapper: {
    '^(?:classvalid|(?:\\.\\./)+lib)$': join(ROOT, 'dist/index.js'),
    [`^classvalid/(${Object.keys(entries).join('|')})$`]: join(ROOT, 'dist/$1.js'),
  },
  testPathIgnorePatterns: [...unit.testPathIgnorePatterns!, ...internal],
};

export default config;
