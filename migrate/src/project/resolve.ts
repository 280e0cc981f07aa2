import { dirname, join, resolve } from 'node:path';
import ts from 'typescript';
import { memoized } from '../support';
import type { Layout } from './files';

/** `@nestjs/common` for `@nestjs/common/pipes`. */
export const packageOf = (specifier: string): string => /^(?:@[^/]*\/)?[^/]*/.exec(specifier)![0];

/** Gives the application's file that an import names. It never looks into node_modules, so none need be installed. */
export function resolverFor({ files, packages }: Layout): (specifier: string, from: string) => string | undefined {
  const known = new Set(files);
  const host: ts.ModuleResolutionHost = { fileExists: (path) => known.has(resolve(path)), readFile: () => undefined };
  const plain: ts.CompilerOptions = { moduleResolution: ts.ModuleResolutionKind.Bundler, allowJs: true };

  const optionsIn = memoized((config: string | undefined): ts.CompilerOptions => {
    if (!config) return plain;
    const json: unknown = ts.readConfigFile(config, ts.sys.readFile).config ?? {};
    const { options } = ts.parseJsonConfigFileContent(json, { ...ts.sys, readDirectory: () => [] }, dirname(config));
    return { ...plain, baseUrl: options['baseUrl'], paths: options.paths, pathsBasePath: options['pathsBasePath'] };
  });
  const configOf = memoized((folder: string) => ts.findConfigFile(folder, ts.sys.fileExists));

  const find = (specifier: string, from: string): string | undefined =>
    ts.resolveModuleName(specifier, from, optionsIn(configOf(dirname(from))), host).resolvedModule?.resolvedFileName;

  /** A workspace's manifest names its built files, so its source is looked for in the usual places. */
  function inWorkspace(specifier: string, from: string): string | undefined {
    const folder = packages.get(packageOf(specifier));
    if (!folder || packageOf(specifier) === 'classvalid') return undefined;
    const rest = specifier.slice(packageOf(specifier).length).replace(/^\/(dist|build)\b/, '') || 'index';
    return ['src', '.', 'lib'].map((source) => find(join(folder, source, rest), from)).find(Boolean);
  }

  return (specifier, from) =>
    packageOf(specifier) === 'classvalid' ? undefined : (find(specifier, from) ?? inWorkspace(specifier, from));
}
