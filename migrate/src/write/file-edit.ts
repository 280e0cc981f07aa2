import MagicString from 'magic-string';
import ts from 'typescript';
import { bindingsOf, readersOf, type Binding } from '../read/references';
import { groupBy, nodesIn } from '../support';

interface Wanted {
  readonly module: string;
  readonly name: string;
  readonly local: string;
  readonly isType: boolean;
}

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

const statementOf = (binding: Binding): ts.Statement => ts.findAncestor(binding, ts.isStatement)!;

export const isTypeOnly = (binding: Binding): boolean => ts.isTypeOnlyImportDeclaration(binding);

/** The changes to one file. All the text that they do not touch stays as it is. */
export class FileEdit {
  readonly text: MagicString;
  readonly newline: string;
  readonly quote: string;
  readonly #bindings: readonly Binding[];
  readonly #taken: Set<string>;
  readonly #wanted: Wanted[] = [];
  readonly #released = new Set<ts.Node>();

  constructor(
    readonly source: ts.SourceFile,
    private readonly checker: ts.TypeChecker,
  ) {
    this.text = new MagicString(source.text);
    this.newline = source.text.includes('\r\n') ? '\r\n' : '\n';
    this.quote = source.statements.find(ts.isImportDeclaration)?.moduleSpecifier.getText()[0] ?? "'";
    this.#bindings = bindingsOf(source);
    const declared = nodesIn(source, ts.isIdentifier).filter(
      (node) => DECLARING.some((is) => is(node.parent)) && (node.parent as ts.NamedDeclaration).name === node,
    );
    this.#taken = new Set([...declared, ...this.#bindings.map(({ name }) => name!)].map(({ text }) => text));
  }

  /** Imports one of our exports, and gives the name that it has in this file. */
  use(module: string, name: string): string {
    const existing = this.#bindings.find(
      (binding) =>
        ts.isImportSpecifier(binding) &&
        !isTypeOnly(binding) &&
        (binding.propertyName ?? binding.name).text === name &&
        (binding.parent.parent.parent.moduleSpecifier as ts.StringLiteral).text === module,
    );
    const known =
      existing?.name!.text ??
      this.#wanted.find((each) => each.module === module && each.name === name && !each.isType)?.local;
    if (known) return known;
    let local = name;
    for (let count = 1; this.#taken.has(local); count++)
      local = `cv${name[0]!.toUpperCase()}${name.slice(1)}${count > 1 ? count : ''}`;
    this.add({ module, name, local, isType: false });
    return local;
  }

  add(wanted: Wanted): void {
    if (!this.#wanted.some(({ local }) => local === wanted.local)) this.#wanted.push(wanted);
    this.#taken.add(wanted.local);
  }

  /** The names in the node no longer need their imports. An import that nothing else reads is removed. */
  release(node: ts.Node): void {
    for (const name of nodesIn(node, ts.isIdentifier)) this.#released.add(name);
  }

  replace(node: ts.Node, text: string): void {
    this.text.overwrite(node.getStart(), node.end, text);
  }

  /** Removes a node, and its line if nothing else is on it. */
  remove(node: ts.Node, end = node.end): void {
    const { text } = this.source;
    const start = node.getStart();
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

  #importLines(semicolon: string): string[] {
    const sorted = this.#wanted.toSorted(
      (first, second) => first.module.localeCompare(second.module) || first.name.localeCompare(second.name),
    );
    return [...groupBy(sorted, ({ module, isType }) => `${isType}${module}`).values()].map((group) => {
      const names = group.map(({ name, local }) => (name === local ? name : `${name} as ${local}`));
      const line = (list: string): string =>
        `import ${group[0]!.isType ? 'type ' : ''}{${list}} from ${this.quote}${group[0]!.module}${this.quote}${semicolon}`;
      const short = line(` ${names.join(', ')} `);
      return short.length <= 100
        ? short
        : line(names.map((name) => `${this.newline}  ${name},`).join('') + this.newline);
    });
  }

  /** Brings the imports up to date, and gives the file's new text. */
  finish(): string {
    const readers = groupBy(readersOf(this.#bindings, this.checker), ([, binding]) => binding);
    const byStatement = groupBy(this.#bindings, statementOf);
    const isReleased = (binding: Binding): boolean =>
      !!readers.get(binding)?.every(([name]) => this.#released.has(name));
    // A name that was never read goes too, or it alone would keep the file tied to class-validator.
    const isIdle = (binding: Binding): boolean =>
      !readers.has(binding) && /["']class-validator["']/.test(statementOf(binding).getText());
    const unused = this.#bindings.filter((binding) => isReleased(binding) || isIdle(binding));
    const emptied = [...byStatement]
      .filter(([, all]) => all.every((binding) => unused.includes(binding)))
      .map(([statement]) => statement);
    const anchor = emptied[0] ?? (unused[0] && statementOf(unused[0])) ?? [...byStatement.keys()].at(-1);
    const lines = this.#importLines(!anchor || anchor.getText().endsWith(';') ? ';' : '').join(this.newline);

    for (const [statement, all] of byStatement) {
      const named = all.find(ts.isImportSpecifier)?.parent;
      if (statement === emptied[0] && lines) this.replace(statement, lines);
      else if (emptied.includes(statement)) this.remove(statement);
      else if (named) this.#removeSpecifiers(named, unused);
    }
    if (lines && !anchor)
      this.text.appendLeft(this.source.statements[0]!.getStart(this.source, true), lines + this.newline);
    else if (lines && emptied.length === 0) {
      const comment = /^[ \t]*\/\/.*/.exec(this.source.text.slice(anchor!.end))?.[0] ?? '';
      this.text.appendRight(anchor!.end + comment.length, this.newline + lines);
    }
    return this.text.toString();
  }
}
