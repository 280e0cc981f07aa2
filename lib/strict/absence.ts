import { alwaysRefuses, flatten, judgesAbsence, planChain } from '../plan/chain-plan';
import { isNullable } from '../plan/join';
import { definitionOf } from '../rules/core/chain';
import type { Definition, Rules, Shape } from '../rules/core/definition';
import { mapChains } from '../rules/core/shape';
import { isDefined, notNull } from '../rules/families/presence';

// The rules that the strict `@Validated` adds, so that a value is absent only where its type says so.

/** The rules for the input, and those from the transform on. */
function splitAtTransform(rules: Rules): [input: Rules, output: Rules] {
  const flat = flatten(rules);
  const cut = flat.findIndex(({ kind }) => kind === 'transform');
  return cut < 0 ? [flat, []] : [flat.slice(0, cut), flat.slice(cut)];
}

/** The rule goes last among those for the input, so that each written one still gives its own issue. */
function withInputRule(rules: Rules, added: Definition): Rules {
  const [input, output] = splitAtTransform(rules);
  return [...input, added, ...output];
}

/** `nullable()` lets an element be `undefined` too, which JSON cannot hold and `(string | null)[]` does not allow. */
function elementRules(rules: Rules): Rules {
  const own = rules.map(withDefinedElements);
  return isNullable(own) ? withInputRule(own, definitionOf(isDefined())) : own;
}

const definedParts = (shape: Shape): Shape =>
  mapChains(shape, (rules, role) => (role === 'alternative' ? rules.map(withDefinedElements) : elementRules(rules)));

function withDefinedElements(rule: Definition): Definition {
  if ('rules' in rule) return { ...rule, rules: rule.rules.map(withDefinedElements) };
  return rule.kind === 'structure' ? { ...rule, shape: definedParts(rule.shape) } : rule;
}

/** The rules of one strict decorator. They refuse `null` even if another decorator on the field is `nullable()`. */
export function strictRules(written: Rules): Rules {
  const rules = written.map(withDefinedElements);
  const presence = planChain(splitAtTransform(rules)[0].filter(judgesAbsence));
  const isSettled = isNullable(rules) || alwaysRefuses({ ...presence, nullable: true }, null);
  return isSettled ? rules : withInputRule(rules, definitionOf(notNull()));
}
