import { planChain } from '../plan/chain-plan';
import { planOf, type Plan } from '../plan/plan';
import { readDesignType } from '../metadata/storage';
import type { JsonSchema } from '../rules/core/definition';
import type { Class } from '../support/objects';
import { presentSchema } from './chain-schema';
import { describeField, rewritesInput, type Property } from './field-schema';
import { compact, intersect, withNull } from './keywords';
import { tagProperty } from './tagged-schema';
import type { Tag, View } from './view';

/** No rule checks what a getter gives, so all that is known is the type that the compiler emitted. */
function computedOf({ model, computed, fields, config }: Plan, view: View): Property[] {
  return computed
    .filter((name) => !fields.some((field) => field.name === name || field.keys.includes(name)))
    .map((name) => ({
      name,
      keys: [(view.byAlias && config.aliasGenerator?.(name)) || name],
      required: false,
      schema: { ...withNull(presentSchema(planChain([], readDesignType(model, name)), view), true), readOnly: true },
    }));
}

export function propertiesOf(model: Class, view: View, tag?: Tag): Property[] {
  const plan = planOf(model);
  const declared = plan.fields.flatMap((field) => describeField(field, plan, view) ?? []);
  const all = view.io === 'output' ? [...declared, ...computedOf(plan, view)] : declared;
  if (!tag) return all;
  const pinned = tagProperty(model, tag, view);
  return [pinned, ...all.filter(({ name }) => name !== pinned.name)];
}

export function objectSchema(properties: readonly Property[]): JsonSchema {
  const needed = properties.filter(({ required }) => required).map(({ keys }) => keys);
  const required = needed.filter((keys) => keys.length === 1).flat();
  const object = compact({
    type: 'object',
    properties: Object.fromEntries(properties.flatMap(({ keys, schema }) => keys.map((key) => [key, schema]))),
    required: required.length > 0 ? required : undefined,
  });
  return needed
    .filter((keys) => keys.length > 1)
    .map((keys) => ({ anyOf: keys.map((key) => ({ required: [key] })) }))
    .reduce<JsonSchema>(intersect, object);
}

export function modelSchema(model: Class, view: View, tag?: Tag): JsonSchema {
  const plan = planOf(model);
  const { title, description, extra = 'forbid' } = plan.config;
  // Output stays open, since an instance of a subclass writes its own fields too.
  const isClosed = view.io !== 'output' && (view.extra ?? extra) === 'forbid' && !rewritesInput(plan);
  return compact({
    title,
    description,
    ...objectSchema(propertiesOf(model, view, tag)),
    additionalProperties: isClosed ? false : undefined,
  });
}
