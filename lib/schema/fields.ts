import type { JsonSchema } from '../rules/core/definition';
import type { Class } from '../support/objects';
import { DIALECTS, translate } from './dialects';
import { objectSchema, propertiesOf } from './model-schema';
import { shapeSchema } from './shape-schema';
import { tagProperty } from './tagged-schema';
import { demandSound, targetSchema } from './target-schema';
import type { View, ViewOptions } from './view';

// OpenAPI 3.0 piece by piece, for a tool such as Swagger that puts classes together and registers them itself.

/** Gives what stands for a nested class: usually `{ $ref: '#/components/schemas/Name' }`. */
export type Refer = (model: Class) => JsonSchema;

export interface OpenApiField {
  /** The property's name in the class. */
  readonly name: string;
  /** Its key in JSON: for input, the preferred alias. */
  readonly key: string;
  readonly required: boolean;
  readonly schema: JsonSchema;
}

/** The tool holds one schema for each class, so a union's tag is demanded beside the reference. */
function viewOf(refer: Refer, options: ViewOptions): View {
  const view: View = {
    ...options,
    shapeSchema,
    refer: (model, tag) =>
      tag ? { allOf: [refer(model), objectSchema([tagProperty(model, tag, view)])] } : refer(model),
  };
  return view;
}

/** The fields of a class, in order. `refer` is called for each class that they name, and those are not looked into. */
export function openApiFields(model: Class, refer: Refer, options: ViewOptions = {}): OpenApiField[] {
  demandSound(model);
  return propertiesOf(model, viewOf(refer, options)).map(({ name, keys, required, schema }) => ({
    name,
    key: keys[0],
    required,
    schema: translate(schema, DIALECTS['openapi-3.0']),
  }));
}

/** The schema of a whole target, such as the list or union that a pipe was given. */
export function openApiSchema(target: unknown, refer: Refer, options: ViewOptions = {}): JsonSchema {
  demandSound(target);
  return translate(targetSchema(target, viewOf(refer, options)), DIALECTS['openapi-3.0']);
}
