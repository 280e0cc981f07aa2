import { safeParseJson } from '../../calls/parse-json';
import type { CallOptions } from '../../engine';
import type { ValidationException } from '../../errors/validation-exception';
import { isRequired } from '../../rules/families/presence';
import { isDict } from '../../rules/families/type';
import { isObject } from '../../support/objects';

// Express's parser refuses a lone primitive as well, although that is sound JSON.
const AN_OBJECT = [isDict(), isRequired()];

/** What stands in for the error of `express.json()`, which quotes the body, passwords and all. */
export function malformedJsonException(error: unknown, options: () => CallOptions): ValidationException | undefined {
  if (!isObject(error) || error.type !== 'entity.parse.failed' || typeof error.body !== 'string') return undefined;
  const { messages, statusCode } = options();
  return safeParseJson(AN_OBJECT, error.body, { messages, statusCode }).error;
}
