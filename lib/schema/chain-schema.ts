import { alwaysRefuses, declares, type ChainPlan } from '../plan/chain-plan';
import { withParts, type Check, type Definition, type JsonSchema } from '../rules/core/definition';
import { SECRET } from '../rules/core/secret';
import { BIGINT, INTEGER, isAmong, SET } from '../rules/core/value-types';
import { isAbsent } from '../support/objects';
import { compact, forType, intersect, typeOfAll, union, withNull } from './keywords';
import { NOT_BLANK, refusesBlank } from './patterns';
import type { View } from './view';
import { typeSchema } from './type-schemas';

/** The part of a chain that describes this side of a transform. */
export const sideOf = (chain: ChainPlan, view: View): ChainPlan =>
  view.io === 'output' && chain.transform ? sideOf(chain.transform.output, view) : chain;

export const refuses = (chain: ChainPlan, absent: null | undefined): boolean =>
  alwaysRefuses(chain, absent) || (!!chain.transform && refuses(chain.transform.output, absent));

const checksOf = ({ rules }: ChainPlan): Check[] => rules.filter((rule) => rule.kind === 'check');

/** Whether elements that differ for the rules differ in JSON too. A default, a transform or a mask may undo that. */
const staysDistinct = (rule: Definition): boolean =>
  rule.kind === 'structure'
    ? rule.shape.name !== 'object' && rule.shape.name !== 'tagged'
    : rule.kind !== 'transform' && !declares(rule, SECRET);

/** A rule sees the converted value. Where JSON holds that as text, only a rule made for the type speaks of it. */
function speaksOfJson({ types, seesAbsent }: Check, { type }: ChainPlan): boolean {
  const isEncoded = type?.fromJson && !type.collection;
  return !isEncoded || !!seesAbsent || (!!types && isAmong(type, types));
}

function withChecks(base: JsonSchema, chain: ChainPlan, view: View): JsonSchema {
  if (view.unchecked) return base;
  const checks = checksOf(chain).filter((check) => check.jsonSchema && speaksOfJson(check, chain));
  const dropsRepeats = chain.type?.name === SET.name && view.io !== 'output';
  const mayRepeat = dropsRepeats || !withParts(chain.rules).every(staysDistinct);
  const add = (schema: JsonSchema, { jsonSchema }: Check): JsonSchema =>
    intersect(schema, forType(compact({ ...jsonSchema, ...(mayRepeat && { uniqueItems: undefined }) }), base.type));

  const ruled = checks.filter((check) => !check.seesAbsent).reduce(add, base);
  // "Not blank" would only be noise beside a format or a list of words.
  const isWord = (choice: unknown): boolean => typeof choice !== 'string' || choice.trim() !== '';
  if (ruled.format || base.pattern || chain.choices?.every(isWord)) return ruled;
  const patterns = [ruled, ...((ruled.allOf as JsonSchema[] | undefined) ?? [])].map(({ pattern }) => pattern);
  const saysNotBlank = patterns.some((pattern) => typeof pattern === 'string' && refusesBlank(pattern));
  const withoutRepeat = (check: Check): Check =>
    saysNotBlank && check.jsonSchema!.pattern === NOT_BLANK
      ? { ...check, jsonSchema: { ...check.jsonSchema, pattern: undefined } }
      : check;
  return checks
    .filter((check) => check.seesAbsent)
    .map(withoutRepeat)
    .reduce(add, ruled);
}

/** The chain's other rules go into each alternative, where the type is known that they apply to. */
function unionSchema(outer: ChainPlan, alternatives: readonly ChainPlan[], view: View): JsonSchema {
  return union(
    alternatives.map((chain) =>
      presentSchema(chain.transform ? chain : { ...chain, rules: [...chain.rules, ...checksOf(outer)] }, view),
    ),
  );
}

function openSchema(chain: ChainPlan, view: View): JsonSchema {
  const { structure, type, choices, secret } = chain;
  if (structure) {
    const shape = structure.parts;
    if (shape.name === 'union') return unionSchema(chain, shape.chains, view);
    const schema = view.shapeSchema(shape, view);
    // A rule beside a class sees the instance, defaults and all, and not the keys that were sent.
    return shape.name === 'object' || shape.name === 'tagged' ? schema : withChecks(schema, chain, view);
  }
  if (type?.name === BIGINT.name && view.io !== 'output') {
    return union([type, INTEGER].map((form) => withChecks(typeSchema(form)!, chain, view)));
  }
  if (type) {
    const form = typeSchema(type);
    return form ? withChecks(form, chain, view) : {};
  }
  const implied = secret ? { type: 'string' } : typeOfAll(choices?.filter((choice) => !isAbsent(choice)) ?? []);
  return withChecks(implied, chain, view);
}

/** The schema of a value that is not `null`. Conditional rules are left out. */
export function presentSchema(whole: ChainPlan, view: View): JsonSchema {
  const chain = sideOf(whole, view);
  if (!chain.secret) return openSchema(chain, view);
  if (view.io === 'output') return SECRET.jsonSchema!;
  const schema = openSchema(chain, view);
  const isText = schema.type === 'string' && !schema.contentEncoding;
  return { ...(isText && SECRET.jsonSchema), ...schema, writeOnly: true };
}

/** An element must be present, unless its chain holds `nullable()`. */
export function elementSchema(chain: ChainPlan, view: View): JsonSchema {
  return withNull(presentSchema(chain, view), chain.nullable && !refuses(chain, null));
}
