import { transformSync as swc } from '@swc/core';
import { transformSync as esbuild } from 'esbuild';
import ts from 'typescript';
import { runWithExports } from '../support/run-with-exports';
import { codesOf } from './failures';

const SOURCE = `
  @Model()
  class User extends ValidatedModel {
    @Validated(isRequired(), minLength(2)) name!: string;
    @Validated(isString()) role: string = 'user';
    @Validated(isString()) bio?: string;
    @Computed() get loud() { return this.name.toUpperCase(); }
  }
  @Model()
  class Patch extends PartialType(OmitType(User, ['bio'])) {
    @Validated(isString()) reason: string = 'none';
  }
  class Service {
    @ValidateArgs(User) static greet(user: User) { return user.name; }
    @ValidateArgs([customAsync(async (name) => name !== 'taken')]) async claim(name: string) { return name; }
  }
  Object.assign(output, { User, Patch, Service });`;

// ES2016 has neither class fields nor async functions.
const COMPILERS = (['es2016', 'es2022'] as const).flatMap((target) =>
  [true, false].flatMap((legacy) => {
    const compilerOptions = { experimentalDecorators: legacy, useDefineForClassFields: target === 'es2022' };
    const name = `${target}, ${legacy ? 'legacy' : 'standard'} decorators`;
    const transform = legacy ? { legacyDecorator: true } : { decoratorVersion: '2022-03' as const };
    const tsTarget = target === 'es2022' ? ts.ScriptTarget.ES2022 : ts.ScriptTarget.ES2016;
    return [
      [`tsc, ${name}`, () => ts.transpile(SOURCE, { ...compilerOptions, target: tsTarget })],
      [`esbuild, ${name}`, () => esbuild(SOURCE, { loader: 'ts', target, tsconfigRaw: { compilerOptions } }).code],
      [
        `swc, ${name}`,
        () => swc(SOURCE, { jsc: { parser: { syntax: 'typescript', decorators: true }, target, transform } }).code,
      ],
    ] as const;
  }),
);

it.each(COMPILERS)('models, derived classes and checked methods work under %s', async (_, compile) => {
  const output: any = {};
  runWithExports(compile(), { output });
  const { User, Patch, Service } = output;

  const user = new User({ name: ' Ann ' });
  user.bio = ' x ';
  expect(user.validate()).toEqual({ name: 'Ann', role: 'user', bio: 'x', loud: 'ANN' });
  expect(codesOf(() => (user.name = 'A'))).toEqual({ name: 'min_length' });
  expect({ ...new Patch({ name: 'Bo' }) }).toStrictEqual({ name: 'Bo', reason: 'none' });
  expect(codesOf(() => new Patch({ bio: 'x' }))).toEqual({ bio: 'unknown_field' });
  expect(Service.greet({ name: ' Bo ' })).toBe('Bo');
  await expect(new Service().claim('taken')).rejects.toMatchObject({ issues: [{ path: [0], code: 'custom' }] });
});
