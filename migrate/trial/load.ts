import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import ts from 'typescript';
import { layoutOf } from '../src/project/files';
import { packageOf, resolverFor } from '../src/project/resolve';

// Loads the classes of an application whose dependencies are not installed.

/** Every other package is a stand-in, and so are Node's modules for files, processes and the network. */
const REAL =
  /^(classvalid|class-validator|class-transformer|reflect-metadata|@nestjs\/(common|swagger|graphql|mapped-types)|(node:)?(path|url|util|events))$/;

/** Can be called, built, extended and used as a decorator or an enum, and does nothing. */
export const STAND_IN: unknown = new Proxy(function () {}, {
  get: (target, key) =>
    key === 'prototype'
      ? target.prototype
      : key === Symbol.toPrimitive
        ? () => ''
        : key === 'then' || typeof key === 'symbol'
          ? undefined
          : STAND_IN,
  construct: (target, args, subclass) =>
    subclass === STAND_IN ? STAND_IN_MODULE : Reflect.construct(target, args, subclass),
  apply: (_, __, args) => {
    const [first, key] = args;
    if (typeof key === 'string' && typeof first === 'object') return undefined;
    // Swagger calls a function that it is given for an enum until the result is none.
    return args.length === 0 ? STAND_IN_MODULE : typeof first === 'function' ? first : STAND_IN;
  },
});

const STAND_IN_ENUM = new Proxy(
  { first: 'first', second: 'second' },
  { get: (members, key) => Reflect.get(members, key) ?? (typeof key === 'string' ? key : undefined) },
);

const STAND_IN_MODULE: object = new Proxy(
  {},
  {
    get: (_, key) =>
      key === '__esModule' ? true : /^Enum/.test(String(key)) ? STAND_IN_ENUM : Reflect.get(STAND_IN as object, key),
  },
);

const compilerOptions: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2021,
  module: ts.ModuleKind.CommonJS,
  jsx: ts.JsxEmit.ReactJSX,
  experimentalDecorators: true,
  emitDecoratorMetadata: true,
};

/** Loads the real packages beside `home`. A constraint gets stand-ins for the services that it would be injected with. */
export function realIn(home: string): NodeJS.Require {
  const real = createRequire(home);
  real('reflect-metadata');
  const { useContainer, MetadataStorage, getMetadataStorage } = real('class-validator');
  useContainer({
    get: (type: new (...services: unknown[]) => object) =>
      type === MetadataStorage ? getMetadataStorage() : new type(...Array(type.length).fill(STAND_IN)),
  });
  return real;
}

/** @param home A file beside the node_modules that holds the real packages. */
export function loaderFor(folder: string, home: string): (file: string) => Record<string, unknown> {
  const find = resolverFor(layoutOf([folder]));
  const real = createRequire(home);
  const modules = new Map<string, Record<string, unknown>>();
  const globals = {
    process: { env: {}, cwd: () => folder },
    // Some decorators are given a random value, which must be the same on both sides.
    Math: Object.create(Math, { random: { value: () => 0.5 } }),
    fetch: STAND_IN,
    setInterval: STAND_IN,
    setTimeout: STAND_IN,
    console: STAND_IN,
  };

  function load(file: string): Record<string, unknown> {
    if (modules.has(file)) return modules.get(file)!;
    const exports = {};
    modules.set(file, exports);
    const require = (specifier: string): unknown => {
      const own = find(specifier, file);
      return own ? load(own) : REAL.test(packageOf(specifier)) ? real(specifier) : STAND_IN_MODULE;
    };
    const { outputText } = ts.transpileModule(readFileSync(file, 'utf8'), { fileName: file, compilerOptions });
    const names = { ...globals, exports, require, __dirname: dirname(file) };
    try {
      new Function(...Object.keys(names), outputText)(...Object.values(names));
    } catch (error) {
      // The stand-ins do not satisfy every module. A class that is lost on one side only counts as a difference.
      if (process.env['TRIAL_VERBOSE']) console.error(file, String(error));
    }
    return exports;
  }
  return load;
}
