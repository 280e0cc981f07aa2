import { sameContent } from '../rules/core/content-key';
import type { JsonSchema } from '../rules/core/definition';
import { getOwn, toArray, type Dictionary } from '../support/objects';

// Combining schemas of draft 2020-12.

const NUMERIC = /^(?:minimum|maximum|exclusiveMinimum|exclusiveMaximum|multipleOf)$/;

const KEYWORDS_OF: Dictionary<RegExp> = {
  string: /^(?:minLength|maxLength|pattern|contentEncoding|contentMediaType)$/,
  number: NUMERIC,
  integer: NUMERIC,
  array: /^(?:items|contains)$|Items$|Contains$/,
  object: /^(?:properties|required|propertyNames|dependentRequired|dependentSchemas)$|Properties$/,
};

const BOUND = /^(?:(min|exclusiveMin)|max|exclusiveMax)(?:imum|Length|Items|Properties)$/;

const SELF_CONTAINED = /^(?:pattern|format|enum|not|multipleOf)$/;

export const isEmpty = (schema: JsonSchema): boolean => Object.keys(schema).length === 0;

export const filterKeywords = (schema: JsonSchema, keep: (keyword: string, value: unknown) => boolean): JsonSchema =>
  Object.fromEntries(Object.entries(schema).filter(([keyword, value]) => keep(keyword, value)));

/** Without the keywords that are `undefined`. */
export const compact = (schema: JsonSchema): JsonSchema => filterKeywords(schema, (_, value) => value !== undefined);

/** Without the keywords that say nothing about this JSON type. */
export function forType(schema: JsonSchema, type: unknown): JsonSchema {
  if (typeof type !== 'string') return schema;
  const isTyped = (keyword: string): boolean => Object.values(KEYWORDS_OF).some((names) => names.test(keyword));
  return filterKeywords(schema, (keyword) => !isTyped(keyword) || !!getOwn(KEYWORDS_OF, type)?.test(keyword));
}

const greatestDivisor = (a: number, b: number): number => (b === 0 ? a : greatestDivisor(b, a % b));

const isLoneEnum = (schema: unknown): schema is { enum: unknown[] } => Object.keys(schema as object).join() === 'enum';

/** The one value of a keyword that says what both of these do; `undefined` if there is none. */
function joined(keyword: string, first: unknown, second: unknown): unknown {
  if (first === undefined || sameContent(first, second)) return second;
  const bound = BOUND.exec(keyword);
  if (bound) return Math[bound[1] ? 'max' : 'min'](first as number, second as number);
  if (keyword === 'enum') {
    const common = (first as unknown[]).filter((value) =>
      (second as unknown[]).some((other) => sameContent(value, other)),
    );
    return common.length > 0 ? common : undefined;
  }
  if (keyword === 'not') {
    if (first === false || second === false) return first || second;
    return isLoneEnum(first) && isLoneEnum(second)
      ? { enum: [...first.enum, ...second.enum] }
      : { anyOf: [first, second] };
  }
  if (keyword !== 'multipleOf' || ![first, second].every(Number.isSafeInteger)) return undefined;
  const multiple = ((first as number) / greatestDivisor(first as number, second as number)) * (second as number);
  return Number.isSafeInteger(multiple) ? multiple : undefined;
}

/** Passes what both do. Only what one schema cannot say goes into `allOf`. */
export function intersect(first: JsonSchema, second: JsonSchema): JsonSchema {
  const merged = { ...first };
  const apart: JsonSchema[] = [];
  const standsAlone = (keyword: string): boolean => BOUND.test(keyword) || SELF_CONTAINED.test(keyword);
  for (const [keyword, value] of Object.entries(filterKeywords(second, standsAlone))) {
    const both = joined(keyword, first[keyword], value);
    if (both === undefined) apart.push({ [keyword]: value });
    else merged[keyword] = both;
  }
  // The others stay together, since one may depend on another, as `then` does on `if`.
  const rest = filterKeywords(second, (keyword) => !standsAlone(keyword));
  const clashes = Object.keys(rest).some((keyword) => keyword in first && !sameContent(first[keyword], rest[keyword]));
  if (clashes) apart.push(rest);
  else Object.assign(merged, rest);
  return apart.length > 0
    ? { ...merged, allOf: distinct([...((merged.allOf as JsonSchema[]) ?? []), ...apart]) }
    : merged;
}

export const distinct = (schemas: readonly JsonSchema[]): JsonSchema[] =>
  schemas.filter((schema, index) => schemas.findIndex((other) => sameContent(schema, other)) === index);

const isLoneUnion = (schema: JsonSchema): schema is { anyOf: JsonSchema[] } => Object.keys(schema).join() === 'anyOf';

/** Passes what any of them does. */
export function union(schemas: readonly JsonSchema[]): JsonSchema {
  const anyOf = distinct(schemas.flatMap((schema) => (isLoneUnion(schema) ? schema.anyOf : [schema])));
  if (anyOf.some(isEmpty)) return {};
  return anyOf.length > 1 ? { anyOf } : (anyOf[0] ?? { not: {} });
}

/** The JSON type that all the values have, if there is one. */
export function typeOfAll(values: readonly unknown[]): JsonSchema {
  const [type, ...others] = new Set(values.map((value) => typeof value));
  if (others.length > 0 || (type !== 'string' && type !== 'number' && type !== 'boolean')) return {};
  return { type: values.every(Number.isInteger) ? 'integer' : type };
}

function passesNull(schema: JsonSchema | boolean): boolean {
  if (typeof schema === 'boolean') return schema;
  return Object.entries(schema).every(([keyword, value]) => {
    const parts = toArray(value) as readonly JsonSchema[];
    if (keyword === 'type') return toArray(value).includes('null');
    if (keyword === 'enum') return toArray(value).includes(null);
    if (keyword === 'const') return value === null;
    if (keyword === 'not') return !parts.some(passesNull);
    if (keyword === 'allOf') return parts.every(passesNull);
    if (keyword === 'anyOf') return parts.some(passesNull);
    return keyword !== '$ref' && keyword !== 'oneOf' && keyword !== 'if';
  });
}

/** The schema of a present value, made to accept or to refuse `null`. */
export function withNull(schema: JsonSchema, accepted: boolean): JsonSchema {
  if (passesNull(schema) === accepted) return schema;
  // Beside `anyOf`, a `not` would be merged into each alternative by a serializer, which fails on a second one.
  if (!accepted && isLoneUnion(schema)) return union(schema.anyOf.map((part) => withNull(part, false)));
  if (!accepted) return intersect(schema, { not: { enum: [null] } });
  const values = 'const' in schema ? [schema.const] : (schema.enum as unknown[] | undefined);
  const widened = compact({
    ...schema,
    type: schema.type && [...new Set([...toArray(schema.type), 'null'])],
    const: undefined,
    enum: values && [...values, null],
  });
  return passesNull(widened) ? widened : union([schema, { type: 'null' }]);
}
