import { dirname, relative, resolve, sep } from 'node:path';
import ts from 'typescript';
import { symbolOf } from '../../project/origins';
import type { Context } from '../../read/context';
import { bindingsOf } from '../../read/references';
import { nodesIn } from '../../support';
import { wantedBy, type Wanted } from '../../write/imports';

function specifierFor(module: string, from: ts.SourceFile, to: ts.SourceFile): string {
  if (!module.startsWith('.')) return module;
  const path = relative(dirname(to.fileName), resolve(dirname(from.fileName), module)).replaceAll(sep, '/');
  return /^\.\.(\/|$)/.test(path) ? path : `./${path}`.replace(/\/$/, '');
}

/** Whether the expression reads the `this` of the function around it, or makes that function wait. */
const needsItsPlace = (node: ts.Node, mayWait = false): boolean =>
  node.kind === ts.SyntaxKind.ThisKeyword ||
  (ts.isAwaitExpression(node) && !mayWait) ||
  !!ts.forEachChild(node, (child) => needsItsPlace(child, mayWait || ts.isFunctionLike(node)));

/** The imports that an expression needs at the top level of another file. Gives `undefined` if it cannot stand there. */
export function importsFor(node: ts.Node, target: ts.SourceFile, { checker }: Context): Wanted[] | undefined {
  const source = node.getSourceFile();
  if (needsItsPlace(node)) return undefined;
  const outer = nodesIn(node, ts.isIdentifier)
    .filter(
      (name) =>
        (name.parent as ts.PropertyAccessExpression).name !== name || ts.isShorthandPropertyAssignment(name.parent),
    )
    .flatMap((name) => symbolOf(checker, name)?.declarations?.[0] ?? [])
    .filter((each) => each.getSourceFile() === source && (each.pos < node.pos || each.end > node.end));
  const bindings = bindingsOf(source).filter((binding) => outer.includes(binding));
  const isHoisted = (each: ts.Node): boolean =>
    source === target && ts.isFunctionDeclaration(each) && each.parent === source;
  if (!outer.every((each) => bindings.some((binding) => binding === each) || isHoisted(each))) return undefined;
  if (source === target) return [];

  const present = bindingsOf(target).map(wantedBy);
  const wanted = bindings
    .map(wantedBy)
    .map((each) => ({ ...each, module: specifierFor(each.module, source, target) }))
    .filter((each) => !present.some((other) => JSON.stringify(other) === JSON.stringify(each)));
  const names = new Set(nodesIn(target, ts.isIdentifier).map(({ text }) => text));
  const isOwn = bindings.some(
    (binding) =>
      checker.getAliasedSymbol(checker.getSymbolAtLocation(binding.name!)!).declarations?.[0]?.getSourceFile() ===
      target,
  );
  return isOwn || wanted.some(({ local }) => names.has(local)) ? undefined : wanted;
}
