import type { JsonSchema } from '../rules/core/json-schema';
import { ARRAY, BIGINT, BOOLEAN, BYTES, DATE, DICT, INTEGER, MAP, NUMBER, SET } from '../rules/core/value-types';
import { STRING, TEXT_OR_DATE, type ValueType } from '../rules/core/value-types';

// Every program carries the types, and few ask for a schema, so their JSON forms stand here.

const FORMS: readonly (readonly [ValueType, JsonSchema])[] = [
  [STRING, { type: 'string' }],
  [NUMBER, { type: 'number' }],
  [INTEGER, { type: 'integer' }],
  [BIGINT, { type: 'string', pattern: '^[+-]?[0-9]+$' }],
  [BOOLEAN, { type: 'boolean' }],
  [DATE, { type: 'string', format: 'date-time' }],
  [TEXT_OR_DATE, { type: 'string' }],
  [BYTES, { type: 'string', contentEncoding: 'base64' }],
  [ARRAY, { type: 'array' }],
  [SET, { type: 'array' }],
  [DICT, { type: 'object' }],
  [MAP, { type: 'object' }],
];

/** It is missing for a type that JSON cannot hold, such as that of `isInstance`. */
export const typeSchema = ({ name, noun, jsonSchema }: ValueType): JsonSchema | undefined =>
  jsonSchema ?? FORMS.find(([type]) => type.name === name && type.noun === noun)?.[1];

/** What `dump` writes for a file. A `Blob` has no name. */
export const WRITTEN_FILE: JsonSchema = {
  type: 'object',
  properties: { name: { type: 'string' }, type: { type: 'string' }, size: { type: 'integer' } },
  required: ['type', 'size'],
};
