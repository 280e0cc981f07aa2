import { isBuiltInType } from '../rules/core/design-types';
import { isModel } from '../metadata/storage';
import type { ChainPlan, RulePlan, StructurePlan } from '../plan/chain-plan';
import { chainsIn, classesIn, STRUCTURES } from '../rules/core/shape';
import type { Flaw } from './finding';
import { isTrust } from './trusted';
import { structuresOf } from './walk';

// What a chain lets through unchecked.

const TYPE_RULE = 'a type rule, such as isString() or nested(() => Class)';

const OPENING_RULES: Readonly<Record<string, string>> = {
  array: 'each',
  set: 'setOf',
  map: 'mapOf',
  object: 'recordOf',
};

const content = (message: string): Flaw => ({ code: 'unchecked_content', message });

/** Whether a user's function judges the value at once. It may be a type guard, which cannot be seen at run time. */
const mayGuard = (rule: RulePlan): boolean =>
  rule.kind === 'check' && !!rule.runsUserCode && !rule.async && !rule.dependsOnAll && rule.code !== 'not';

/** The decorators of class-validator's that let values of any type, or objects with any content, pass. */
const OPEN_CONSTRAINTS: readonly unknown[] = [
  'isDefined',
  'isNotEmpty',
  'notEquals',
  'isNotIn',
  'isObject',
  'isNotEmptyObject',
];

/** A classic or bridged rule, such as `classic.min(1)`, checks the type without telling the plan of it. */
function isTheirTypeCheck(rule: RulePlan): boolean {
  if (rule.kind !== 'check' || rule.declares) return false;
  // Only a bridged rule has a second test for async calls, and its code is the decorator's name.
  const constraint = rule.asyncTest ? rule.code : rule.params.constraint;
  return !!constraint && !OPEN_CONSTRAINTS.includes(constraint);
}

// `choices` of the plan holds those of an idle group too, which are not checked.
const isChoice = ({ rules }: ChainPlan): boolean => rules.some((rule) => rule.kind === 'check' && rule.choices);

export const isTrusted = ({ rules, transform }: ChainPlan): boolean =>
  rules.some(isTrust) || (!!transform && isTrusted(transform.output));

function inElements(chains: readonly ChainPlan[], rule: string): Flaw | undefined {
  const flaw = chains.map((chain) => uncheckedIn(chain)).find(Boolean);
  return flaw?.code === 'unchecked_type'
    ? content(`nothing checks the type of the values in ${rule}(); give them ${TYPE_RULE}`)
    : flaw;
}

function inAlternatives(chains: readonly ChainPlan[], outer: ChainPlan): Flaw | undefined {
  const flaw = chains.map((chain) => uncheckedIn(chain)).find(Boolean);
  if (flaw?.code !== 'unchecked_type') return flaw;
  return isChoice(outer)
    ? undefined
    : { ...flaw, message: `an alternative of anyOf() takes any type; give it ${TYPE_RULE}` };
}

function inStructure({ parts }: StructurePlan, outer: ChainPlan): Flaw | undefined {
  const bare = classesIn(parts).find((model): boolean => !isModel(model))?.name;
  if (bare !== undefined) {
    return content(`${bare} declares no field; add @Validated() to its fields, or write isInstance(${bare})`);
  }
  // A key is text, whatever its rules.
  const values = [...chainsIn(parts, 'element'), ...chainsIn(parts, 'position')];
  return inElements(values, STRUCTURES[parts.name].factory) ?? inAlternatives(chainsIn(parts, 'alternative'), outer);
}

function inInput(chain: ChainPlan): Flaw | undefined {
  if (chain.secret || isChoice(chain) || chain.rules.some(mayGuard) || chain.rules.some(isTheirTypeCheck))
    return undefined;
  if (chain.structure) {
    // All the structures of a chain must pass, so one that is sound is enough.
    const flaws = structuresOf(chain).map((structure) => inStructure(structure, chain));
    return flaws.every(Boolean) ? flaws[0] : undefined;
  }
  if (!chain.type) return { code: 'unchecked_type', message: `nothing checks its type; add ${TYPE_RULE}` };
  if (!chain.type.collection) return undefined;
  const rule = `${OPENING_RULES[chain.type.name]}(…)`;
  return content(
    `nothing checks its content; add ${chain.type.name === 'object' ? `nested(() => Class) or ${rule}` : rule}`,
  );
}

/** A transform is sound if either its input or its output is checked. */
function uncheckedIn(chain: ChainPlan): Flaw | undefined {
  if (isTrusted(chain)) return undefined;
  const flaw = inInput(chain);
  return flaw && chain.transform && !uncheckedIn(chain.transform.output) ? undefined : flaw;
}

/** @param designType What the compiler emitted for the field. */
export function uncheckedInField(chain: ChainPlan, designType: unknown): Flaw | undefined {
  const flaw = uncheckedIn(chain);
  const isForeign = typeof designType === 'function' && !isBuiltInType(designType) && !isModel(designType);
  if (!flaw || !isForeign || chain.structure || chain.transform) return flaw;
  const { name } = designType;
  return content(
    `nothing checks that it is an instance of ${name}, so any object passes; ` +
      `add isInstance(${name}), or check its text and transform() that`,
  );
}
