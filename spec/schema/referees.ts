import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import Ajv2020 from 'ajv/dist/2020';
import addFormats from 'ajv-formats';
import { decorate, toJsonSchema } from 'classvalid';
import { outputOf, PATIENCE_MS, runNode, scratchFolder } from '../support/child-process';

export const TARGETS = ['draft-2020-12', 'draft-07', 'openapi-3.0'] as const;

// Strict about unknown keywords and formats. Keywords with no `type` beside them are valid JSON Schema.
const settings = { strictTypes: false, strictTuples: false, addUsedSchema: false, code: { optimize: false } };
const referees = {
  'draft-2020-12': addFormats(new Ajv2020(settings)),
  'draft-07': addFormats(new Ajv(settings)),
  'openapi-3.0': addFormats(new Ajv(settings)).addVocabulary(['components', 'example']),
};

/** ajv knows OpenAPI's `nullable`, but not its flags for exclusive bounds, and it refuses a discriminator's mapping. */
function forAjv(schema) {
  return JSON.parse(JSON.stringify(schema), (key, value) => {
    if (value?.exclusiveMinimum === true) value = { ...value, exclusiveMinimum: value.minimum };
    if (value?.exclusiveMaximum === true) value = { ...value, exclusiveMaximum: value.maximum };
    return key === 'discriminator' ? undefined : value;
  });
}

/** Throws unless the schema is valid under its meta-schema and all its references resolve. */
export const compiled = (schema, target = 'draft-2020-12') =>
  referees[target].compile(target === 'openapi-3.0' ? forAjv(schema) : schema);

export async function openApiFaults(schemas: any[]) {
  const documents = schemas.map(({ components, ...schema }) => ({
    openapi: '3.0.3',
    info: { title: 'Schemas', version: '1' },
    paths: { '/': { get: { responses: { 200: { description: 'OK', content: { 'application/json': { schema } } } } } } },
    components,
  }));
  const folder = scratchFolder('openapi');
  try {
    const file = join(folder, 'documents.json');
    writeFileSync(file, JSON.stringify(documents));
    return JSON.parse(await outputOf(runNode([join(__dirname, 'validate-openapi.mjs'), file])));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** `toJsonSchema` without `$schema`. Whatever it is given must be valid in all three targets, as input and output. */
export function refereed() {
  const openApi: object[] = [];
  afterAll(async () => expect(await openApiFaults(openApi)).toEqual([]), PATIENCE_MS);

  function schema(model, options = {}): any {
    for (const io of ['input', 'output'] as const) {
      for (const target of TARGETS) compiled(toJsonSchema(model, { ...options, io, target }), target);
      openApi.push(toJsonSchema(model, { ...options, io, target: 'openapi-3.0' }));
    }
    const described = toJsonSchema(model, options);
    delete described.$schema;
    return described;
  }
  /** The schema of a field with these rules, and no `design:type`. */
  const field = (rules: any[], options = {}) => schema(modelOf({ value: rules }), options).properties.value;
  return { schema, field };
}

export function modelOf(fields): new () => any {
  class Sample {}
  decorate(Sample as any, fields);
  return Sample;
}
