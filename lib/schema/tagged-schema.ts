import { chainOf } from '../plan/field-plan';
import { planOf, type FieldPlan } from '../plan/plan';
import { tagFieldOf } from '../plan/tagged';
import { textToBoolean, textToNumber } from '../rules/grammars/conversions';
import type { JsonSchema } from '../rules/core/definition';
import { tagKeysIn, type TaggedShape } from '../rules/core/shape';
import { STRING } from '../rules/core/value-types';
import type { Class } from '../support/objects';
import { withExactFirst } from './alternatives';
import { annotationsOf, describeField, keysOf, type Property } from './field-schema';
import { compact, typeOfAll } from './keywords';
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
  const isText = !!field && chainOf(field, view.groups).type?.name === STRING.name;
  const choice = tag.isFallback
    ? { type: isText ? 'string' : ['string', 'number', 'boolean'], not: { enum: values } }
    : { ...typeOfAll(values), ...(values.length === 1 ? { const: values[0] } : { enum: values }) };
  return {
    name: field?.name ?? tag.key,
    keys: field ? keysOf(field, view) : [tag.key],
    required: true,
    schema: { ...choice, ...(field && annotationsOf(field, view)) },
  };
}

function demandsTag(model: Class, { key, values, isFallback }: Tag, view: View): boolean {
  const field = !isFallback && tagFieldOf(model, key);
  const property = field && describeField(field, planOf(model), { ...view, referNamed: undefined });
  if (!property || !property.required) return false;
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

interface Member {
  readonly model: Class;
  readonly tags: readonly Tag[];
}

/** The classes of a union and of those inside it. Tags of one table that lead to one class give one member. */
function membersOf({ arms }: TaggedShape): Member[] {
  const members: { model: Class; tags: (Tag & { values: string[] })[]; table: string }[] = [];
  for (const { model, pins } of arms()) {
    const { value, known } = pins.at(-1)!;
    const table = JSON.stringify([pins.slice(0, -1), !known]);
    const earlier = members.find((member) => member.model === model && member.table === table);
    const tags = pins.map((pin) => ({
      key: pin.key,
      values: [...(pin.known ?? [pin.value!])],
      isFallback: !!pin.known,
    }));
    if (earlier) earlier.tags.at(-1)!.values.push(value!);
    else members.push({ model, tags, table });
  }
  return members;
}

const isHidden = ({ model, tags }: Member, view: View): boolean => tags.some(({ key }) => hidesTag(model, key, view));

function memberSchema({ model, tags }: Member, view: View): JsonSchema {
  const written = tags.filter(({ key }) => !hidesTag(model, key, view));
  return written.every((tag) => demandsTag(model, tag, view)) ? view.refer(model) : view.refer(model, written);
}

export function taggedSchema(shape: TaggedShape, view: View): JsonSchema {
  const members = membersOf(shape);
  const describe = (each: View): JsonSchema[] => members.map((member) => memberSchema(member, each));
  const keys = members.flatMap(({ model, tags }) => tags.flatMap((tag) => tagProperty(model, tag, view).keys));
  // With a tag under several keys, or none, one object may match two members.
  const hasAliases = new Set(keys).size > tagKeysIn(shape).length;
  if (hasAliases || members.some((member) => isHidden(member, view))) return withExactFirst(describe, view);

  const schemas = describe(view);
  const mapping = members.flatMap(({ tags }, index) =>
    tags[0]!.values.map((tag) => [tag, referenceIn(schemas[index]!)]),
  );
  // A discriminator has one key, and no word for all other tags.
  const isMapped =
    members.every(({ tags }) => tags.length === 1 && !tags[0]!.isFallback) && mapping.every(([, to]) => to);
  return compact({
    type: 'object',
    oneOf: schemas,
    discriminator: isMapped ? { propertyName: keys[0], mapping: Object.fromEntries(mapping) } : undefined,
  });
}
