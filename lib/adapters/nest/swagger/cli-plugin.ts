import { sourcesOf } from '../../../model/derived/derived';
import { filterKeywords } from '../../../schema/keywords';
import { getOwn, type Class, type Dictionary } from '../../../support/objects';
import type { Route } from '../routes/routes';

// Swagger's CLI plugin describes a class by its TypeScript types, which know nothing of rules, aliases or partials.

const FACTORY = '_OPENAPI_METADATA_FACTORY';
const FROM_COMMENT = /^(?:description|examples?|deprecated)$/;

/** What the plugin made of a field, in this class and in those that it comes from. */
export function inferredOn(model: Class, name: string): Dictionary {
  const parent: unknown = Object.getPrototypeOf(model);
  const origins = [...sourcesOf(model), ...(parent === Function.prototype ? [] : [parent as Class])];
  const factory = getOwn(model as unknown as Dictionary<() => Dictionary<Dictionary>>, FACTORY);
  return Object.assign({}, ...origins.map((origin) => inferredOn(origin, name)), factory?.()[name]);
}

/** What the plugin read in a field's doc comment. */
export const commentOn = (model: Class, name: string): Dictionary =>
  filterKeywords(inferredOn(model, name), (keyword) => FROM_COMMENT.test(keyword));

/** Whether `@ApiProperty` took this type from the plugin. Each call of the factory makes new functions, so text is compared. */
export const isInferredType = (type: unknown, model: Class, name: string): boolean =>
  typeof type === 'function' && String(type) === String(inferredOn(model, name).type);

/** Whether Swagger will store a response for the handler, which it does for swc's metadata unless there is one. */
export const infersResponse = ({ controller, name }: Route): boolean =>
  Object.keys(inferredOn(controller, name)).some((key) => key === 'type' || key === 'status');
