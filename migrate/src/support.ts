import { relative } from 'node:path';
import ts from 'typescript';

export function memoized<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key)!;
  };
}

export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) (groups.get(keyOf(item)) ?? groups.set(keyOf(item), []).get(keyOf(item))!).push(item);
  return groups;
}

/** The starts and all that `next` leads to from them. */
export function closureOf<Item>(starts: Iterable<Item>, next: (item: Item) => Iterable<Item>): Set<Item> {
  const reached = new Set(starts);
  for (const item of reached) for (const other of next(item)) reached.add(other);
  return reached;
}

/** The node itself and those inside it that pass the test. */
export function nodesIn<Found extends ts.Node>(root: ts.Node, test: (node: ts.Node) => node is Found): Found[] {
  const found: Found[] = [];
  const visit = (node: ts.Node): void => {
    if (test(node)) found.push(node);
    ts.forEachChild(node, visit);
  };
  visit(root);
  return found;
}

/** The expression without its parentheses and type assertions. */
export function bare(node: ts.Expression): ts.Expression {
  const isWrapper =
    ts.isParenthesizedExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isNonNullExpression(node) ||
    ts.isSatisfiesExpression(node);
  return isWrapper ? bare(node.expression) : node;
}

export const isFunctionLiteral = (node: ts.Node | undefined): node is ts.ArrowFunction | ts.FunctionExpression =>
  !!node && (ts.isArrowFunction(node) || ts.isFunctionExpression(node));

export const nameOf = ({ name }: { readonly name?: ts.Node | undefined }): string | undefined =>
  name && (ts.isIdentifier(name) || ts.isStringLiteralLike(name)) ? name.text : undefined;

export const decoratorsOf = (node: ts.Node): readonly ts.Decorator[] =>
  (ts.canHaveDecorators(node) && ts.getDecorators(node)) || [];

/** `IsEmail` in `IsEmail()`, or the expression itself if it is no call. */
export const calleeOf = (node: ts.Expression): ts.Expression => (ts.isCallExpression(node) ? node.expression : node);

export const hasModifier = (node: ts.Declaration, flag: ts.ModifierFlags): boolean =>
  (ts.getCombinedModifierFlags(node) & flag) !== 0;

/** Something to tell the user, and the place that it is about. */
export interface Note {
  readonly node: ts.Node;
  readonly text: string;
}

/** The line of the node, or of its name if it is a class or a member. */
export function lineOf(node: ts.Node): number {
  const named = (ts.isClassLike(node) || ts.isClassElement(node)) && node.name;
  return node.getSourceFile().getLineAndCharacterOfPosition((named || node).getStart()).line + 1;
}

/** Such as `src/user.dto.ts:12`. */
export const placeOf = (node: ts.Node): string => `${relative('.', node.getSourceFile().fileName)}:${lineOf(node)}`;
