import { demandOptions, FLAG, FUNCTION } from '../../../errors/expectations';
import { located } from '../../../errors/mistake';
import { answerSwagger } from './answers';
import { upgradeDocuments, type DocumentMaker } from './versions';

/**
 * The options of {@link documentModels}.
 *
 * @category Responses and Swagger
 */
export interface DocumentModelsOptions {
  /** `false` leaves the 400 out, for an application whose filter or global response says what errors look like. */
  readonly errors?: boolean | undefined;
  /** `SwaggerModule`. Only a bundle that holds Swagger 7 or 11 needs to give it, and only for OpenAPI 3.1. */
  readonly swagger?: DocumentMaker | undefined;
}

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
 * - Of two classes with one name and different schemas, the second is `Page_2`. `@ApiSchema({ name })` chooses a name.
 * - Each route that can refuse a request shows its 400, in the module's format. An `@ApiResponse` for that status wins,
 *   on the handler or on its controller, if it gives a body. That of an `exceptionFactory` or a `fallback` is unknown.
 * - An `@Sse` route shows the data of one event, and an `async *` handler one line.
 * - A field with a `separator` is shown with its style, a nested class in a query as `deepObject`, and the fields of
 *   `@ValidatedHeaders()` as headers.
 * - A pipe's `groups` and `partial` apply to the fields of its own class, and the module's to none.
 *
 * Swagger has no plug-in point at run time, so this wraps `Reflect.getMetadata`, `getOwnMetadata` and `defineMetadata`.
 * It answers only Swagger's keys, only while a document is made, and stores nothing on your classes. Under Swagger 7 and
 * 11 it also wraps `SwaggerModule.createDocument`, to put a document of OpenAPI 3.1 in that version's dialect.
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
export function documentModels(options: DocumentModelsOptions = {}): void {
  located('documentModels()', () => demandOptions(options, { errors: FLAG, swagger: FUNCTION }));
  answerSwagger(options.errors ?? true);
  upgradeDocuments(options.swagger);
}
