import type { JsonSchema } from '../../rules/core/definition';
import { getOwn, type Dictionary } from '../../support/objects';
import type { Components } from './components';

// How a list or an object is written in a parameter.

const QUERY_STYLES: Dictionary<string> = { ',': 'form', ' ': 'spaceDelimited', '|': 'pipeDelimited' };

const membersOf = ({ anyOf, oneOf, allOf }: JsonSchema): JsonSchema[] | undefined =>
  (anyOf ?? oneOf ?? allOf) as JsonSchema[] | undefined;

function isObjectSchema(schema: JsonSchema, components: Components): boolean {
  if (schema.$ref) return 'model' in (components.at(schema.$ref) ?? {});
  if (schema.type) return schema.type === 'object';
  const members = membersOf(schema) ?? [];
  return members.length > 0 && members.every((member) => isObjectSchema(member, components));
}

/** OpenAPI has a style for three separators in a query, and for the comma elsewhere. Any other is put in words. */
function separatorStyle(location: string, separator: string, description: unknown): Dictionary {
  const style = location === 'query' ? getOwn(QUERY_STYLES, separator) : separator === ',' && 'simple';
  if (style) return { style, explode: false };
  return { description: [description, `Values are separated by "${separator}".`].filter(Boolean).join('\n\n') };
}

export function styleOf(
  location: string,
  schema: JsonSchema,
  separator: string | undefined,
  components: Components,
): Dictionary {
  if (separator !== undefined) return separatorStyle(location, separator, schema.description);
  return location === 'query' && isObjectSchema(schema, components) ? { style: 'deepObject', explode: true } : {};
}
