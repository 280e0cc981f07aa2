import { accessSync, constants, readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import ts from 'typescript';
import { closureOf, groupBy, memoized } from '../support';
import { layoutOf, type Layout } from './files';
import { resolverFor } from './resolve';

/** A file that was to be rewritten, and could not be. */
export interface Failure {
  readonly file: string;
  readonly line?: number;
  readonly reason: string;
}

export interface Project {
  readonly checker: ts.TypeChecker;
  readonly sources: readonly ts.SourceFile[];
  readonly failures: readonly Failure[];
  /** Why the file must be left as it is, if it must. */
  lockOn(source: ts.SourceFile): string | undefined;
  /** The files that may be loaded into one process with this one: some file other than a test imports both. */
  loadedWith(source: ts.SourceFile): ReadonlySet<ts.SourceFile>;
  /** The application as it would be if these files had these texts. */
  withTexts(texts: ReadonlyMap<string, string>): Project;
  /** The application with these files locked, since they cannot be written. */
  withFailures(failures: readonly Failure[]): Project;
}

export const OUTSIDE = 'is outside the given paths';

const OPTIONS: ts.CompilerOptions = {
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.Preserve,
  jsx: ts.JsxEmit.Preserve,
  lib: ['lib.es2022.d.ts'],
  types: [],
  allowJs: true,
  strict: true,
  experimentalDecorators: true,
};

const COMPILED = /__esModule|__decorate\b|^\/\/# sourceMappingURL=/m;

export const isTest = ({ fileName }: ts.SourceFile): boolean => /[.-](spec|test|e2e)\.\w+$/.test(fileName);

function failureOf(source: ts.SourceFile): Failure | undefined {
  const file = resolve(source.fileName);
  // The program's own list would add errors for the decorators of a JavaScript file, which do parse.
  const [error] = (source as unknown as { parseDiagnostics: ts.DiagnosticWithLocation[] }).parseDiagnostics;
  if (!error) return undefined;
  const line = source.getLineAndCharacterOfPosition(error.start).line + 1;
  return { file, line, reason: `it does not parse: ${ts.flattenDiagnosticMessageText(error.messageText, ' ')}` };
}

/** Why the text could not be written back as it was read. */
export function writeFailureOf({ fileName, text }: ts.SourceFile): Failure | undefined {
  const file = resolve(fileName);
  try {
    for (const path of [file, dirname(file)]) accessSync(path, constants.W_OK);
    return readFileSync(file).equals(Buffer.from(text)) ? undefined : { file, reason: 'it is not UTF-8' };
  } catch (error) {
    return { file, reason: `it cannot be written: ${(error as Error).message}` };
  }
}

/** What has been read from the disk. */
interface Disk {
  readonly layout: Layout;
  readonly failures: readonly Failure[];
  read(file: string): ts.SourceFile | undefined;
  find(specifier: string, from: string): string | undefined;
}

const parsed = (file: string, text: string): ts.SourceFile =>
  ts.createSourceFile(file, text, ts.ScriptTarget.ESNext, true);

function projectOf(disk: Disk, texts: ReadonlyMap<string, string>, stuck: readonly Failure[]): Project {
  const { layout } = disk;
  const imports: [from: string, to: string][] = [];
  const host = ts.createCompilerHost(OPTIONS, true);
  host.getSourceFile = (file) => (texts.has(resolve(file)) ? parsed(file, texts.get(resolve(file))!) : disk.read(file));
  host.resolveModuleNameLiterals = (literals, from) =>
    literals.map(({ text }) => {
      const file = disk.find(text, from);
      if (file) imports.push([from, file]);
      return { resolvedModule: file ? { resolvedFileName: file, extension: /\.\w+$/.exec(file)![0] } : undefined };
    });
  const program = ts.createProgram(layout.files, OPTIONS, host);
  const sources = layout.files.flatMap((file) => program.getSourceFile(file) ?? []);

  const isGiven = ({ fileName }: ts.SourceFile): boolean => layout.isGiven(resolve(fileName));
  const lockOn = memoized((source: ts.SourceFile): string | undefined => {
    if (stuck.some(({ file }) => file === resolve(source.fileName))) return 'cannot be written';
    return failureOf(source) ? 'does not parse' : isGiven(source) ? undefined : OUTSIDE;
  });

  const edges = imports
    .map((pair) => pair.map((file) => program.getSourceFile(file)))
    .filter(([from, to]) => from && to);
  const [byImporter, byImported] = [0, 1].map((side) => groupBy(edges as ts.SourceFile[][], (edge) => edge[side]!));
  function loadedWith(source: ts.SourceFile): Set<ts.SourceFile> {
    const entries = closureOf([source], (file) =>
      (byImported!.get(file) ?? []).map(([from]) => from!).filter((from) => !isTest(from)),
    );
    return closureOf(entries, (file) => (byImporter!.get(file) ?? []).map(([, to]) => to!));
  }

  return {
    checker: program.getTypeChecker(),
    sources,
    failures: [...disk.failures, ...sources.filter(isGiven).flatMap((source) => failureOf(source) ?? []), ...stuck],
    lockOn,
    loadedWith,
    withTexts: (changed) => projectOf(disk, changed, stuck),
    withFailures: (failures) => projectOf(disk, texts, [...stuck, ...failures]),
  };
}

export function loadProject(paths: readonly string[], onFile: (done: number, total: number) => void): Project {
  const layout = layoutOf(paths);
  const failures: Failure[] = [];
  let done = 0;
  const read = memoized((file: string): ts.SourceFile | undefined => {
    onFile(Math.min(++done, layout.files.length), layout.files.length);
    try {
      // This keeps a byte order mark, which the compiler's own reader drops.
      const text = readFileSync(file, 'utf8');
      return /\.[cm]?js$/.test(file) && COMPILED.test(text) ? undefined : parsed(file, text);
    } catch (error) {
      if (layout.isGiven(resolve(file)))
        failures.push({ file, reason: `it cannot be read: ${(error as Error).message}` });
      return undefined;
    }
  });
  const resolver = resolverFor(layout);
  const findFrom = memoized((from: string) => memoized((specifier: string) => resolver(specifier, from)));
  return projectOf({ layout, failures, read, find: (specifier, from) => findFrom(from)(specifier) }, new Map(), []);
}
