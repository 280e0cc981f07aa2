import type { JsonSchema } from '../../rules/core/definition';
import { mapParts, mapValues } from '../../schema/dialects';
import { compact, filterKeywords } from '../../schema/keywords';
import { isPlainObject, toArray, type Dictionary } from '../../support/objects';

// From OpenAPI 3.0 to 3.1. It makes copies, since a schema may be the very object that a decorator was given.

const ANNOTATION = /^(?:title|description|default|example|deprecated|readOnly|writeOnly)$/;

/** What only describes a value, and the rest of the schema. */
export const annotationsApart = (schema: JsonSchema): [JsonSchema, JsonSchema] => [
  filterKeywords(schema, (keyword) => ANNOTATION.test(keyword)),
  filterKeywords(schema, (keyword) => !ANNOTATION.test(keyword)),
];

/** Whether the document's schemas are those of JSON Schema 2020-12. */
export const isOpenApi31 = ({ openapi }: Dictionary): boolean => /^3\.[1-9]/.test(String(openapi));

function withNullType({ nullable, ...schema }: JsonSchema): JsonSchema {
  if (nullable !== true) return schema;
  const [annotations, rest] = annotationsApart(schema);
  const choices = schema.enum as unknown[] | undefined;
  if (choices?.every((choice) => choice === null)) return { ...annotations, type: 'null' };
  if (!schema.type || schema.$ref || schema.allOf || schema.anyOf || schema.oneOf)
    return {
      ...annotations,
      anyOf: [rest, { type: 'null' }],
    };
  const andNull = (items: readonly unknown[], item: unknown): unknown[] => [...new Set([...items, item])];
  return compact({ ...schema, type: andNull(toArray(schema.type), 'null'), enum: choices && andNull(choices, null) });
}

function withNumericBound(schema: JsonSchema, [inclusive, exclusive]: readonly [string, string]): JsonSchema {
  if (typeof schema[exclusive] !== 'boolean') return schema;
  return compact({
    ...schema,
    [exclusive]: undefined,
    ...(schema[exclusive] && { [inclusive]: undefined, [exclusive]: schema[inclusive] }),
  });
}

const BOUNDS = [
  ['minimum', 'exclusiveMinimum'],
  ['maximum', 'exclusiveMaximum'],
] as const;

const upgradeSchema = (schema: JsonSchema): JsonSchema =>
  withNullType(BOUNDS.reduce(withNumericBound, mapParts(schema, upgradeSchema)));

/** A document, or a part of it, with `nullable` and the exclusive bounds as 3.1 has them. */
export function upgraded(part: unknown, key = ''): unknown {
  if (Array.isArray(part)) return part.map((each) => upgraded(each));
  if (!isPlainObject(part) || /^(?:examples?|x-.*)$/.test(key)) return part;
  if (key === 'schema') return upgradeSchema(part);
  // The keys of these are the user's names.
  if (key === 'schemas') return mapValues(part, (schema) => upgraded(schema, 'schema'));
  return mapValues(part, key === 'headers' ? (header) => upgraded(header) : upgraded);
}
