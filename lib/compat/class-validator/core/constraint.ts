import type { PathKey } from '../../../errors/issue';
import { isMap, isSet } from '../../../support/objects';

/* eslint-disable @typescript-eslint/no-explicit-any -- callbacks that were written for class-validator must compile */

/** What class-validator tells a constraint or a message function. */
export interface ValidationArguments {
  value: any;
  constraints: any[];
  targetName: string;
  object: any;
  property: string;
}

/** The last argument of a class-validator decorator. */
export interface DecoratorOptions {
  /** Judges each element of an array, Set or Map, and any other value itself. */
  readonly each?: boolean | undefined;
  /** It may hold `$property`, `$value`, `$target` and `$constraint1`. */
  readonly message?: string | ((args: ValidationArguments) => string) | undefined;
  readonly validateIf?: ((object: any, value: any) => boolean) | undefined;
}

/* eslint-enable @typescript-eslint/no-explicit-any */

export const isCollection = (value: unknown): value is unknown[] | Set<unknown> | Map<unknown, unknown> =>
  Array.isArray(value) || isSet(value) || isMap(value);

/** The values that a rule with the option `each` judges. */
export function partsOf(value: unknown): readonly unknown[] {
  if (Array.isArray(value)) return value;
  return isSet(value) || isMap(value) ? [...value.values()] : [value];
}

/** The name of the field that a path ends in, or in an element of. */
export const propertyAt = (path: readonly PathKey[]): string =>
  path.findLast((key) => typeof key === 'string') ?? 'value';

export const argumentsOf = (
  value: unknown,
  object: object,
  property: string,
  constraints: unknown[],
): ValidationArguments => ({ targetName: object.constructor?.name, property, object, value, constraints });

function show(constraint: unknown): string {
  if (Array.isArray(constraint)) return constraint.join(', ');
  return `${typeof constraint === 'symbol' ? constraint.description : constraint}`;
}

/**
 * Writes a message as class-validator would. That fills in one token after another, so a later token counts in what an
 * earlier one has brought, and `$&` in a value has its meaning for `replace`.
 */
export function wordMessage(message: DecoratorOptions['message'], args: ValidationArguments): string {
  let text = typeof message === 'function' ? message(args) : typeof message === 'string' ? message : undefined!;
  if (!text) return text;
  const { constraints, value } = args;
  if (Array.isArray(constraints)) {
    constraints.forEach((constraint, index) => (text = text.replaceAll(`$constraint${index + 1}`, show(constraint))));
  }
  if (['string', 'number', 'boolean'].includes(typeof value)) text = text.replaceAll('$value', value);
  return text.replaceAll('$property', args.property).replaceAll('$target', args.targetName);
}
