import { planOf } from '../../plan/plan';
import { isClassTarget, modelsOf } from '../../plan/target';
import type { JsonSchema } from '../../rules/core/definition';
import { tagKeysIn } from '../../rules/core/shape';
import type { OpenApiField } from '../../schema/fields';
import { compact, union } from '../../schema/keywords';
import type { ViewOptions } from '../../schema/view';
import { entryOf, type Class, type Dictionary } from '../../support/objects';
import { chainOfTarget } from '../http/keys';
import type { PartName, RequestOptions } from '../http/options';
import { schemaOfFields, type Components } from './components';
import { styleOf } from './styles';

export const LOCATIONS = { body: 'body', query: 'query', params: 'path', headers: 'header' } as const;

/** One part of a route's request. */
export interface DescribedPart {
  readonly part: PartName;
  readonly target: object;
  readonly options: Pick<RequestOptions<never>, 'groups' | 'partial'>;
  readonly components: Components;
  /** Lays more over a field. It gives `undefined` for one that is described elsewhere. */
  readonly annotated?: (model: Class, field: OpenApiField) => OpenApiField | undefined;
}

/** A call's options apply to the fields of the target's own class. */
const viewOf = ({ options: { groups, partial } }: DescribedPart): ViewOptions => ({
  groups: Array.isArray(groups) ? groups : undefined,
  partial,
});

/** Text cannot spell `null`. */
function withoutNull({ anyOf, ...schema }: JsonSchema): JsonSchema {
  const members = (anyOf as JsonSchema[] | undefined)?.map(withoutNull);
  const types = Array.isArray(schema.type) ? schema.type.filter((type) => type !== 'null') : [schema.type];
  return compact({
    ...schema,
    type: types.length === 1 ? types[0] : types,
    nullable: undefined,
    enum: (schema.enum as unknown[] | undefined)?.filter((value) => value !== null),
    anyOf: members?.filter((member) => member.type !== 'null' && (member.enum as unknown[] | undefined)?.length !== 0),
  });
}

type Field = Omit<OpenApiField, 'name'> & { readonly separator?: string | undefined };

export function parameterOf(
  { part, components }: DescribedPart,
  { key, required, schema, separator }: Field,
): Dictionary {
  const location = LOCATIONS[part];
  const { description, deprecated, ...rest } = schema;
  const shown = withoutNull(rest);
  return {
    ...compact({ name: key, in: location, required: required || location === 'path', description, deprecated }),
    ...styleOf(location, { ...shown, description }, separator, components),
    schema: shown,
  };
}

/** The parameters for a whole query, or the like. Of a union, a key is required only if every class requires it. */
export function parametersOf(described: DescribedPart): Dictionary[] {
  const { target, components, annotated = (_, field) => field } = described;
  const models = [...new Set(modelsOf(chainOfTarget(target)))];
  const byKey = new Map<string, Field[]>();
  for (const model of models) {
    for (const declared of components.fieldsOf({ model, side: '' }, viewOf(described))) {
      const field = annotated(model, declared);
      const separator = planOf(model).fields.find(({ name }) => name === declared.name)?.options.separator;
      if (field) entryOf(byKey, field.key, () => []).push({ ...field, separator });
    }
  }
  const shape = chainOfTarget(target).structure?.parts;
  const pins = shape?.name === 'tagged' ? shape.arms().flatMap((arm) => arm.pins) : [];
  for (const key of tagKeysIn(shape)) {
    const tags = [...new Set(pins.filter((pin) => pin.key === key).map(({ value }) => value))];
    // A fallback takes any tag, and the key of an inner union is needed only by its own classes.
    const schema = { type: 'string', ...(!tags.includes(undefined) && { enum: tags }) };
    byKey.set(
      key,
      models.map(() => ({ key, required: key === pins[0]!.key, schema })),
    );
  }
  return [...byKey.values()].map((fields) => {
    const required = fields.length === models.length && fields.every((field) => field.required);
    return parameterOf(described, { ...fields[0]!, required, schema: union(fields.map(({ schema }) => schema)) });
  });
}

/** The schema of a body, or of one named parameter. A class's own component describes a call with no options. */
export function schemaOfPart(described: DescribedPart): JsonSchema {
  const { target, components, annotated } = described;
  const view = viewOf(described);
  if (!isClassTarget(target) || !(view.groups || view.partial)) return components.schemaOf(target, '', view);
  const fields = components.fieldsOf({ model: target, side: '' }, view);
  return schemaOfFields(fields.map((field) => annotated?.(target, field) ?? field));
}
