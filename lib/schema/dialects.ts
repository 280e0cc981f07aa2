import { copyDefault } from '../engine';
import type { JsonSchema } from '../rules/core/definition';
import { getOwn, isPlainObject, type Dictionary } from '../support/objects';
import { compact, filterKeywords } from './keywords';
import { OPENAPI_KEYWORD, toOpenApi, withStatedContent } from './openapi';
import { withOnePattern } from './patterns';

export type OpenApiDialect = 'openapi-3.0' | 'openapi-3.1';

type DialectName = 'draft-2020-12' | 'draft-07' | OpenApiDialect;

/** How a version of JSON Schema differs from draft 2020-12, in which rules describe themselves. */
export interface Dialect {
  /** OpenAPI's have none. */
  readonly uri?: string;
  /** Whatever stands beside a `$ref` is ignored. */
  readonly hasLoneReferences?: boolean;
  /** Its schemas are moved into one document, so their names must be distinct in the whole program. */
  readonly isMoved?: boolean;
  /** The keys from the root to the schemas of classes. */
  readonly home: readonly string[];
  readonly knows: (keyword: string) => boolean;
  /** Rewrites one schema, whose parts have been rewritten already. */
  readonly rewrite: (schema: JsonSchema) => JsonSchema;
}

const HOLDS_SCHEMAS =
  /^(?:not|if|then|else|items|contains|propertyNames|(?:all|any|one)Of|prefixItems|(?:additional|unevaluated)(?:Items|Properties))$/;
const HOLDS_NAMED_SCHEMAS = /^(?:properties|patternProperties|dependentSchemas)$/;
// A dialect that lacks one of these says the same in another way, or loses only a remark.
const LOSSLESS = /^(?:const|examples|contentEncoding|discriminator)$/;
const AFTER_DRAFT_07 = /^(?:prefixItems|(?:min|max)Contains|unevaluated\w+|dependent\w+|discriminator)$/;

/** Before draft 2019-09, whatever stands beside a `$ref` is ignored. */
function withLoneReference(schema: JsonSchema): JsonSchema {
  const { $ref, allOf = [], ...rest } = schema;
  return $ref && Object.keys(schema).length > 1 ? { allOf: [{ $ref }, ...(allOf as unknown[])], ...rest } : schema;
}

function toDraft07(schema: JsonSchema): JsonSchema {
  const { prefixItems, items, minContains, contains } = schema;
  return {
    ...schema,
    ...(!!prefixItems && { items: prefixItems, additionalItems: items }),
    contains: minContains === 0 ? undefined : contains,
  };
}

const COMPONENTS = ['components', 'schemas'];

export const DIALECTS: Readonly<Record<DialectName, Dialect>> = {
  'draft-2020-12': {
    uri: 'https://json-schema.org/draft/2020-12/schema',
    home: ['$defs'],
    knows: (keyword) => keyword !== 'discriminator',
    rewrite: withOnePattern,
  },
  'draft-07': {
    uri: 'http://json-schema.org/draft-07/schema#',
    hasLoneReferences: true,
    home: ['definitions'],
    knows: (keyword) => !AFTER_DRAFT_07.test(keyword),
    rewrite: (schema) => withLoneReference(withOnePattern(compact(toDraft07(schema)))),
  },
  'openapi-3.0': {
    hasLoneReferences: true,
    home: COMPONENTS,
    knows: (keyword) => OPENAPI_KEYWORD.test(keyword),
    // Several patterns stay in `allOf`: many OpenAPI tools read them with RE2, which has no lookahead.
    rewrite: (schema) => withLoneReference(compact(toOpenApi(withStatedContent(schema)))),
  },
  'openapi-3.1': { home: COMPONENTS, knows: () => true, rewrite: withStatedContent },
};

export const mapValues = (source: Dictionary, change: (value: unknown, key: string) => unknown): Dictionary =>
  Object.fromEntries(Object.entries(source).map(([key, value]) => [key, change(value, key)]));

/** A copy of the schema, with each schema that stands directly inside it changed. */
export function mapParts(schema: JsonSchema, change: (part: JsonSchema) => JsonSchema): JsonSchema {
  const visit = (part: unknown): unknown =>
    Array.isArray(part) ? part.map(visit) : isPlainObject(part) ? change(part) : part;
  return mapValues(schema, (value, keyword) => {
    if (HOLDS_NAMED_SCHEMAS.test(keyword) && isPlainObject(value)) return mapValues(value, visit);
    return HOLDS_SCHEMAS.test(keyword) ? visit(value) : value;
  });
}

export const referenceTo = (name: string, { home }: Dialect): string => ['#', ...home, name].join('/');

export function dialectNamed(name: unknown): Dialect {
  const dialect = getOwn<Dialect>(DIALECTS, String(name));
  if (dialect) return dialect;
  throw new TypeError(`There is no JSON Schema target "${String(name)}"; use ${Object.keys(DIALECTS).join(', ')}`);
}

/**
 * Readers of a Standard JSON Schema, such as Nest's Swagger, look for classes under `definitions`, and move them into
 * their own document. They mend each `$ref`, but not a discriminator's mapping, so that points to where they will be.
 */
export function movable(dialect: Dialect): Dialect {
  if (dialect.uri) return dialect;
  const rewrite = (schema: JsonSchema): JsonSchema => {
    const discriminator = schema.discriminator as { mapping?: Dictionary } | undefined;
    if (!discriminator?.mapping) return dialect.rewrite(schema);
    const mapping = mapValues(discriminator.mapping, (reference) =>
      referenceTo(String(reference).split('/').at(-1)!, dialect),
    );
    return dialect.rewrite({ ...schema, discriminator: { ...discriminator, mapping } });
  };
  return { ...dialect, home: [dialect.hasLoneReferences ? 'definitions' : '$defs'], isMoved: true, rewrite };
}

/** A copy of the schema in a dialect, without what that cannot say. */
export function translate(root: JsonSchema, { knows, rewrite }: Dialect): JsonSchema {
  let losses = 0;
  function visit(schema: unknown): unknown {
    if (Array.isArray(schema)) return schema.map(visit);
    if (!isPlainObject(schema)) return schema;
    const parts = mapValues(schema, (value, keyword) => {
      if (keyword === 'enum') return [...new Set(value as unknown[])];
      if (HOLDS_NAMED_SCHEMAS.test(keyword)) return mapValues(value as Dictionary, visit);
      if (!HOLDS_SCHEMAS.test(keyword)) return copyDefault(value);
      const before = losses;
      const part = visit(value);
      // Under these, a part that lost a keyword would make the whole stricter.
      return losses > before && /^(?:not|if|oneOf)$/.test(keyword) ? undefined : part;
    });
    if (Object.keys(schema).some((keyword) => !knows(keyword) && !LOSSLESS.test(keyword))) losses++;
    if (parts.if === undefined) parts.then = parts.else = undefined;
    return filterKeywords(rewrite(compact(parts)), knows);
  }
  return visit(root) as JsonSchema;
}
