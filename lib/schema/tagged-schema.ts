import { chainOf } from '../plan/field-plan';
import { planOf, type FieldPlan } from '../plan/plan';
import { tagFieldOf } from '../plan/tagged';
import { textToBoolean, textToNumber } from '../rules/grammars/conversions';
import type { JsonSchema } from '../rules/core/definition';
import type { Class } from '../support/objects';
import { annotationsOf, describeField, keysOf, type Property } from './field-schema';
import { compact, typeOfAll, union } from './keywords';
import type { Tag, View } from './view';

/** Tags are compared as text, so `1` and `true` match too, unless the tag's own rules refuse them. */
function spellingsOf({ values }: Tag, field: FieldPlan | undefined, view: View): unknown[] {
  const all = values.flatMap((tag) => [
    ...new Set([tag, textToNumber(tag), textToBoolean(tag)].filter((value) => String(value) === tag)),
  ]);
  const { type, choices } = field ? chainOf(field, view.groups) : {};
  const fitting = all.filter((value) => type?.test(value) !== false && choices?.includes(value) !== false);
  return fitting.length > 0 ? fitting : all;
}

/** The property that holds the tag in a member of a union, whether or not the class declares it. */
export function tagProperty(model: Class, tag: Tag, view: View): Property {
  const field = tagFieldOf(model, tag.key);
  const values = spellingsOf(tag, field, view);
  const choice = values.length === 1 ? { const: values[0] } : { enum: values };
  return {
    name: field?.name ?? tag.key,
    keys: field ? keysOf(field, view) : [tag.key],
    required: true,
    schema: { ...typeOfAll(values), ...choice, ...(field && annotationsOf(field, view)) },
  };
}

function demandsTag(model: Class, { key, values }: Tag, view: View): boolean {
  const field = tagFieldOf(model, key);
  const property = field && describeField(field, planOf(model), { ...view, referNamed: undefined });
  if (!property?.required) return false;
  const allowed = 'const' in property.schema ? [property.schema.const] : (property.schema.enum as unknown[]);
  return !!allowed?.every((value) => value !== null && values.includes(String(value)));
}

/** Whether `dump` may write something else than the tag that was read, or nothing. */
function hidesTag(model: Class, key: string, view: View): boolean {
  const field = tagFieldOf(model, key);
  if (!field || view.io !== 'output') return false;
  const { exclude, visibleTo, serialize, before, after } = field.options;
  const { transform, secret } = chainOf(field, view.groups);
  return !!(exclude || visibleTo || serialize || before || after || transform || secret);
}

const referenceIn = ({ $ref, allOf }: JsonSchema): unknown => $ref ?? (allOf as JsonSchema[] | undefined)?.[0]?.$ref;

export function taggedSchema(key: string, models: ReadonlyMap<string, () => Class>, view: View): JsonSchema {
  const tagsOf = new Map<Class, string[]>();
  for (const [tag, model] of models) tagsOf.set(model(), [...(tagsOf.get(model()) ?? []), tag]);

  const members = [...tagsOf].map(([model, values]) => {
    const tag = { key, values };
    const isHidden = hidesTag(model, key, view);
    const schema = isHidden || demandsTag(model, tag, view) ? view.refer(model) : view.refer(model, tag);
    return { values, schema, isHidden, keys: tagProperty(model, tag, view).keys };
  });
  const schemas = members.map(({ schema }) => schema);
  const [propertyName, ...otherKeys] = new Set(members.flatMap(({ keys }) => keys));
  // With tags under several keys, or none, one object may match two members.
  if (otherKeys.length > 0 || members.some(({ isHidden }) => isHidden)) return union(schemas);
  const mapping = members.flatMap(({ values, schema }) => values.map((tag) => [tag, referenceIn(schema)]));
  const isMapped = mapping.every(([, reference]) => reference);
  return compact({
    type: 'object',
    oneOf: schemas,
    discriminator: isMapped ? { propertyName, mapping: Object.fromEntries(mapping) } : undefined,
  });
}
