import { safeParseJson } from '../../calls/parse-json';
import type { CallOptions } from '../../engine';
import { ValidationException } from '../../errors/validation-exception';
import { isRequired } from '../../rules/families/presence';
import { isDict } from '../../rules/families/type';
import { isObject } from '../../support/objects';

// Express's parser refuses a lone primitive as well, although that is sound JSON.
const AN_OBJECT = [isDict(), isRequired()];

/** What stands in for the error of `express.json()`, which quotes the body, passwords and all. */
export function malformedJsonException(error: unknown, options: () => CallOptions): ValidationException | undefined {
  if (!isObject(error) || error.type !== 'entity.parse.failed' || typeof error.body !== 'string') return undefined;
  const { messages, translate, statusCode } = options();
  return safeParseJson(AN_OBJECT, error.body, { messages, translate, statusCode }).error;
}

const FASTIFY_CODES: readonly unknown[] = ['FST_ERR_CTP_INVALID_JSON_BODY', 'FST_ERR_CTP_EMPTY_JSON_BODY'];
const NOT_JSON = 'Body is not valid JSON';

const isFromJsonParse = (error: unknown): error is Error =>
  isObject(error) && error.name === 'SyntaxError' && error.statusCode === 400;

/** What stands in for the error of Fastify's parser, which keeps neither the text nor the position. */
export const fastifyJsonException = (
  error: unknown,
  statusCode: number | undefined,
): ValidationException | undefined =>
  isFromJsonParse(error) || (isObject(error) && FASTIFY_CODES.includes(error.code))
    ? new ValidationException([{ path: [], code: 'invalid_json', message: NOT_JSON }], statusCode)
    : undefined;

/** The part of a Fastify instance that `stopQuotingJson` needs. */
interface FastifyHooks {
  readonly version: string;
  addHook(name: 'onError', hook: (request: unknown, reply: unknown, error: unknown, done: () => void) => void): unknown;
}

/** Fastify 4 answers with the error of `JSON.parse`, which quotes the body, and logs it. */
export function stopQuotingJson(app: FastifyHooks): void {
  if (!app.version.startsWith('4.')) return;
  app.addHook('onError', (_request, _reply, error, done) => {
    if (isFromJsonParse(error)) error.stack = error.message = NOT_JSON;
    done();
  });
}
