import type { Dictionary } from '../../../support/objects';
import { loadedFrom } from '../../openapi/loaded';
import { isOpenApi31, upgraded } from '../../openapi/upgrade';

/** The part of `SwaggerModule` that is wrapped. */
export interface DocumentMaker {
  createDocument(...args: never[]): object;
}

const UPGRADES = Symbol.for('classvalid.nest.swagger-upgrades');

function wrap(maker: DocumentMaker): void {
  const create = maker.createDocument;
  if (UPGRADES in create) return;
  function createDocument(this: unknown, ...args: never[]): object {
    const document = create.apply(this, args) as Dictionary;
    return isOpenApi31(document) ? (upgraded(document) as object) : document;
  }
  maker.createDocument = Object.assign(createDocument, { [UPGRADES]: true });
}

/**
 * Swagger 7 and 11 put the schemas of OpenAPI 3.0 in a document that says 3.1, and ask for no metadata that tells the
 * version. They are CommonJS, so they are found among the loaded files. Swagger 12 converts its own.
 */
export function upgradeDocuments(given: DocumentMaker | undefined): void {
  const loaded = loadedFrom<{ SwaggerModule: DocumentMaker }>(/\/@nestjs\/swagger\/dist\/swagger-module\.js$/);
  for (const maker of given ? [given] : loaded.map(({ SwaggerModule }) => SwaggerModule)) wrap(maker);
}
