import type { Target } from '../calls/parse';
import { located } from '../errors/mistake';
import { demandOptions } from '../metadata/options';
import { isClassTarget } from '../plan/target';
import type { JsonSchema } from '../rules/core/definition';
import type { Class } from '../support/objects';
import { dialectNamed, DIALECTS, translate, type Dialect } from './dialects';
import { modelSchema } from './model-schema';
import { demandSound, targetSchema } from './target-schema';
import type { Tag, View, ViewOptions } from './view';

export interface JsonSchemaOptions {
  /** Default `'draft-2020-12'`. */
  readonly target?: 'draft-2020-12' | 'draft-07' | 'openapi-3.0' | undefined;
  /** `'input'`, the default, is what `parse` reads; `'output'` is what `dump` writes in JSON mode. */
  readonly io?: 'input' | 'output' | undefined;
  /** Describes a call that names these groups. */
  readonly groups?: readonly string[] | undefined;
}

/** A JSON Schema. The keywords that hold other schemas are typed, so that it can be walked. */
export interface JsonSchemaDocument {
  [keyword: string]: unknown;
  properties?: Record<string, JsonSchemaDocument>;
  required?: string[];
  $defs?: Record<string, JsonSchemaDocument>;
  definitions?: Record<string, JsonSchemaDocument>;
}

/** The classes that a schema refers to, by the name that each goes under. */
type Referred = Map<string, { readonly model: Class; readonly tag: Tag | undefined }>;

/** A class with a union's tag added has a name of its own. Classes that share a name are numbered. */
function nameFor(referred: Referred, model: Class, tag: Tag | undefined): string {
  // OpenAPI allows no other characters, and these need no escape in a `$ref`.
  const stem = (tag ? 'Tagged' : '') + (model.name.replace(/[^\w-]/g, '_') || 'Model');
  for (let count = 1; ; count++) {
    const name = count === 1 ? stem : `${stem}_${count}`;
    if (!referred.has(name)) referred.set(name, { model, tag });
    const holder = referred.get(name)!;
    if (holder.model === model && JSON.stringify(holder.tag) === JSON.stringify(tag)) return name;
  }
}

/** The schema of a target, with those of the classes that it reaches. */
export function describeTarget(target: unknown, dialect: Dialect, options: ViewOptions): JsonSchema {
  demandSound(target);
  const referred: Referred = new Map();
  const view: View = {
    ...options,
    refer: (model, tag) => ({ $ref: ['#', ...dialect.home, nameFor(referred, model, tag)].join('/') }),
  };
  const root = isClassTarget(target) ? modelSchema(target, view) : targetSchema(target, view);
  const named: [string, JsonSchema][] = [];
  // The map grows while it is read, until every class that is reached has been described.
  for (const [name, { model, tag }] of referred) named.push([name, translate(modelSchema(model, view, tag), dialect)]);
  const home = dialect.home.reduceRight<JsonSchema>((inner, key) => ({ [key]: inner }), Object.fromEntries(named));
  // Older dialects would ignore the definitions beside a `$ref`.
  const body = translate(root.$ref && dialect !== DIALECTS['draft-2020-12'] ? { allOf: [root] } : root, dialect);
  return { ...(dialect.uri && { $schema: dialect.uri }), ...body, ...(named.length > 0 && home) };
}

/**
 * Describes a class, a structure or a chain as JSON Schema, with nested classes by `$ref`.
 * What JSON Schema cannot express is left out, so data that passes it may still fail `parse`.
 */
export function toJsonSchema(target: Target | Class, options: JsonSchemaOptions = {}): JsonSchemaDocument {
  located('toJsonSchema()', () =>
    demandOptions(options, {
      target: ['', () => true],
      io: ["'input' or 'output'", (value) => value === 'input' || value === 'output'],
      groups: ['a list of names', Array.isArray],
    }),
  );
  return describeTarget(target, dialectNamed(options.target ?? 'draft-2020-12'), {
    io: options.io,
    groups: options.groups,
  });
}
