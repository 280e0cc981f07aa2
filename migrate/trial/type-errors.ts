import { join, relative } from 'node:path';
import ts from 'typescript';
import { layoutOf } from '../src/project/files';
import { resolverFor } from '../src/project/resolve';

const OPTIONS: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.Preserve,
  jsx: ts.JsxEmit.Preserve,
  types: [],
  strict: true,
  strictPropertyInitialization: false,
  noUnusedLocals: true,
  skipLibCheck: true,
  experimentalDecorators: true,
  emitDecoratorMetadata: true,
};

/** The compiler's errors in these files, with no line numbers. Packages are looked for beside `home`. */
export function typeErrorsIn(folder: string, files: readonly string[], home: string): string[] {
  const find = resolverFor(layoutOf([folder]));
  const host = ts.createCompilerHost(OPTIONS);
  const cache = ts.createModuleResolutionCache(folder, (name) => name, OPTIONS);
  host.resolveModuleNameLiterals = (literals, from) =>
    literals.map(({ text }) => {
      const isOwn = from.startsWith(folder);
      const file = isOwn && find(text, from);
      if (file) return { resolvedModule: { resolvedFileName: file, extension: /\.\w+$/.exec(file)![0] } };
      return ts.resolveModuleName(text, isOwn ? home : from, OPTIONS, ts.sys, cache);
    });
  const program = ts.createProgram(
    files.map((file) => join(folder, file)),
    OPTIONS,
    host,
  );
  return program.getRootFileNames().flatMap((file) =>
    program.getSemanticDiagnostics(program.getSourceFile(file)).map(({ code, messageText }) => {
      const text = ts.flattenDiagnosticMessageText(messageText, '\n').split('\n')[0]!.replaceAll(folder, '');
      return `${relative(folder, file)} TS${code} ${text}`;
    }),
  );
}
