import type { Class, Dictionary } from '../../../support/objects';
import { MULTIPART_TYPE } from '../../http/uploads/declared';
import { annotationsOf } from '../../openapi/sides';
import { routesOf, type Route } from '../routes/routes';
import { takesFiles } from '../routes/uploads';
import { MODULE_PATH, optionsAt } from './applications';
import { dropWrites, hook, type Answer } from './hook';
import { storedParametersOf } from './parameters';
import { propertyListOf, propertyOf } from './properties';
import { responsesOf } from './responses';
import { Scan } from './scan';
import { PROPERTY, PROPERTY_LIST, RESPONSES, SCHEMA } from './stored';

// Nothing lists the models, and Swagger has no plug-in point at run time. But it learns everything through `Reflect`,
// so its questions are answered there, as it asks them.

/** By handler. Swagger asks about a handler without naming its controller. */
const routes = new WeakMap<object, Route>();

let showsErrors = true;
/** The key under which a module's path was last asked for. */
let application: unknown;
let current: { readonly application: unknown; readonly scan: Scan } | undefined;

/** A document is made in one go, so its names are forgotten when that turn ends. */
function scan(): Scan {
  if (!current || current.application !== application) {
    current = { application, scan: new Scan(optionsAt(application)) };
    queueMicrotask(() => (current = undefined));
  }
  return current.scan;
}

function extraModelsOf(target: object): Class[] {
  const route = routes.get(target);
  if (route)
    return scan().standInsOf(() => [
      storedParametersOf(route, scan()),
      responsesOf(route, scan(), showsErrors, Reflect.getMetadata(RESPONSES, target)),
    ]);
  // Swagger follows these with no guard against cycles, so a stand-in names none.
  const behind = scan().isStandIn(target) ? undefined : scan().modelBehind(target);
  return behind ? scan().standInsOf(() => scan().components.fieldsOf(behind)) : [];
}

const ANSWERS = new Map<unknown, Answer>(
  Object.entries({
    // Swagger's first question about each controller.
    'swagger/apiExcludeController'(stored: unknown, controller) {
      for (const route of routesOf(controller as Class)) routes.set(route.handler, route);
      return stored;
    },
    'swagger/apiParameters'(stored: Dictionary[] | undefined, handler) {
      const parameters = routes.has(handler) ? storedParametersOf(routes.get(handler)!, scan(), stored) : [];
      return parameters.length > 0 ? parameters : stored;
    },
    'swagger/apiConsumes'(stored: string[] | undefined, handler) {
      const route = routes.get(handler);
      const isSaid = stored ?? (route && Reflect.getMetadata('swagger/apiConsumes', route.controller));
      return route && !isSaid && takesFiles(route, scan().options) ? [MULTIPART_TYPE] : stored;
    },
    [RESPONSES]: (stored: Dictionary<Dictionary> | undefined, handler) =>
      routes.has(handler) ? responsesOf(routes.get(handler)!, scan(), showsErrors, stored) : stored,
    'swagger/apiExtraModels': (stored: Class[] | undefined, target) => [...(stored ?? []), ...extraModelsOf(target)],
    [PROPERTY_LIST](stored: unknown, prototype) {
      const behind = scan().modelBehind(prototype);
      return behind ? propertyListOf(behind, scan()) : stored;
    },
    [PROPERTY](stored: unknown, prototype, name) {
      const behind = scan().modelBehind(prototype);
      return behind ? propertyOf(behind, name, scan()) : stored;
    },
  } satisfies Dictionary<Answer>),
);

const schemaOptionsOf: Answer = (stored: unknown, type) => {
  const behind = scan().modelBehind(type);
  if (!behind) return stored;
  const { model, side } = behind;
  const written: Dictionary | undefined = Reflect.getOwnMetadata(SCHEMA, model)?.at(-1);
  return [{ ...annotationsOf(model), ...written, name: scan().components.ofModel(model, side).name }];
};

export function answerSwagger(withErrors: boolean): void {
  showsErrors = withErrors;
  hook('getMetadata', (key) => {
    if (typeof key === 'string' && key.length > MODULE_PATH.length && key.startsWith(MODULE_PATH)) application = key;
    return ANSWERS.get(key);
  });
  hook('getOwnMetadata', (key) => (key === SCHEMA ? schemaOptionsOf : undefined));
  // Swagger stores our answers, merged with its CLI plugin's, where a subclass would take them for an `@ApiProperty`.
  dropWrites((key, target) => (key === PROPERTY || key === PROPERTY_LIST) && !!scan().modelBehind(target));
}
