import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as swc from '@swc/core';
import * as esbuild from 'esbuild';
import { outputOf, runNode, TSC } from '../support/child-process';

export interface Settings {
  experimentalDecorators: boolean;
  emitDecoratorMetadata: boolean;
  useDefineForClassFields: boolean;
}

/** Compiles `source` into main.cjs and main.mjs in `folder`. */
export type Compiler = (source: string, folder: string, settings: Settings) => Promise<void>;

export async function tsc(source: string, folder: string, settings: object): Promise<void> {
  const compilerOptions = { target: 'ES2022', module: 'node16', strict: true, skipLibCheck: true, ...settings };
  mkdirSync(folder);
  for (const file of ['main.cts', 'main.mts']) copyFileSync(source, join(folder, file));
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  await outputOf(runNode([TSC], folder));
}

function transpiler(
  transpile: (code: string, esm: boolean, settings: Settings) => Promise<{ code: string }>,
): Compiler {
  return async (source, folder, settings) => {
    mkdirSync(folder);
    for (const esm of [false, true]) {
      const { code } = await transpile(readFileSync(source, 'utf8'), esm, settings);
      writeFileSync(join(folder, esm ? 'main.mjs' : 'main.cjs'), code);
    }
  };
}

export const COMPILERS = {
  tsc,
  esbuild: transpiler((code, esm, compilerOptions) =>
    esbuild.transform(code, {
      loader: 'ts',
      target: 'es2022',
      format: esm ? 'esm' : 'cjs',
      tsconfigRaw: { compilerOptions },
    }),
  ),
  swc: transpiler((code, esm, settings) =>
    swc.transform(code, {
      module: { type: esm ? 'es6' : 'commonjs' },
      jsc: {
        target: 'es2022',
        parser: { syntax: 'typescript', decorators: true },
        transform: {
          useDefineForClassFields: settings.useDefineForClassFields,
          ...(settings.experimentalDecorators
            ? { legacyDecorator: true, decoratorMetadata: settings.emitDecoratorMetadata }
            : { decoratorVersion: '2023-11' }),
        },
      },
    }),
  ),
} satisfies Record<string, Compiler>;
