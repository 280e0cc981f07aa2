import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import allEntries from '../../../scripts/entries.json';
import { ROOT } from '../../support/child-process';
import { samplesIn } from '../markdown';

export interface Example {
  file: string;
  /** The line of the opening fence. */
  line: number;
  code: string;
}

export interface ExportedValue {
  /** The name that a program imports, such as `classvalid/nest`. */
  entry: string;
  name: string;
  /** The doc comment of its first declaration, without the asterisks. */
  comment: string;
}

// This entry holds the members of `classic`, which has their doc comment.
const entries = Object.fromEntries(Object.entries(allEntries).filter(([name]) => name !== 'classic-rules'));

export const ENTRIES = Object.keys(entries);

const DOC_COMMENT = /\/\*\*[^]*?\*\//g;
const withoutAsterisks = (comment: string) => comment.slice(3, -2).replace(/^ *\* ?/gm, '');

/** Every `ts` block in a doc comment of lib/, those of methods and options too. */
export function allExamples(): Example[] {
  const names = readdirSync(join(ROOT, 'lib'), { recursive: true, encoding: 'utf8' });
  const files = names.filter((name) => name.endsWith('.ts')).map((name) => `lib/${name}`);
  return files.sort().flatMap((file) => {
    const source = readFileSync(join(ROOT, file), 'utf8');
    return [...source.matchAll(DOC_COMMENT)].flatMap(({ 0: comment, index }) => {
      const linesAbove = source.slice(0, index).split('\n').length - 1;
      return samplesIn(withoutAsterisks(comment)).map(({ line, code }) => ({ file, line: linesAbove + line, code }));
    });
  });
}

function commentOf(declaration: ts.Node): string {
  const statement = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
  const above = statement.getSourceFile().text.slice(statement.pos, statement.getStart());
  return withoutAsterisks(above.match(DOC_COMMENT)?.at(-1) ?? '');
}

/** The values that the entries export, from the files that `fileOf` gives: their sources or their declarations. */
export function exportedSymbols(fileOf: (source: string) => string) {
  const files = Object.values(entries).map((source) => join(ROOT, fileOf(source)));
  const program = ts.createProgram(files, { module: ts.ModuleKind.NodeNext, noLib: true, types: [] });
  const checker = program.getTypeChecker();
  return ENTRIES.flatMap((key, index) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(files[index]!)!)!)
      .map((exported) => ({
        entry: key === 'index' ? 'classvalid' : `classvalid/${key}`,
        name: exported.name,
        symbol: exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported,
      }))
      .filter(({ symbol }) => symbol.flags & ts.SymbolFlags.Value),
  );
}

export const exportedValues = (): ExportedValue[] =>
  exportedSymbols((source) => `lib/${source}.ts`).map(({ entry, name, symbol }) => ({
    entry,
    name,
    comment: commentOf(symbol.valueDeclaration!),
  }));
