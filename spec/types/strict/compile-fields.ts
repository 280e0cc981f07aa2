import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, runNode, scratchFolder, TSC } from '../../support/child-process';

export const COMPILERS = {
  '6': TSC,
  '5.9': join(ROOT, 'spec/majors/typescript-5/node_modules/typescript/bin/tsc'),
};

export interface Setup {
  readonly entry: 'classvalid' | 'classvalid/strict';
  readonly version: keyof typeof COMPILERS;
  readonly options: object;
}

/** What the fields of the tables may name, besides the rules, which are under `v`. */
export const DECLARATIONS = `
enum Colour { Red = 'red', Blue = 'blue' }
enum Level { Low, High }
class Item { @Validated(v.isRequired(), v.isString()) name!: string }
class Cat { @Validated(v.isRequired(), v.equals('cat')) kind!: 'cat' }
class Dog { @Validated(v.isRequired(), v.equals('dog')) kind!: 'dog' }
class Id { bytes = 12 }
type Email = string & { readonly brand: 'email' };
type Json = string | number | boolean | null | Json[] | { [key: string]: Json };
const isAddress = (value: unknown): value is Email => typeof value === 'string' && value.includes('@');
const NAME = [v.isRequired(), v.isString()] as const;
const SOME_RULES = [v.isRequired(), v.isString()];
const flag = Date.now() > 0;
`;

/** Compiles each member in a class of its own, against the built package. Gives each one's errors, or `''`. */
export async function errorsOf(members: readonly string[], { entry, version, options }: Setup): Promise<string[]> {
  const head = `import * as v from 'classvalid';
import { Validated } from '${entry}';
import { trusted } from 'classvalid/strict';${DECLARATIONS}`;
  const classes = members.map((member, index) => `class Case${index}<T> { other?: string; ${member} }`);
  const compilerOptions = { target: 'ES2022', module: 'node16', types: ['node'], strict: true, skipLibCheck: true };
  const folder = scratchFolder('fields');
  try {
    writeFileSync(join(folder, 'fields.ts'), head + classes.join('\n'));
    writeFileSync(
      join(folder, 'tsconfig.json'),
      JSON.stringify({ compilerOptions: { ...compilerOptions, ...options } }),
    );
    const { stdout, stderr } = await runNode([COMPILERS[version], '--noEmit'], folder);
    if (stderr) throw new Error(stderr);
    const errors = members.map(() => '');
    for (const error of stdout.split(/^(?=\S)/m).filter(Boolean)) {
      const [, line, text] = /^fields\.ts\((\d+),\d+\): error TS\d+: ([^]*)/.exec(error) ?? [];
      const index = Number(line) - head.split('\n').length;
      if (!(index in errors)) throw new Error(error);
      errors[index] += text!.trim();
    }
    return errors;
  } finally {
    rmSync(folder, { recursive: true });
  }
}
