import { declares, type ChainPlan } from '../plan/chain-plan';
import { withParts, type Check, type Definition, type JsonSchema } from '../rules/core/definition';
import { FILE } from '../rules/core/files';
import { SECRET } from '../rules/core/secret';
import { familyOf } from '../rules/core/shape';
import { BIGINT, INTEGER, isAmong, MAP, SET } from '../rules/core/value-types';
import { isAbsent } from '../support/objects';
import { alternativesSchema } from './alternatives';
import { compact, filterKeywords, forType, intersect, typeOfAll, union, withNull } from './keywords';
import { NOT_BLANK, refusesBlank } from './patterns';
import { refuses, sideOf } from './sides';
import type { ShapeWithParts, View } from './view';
import { typeSchema, WRITTEN_FILE } from './type-schemas';

const checksOf = ({ rules }: ChainPlan): Check[] => rules.filter((rule) => rule.kind === 'check');

/** Whether elements that differ for the rules differ in JSON too. A default, a transform or a mask may undo that. */
const staysDistinct = (rule: Definition): boolean =>
  rule.kind === 'structure' ? familyOf(rule.shape) !== 'class' : rule.kind !== 'transform' && !declares(rule, SECRET);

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
  const describe = (chain: ChainPlan, each: View): JsonSchema =>
    presentSchema(chain.transform ? chain : { ...chain, rules: [...chain.rules, ...checksOf(outer)] }, each);
  return alternativesSchema(alternatives, describe, view);
}

/** Says no less than a serializer needs, and nothing that would mislead one. */
function asWritten(schema: JsonSchema, { type }: ChainPlan, view: View): JsonSchema {
  if (view.io !== 'output') return schema;
  // It would take `minItems` to mean that any value is an array.
  if (!schema.type) return forType(schema, 'any');
  if (schema.type !== 'object') return schema;
  // It drops the content of an object whose schema is silent about that. A Map may be written as pairs.
  const open = { additionalProperties: true, ...schema };
  return type?.name === MAP.name ? union([open, { type: 'array' }]) : open;
}

/** A named enum is referred to, unless another rule has narrowed it. */
function withNamedEnum(schema: JsonSchema, chain: ChainPlan, { referNamed }: View): JsonSchema {
  const { schemaName, choices = [] } = checksOf(chain).find((check) => check.schemaName) ?? {};
  if (!referNamed || !schemaName || (schema.enum as unknown[] | undefined)?.length !== choices.length) return schema;
  const others = filterKeywords(schema, (keyword) => keyword !== 'type' && keyword !== 'enum');
  return { ...referNamed(schemaName, { ...typeOfAll(choices), enum: choices }), ...others };
}

function openSchema(chain: ChainPlan, view: View): JsonSchema {
  const { structure, type, choices, secret } = chain;
  if (structure) {
    const shape = structure.parts;
    if (shape.name === 'union') return unionSchema(chain, shape.chains, view);
    const schema = view.shapeSchema(shape as ShapeWithParts, view);
    // A rule beside a class sees the instance, defaults and all, and not the keys that were sent.
    return familyOf(shape) === 'class' ? schema : withChecks(schema, chain, view);
  }
  if (type?.name === BIGINT.name && view.io !== 'output') {
    return union([type, INTEGER].map((form) => withChecks(typeSchema(form)!, chain, view)));
  }
  if (type?.name === FILE.name && view.io === 'output') return WRITTEN_FILE;
  if (type) {
    const form = typeSchema(type);
    return form ? asWritten(withChecks(form, chain, view), chain, view) : {};
  }
  const implied = secret ? { type: 'string' } : typeOfAll(choices?.filter((choice) => !isAbsent(choice)) ?? []);
  return asWritten(withChecks(implied, chain, view), chain, view);
}

/** Whether `dump` may write the mask in place of a value: under a `when`, or for what a transform is yet to be given. */
const mayBeMasked = ({ rules, secret, transform }: ChainPlan): boolean =>
  (!!transform && (!!secret || mayBeMasked(transform.output))) ||
  withParts(transform ? rules : rules.filter(({ kind }) => kind === 'group')).some((rule) => declares(rule, SECRET));

/** The schema of a value that is not `null`. Conditional rules are left out. */
export function presentSchema(whole: ChainPlan, outer: View): JsonSchema {
  const isOutput = outer.io === 'output';
  const view = isOutput && mayBeMasked(whole) ? { ...outer, unchecked: true } : outer;
  const chain = sideOf(whole, view);
  // What a conditional transform gives need not even have the chain's type.
  if (isOutput && chain.rules.some((rule) => rule.kind === 'group' && rule.hasTransform)) return {};
  if (!chain.secret) return withNamedEnum(openSchema(chain, view), chain, view);
  if (isOutput) return SECRET.jsonSchema!;
  const schema = openSchema(chain, view);
  const isText = schema.type === 'string' && !schema.contentEncoding;
  return { ...(isText && SECRET.jsonSchema), ...schema, writeOnly: true };
}

/** An element must be present, unless its chain holds `nullable()`. */
export function elementSchema(chain: ChainPlan, view: View): JsonSchema {
  return withNull(presentSchema(chain, view), chain.nullable && !refuses(chain, null));
}
