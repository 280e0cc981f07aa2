import ts from 'typescript';
import type { Context } from '../../read/context';
import { bare, nameOf } from '../../support';

/** Stands for a value that is known only at run time. */
export const UNKNOWN = Symbol('unknown');

export const isKnown = (value: unknown): boolean =>
  value !== UNKNOWN && (typeof value !== 'object' || value === null || Object.values(value).every(isKnown));

/** The expression that a constant, or a file's default export, was given. Any other expression is its own. */
export function sourceOf(given: ts.Expression, context: Context): ts.Expression {
  const { declaration } = context.meaningOf(given);
  if (declaration && ts.isExportAssignment(declaration)) return bare(declaration.expression);
  const isConstant =
    declaration && ts.isVariableDeclaration(declaration) && declaration.parent.flags & ts.NodeFlags.Const;
  return bare((isConstant && declaration.initializer) || given);
}

function regexOf({ text }: ts.RegularExpressionLiteral): unknown {
  const end = text.lastIndexOf('/');
  try {
    return new RegExp(text.slice(1, end), text.slice(end + 1));
  } catch {
    return UNKNOWN;
  }
}

/** As the compiler emits it: a numeric member is there under its number too. */
function enumOf({ members }: ts.EnumDeclaration, { checker }: Context): object {
  const entries = members.flatMap((member) => {
    const value = checker.getConstantValue(member) ?? UNKNOWN;
    return [[nameOf(member), value], ...(typeof value === 'number' ? [[value, nameOf(member)]] : [])];
  });
  return Object.fromEntries(entries);
}

/** What an expression gives, as far as literals, enums and constants tell. None of the application's code is run. */
export function valueOf(given: ts.Expression, context: Context, depth = 0): unknown {
  if (depth > 20) return UNKNOWN;
  const inner = (part: ts.Expression): unknown => valueOf(part, context, depth + 1);
  const node = sourceOf(given, context);
  const { declaration } = context.meaningOf(node);
  if (declaration && ts.isEnumDeclaration(declaration)) return enumOf(declaration, context);
  if (ts.isRegularExpressionLiteral(node)) return regexOf(node);
  if (ts.isArrayLiteralExpression(node))
    return node.elements.some(ts.isSpreadElement) ? UNKNOWN : node.elements.map(inner);
  if (ts.isObjectLiteralExpression(node)) {
    if (!node.properties.every(nameOf)) return UNKNOWN;
    const entries = node.properties.map((each) => [
      nameOf(each),
      initializerOf(each) ? inner(initializerOf(each)!) : UNKNOWN,
    ]);
    return Object.fromEntries(entries);
  }
  if (ts.isCallExpression(node) && /^Object\.(keys|values)$/.test(node.expression.getText()) && node.arguments[0]) {
    const whole = inner(node.arguments[0]);
    return whole === UNKNOWN
      ? whole
      : Object[node.expression.getText().endsWith('keys') ? 'keys' : 'values'](Object(whole));
  }
  const whole = ts.isPropertyAccessExpression(node) && inner(node.expression);
  if (whole && typeof whole === 'object' && nameOf(node as ts.PropertyAccessExpression)! in whole)
    return Reflect.get(whole, nameOf(node as ts.PropertyAccessExpression)!);
  const type = context.checker.getTypeAtLocation(node);
  if (type.isStringLiteral() || type.isNumberLiteral()) return type.value;
  const word = node.getText();
  return Object.hasOwn(WORDS, word) ? WORDS[word] : UNKNOWN;
}

const WORDS: Record<string, unknown> = { true: true, false: false, null: null, undefined, Infinity };

/** The value in `key: value` or `{ key }`. A method has none. */
export const initializerOf = (property: ts.ObjectLiteralElementLike | undefined): ts.Expression | undefined =>
  property &&
  (ts.isPropertyAssignment(property)
    ? property.initializer
    : ts.isShorthandPropertyAssignment(property)
      ? property.name
      : undefined);

export const propertyIn = (
  { properties }: ts.ObjectLiteralExpression,
  name: string,
): ts.ObjectLiteralElementLike | undefined => properties.findLast((property) => nameOf(property) === name);
