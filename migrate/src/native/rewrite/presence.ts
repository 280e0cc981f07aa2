import type { ClassicField } from '../read/fields';
import { isRule, literal, plain, rulesIn, type Part, type Rule, type Text } from '../read/parts';
import { classicJudge, nativeJudge } from '../run';
import { kindOf } from './fit';
import type { Step } from './steps';

/** A chain whose rules have been swapped, and that says nothing yet of absent and empty values. */
interface Swapped {
  /** The old rules that are gone. */
  readonly replaced: readonly Part[];
  readonly messages: readonly { readonly step: Step; readonly message: Text | undefined }[];
  readonly rules: readonly Part[];
  /** The absent values that must pass all the same. */
  readonly passing: readonly unknown[];
}

/** The rules about presence that go ahead of the others, and those that go after them. */
export function presenceOf(
  { replaced, messages, rules, passing }: Swapped,
  { field, quote }: { readonly field: ClassicField; readonly quote: string },
): { first: Rule[]; last: Rule[] } {
  const before = classicJudge(replaced, field);
  const after = nativeJudge(rules, field.design.isSure ? field.design.type : undefined, field);
  const [needsKey, refusesNull] = [undefined, null].map((absent) => !passing.includes(absent) && !before(absent));
  const notEmpty = messages.find(({ step }) => step.name === 'isNotEmpty' && !step.isEach);
  const lead = messages.find(({ step, message }) => message && step.seesAbsent && !step.isEach)?.message;

  // `isRequired()` refuses '' and [] too, so it stands only where those were refused, or meant to be.
  const isRequired = notEmpty
    ? !field.defaults.some((value) => Array.isArray(value) && value.length === 0)
    : !after('') && !after([]);
  if (needsKey && refusesNull && isRequired)
    return { first: [plain('isRequired', notEmpty?.message ?? lead)], last: [] };
  const first = needsKey
    ? [plain('isDefined', lead), ...(refusesNull ? [] : [plain('nullable')])]
    : refusesNull
      ? [plain('notNull', lead)]
      : [];
  if (!notEmpty || !after('')) return { first, last: [] };
  const isText = rules.some((rule) => kindOf(rule) === 'string') || (field.design.type === String && !after(1));
  const { message } = notEmpty;
  return {
    first,
    last: [
      isText ? plain('minLength', literal(1), message) : plain('not', plain('equals', literal('', quote)), message),
    ],
  };
}

/** A default would refuse `null`, which class-validator lets pass. */
export function withNullable(chain: readonly Part[], { hasDefault }: ClassicField): Part[] {
  const isSettled = chain.some((part) => isRule(part, 'isRequired', 'isDefined', 'isNotEmpty', 'notNull', 'nullable'));
  if (!hasDefault || isSettled) return [...chain];
  // Beside `nullable()`, `isDefined()` takes `null`.
  const guarded = (part: Part): Part[] => {
    if (isRule(part, 'when')) return [{ ...part, args: part.args.flatMap(guarded) }];
    const isBare =
      isRule(part, 'isDefined') &&
      part.module === 'classvalid' &&
      !rulesIn(chain).some(({ name }) => name === 'nullable');
    return isBare ? [part, plain('notNull', ...part.args)] : [part];
  };
  return [...chain.flatMap(guarded), plain('nullable')];
}
