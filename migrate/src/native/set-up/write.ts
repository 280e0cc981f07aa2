import ts from 'typescript';
import type { Reference } from '../../read/references';
import { nodesIn } from '../../support';
import { indentOf } from '../../write/fields';
import type { FileEdit } from '../../write/file-edit';
import { initializerOf, propertyIn } from '../read/static-values';
import { hasInlineFunction, moduleOptionsFor } from './options';
import type { SetUp } from './pipes';

type Use = (module: string, name: string, isType?: boolean) => string;

/** The node's text, as if its line had no indent. */
const flush = (node: ts.Node): string =>
  node
    .getText()
    .replaceAll('\r', '')
    .replaceAll(`\n${indentOf(node)}`, '\n');

const indented = (text: string, indent: string): string => text.replaceAll('\n', `\n${indent}`);

/** The call of `forRoot`, and the constant that it needs, if any. */
function textsOf(
  { options, after, site }: SetUp,
  quote: string,
  step: string,
  use: Use,
): { call: string; constant?: string } {
  const isHoisted = hasInlineFunction(options);
  const taken = site?.metadata.getSourceFile().text ?? '';
  const given = options.node ? flush(options.node) : '';
  const shared = isHoisted
    ? taken.includes('pipeOptions')
      ? 'classicPipeOptions'
      : 'pipeOptions'
    : options.node === options.object
      ? undefined
      : given;
  const lines = Object.entries(moduleOptionsFor(options, { quote, trims: after.trims, shared, use })).map(
    ([key, { text }]) => {
      const written = options.object && initializerOf(propertyIn(options.object, key));
      return key === text ? key : `${key}: ${written?.getText() === text ? flush(written) : text}`;
    },
  );
  const fallback = `fallback: new ${use('classvalid/nest-classic', 'ClassicPipe')}(${shared ?? given})`;
  const body = [...lines, fallback].map((line) => indented(`\n${line},`, step)).join('');
  const call = `${use('classvalid/nest', 'ValidatedModule')}.forRoot({${body}\n})`;
  return isHoisted
    ? { call, constant: `const ${shared}: ${use('@nestjs/common', 'ValidationPipeOptions', true)} = ${given};` }
    : { call };
}

/** The set-up, for someone to put in by hand. */
export function printed(setUp: SetUp): string {
  const { call, constant } = textsOf(setUp, "'", '  ', (_, name) => name);
  const imports = [
    "import { ValidatedModule } from 'classvalid/nest';",
    "import { ClassicPipe } from 'classvalid/nest-classic';",
  ];
  return [
    imports.join('\n'),
    ...(constant ? [constant] : []),
    `@Module({\n  imports: [\n    ${indented(call, '    ')},\n  ],\n})`,
  ].join('\n\n');
}

/** Takes out the old registration with the comments above it, and gives those. */
function unregister(node: ts.Node, edit: FileEdit): string[] {
  const { text } = edit.source;
  edit.release(node);
  const comments = ts.getLeadingCommentRanges(text, node.pos) ?? [];
  const end = node.end + (/^\s*,/.exec(text.slice(node.end))?.[0].length ?? 0);
  const isAmidBlanks =
    /\n\s*\n[ \t]*$/.test(text.slice(node.pos, comments[0]?.pos ?? node.getStart())) &&
    /^[ \t]*\r?\n\s*(\n|\})/.test(text.slice(end));
  if (isAmidBlanks) edit.text.remove(node.pos, end);
  else edit.remove(node, end, comments[0]?.pos);
  return comments.map(({ pos, end }) => text.slice(pos, end));
}

/** Adds an entry at the end of a module's `imports`, where a module that loads the environment has had its turn. */
function addImport(metadata: ts.ObjectLiteralExpression, entry: string, step: string, edit: FileEdit): void {
  const property = propertyIn(metadata, 'imports');
  const list = initializerOf(property);
  const lines = (text: string, indent: string): string => indented(text, indent).replaceAll('\n', edit.newline);
  const listOf = (entries: readonly string[]): string =>
    `imports: [${entries.map((each) => indented(`\n${each},`, step)).join('')}\n]`;
  const isBroken = (node: ts.Node, first: ts.Node | undefined): boolean =>
    !!first && edit.source.text.slice(node.getStart(), first.getStart()).includes('\n');
  if (list && ts.isArrayLiteralExpression(list) && isBroken(list, list.elements[0])) {
    const last = list.elements.at(-1)!;
    if (!list.elements.hasTrailingComma) edit.text.appendLeft(last.end, ',');
    edit.text.appendLeft(
      list.getStart() + list.getText().slice(0, -1).trimEnd().length,
      lines(`\n${entry},`, indentOf(last)),
    );
  } else if (property) {
    const others = ts.isArrayLiteralExpression(list!) ? list.elements.map(flush) : [`...${flush(list!)}`];
    edit.replace(property, lines(listOf([...others, entry]), indentOf(property)));
  } else {
    const [first] = metadata.properties;
    const indent = isBroken(metadata, first) ? indentOf(first!) : indentOf(metadata) + step;
    edit.text.appendLeft(
      metadata.getStart() + 1,
      lines(`\n${listOf([entry])},`, indent) + (first ? '' : lines('\n', indentOf(metadata))),
    );
  }
}

export function writeSetUp(setUp: SetUp, editOf: (source: ts.SourceFile) => FileEdit): void {
  const { registration, metadata, imports } = setUp.site!;
  const edit = editOf(metadata.getSourceFile());
  const { parent } = registration;
  const isOnlyProvider = ts.isArrayLiteralExpression(parent) && parent.elements.length === 1;
  const comments = unregister(isOnlyProvider ? parent.parent : registration, editOf(registration.getSourceFile()));
  // In its own file, the options go on reading what they did.
  if (setUp.options.node?.getSourceFile() === edit.source) edit.retain(setUp.options.node);
  for (const wanted of imports) edit.add(wanted);
  const step = /^([ \t]+)[^\s*]/m.exec(edit.source.text)?.[1] ?? '  ';
  const { call, constant } = textsOf(setUp, edit.quote, step, (...args) => edit.use(...args));
  addImport(metadata, [...comments, call].join('\n'), step, edit);
  if (!constant) return;
  const statement = ts.findAncestor(metadata, (node) => ts.isSourceFile(node.parent))!;
  const start = ts.getLeadingCommentRanges(edit.source.text, statement.pos)?.[0]?.pos ?? statement.getStart();
  edit.text.appendLeft(start, `${constant}\n\n`.replaceAll('\n', edit.newline));
}

/** The statements that make a Swagger document with no call of `documentModels` in their file. */
export const undocumented = (references: readonly Reference[]): ts.Statement[] =>
  references
    .filter(({ origin, node }) => origin.name === 'SwaggerModule' && node.parent.getText().endsWith('.createDocument'))
    .filter(({ node }) => !nodesIn(node.getSourceFile(), ts.isIdentifier).some(({ text }) => text === 'documentModels'))
    .map(
      ({ node }) =>
        ts.findAncestor(node, (outer) => ts.isBlock(outer.parent) || ts.isSourceFile(outer.parent)) as ts.Statement,
    );

export function writeDocumentModels(statement: ts.Statement, edit: FileEdit): void {
  const call = `${edit.use('classvalid/nest', 'documentModels')}()${statement.getText().endsWith(';') ? ';' : ''}`;
  edit.text.appendLeft(statement.getStart(), call + edit.newline + indentOf(statement));
}
