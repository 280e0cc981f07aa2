import { isAnyDate, isObject, isPlainObject } from '../../support/objects';
import type { Definition, Rules, Test } from './definition';
import { mapChains } from './shape';
import { DEFINITION } from './verdict';

/** By test: the factory that made it, and its arguments. Whatever wraps or adapts a rule gives it another test. */
export const origins = /* @__PURE__ */ new WeakMap<Test, readonly unknown[]>();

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
    const [origin, other] = [origins.get(first.test), origins.get(second.test)];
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
