import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import imports from './scripts/import-rules.mjs';

export default defineConfig(
  { ignores: ['**/dist', 'coverage', 'site', 'reports', '.stryker-tmp', '.scratch'] },
  { languageOptions: { globals: globals.node } },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    files: ['lib/**/*.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['lib/**/*.ts'],
    plugins: { imports },
    rules: { 'imports/direction': 'error', 'imports/door': 'error', 'imports/no-cycle': 'error' },
  },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  // Specs hand the library wrong values on purpose.
  { files: ['spec/**'], rules: { '@typescript-eslint/no-explicit-any': 'off' } },
);
