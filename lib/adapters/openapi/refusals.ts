import type { JsonSchema } from '../../rules/core/definition';
import type { Dictionary } from '../../support/objects';
import { PROBLEM_TYPE } from '../http/problem-details';
import type { Components } from './components';

// The bodies with which bad input is answered. Each schema reads the same in OpenAPI 3.0 and 3.1.

export const JSON_TYPE = 'application/json';

const TEXT = { type: 'string' };
const INTEGER = { type: 'integer' };

const objectOf = (properties: Dictionary, required = Object.keys(properties)): JsonSchema => ({
  type: 'object',
  properties,
  required,
});

const VALIDATIONS = {
  type: 'object',
  additionalProperties: TEXT,
  description: 'A message for each path that is wrong. It is missing where the framework has refused the request.',
};

const POINTER = { ...TEXT, description: 'A JSON Pointer to the value, as a URI fragment.' };

const BODIES = {
  problem: objectOf({
    type: { ...TEXT, format: 'uri-reference' },
    title: TEXT,
    status: INTEGER,
    errors: { type: 'array', items: objectOf({ pointer: POINTER, code: TEXT, detail: TEXT }) },
  }),
  nest: objectOf(
    {
      statusCode: INTEGER,
      error: TEXT,
      message: { anyOf: [{ type: 'array', items: TEXT }, TEXT] },
      validations: VALIDATIONS,
    },
    ['statusCode', 'message'],
  ),
  fastify: objectOf({ statusCode: INTEGER, validations: VALIDATIONS, code: TEXT, error: TEXT, message: TEXT }, [
    'statusCode',
  ]),
};

/** `'unknown'` is what the application's own code makes. */
export type RefusalFormat = keyof typeof BODIES | 'unknown';

export type Content = Dictionary<{ schema: JsonSchema }>;

export const REFUSAL_DESCRIPTION = 'The request is not valid';

/** The content of a response, with these refusals beside what it has. */
export function withRefusals(content: Content, formats: Iterable<RefusalFormat>, components: Components): Content {
  const all = { ...content };
  for (const format of new Set(formats)) {
    const [type, name] = format === 'problem' ? [PROBLEM_TYPE, 'ValidationProblem'] : [JSON_TYPE, 'ValidationFailure'];
    const schema = format === 'unknown' ? {} : components.referNamed(name, BODIES[format]);
    all[type] = { schema: all[type] ? { anyOf: [all[type].schema, schema] } : schema };
  }
  return all;
}
