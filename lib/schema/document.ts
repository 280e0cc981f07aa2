import { isClassTarget } from '../plan/target';
import type { JsonSchema } from '../rules/core/definition';
import { shared } from '../support/shared';
import { referenceTo, translate, type Dialect } from './dialects';
import { modelSchema } from './model-schema';
import { asName, Names, stemOf } from './names';
import { shapeSchema } from './shape-schema';
import { demandSound, targetSchema } from './target-schema';
import type { View, ViewOptions } from './view';

/** The schema of a target, with those of the classes and the named enums that it reaches. */
export function describeTarget(target: unknown, dialect: Dialect, options: ViewOptions): JsonSchema {
  demandSound(target);
  const names = dialect.isMoved ? shared('schema.names', new Names()) : new Names();
  const referred = new Map<string, () => JsonSchema>();
  function referTo(name: string, describe: () => JsonSchema): JsonSchema {
    if (!referred.has(name)) referred.set(name, describe);
    return { $ref: referenceTo(name, dialect) };
  }
  const referrer =
    (isExact: boolean): View['refer'] =>
    (model, tags) => {
      const stem = (isExact ? 'Exact' : '') + (tags ? 'Tagged' : '') + stemOf(model);
      const describe = (): JsonSchema => modelSchema(model, isExact ? exactView : view, tags, isExact);
      return referTo(names.of(stem, model, JSON.stringify([tags, options])), describe);
    };
  const exactView: View = {
    ...options,
    shapeSchema,
    refer: referrer(true),
    // An enum is no object of the plan, so it is known by its values.
    referNamed: (name, schema) => referTo(names.of(asName(name), names, JSON.stringify(schema)), () => schema),
  };
  // An OpenAPI document is for people and generators of clients, to whom the exact copies would be noise.
  const isForSerializers = options.io === 'output' && !!dialect.uri;
  const view: View = {
    ...exactView,
    refer: referrer(false),
    referExact: isForSerializers ? exactView.refer : undefined,
  };

  const root = isClassTarget(target) ? modelSchema(target, view) : targetSchema(target, view);
  const named: [string, JsonSchema][] = [];
  // The map grows while it is read, until every class that is reached has been described.
  for (const [name, describe] of referred) named.push([name, translate(describe(), dialect)]);
  const home = dialect.home.reduceRight<JsonSchema>((inner, key) => ({ [key]: inner }), Object.fromEntries(named));
  const body = translate(root.$ref && dialect.hasLoneReferences ? { allOf: [root] } : root, dialect);
  return { ...(dialect.uri && { $schema: dialect.uri }), ...body, ...(named.length > 0 && home) };
}
