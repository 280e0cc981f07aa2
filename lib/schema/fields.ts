import type { JsonSchema } from '../rules/core/definition';
import type { Class } from '../support/objects';
import { DIALECTS, translate, type OpenApiDialect } from './dialects';
import { objectSchema, propertiesOf } from './model-schema';
import { asName } from './names';
import { shapeSchema } from './shape-schema';
import { tagProperty } from './tagged-schema';
import { demandSound, targetSchema } from './target-schema';
import type { View, ViewOptions } from './view';

// OpenAPI piece by piece, for a tool such as Swagger that puts classes together and registers them itself.

/** Gives what stands for a nested class: usually `{ $ref: '#/components/schemas/Name' }`. */
export type Refer = (model: Class) => JsonSchema;

export interface OpenApiOptions extends ViewOptions {
  /** The default is 3.0. */
  readonly dialect?: OpenApiDialect | undefined;
  /** Gives what stands for a named enum, whose schema is in the dialect. Without it, the enum is written out. */
  readonly referNamed?: View['referNamed'];
}

const inDialect = (schema: JsonSchema, { dialect = 'openapi-3.0' }: OpenApiOptions): JsonSchema =>
  translate(schema, DIALECTS[dialect]);

export interface OpenApiField {
  /** The property's name in the class. */
  readonly name: string;
  /** Its key in JSON: for input, the preferred alias. */
  readonly key: string;
  readonly required: boolean;
  readonly schema: JsonSchema;
}

/** The tool holds one schema for each class, so a union's tag is demanded beside the reference. */
function viewOf(refer: Refer, options: OpenApiOptions): View {
  const { referNamed } = options;
  const view: View = {
    ...options,
    shapeSchema,
    referNamed: referNamed && ((name, schema) => referNamed(asName(name), inDialect(schema, options))),
    refer: (model, tags) =>
      tags ? { allOf: [refer(model), objectSchema(tags.map((tag) => tagProperty(model, tag, view)))] } : refer(model),
  };
  return view;
}

/** The fields of a class, in order. `refer` is called for each class that they name, and those are not looked into. */
export function openApiFields(model: Class, refer: Refer, options: OpenApiOptions = {}): OpenApiField[] {
  demandSound(model);
  return propertiesOf(model, viewOf(refer, options)).map(({ name, keys, required, schema }) => ({
    name,
    key: keys[0],
    required,
    schema: inDialect(schema, options),
  }));
}

/** The schema of a whole target, such as the list or union that a pipe was given. */
export function openApiSchema(target: unknown, refer: Refer, options: OpenApiOptions = {}): JsonSchema {
  demandSound(target);
  return inDialect(targetSchema(target, viewOf(refer, options)), options);
}
