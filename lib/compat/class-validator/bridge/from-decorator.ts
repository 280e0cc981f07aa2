import { demand } from '../../../errors/mistake';
import { check, ruleFactory } from '../../../rules/core/create';
import type { Rule } from '../../../rules/core/rule';
import { byName } from './by-name';
import { CONDITION, constraintsOf, DEFINED, NESTED, PROMISE, recordedBy, type Metadata } from '../core/storage';
import { bridgedCheck } from './bridged-check';

/** A property decorator under `experimentalDecorators`, however its parameters are annotated. */
export type LegacyDecorator = (prototype: never, property: never, ...rest: never[]) => unknown;

/** As `isRequired` does, these two exist to refuse an absent value. */
const PRESENCE = [DEFINED, 'isNotEmpty'];

const nameOf = (metadata: Metadata): string => constraintsOf(metadata)[0]?.name || metadata.type;

function demandUsable(all: readonly Metadata[]): void {
  demand(all.length > 0, 'class-validator recorded nothing for it; call the decorator, as in fromDecorator(IsEmail())');
  demand(!all.some(({ type }) => type === PROMISE), '@ValidatePromise() has no counterpart; await the value first');
  demand(!all.some(({ groups }) => groups?.length), 'give the groups to @Validated, as its last argument');
  demand(
    !all.every(({ type }) => type === CONDITION),
    'a condition alone guards no rule; leave IsOptional out, and for ValidateIf use when(condition, ...rules)',
  );
  const unknown = all.find((metadata) => metadata.constraintCls && constraintsOf(metadata).length === 0);
  demand(!unknown, `${unknown?.constraintCls?.name} would never run; give it @ValidatorConstraint()`);
}

/**
 * Makes a rule of a class-validator property decorator, with its message. Like other rules, it passes an absent value,
 * unless it is `IsDefined` or `IsNotEmpty`. An async constraint needs an `…Async` call. A constraint's class is asked of
 * the call's `container`, and then of class-validator's.
 *
 * @example
 * ```ts
 * import { IsMongoId } from 'class-validator';
 * import { Validated, isRequired, safeParse } from 'classvalid';
 * import { fromDecorator } from 'classvalid/class-validator';
 *
 * class Lookup {
 *   @Validated(isRequired(), fromDecorator(IsMongoId())) id!: string;
 * }
 *
 * safeParse(Lookup, { id: '7' }).error?.validations; // => { id: 'id must be a mongodb id' }
 * ```
 *
 * @category Rules
 */
export const fromDecorator = /* @__PURE__ */ ruleFactory('fromDecorator', (decorator: LegacyDecorator): Rule => {
  demand(typeof decorator === 'function', 'give it a decorator, such as IsMongoId()');
  const all = recordedBy(decorator, 'value');
  demandUsable(all);
  const names = all.filter(({ type, constraintCls }) => constraintCls || type === NESTED).map(nameOf);
  return check({
    // A decorator may keep the name that it was applied to, so it is applied again for each field.
    ...bridgedCheck(
      names[0] ?? 'custom',
      byName((name) => recordedBy(decorator, name)),
    ),
    seesAbsent: names.some((name) => PRESENCE.includes(name)),
  });
});
