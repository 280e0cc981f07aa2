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

/** The part of a Fastify instance that `stopQuotingJson` needs. */
interface FastifyHooks {
  readonly version: string;
  addHook(name: 'onError', hook: (request: unknown, reply: unknown, error: unknown, done: () => void) => void): unknown;
}

/** Fastify 4 answers with the error of `JSON.parse`, which quotes the body, and logs it. */
export function stopQuotingJson(app: FastifyHooks): void {
  if (!app.version.startsWith('4.')) return;
  app.addHook('onError', (_request, _reply, error, done) => {
    const isMalformed = isObject(error) && error.name === 'SyntaxError' && error.statusCode === 400;
    if (isMalformed) error.stack = error.message = 'Body is not valid JSON';
    done();
  });
}
