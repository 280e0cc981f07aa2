import ts from 'typescript';
import type { Context } from '../read/context';
import type { Use } from '../read/uses';
import { bare } from '../support';

// Where a rule of the main entry gives exactly a decorator's verdict. Everywhere else, the one of `classic` does.

const TYPE_RULES = new Map([
  ['IsString', 'isString'],
  ['IsBoolean', 'isBoolean'],
  ['IsNumber', 'isNumber'],
  ['IsDate', 'isDateObject'],
  ['IsArray', 'isList'],
]);

const NUMBER_RULES = new Map([
  ['Min', 'minValue'],
  ['Max', 'maxValue'],
  ['IsPositive', 'isPositive'],
  ['IsNegative', 'isNegative'],
]);

const SIZE_RULES = new Map([
  ['ArrayMinSize', 'minItems'],
  ['ArrayMaxSize', 'maxItems'],
]);

export const checksType = ({ name }: Use): boolean => TYPE_RULES.has(name) || name === 'IsInt' || name === 'IsObject';

function numberIn(node: ts.Expression | undefined, { checker }: Context): number | undefined {
  const type = node && checker.getTypeAtLocation(bare(node));
  return type?.isNumberLiteral() && Number.isFinite(type.value) ? type.value : undefined;
}

export const isLiteral = (node: ts.Expression): boolean =>
  ts.isStringLiteralLike(node) || ts.isNumericLiteral(node) || /^(true|false|-\d[\d.]*)$/.test(node.getText());

/** Whether the list is written out, and holds primitives other than `null`. */
export function isLiteralList(node: ts.Expression | undefined): boolean {
  const list = node && bare(node);
  return !!list && ts.isArrayLiteralExpression(list) && list.elements.length > 0 && list.elements.every(isLiteral);
}

/** class-validator takes the names of a numeric enum for values too. */
function isTextEnum(node: ts.Expression, context: Context): boolean {
  const { declaration } = context.meaningOf(node);
  if (!declaration || !ts.isEnumDeclaration(declaration) || declaration.members.length === 0) return false;
  // One that is declared further down is still undefined when the decorator is made.
  const isReady = declaration.getSourceFile() !== node.getSourceFile() || declaration.pos < node.pos;
  return isReady && declaration.members.every(({ initializer }) => initializer && ts.isStringLiteralLike(initializer));
}

/**
 * @param siblings The rules that judge the same value and always run.
 * @param onlyTypes Other rules check their type ahead of the whole chain, which would hide a custom message.
 */
export function plainNameOf(
  use: Use,
  siblings: readonly Use[],
  onlyTypes: boolean,
  context: Context,
): string | undefined {
  const { name, args } = use;
  const [first] = args;
  const isBounded = (bound: string): boolean =>
    siblings.some(
      (other) =>
        other.name === bound && Math.abs(numberIn(other.args[0], context) ?? Infinity) <= Number.MAX_SAFE_INTEGER,
    );
  if (TYPE_RULES.has(name)) return first ? undefined : TYPE_RULES.get(name);
  // Ours refuses the integers that are not safe, so both bounds must have done that already.
  if (name === 'IsInt')
    return !onlyTypes && isBounded('Max') && (isBounded('Min') || siblings.some((other) => other.name === 'IsPositive'))
      ? 'isInteger'
      : undefined;
  if (name === 'IsIn') return isLiteralList(first) ? 'isIn' : undefined;
  if (name === 'Equals') return first && isLiteral(first) ? 'equals' : undefined;
  if (name === 'IsEnum') return first && isTextEnum(first, context) ? 'isEnum' : undefined;
  if (onlyTypes) return undefined;
  if (name === 'Matches')
    return args.length === 1 && ts.isRegularExpressionLiteral(first!) && !/y\w*$/.test(first.text.replace(/^.*\//, ''))
      ? 'matchesRegex'
      : undefined;
  const number = numberIn(first, context);
  if (SIZE_RULES.has(name)) return Number.isSafeInteger(number) && number! >= 0 ? SIZE_RULES.get(name) : undefined;
  // Ours refuse Infinity, so another rule must have done that already.
  const isFinite = siblings.some(
    (other) => other.name === 'IsInt' || (other.name === 'IsNumber' && other.args.length === 0),
  );
  return isFinite && (number !== undefined || name.startsWith('Is')) ? NUMBER_RULES.get(name) : undefined;
}
