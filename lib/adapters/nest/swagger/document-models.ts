import type { Class, Dictionary } from '../../../support/objects';
import { routesOf, type Route } from '../routes/routes';
import { componentOf, isStandIn, standInsFrom } from './components';
import { dropWrites, hook, type Answer } from './hook';
import { parametersOf, responsesOf, standInsOf } from './operations';
import { annotationsOf, propertyListOf, propertyOf } from './properties';
import { PROPERTY, PROPERTY_LIST, SCHEMA } from './stored';

// Nothing lists the models, and Swagger has no plug-in point at run time. But it learns everything through `Reflect`,
// so its questions are answered there, as it asks them.

/** By handler. Swagger asks about a handler without naming its controller. */
const routes = new WeakMap<object, Route>();

const ANSWERS = new Map<unknown, Answer>(
  Object.entries({
    // Swagger's first question about each controller.
    'swagger/apiExcludeController'(stored: unknown, controller) {
      for (const route of routesOf(controller as Class)) routes.set(route.handler, route);
      return stored;
    },
    'swagger/apiParameters'(stored: Dictionary[] | undefined, handler) {
      const parameters = routes.has(handler) ? parametersOf(routes.get(handler)!, stored) : [];
      return parameters.length > 0 ? parameters : stored;
    },
    'swagger/apiResponse': (stored: Dictionary<Dictionary> | undefined, handler) =>
      routes.has(handler) ? responsesOf(routes.get(handler)!, stored) : stored,
    // Swagger follows these with no guard against cycles, so a stand-in names none.
    'swagger/apiExtraModels'(stored: Class[] | undefined, target) {
      if (routes.has(target)) return [...(stored ?? []), ...standInsOf(routes.get(target)!)];
      const component = isStandIn(target) ? undefined : componentOf(target);
      return component ? [...(stored ?? []), ...standInsFrom(component.model, '').slice(1)] : stored;
    },
    [PROPERTY_LIST](stored: unknown, prototype) {
      const component = componentOf(prototype);
      return component ? propertyListOf(component) : stored;
    },
    [PROPERTY](stored: unknown, prototype, name) {
      const component = componentOf(prototype);
      return component ? propertyOf(component, name) : stored;
    },
  } satisfies Dictionary<Answer>),
);

const OWN_ANSWERS = new Map<unknown, Answer>([
  [
    SCHEMA,
    (stored: unknown, type) => {
      const model = componentOf(type)?.model;
      if (!model) return stored;
      const written: Dictionary | undefined = Reflect.getOwnMetadata(SCHEMA, model)?.at(-1);
      return [{ ...annotationsOf(model), ...written, ...(isStandIn(type) && { name: (type as Class).name }) }];
    },
  ],
]);

/**
 * Makes Swagger show every model, the target of every {@link ValidatedPipe} and every {@link Returns}, with no
 * `@ApiProperty`. Call it once, before `SwaggerModule.createDocument`.
 *
 * - What `@ApiProperty`, `@ApiBody`, `@ApiQuery`, `@ApiParam` or `@ApiResponse` states wins. One that gives a type
 *   replaces the schema, and one that gives only a description or the like adds to it.
 * - `@Returns` wins over the `type` of an `@ApiResponse`, since it decides what is sent. To show something else, such
 *   as an envelope, give a `schema`.
 * - Swagger's CLI plugin may stay on. A model takes descriptions and examples from its doc comments, and nothing else.
 * - A class is shown as input. Where `@Returns` writes something else, because of `exclude`, `@Computed`, defaults or
 *   aliases, that is a second schema: `UserOutput`, or `UserOutputByAlias`.
 * - A field with a `separator` is shown with its style, a nested class in a query as `deepObject`, and the fields of
 *   `@ValidatedHeaders()` as headers.
 * - A pipe's `groups` and `partial` apply to the fields of its own class, and the module's to none.
 *
 * Swagger has no plug-in point at run time, so this wraps `Reflect.getMetadata`, `getOwnMetadata` and `defineMetadata`.
 * It acts only on Swagger's keys, only while a document is made, and stores nothing.
 *
 * @example
 * ```ts
 * import type { INestApplication } from '@nestjs/common';
 * import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
 * import { documentModels } from 'classvalid/nest';
 *
 * export function addSwagger(app: INestApplication) {
 *   documentModels();
 *   SwaggerModule.setup('docs', app, SwaggerModule.createDocument(app, new DocumentBuilder().build()));
 * }
 * ```
 *
 * @category Responses and Swagger
 */
export function documentModels(): void {
  hook('getMetadata', ANSWERS);
  hook('getOwnMetadata', OWN_ANSWERS);
  // Swagger stores our answers, merged with its CLI plugin's, where a subclass would take them for an `@ApiProperty`.
  dropWrites((key, target) => (key === PROPERTY || key === PROPERTY_LIST) && !!componentOf(target));
}
