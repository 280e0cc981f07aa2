import ts from 'typescript';
import type { Move } from '../decide/fields';
import type { Context } from '../read/context';
import type { Use } from '../read/uses';
import { refusesAbsent } from '../write/absence';
import { typeDecoratorOf } from '../write/nested';

// Where the decorators let through a value that the field's type rules out. classvalid/strict refuses such a field.

type Kind = 'text' | 'a number' | 'a boolean' | 'a Date' | 'an array' | 'an object' | 'choices';

const KINDS: [RegExp, Kind | undefined][] = [
  [/^(IsDefined|IsNotEmpty|IsEmpty|IsNotIn|NotEquals|IsLatitude|IsLongitude)$/, undefined],
  [/^(IsIn|IsEnum|Equals|IsInstance)$/, 'choices'],
  [/^(IsInt|IsNumber|Min|Max|IsPositive|IsNegative|IsDivisibleBy)$/, 'a number'],
  [/^IsBoolean$/, 'a boolean'],
  [/^(IsDate|MinDate|MaxDate)$/, 'a Date'],
  [/Array/, 'an array'],
  [/Object$/, 'an object'],
  [/^/, 'text'],
];

const kindProvedBy = (rules: readonly Use[]): Kind | undefined => {
  const kinds = rules.map(({ name }) => KINDS.find(([pattern]) => pattern.test(name))![1]);
  return kinds.includes('choices') ? 'choices' : kinds.find(Boolean);
};

const isOpen = (type: ts.Type): boolean => !!(type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown));

function holeIn(declared: ts.Type, kind: Kind | undefined, checker: ts.TypeChecker): string | undefined {
  if (isOpen(declared) || kind === 'choices') return undefined;
  if (!kind) return 'nothing checks its type';
  const members = declared.isUnion() ? declared.types : [declared];
  const primitive = {
    text: checker.getStringType(),
    'a number': checker.getNumberType(),
    'a boolean': checker.getBooleanType(),
  }[kind as string];
  // The compiler lets any number stand for a numeric enum.
  const isEnum = members.every(({ flags }) => flags & ts.TypeFlags.EnumLike);
  const fits = primitive
    ? !isEnum && checker.isTypeAssignableTo(primitive, declared)
    : members.some((member) =>
        kind === 'a Date'
          ? member.symbol?.name === 'Date'
          : kind === 'an array'
            ? checker.isArrayType(member)
            : member.getProperties().length === 0 && isOpen(member.getStringIndexType() ?? checker.getAnyType()),
      );
  return fits ? undefined : `its rules check only that it is ${kind}`;
}

/** A field with a bridged decorator is not judged, since the compiler cannot see what that proves. */
export function holeOf({ field, entries, keptBecause }: Move, context: Context): string | undefined {
  const { checker } = context;
  const whole = checker.getTypeAtLocation(field.node);
  if (keptBecause || entries.some(({ kind }) => kind === 'bridged') || !ts.isPropertyDeclaration(field.node))
    return undefined;
  const has = (kind: string): boolean => entries.some((entry) => entry.kind === kind);
  const rules = entries.filter((entry): entry is Use => entry.kind === 'rule' && !entry.options.has('validateIf'));
  const isLoose = isOpen(whole) && (!field.node.type || /^(any|unknown)$/.test(field.node.type.getText()));
  if (isLoose) return undefined;

  const mayLack =
    !!field.node.questionToken || (whole.isUnion() && whole.types.some(({ flags }) => flags & ts.TypeFlags.Undefined));
  if (!mayLack && (has('optional') || has('condition') || !rules.some(refusesAbsent)))
    return field.node.initializer ? 'it may be null' : 'it may be missing';
  if (has('condition')) return 'its type is checked only under a condition';
  if (has('nested'))
    return typeDecoratorOf(field, context) ? undefined : 'its content is not checked, since it has no @Type';

  const declared = checker.getNonNullableType(whole);
  const isEach = ({ options }: Use): boolean => options.has('each');
  const own = holeIn(declared, kindProvedBy(rules.filter((rule) => !isEach(rule))), checker);
  if (own || !checker.isArrayType(declared)) return own;
  const [element] = checker.getTypeArguments(declared as ts.TypeReference);
  return holeIn(element!, kindProvedBy(rules.filter(isEach)), checker) && 'its elements may have another type';
}
