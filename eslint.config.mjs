import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

export default defineConfig(
  { ignores: ['dist', 'coverage', 'reports', '.stryker-tmp'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    files: ['lib/**'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  // Specs hand the library wrong values on purpose.
  { files: ['spec/**'], rules: { '@typescript-eslint/no-explicit-any': 'off' } },
);
