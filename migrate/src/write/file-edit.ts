import MagicString from 'magic-string';
import ts from 'typescript';
import { packageOf } from '../project/resolve';
import { bindingsOf, readersOf, type Binding } from '../read/references';
import { groupBy, nodesIn } from '../support';
import { importsOf, statementOf, wantedBy, type Wanted } from './imports';

const DECLARING = [
  ts.isVariableDeclaration,
  ts.isParameter,
  ts.isBindingElement,
  ts.isFunctionDeclaration,
  ts.isFunctionExpression,
  ts.isClassLike,
  ts.isEnumDeclaration,
  ts.isModuleDeclaration,
  ts.isInterfaceDeclaration,
  ts.isTypeAliasDeclaration,
];

/** The changes to one file. All the text that they do not touch stays as it is. */
export class FileEdit {
  readonly text: MagicString;
  readonly newline: string;
  readonly quote: string;
  readonly #bindings: readonly Binding[];
  readonly #readers: ReadonlyMap<Binding, readonly [ts.Identifier, Binding][]>;
  readonly #declared: ReadonlySet<string>;
  readonly #wanted: Wanted[] = [];
  readonly #released = new Set<ts.Node>();

  constructor(
    readonly source: ts.SourceFile,
    checker: ts.TypeChecker,
  ) {
    this.text = new MagicString(source.text);
    this.newline = source.text.includes('\r\n') ? '\r\n' : '\n';
    this.quote = source.statements.find(ts.isImportDeclaration)?.moduleSpecifier.getText()[0] ?? "'";
    this.#bindings = bindingsOf(source);
    const declared = nodesIn(source, ts.isIdentifier).filter(
      (node) => DECLARING.some((is) => is(node.parent)) && (node.parent as ts.NamedDeclaration).name === node,
    );
    this.#declared = new Set(declared.map(({ text }) => text));
    this.#readers = groupBy(readersOf(this.#bindings, checker), ([, binding]) => binding);
  }

  /** Imports an export, and gives the name that it has in this file. It may take the name of a released import. */
  use(module: string, name: string, isType = false): string {
    const kept = [...this.#bindings.filter((binding) => !this.#isReleased(binding)).map(wantedBy), ...this.#wanted];
    const known = kept.find((each) => each.module === module && each.name === name && (isType || !each.isType));
    if (known) return known.local;
    const usual = name === '*' ? 'classic' : name;
    let local = usual;
    for (let count = 1; this.#declared.has(local) || kept.some((each) => each.local === local); count++)
      local = `cv${usual[0]!.toUpperCase()}${usual.slice(1)}${count > 1 ? count : ''}`;
    this.add({ module, name, local, isType });
    return local;
  }

  add(wanted: Wanted): void {
    if (!this.#wanted.some(({ local }) => local === wanted.local)) this.#wanted.push(wanted);
  }

  #isReleased(binding: Binding): boolean {
    return !!this.#readers.get(binding)?.every(([name]) => this.#released.has(name));
  }

  /** The names in the node no longer need their imports. An import that nothing else reads is removed. */
  release(node: ts.Node): void {
    for (const name of nodesIn(node, ts.isIdentifier)) this.#released.add(name);
  }

  /** Undoes `release` for a part of the node. */
  retain(node: ts.Node): void {
    for (const name of nodesIn(node, ts.isIdentifier)) this.#released.delete(name);
  }

  replace(node: ts.Node, text: string): void {
    this.text.overwrite(node.getStart(), node.end, text);
  }

  /** Removes a node, and its line if nothing else is on it. */
  remove(node: ts.Node, end = node.end, start = node.getStart()): void {
    const { text } = this.source;
    const lineStart = text.lastIndexOf('\n', start) + 1;
    const [after, lineEnd] = /^[ \t]*(\r?\n)?/.exec(text.slice(end, end + 200))!;
    const isAlone = /^[ \t]*$/.test(text.slice(lineStart, start));
    if (lineEnd && !isAlone) this.text.remove(start - /[ \t]*$/.exec(text.slice(lineStart, start))![0].length, end);
    else this.text.remove(lineEnd ? lineStart : start, end + after.length);
  }

  #removeSpecifiers({ elements }: ts.NamedImports, unused: readonly Binding[]): void {
    for (const specifier of elements.filter((each) => unused.includes(each))) {
      this.remove(specifier, specifier.end + (/^\s*,/.exec(this.source.text.slice(specifier.end))?.[0].length ?? 0));
    }
    const last = elements.findLast((each) => !unused.includes(each));
    const comma =
      last && last !== elements.at(-1) && !elements.hasTrailingComma
        ? /^\s*,/.exec(this.source.text.slice(last.end))
        : undefined;
    if (comma) this.text.remove(last!.end, last!.end + comma[0].length);
  }

  /** Brings the imports up to date, and gives the file's new text. */
  finish(): string {
    // A name that was never read goes too, or it alone would keep the file tied to class-validator.
    const isUnused = (binding: Binding): boolean =>
      this.#isReleased(binding) || (!this.#readers.has(binding) && wantedBy(binding).module === 'class-validator');
    const statements = [...groupBy(this.#bindings, statementOf)].map(([node, all]) => {
      const kept = all.filter((binding) => !isUnused(binding)).map(wantedBy);
      const isPlain = !/\/[/*]/.test(node.getText()) && ts.isImportDeclaration(node);
      return { node, all, kept, isPlain, module: wantedBy(all[0]!).module };
    });
    // Our own imports are written anew, as one block.
    const gone = statements.filter(
      ({ kept, isPlain, module }) => kept.length === 0 || (isPlain && packageOf(module) === 'classvalid'),
    );
    const anchor = (gone[0] ?? statements.find(({ all }) => all.some(isUnused)) ?? statements.at(-1))?.node;
    const semicolon = !anchor || anchor.getText().endsWith(';') ? ';' : '';
    const style = { quote: this.quote, newline: this.newline, semicolon };

    let wanted = [...this.#wanted, ...gone.flatMap(({ kept }) => kept)];
    for (const { node, all, kept, isPlain, module } of statements.filter((each) => !gone.includes(each))) {
      const added = isPlain ? wanted.filter((each) => each.module === module) : [];
      const named = all.find(ts.isImportSpecifier)?.parent;
      if (added.length > 0) this.replace(node, importsOf([...kept, ...added], style));
      else if (named) this.#removeSpecifiers(named, all.filter(isUnused));
      wanted = wanted.filter((each) => !added.includes(each));
    }
    const lines = importsOf(wanted, style);
    for (const { node } of gone) {
      if (node === anchor && lines) this.replace(node, lines);
      else this.remove(node);
    }
    if (lines && !anchor)
      this.text.appendLeft(this.source.statements[0]!.getStart(this.source, true), lines + this.newline);
    else if (lines && gone.length === 0) {
      const comment = /^[ \t]*\/\/.*/.exec(this.source.text.slice(anchor!.end))?.[0] ?? '';
      this.text.appendRight(anchor!.end + comment.length, this.newline + lines);
    }
    return this.text.toString();
  }
}
