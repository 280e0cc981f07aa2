import type { JsonSchema } from '../../rules/core/definition';
import { DIALECTS, mapParts, translate } from '../../schema/dialects';
import { asName } from '../../schema/names';
import { isPlainObject, type Dictionary } from '../../support/objects';
import { componentPath, type Components } from '../openapi/components';
import type { Content } from '../openapi/refusals';
import { documentedStatus, type Operation } from './operation';

// A JSON schema, as `toJsonSchema` makes one, holds those of its nested classes. In a document, `#` is no longer its own
// root, so each reference to them would lead nowhere.

const LOCAL = /^#\/(?:definitions|\$defs|components\/schemas)\/([^/]+)$/;

/** Gives the schema with its definitions moved to `schemas`, unless it has none, or also refers to something else. */
function hoisted(written: unknown, components: Components, schemas: Dictionary): JsonSchema | undefined {
  if (!isPlainObject(written)) return undefined;
  const { definitions, $defs, components: home, ...root } = written;
  delete root.$schema;
  const own = (definitions ?? $defs ?? (home as Dictionary | undefined)?.schemas) as Dictionary<JsonSchema> | undefined;
  const references = [...JSON.stringify(written).matchAll(/"\$ref":"([^"]*)"/g)];
  if (!own || !references.every(([, reference]) => LOCAL.test(reference!))) return undefined;

  const variant = JSON.stringify(own);
  const nameOf = (name: string): string => components.nameFor(asName(name), variant);
  const relinked = (schema: JsonSchema): JsonSchema => ({
    ...mapParts(schema, relinked),
    ...(typeof schema.$ref === 'string' && { $ref: componentPath(nameOf(LOCAL.exec(schema.$ref)![1]!)) }),
  });
  // Only OpenAPI's own dialects have `components`.
  const moved = (schema: JsonSchema): JsonSchema =>
    home ? relinked(schema) : translate(relinked(schema), DIALECTS[components.conventions.dialect]);
  for (const [name, schema] of Object.entries(own)) schemas[nameOf(name)] = moved(schema);
  return moved(root);
}

/** Moves the definitions in a route's JSON schemas, of its body and its responses, to the document's `schemas`. */
export function hoistDefinitions(
  operation: Operation,
  route: Dictionary,
  components: Components,
  schemas: Dictionary,
): void {
  const mend = (content: Content | undefined, written: unknown): void => {
    for (const [type, media] of Object.entries(content ?? {})) {
      const own = (written as { content?: Content } | undefined)?.content?.[type]?.schema ?? written;
      media.schema = hoisted(own, components, schemas) ?? media.schema;
    }
  };
  mend(operation.requestBody?.content, route.body);
  for (const [key, written] of Object.entries(route.response ?? {}))
    mend(operation.responses[documentedStatus(key)]?.content, written);
}
