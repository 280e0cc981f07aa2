import type { Dictionary } from '../../../support/objects';

export const PROPERTY_LIST = 'swagger/apiModelPropertiesArray';
export const PROPERTY = 'swagger/apiModelProperties';
export const RESPONSES = 'swagger/apiResponse';
export const SCHEMA = 'swagger/apiSchema';

const SHAPES = ['isArray', 'enum', 'enumName', 'oneOf', 'anyOf', 'allOf', 'items', 'properties', 'schema', 'content'];

/**
 * Whether one of Swagger's decorators says what type a value has, and does not just annotate it.
 *
 * @param emitted The type that the decorator fills in by itself.
 */
export const givesShape = (stored: Dictionary, emitted?: unknown): boolean =>
  (stored.type !== undefined && stored.type !== emitted) || SHAPES.some((key) => stored[key]);
