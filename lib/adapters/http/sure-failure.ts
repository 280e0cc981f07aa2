import { createMode, execute, modeFor, PARSE, programFor, type Mode } from '../../engine';
import { isClassTarget } from '../../plan/target';
import { entryOf, isPlainObject, isRecordLike } from '../../support/objects';
import { builtInPlanOf, isBuiltIn } from './built-in-plan';
import { chainOfTarget } from './keys';
import type { PartOptions } from './options';

// A form is parsed as it stands, and only then as text. A user's transforms and async rules should not run for both, so
// the engine first tries the built-in rules alone. That never decides what a client is told.

/** The issues that text gets where a field wants something else. */
export const UNCONVERTED = new Set(['type', 'in', 'enum', 'equals', 'any_of', 'discriminated']);

const builtInModes = new WeakMap<Mode, Mode>();

/** Whether a parse would fail on a value's type or on an unknown key, whatever the user's functions say. */
export function surelyFails(target: object, value: unknown, options: PartOptions): boolean {
  // An instance, as an earlier pipe gives, would be checked by all the rules of its class.
  if (isRecordLike(value) && !isPlainObject(value)) return false;
  const { rules, transform } = chainOfTarget(target);
  if (options.transformOptions || (!isClassTarget(target) && (transform || !rules.every(isBuiltIn)))) return false;
  const whole = modeFor(PARSE, options);
  const program = programFor(
    target,
    entryOf(builtInModes, whole, () => createMode(whole, builtInPlanOf)),
  );
  const quietly = { limits: options.limits, isRetried: () => true };
  const { issues = [] } = execute(program, value, quietly, 'parse');
  return issues.some(({ code }) => code === 'unknown_field' || UNCONVERTED.has(code));
}
