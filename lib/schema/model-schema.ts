import { outputFieldsOf } from '../plan/output-fields';
import { planOf } from '../plan/plan';
import type { JsonSchema } from '../rules/core/definition';
import type { Class } from '../support/objects';
import { describeField, rewritesInput, type Property } from './field-schema';
import { compact, intersect } from './keywords';
import { tagProperty } from './tagged-schema';
import type { Tag, View } from './view';

export function propertiesOf(model: Class, view: View, tags: readonly Tag[] = []): Property[] {
  const plan = planOf(model);
  const fields = view.io === 'output' ? outputFieldsOf(model) : plan.fields;
  const all = fields.flatMap((field) => describeField(field, plan, view) ?? []);
  const pinned = tags.map((tag) => tagProperty(model, tag, view));
  return [...pinned, ...all.filter(({ name }) => !pinned.some((tag) => tag.name === name))];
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

export function modelSchema(model: Class, view: View, tags: readonly Tag[] = [], isExact = false): JsonSchema {
  const plan = planOf(model);
  const { title, description, extra = 'forbid' } = plan.config;
  // Output stays open, since an instance of a subclass writes its own fields too.
  const isClosed = view.io !== 'output' && (view.extra ?? extra) === 'forbid' && !rewritesInput(plan);
  return compact({
    title,
    description,
    ...objectSchema(propertiesOf(model, view, tags)),
    additionalProperties: isClosed || isExact ? false : undefined,
  });
}
