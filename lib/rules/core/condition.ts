import { demand } from '../../errors/mistake';
import { isAnyDate, isPlainObject, type Dictionary } from '../../support/objects';
import { demandField, isPrimitive } from './arguments';
import { FACTORY } from './create';
import type { Condition } from './definition';
import { revealed } from './secret';
import { naming } from './siblings';
import { DEFINITION, refusePromise } from './verdict';

export const siblingOf = (context: Dictionary, field: string): unknown => revealed(context[field]);

function matcherOf(expected: unknown): (value: unknown) => boolean {
  if (isAnyDate(expected)) {
    const time = expected.getTime();
    return (value) => isAnyDate(value) && value.getTime() === time;
  }
  demand(
    isPrimitive(expected),
    'compare a field with one primitive or Date; for more, use a function as the condition',
  );
  return Number.isNaN(expected) ? Number.isNaN : (value) => value === expected;
}

/** Holds when the field has this value. Dates compare by time. */
export function fieldIs(field: string, expected: unknown): Condition {
  demandField(field);
  const matches = matcherOf(expected);
  return { ...naming([field]), holds: (context) => matches(siblingOf(context, field)) };
}

/** Reads a function of the context, or a `{ field: value }` object whose entries must all match. */
export function conditionOf(argument: unknown): Condition {
  if (typeof argument === 'function') {
    demand(!(DEFINITION in argument || FACTORY in argument), 'a rule is no condition; give a function of the context');
    return {
      runsUserCode: true,
      dependsOnAll: true,
      holds: (context) => Boolean(refusePromise(argument(context), 'a condition must not return a promise')),
    };
  }
  demand(isPlainObject(argument), 'the condition must be a function or { field: value }');
  const siblings = Object.freeze(Object.keys(argument));
  demand(siblings.length > 0, 'the condition must name at least one field');
  const { holds } = siblings
    .map((field) => fieldIs(field, argument[field]))
    .reduce((first, second) => ({ holds: (context) => first.holds(context) && second.holds(context) }));
  return { ...naming(siblings), holds };
}
