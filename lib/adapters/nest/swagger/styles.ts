import type { JsonSchema } from '../../../rules/core/definition';
import { getOwn, type Dictionary } from '../../../support/objects';

// How a list or an object is written in a parameter.

const QUERY_STYLES: Dictionary<string> = { ',': 'form', ' ': 'spaceDelimited', '|': 'pipeDelimited' };

const membersOf = ({ anyOf, oneOf, allOf }: JsonSchema): JsonSchema[] | undefined =>
  (anyOf ?? oneOf ?? allOf) as JsonSchema[] | undefined;

function isObjectSchema(schema: JsonSchema): boolean {
  if (schema.$ref || schema.type) return !!schema.$ref || schema.type === 'object';
  const members = membersOf(schema) ?? [];
  return members.length > 0 && members.every(isObjectSchema);
}

/** OpenAPI has a style for three separators in a query, and for the comma elsewhere. Any other is put in words. */
function separatorStyle(place: string, separator: string, description: unknown): Dictionary {
  const style = place === 'query' ? getOwn(QUERY_STYLES, separator) : separator === ',' && 'simple';
  if (style) return { style, explode: false };
  return { description: [description, `Values are separated by "${separator}".`].filter(Boolean).join('\n\n') };
}

export function styleOf(place: string, schema: JsonSchema, separator: string | undefined): Dictionary {
  if (separator !== undefined) return separatorStyle(place, separator, schema.description);
  return place === 'query' && isObjectSchema(schema) ? { style: 'deepObject', explode: true } : {};
}
