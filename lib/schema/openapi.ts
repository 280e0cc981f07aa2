import type { JsonSchema } from '../rules/core/definition';
import { toArray, type Dictionary } from '../support/objects';
import { compact, union } from './keywords';

// OpenAPI 3.0 has a dialect of its own, close to draft 4.

export const OPENAPI_KEYWORD =
  /^(?:x-.*|\$ref|type|nullable|enum|format|pattern|multipleOf|(?:min|max)(?:imum|Length|Items|Properties)|exclusiveM(?:in|ax)imum|items|uniqueItems|properties|additionalProperties|required|not|(?:all|any|one)Of|discriminator|title|description|default|example|deprecated|readOnly|writeOnly)$/;

/** It has no `true` and `false` schemas. */
const spelledOut = (schema: unknown): JsonSchema =>
  typeof schema === 'boolean' ? (schema ? {} : { not: {} }) : (schema as JsonSchema);

const allSpelledOut = (schemas: unknown): JsonSchema[] | undefined =>
  (schemas as unknown[] | undefined)?.map(spelledOut);

/** There is one type at most, and `null` is none: `nullable` adds it, but only beside a type. */
function typeOf({ type, allOf }: JsonSchema): JsonSchema {
  if (type === undefined) return {};
  const [only, ...others] = toArray(type).filter((name) => name !== 'null');
  if (!only) return { type: 'object', nullable: true, enum: [null] };
  if (others.length === 0) return { type: only, nullable: toArray(type).includes('null') || undefined };
  const anyOf = toArray(type).map((name) => compact(toOpenApi({ type: name })));
  return { type: undefined, allOf: [...(allSpelledOut(allOf) ?? []), { anyOf }] };
}

/** An exclusive bound is a flag on the inclusive one. */
function boundOf(schema: JsonSchema, inclusive: string, exclusive: string, sign: 1 | -1): JsonSchema {
  const [closed, open] = [schema[inclusive], schema[exclusive]] as (number | undefined)[];
  if (open === undefined) return {};
  return closed !== undefined && sign * closed > sign * open
    ? { [exclusive]: undefined }
    : { [inclusive]: open, [exclusive]: true };
}

/** An array must have `items`, and there are no tuples: any place may hold any of the elements. */
function itemsOf({ type, items, prefixItems, maxItems }: JsonSchema): JsonSchema | undefined {
  const prefix = allSpelledOut(prefixItems);
  if (prefix) return union(maxItems === prefix.length ? prefix : [...prefix, spelledOut(items ?? true)]);
  return spelledOut(items ?? (toArray(type).includes('array') || undefined));
}

/** A generator of clients takes an object whose schema is silent about its content for an empty one. */
export function withStatedContent(schema: JsonSchema): JsonSchema {
  const isSilent = !['properties', 'additionalProperties', 'allOf', 'anyOf', 'oneOf'].some(
    (keyword) => keyword in schema,
  );
  return isSilent && toArray(schema.type).includes('object') ? { ...schema, additionalProperties: true } : schema;
}

export function toOpenApi(schema: JsonSchema): JsonSchema {
  const properties = schema.properties as Dictionary | undefined;
  return {
    ...schema,
    ...('const' in schema && { enum: [schema.const] }),
    allOf: allSpelledOut(schema.allOf),
    ...typeOf(schema),
    ...boundOf(schema, 'minimum', 'exclusiveMinimum', 1),
    ...boundOf(schema, 'maximum', 'exclusiveMaximum', -1),
    format: schema.format ?? (schema.contentEncoding === 'base64' ? 'byte' : undefined),
    items: itemsOf(schema),
    properties:
      properties && Object.fromEntries(Object.entries(properties).map(([key, part]) => [key, spelledOut(part)])),
    additionalProperties: schema.patternProperties ? undefined : schema.additionalProperties,
    not: schema.not === false ? undefined : spelledOut(schema.not),
    anyOf: allSpelledOut(schema.anyOf),
    oneOf: allSpelledOut(schema.oneOf),
    example: (schema.examples as unknown[] | undefined)?.[0],
  };
}
