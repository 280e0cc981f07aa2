import ts from 'typescript';
import type { Context } from '../../read/context';
import { isPrismaEnum, type Declared, type Kind } from '../read/declared';
import type { ClassicField } from '../read/fields';
import { isRule, rulesIn, type Part, type Rule } from '../read/parts';

// class-validator lets a decorator contradict its field's type. The main entry's `@Validated` makes that an error.

const KINDS: [RegExp, Kind | undefined][] = [
  [
    /^(is(Required|Defined|NotEmpty|Empty|Object|NotEmptyObject|Instance|Latitude|Longitude)|not(Null|Equals)?|nullable|m(in|ax)Date|when|evenIfAbsent|ifPresent|fromDecorator|keptDecorators)$/,
    undefined,
  ],
  [/^(is(Int|Integer|Number|Positive|Negative|DivisibleBy)|m(in|ax)(Value)?|maxDecimals|multipleOf)$/, 'number'],
  [/^isBoolean$/, 'boolean'],
  [/^isDate(Object)?$/, 'date'],
  [/^(isList|isArray|each|array\w+|\w+Items)$/, 'list'],
  [/^(isDict|nested)$/, 'object'],
  [/^(is|m(in|ax)Length|length|matches|contains|notContains)/, 'string'],
];

const isChoice = (rule: Part): boolean => isRule(rule, 'isIn', 'isNotIn', 'isEnum', 'equals');

/** The kind of value that a rule is for, if it is for one. */
export const kindOf = (rule: Part): Kind | undefined =>
  isRule(rule) && !isChoice(rule) ? KINDS.find(([pattern]) => pattern.test(rule.name))?.[1] : undefined;

function choicesFit({ args: [first] }: Rule, { kinds }: Declared): boolean {
  const given = isRule(first) ? undefined : first?.value;
  const values = typeof given === 'object' && given ? Object.values(given) : [given];
  // A numeric enum holds its names too.
  const isNumeric = !Array.isArray(given) && values.some((value) => typeof value === 'number');
  if (values.some((value) => typeof value === 'symbol')) return kinds.has('string') || kinds.has('number');
  return isNumeric ? kinds.has('number') : values.some((value) => kinds.has(typeof value as Kind));
}

/** Whether a field of this type can hold an instance of the class. */
function holds({ type, named }: Declared, held: ts.Node, { checker }: Context): boolean {
  const instance = checker.getTypeAtLocation(held);
  // What a class inherits from a package is not known, so it may ask for more than it seems to.
  const isWhole =
    ts.isClassLike(held) && !held.heritageClauses?.some(({ token }) => token === ts.SyntaxKind.ExtendsKeyword);
  const members = type.isUnion() ? type.types : [type];
  return (
    named === held ||
    checker.isTypeAssignableTo(instance, type) ||
    (isWhole && members.some((member) => checker.isTypeAssignableTo(member, instance)))
  );
}

/** Marks the rules that the compiler would, or for a type from a package might, refuse on this field. */
export function withCasts(
  chain: readonly Part[],
  field: ClassicField,
  held: ts.Node | undefined,
  context: Context,
): Part[] {
  const { type } = field.node as ts.PropertyDeclaration;
  // A choice among the rules suggests that the type is an enum.
  const isEnum =
    rulesIn(chain).some(isChoice) || (!!type && ts.isTypeReferenceNode(type) && isPrismaEnum(type.typeName, context));
  function fits(part: Part, declared: Declared): boolean {
    if (!isRule(part)) return true;
    const { kinds, isForeign, element } = declared;
    const kind = kindOf(part);
    if (isRule(part, 'when', 'evenIfAbsent', 'ifPresent')) return part.args.every((each) => fits(each, declared));
    if (kinds.size === 0) return !isForeign || !kind || kind === 'object' || (isEnum && kind !== 'list');
    if (isChoice(part)) return choicesFit(part, declared);
    if (kind && !kinds.has(kind)) return false;
    if (part.name === 'each') return !element || part.args.every((each) => fits(each, element));
    return part.name !== 'nested' || !held || holds(declared, held, context);
  }
  return chain.map((part) => (fits(part, field.declared) ? part : { ...part, isCast: true }));
}
