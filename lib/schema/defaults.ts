import { declares, type ChainPlan } from '../plan/chain-plan';
import { initialValueOf } from '../plan/field-plan';
import { blankOf, planOf, valueOnBlank, type FieldPlan } from '../plan/plan';
import { isModel, perClass } from '../metadata/storage';
import { dumpValue } from '../dump/dump-value';
import { sameContent } from '../rules/core/content-key';
import { withParts } from '../rules/core/definition';
import { SECRET } from '../rules/core/secret';
import { classesIn } from '../rules/core/shape';
import { isObject, isPlainObject, type Class } from '../support/objects';

const TEN_YEARS = 315_360_000_000;

const someLeaf = (value: unknown, test: (leaf: unknown) => boolean): boolean =>
  isObject(value) ? Object.values(value).some((part) => someLeaf(part, test)) : test(value);

const isNoJson = (leaf: unknown): boolean =>
  leaf !== null && typeof leaf !== 'string' && typeof leaf !== 'boolean' && !Number.isFinite(leaf);

/** A value as JSON holds it; `undefined` if JSON cannot, or if there is a `Secret` in it. */
export function jsonFormOf(value: unknown, byAlias: boolean, chain?: ChainPlan): unknown {
  const write = (revealSecrets: boolean): unknown => dumpValue(value, chain, { byAlias, revealSecrets });
  const json = write(false);
  return someLeaf(json, isNoJson) || !sameContent(json, write(true)) ? undefined : json;
}

/** Whether the field, or one in a class below it, is a secret. A default gives those as plain text. */
function holdsSecret(field: FieldPlan, seen = new Set<Class>()): boolean {
  const rules = withParts(field.ruleSets.flatMap((ruleSet) => ruleSet.rules));
  const classes = rules.flatMap((rule) => (rule.kind === 'structure' ? classesIn(rule.shape) : []));
  return (
    rules.some((rule) => declares(rule, SECRET)) ||
    [...classes, field.designType].some(
      (model) =>
        isModel(model) &&
        seen.size < seen.add(model).size &&
        planOf(model).fields.some((inner) => holdsSecret(inner, seen)),
    )
  );
}

/** Two instances made in a row agree on the time, so a reading of the clock has to be told by its look. */
function looksLikeTime(leaf: unknown): boolean {
  const now = new Date();
  const isNear = (time: number): boolean => Math.abs(time - now.getTime()) < TEN_YEARS;
  const hasDate = new RegExp(`\\d{4}-\\d\\d-\\d\\d|\\b${now.getFullYear()}\\b`).test(String(leaf));
  return hasDate || isNear(Number(leaf)) || isNear(Number(leaf) * 1000);
}

const secondBlankOf = /* @__PURE__ */ perClass((model) => blankOf(class extends (model as new () => object) {}));

/** The default to print: in JSON form, the same for every instance, and no secret. */
export function printedDefault(field: FieldPlan, model: Class, chain: ChainPlan): unknown {
  const option = field.options.default;
  if (typeof option === 'function' || holdsSecret(field)) return undefined;
  // Plain data is in its input form already, with aliases for keys, and so is an option that a transform will be given.
  const isInput = (value: unknown): boolean =>
    chain.hasTransform ? option !== undefined : isPlainObject(value) || Array.isArray(value);
  const toJson = (value: unknown): unknown => jsonFormOf(value, true, isInput(value) ? undefined : chain);
  if (option !== undefined) return toJson(option);
  // An initialiser gives what a transform would, and only a codec can turn that into input.
  if (chain.hasTransform && !chain.transform?.rule.encode) return undefined;
  const json = toJson(initialValueOf(field, model));
  if (json === undefined || someLeaf(json, looksLikeTime)) return undefined;
  return sameContent(json, toJson(valueOnBlank(secondBlankOf(field.origin ?? model), field.name))) ? json : undefined;
}
