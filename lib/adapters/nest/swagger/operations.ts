import { RequestMethod } from '@nestjs/common';
import { alwaysRefuses } from '../../../plan/chain-plan';
import { demandsValue, isClassTarget, planTarget } from '../../../plan/target';
import { planOf } from '../../../plan/plan';
import type { JsonSchema } from '../../../rules/core/definition';
import { openApiSchema, type OpenApiField } from '../../../schema/fields';
import { compact } from '../../../schema/keywords';
import { objectSchema } from '../../../schema/model-schema';
import type { ViewOptions } from '../../../schema/view';
import type { Class, Dictionary } from '../../../support/objects';
import { emittedTarget, isScalar, nameOf, partOf } from '../routes/argument';
import { returnedBy } from '../returns';
import { setupOf, type Parameter, type Route } from '../routes/routes';
import { componentOf, fieldsOf, referrer, standInFor, standInsFrom } from './components';
import { annotated } from './properties';
import { givesShape } from './stored';
import { styleOf } from './styles';

type Referred = Map<unknown, Class>;

const PLACES = { body: 'body', query: 'query', params: 'path', headers: 'header' } as const;

// Swagger lays a parameter over the property of the same name, from which these would show through.
const STRAYS = Object.fromEntries(
  ['allOf', 'anyOf', 'oneOf', 'not', 'discriminator', 'nullable', 'readOnly', 'writeOnly'].map((keyword) => [
    keyword,
    undefined,
  ]),
);

/** Text cannot spell `null`. */
function withoutNull({ anyOf, ...schema }: JsonSchema): JsonSchema {
  const members = (anyOf as JsonSchema[] | undefined)?.map(withoutNull);
  return compact({
    ...schema,
    nullable: undefined,
    enum: (schema.enum as unknown[] | undefined)?.filter((value) => value !== null),
    anyOf: members?.filter((member) => (member.enum as unknown[] | undefined)?.length !== 0),
  });
}

/** The type `String` makes Swagger take the schema as it is. */
function entryOf(place: string, { key, required, schema }: Omit<OpenApiField, 'name'>, separator?: string): Dictionary {
  const { description, deprecated, ...rest } = schema;
  const entry = compact({ name: key, in: place, required: required || place === 'path', description, deprecated });
  const shown = withoutNull(rest);
  return { ...STRAYS, ...entry, ...styleOf(place, { ...shown, description }, separator), type: String, schema: shown };
}

const schemaOfFields = (fields: readonly Omit<OpenApiField, 'name'>[]): JsonSchema =>
  objectSchema(fields.map((field) => ({ ...field, name: field.key, keys: [field.key] })));

function entriesOf(parameter: Parameter, referred: Referred): Dictionary[] {
  const part = partOf(parameter);
  if (!part) return [];
  const place = PLACES[part];
  const name = nameOf(parameter);
  const setup = setupOf(parameter.nearest);
  const target = setup.target ?? (isScalar(parameter) || parameter.schema ? undefined : emittedTarget(parameter));
  // Swagger 11 matches parameters by name alone, so a route parameter is named lest a query field swallow it.
  if (!target)
    return name && place === 'path' && isScalar(parameter)
      ? [{ name, in: place, required: true, type: parameter.metatype }]
      : [];

  const { groups, partial } = setup.options;
  const view: ViewOptions = { groups: Array.isArray(groups) ? groups : undefined, partial };
  const fields = (model: Class): OpenApiField[] => fieldsOf({ model, side: '' }, referred, view);
  if (place !== 'body' && !name) {
    if (!isClassTarget(target)) return [];
    const separators = new Map(planOf(target).fields.map(({ name, options }) => [name, options.separator]));
    return fields(target)
      .flatMap((field) => annotated(target, field) ?? [])
      .map((field) => entryOf(place, field, separators.get(field.name)));
  }
  const chain = planTarget(target);
  const required = demandsValue(target, chain) || alwaysRefuses(chain, undefined);
  // The class's own schema describes a call with no options.
  const schema =
    isClassTarget(target) && (view.groups || view.partial)
      ? schemaOfFields(fields(target).map((field) => annotated(target, field) ?? field))
      : openApiSchema(target, referrer('', referred), view);
  if (place !== 'body') return [entryOf(place, { key: name!, required, schema })];
  // Swagger leaves single properties of a body out.
  return name ? [] : [{ in: place, required, type: String, schema }];
}

/** What `@ApiBody`, `@ApiQuery` and `@ApiParam` would have to store, under what they did store. */
export function parametersOf(
  route: Route,
  stored: readonly Dictionary[] = [],
  referred: Referred = new Map(),
): Dictionary[] {
  const isSame = (first: Dictionary, second: Dictionary): boolean =>
    first.in === second.in && (first.in === 'body' || first.name === second.name);
  const entries = route.parameters.flatMap((parameter) => entriesOf(parameter, referred));
  const merged = stored.map((written) => {
    const entry = entries.find((each) => isSame(each, written));
    const ownDefault = written.in === 'body' ? String : undefined;
    return !entry || givesShape(written, ownDefault) ? written : { ...entry, ...compact(written) };
  });
  return [...merged, ...entries.filter((entry) => !stored.some((written) => isSame(entry, written)))];
}

function responseTypeOf({ handler }: Route): { type: Class; isArray: boolean } | undefined {
  const returned = returnedBy(handler);
  if (!returned) return undefined;
  const side = `${returned.transformer ? 'Exposed' : ''}Output${returned.byAlias ? 'ByAlias' : ''}` as const;
  return { type: standInFor(returned.model, side), isArray: returned.isArray };
}

/**
 * What `@ApiResponse` would have to store for `@Returns`, under what it did store. A stored class gives way: the CLI
 * plugin stores the handler's return type, which is not what is sent.
 */
export function responsesOf(route: Route, stored: Dictionary<Dictionary> | undefined): Dictionary | undefined {
  const response = responseTypeOf(route);
  const isPost = Reflect.getMetadata('method', route.handler) === RequestMethod.POST;
  const status: number = Reflect.getMetadata('__httpCode__', route.handler) ?? (isPost ? 201 : 200);
  const written = stored?.[status] ?? {};
  if (!response || written.schema || written.content) return stored;
  return { ...stored, [status]: { description: '', ...written, ...response } };
}

/** The stand-ins that a route's parameters and response refer to. */
export function standInsOf(route: Route): Class[] {
  const referred: Referred = new Map();
  parametersOf(route, [], referred);
  const roots = [...referred.values(), responseTypeOf(route)?.type].flatMap((type) => (type ? componentOf(type)! : []));
  return [...new Set(roots.flatMap(({ model, side }) => standInsFrom(model, side)))];
}
