import { demand } from '../../errors/mistake';
import { isAnyDate, isObject, isPlainObject } from '../../support/objects';
import { origins } from './create';
import type { Check, Definition, Rules } from './definition';
import { mapChains } from './shape';
import { DEFINITION } from './verdict';

/** The factory that made a check, and its arguments. A message changes nothing in what passes, and is left out. */
function originOf({ test }: Check): unknown[] | undefined {
  const { make, args, message } = origins.get(test) ?? {};
  const isMessage = (arg: unknown): boolean =>
    arg === message || (isPlainObject(arg) && Object.keys(arg).every((key) => key === 'message'));
  const plain = args?.map((arg) => (isPlainObject(arg) ? { ...arg, message: undefined } : arg));
  return plain && [make, ...(isMessage(args!.at(-1)) ? plain.slice(0, -1) : plain)];
}

const definitionIn = (rule: unknown): Definition | undefined => (rule as { [DEFINITION]?: Definition })?.[DEFINITION];

/** Compares arguments. Any doubt means no, which costs only a rule that runs again. */
function isAlike(first: unknown, second: unknown): boolean {
  if (Object.is(first, second)) return true;
  const [rule, other] = [first, second].map(definitionIn);
  if (rule && other) return isSameRule(rule, other);
  if (!isObject(first) || !isObject(second) || first.constructor !== second.constructor) return false;
  if (first instanceof RegExp) return String(first) === String(second);
  if (isAnyDate(first)) return Number(first) === Number(second);
  const keys = Object.keys({ ...first, ...second });
  return (Array.isArray(first) || isPlainObject(first)) && keys.every((key) => isAlike(first[key], second[key]));
}

/** Whether two rules pass the same values: they are one, or one factory made both from the same arguments. */
export function isSameRule(first: Definition, second: Definition): boolean {
  if (first.kind === 'check' && second.kind === 'check') {
    const [origin, other] = [first, second].map(originOf);
    return first.test === second.test || (!!origin && isAlike([origin, first.params], [other, second.params]));
  }
  return isAlike(essenceOf(first), essenceOf(second));
}

/** A plan holds copies of the definitions, so any other rule is known by what it holds. */
function essenceOf(rule: Definition): unknown {
  const asRules = (rules: Rules): unknown[] => rules.map((inner) => ({ [DEFINITION]: inner }));
  if ('rules' in rule) return [rule.kind === 'group' ? rule.condition : rule.convert, asRules(rule.rules)];
  if (rule.kind !== 'structure') return rule.kind;
  return rule.shape.name === 'object' ? rule.shape.model() : mapChains(rule.shape, asRules);
}

/** Throws a mistake unless each of the rules is among those that passed an input which is gone. */
export function demandPassed(passed: Rules, rules: Rules): void {
  const owed = rules.find((rule) => !passed.some((other) => isSameRule(rule, other)));
  demand(
    !owed,
    `its rule "${owed?.code}" cannot run, since an earlier parse has converted the value, and the input was not ` +
      'kept, as for any secret; parse the original input, or give both the same rules',
  );
}
