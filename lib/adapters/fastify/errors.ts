import type { FastifyError, FastifyReply, FastifyRequest, FastifySchemaValidationError } from 'fastify';
import { ValidationException } from '../../errors/validation-exception';
import { fastifyJsonException } from '../http/malformed-json';
import type { PartName } from '../http/options';
import { pointerTo, PROBLEM_TYPE, problemOf } from '../http/problem-details';
import { OPTIONS, type Scope } from './options';

/** Gives the exception what Fastify's own refusals have, and error handlers look for. */
export const asFastifyError = (
  exception: ValidationException,
  part: PartName,
): NonNullable<FastifyRequest['validationError']> =>
  Object.assign(exception, {
    validationContext: part === 'query' ? 'querystring' : part,
    validation: exception.issues.map((issue) => ({
      ...issue,
      // A long path is short only in an issue's own JSON.
      ...(issue as { toJSON?(): object }).toJSON?.(),
      instancePath: pointerTo(issue.path),
      schemaPath: '#',
      keyword: issue.code,
    })),
  });

/** Ajv reports a missing or an unknown key at the object that holds it. */
function pathOf({ instancePath = '', params }: FastifySchemaValidationError): string[] {
  const keys = instancePath.split('/').slice(1);
  const key = params?.missingProperty ?? params?.additionalProperty;
  const path = keys.map((each) => each.replaceAll('~1', '/').replaceAll('~0', '~'));
  return typeof key === 'string' ? [...path, key] : path;
}

/** What stands in for the refusal of a JSON schema. */
function schemaException(error: FastifyError): ValidationException | undefined {
  if (error?.code !== 'FST_ERR_VALIDATION' || !Array.isArray(error.validation)) return undefined;
  const issues = error.validation.map((found) => ({
    path: pathOf(found),
    code: found.keyword,
    message: found.message ?? error.message,
  }));
  return new ValidationException(issues, error.statusCode);
}

/** The replies that report a failure of ours, which is no answer that the route has declared. */
export const refusals = new WeakSet<FastifyReply>();

export function answerExceptions(app: Scope): void {
  const previous = app.errorHandler;
  app.setErrorHandler((error: FastifyError, request, reply) => {
    const { problemDetails, statusCode } = (request.server as Scope)[OPTIONS] ?? app[OPTIONS]!;
    const own = error instanceof ValidationException ? error : undefined;
    const problem = problemDetails && (own ?? fastifyJsonException(error, statusCode) ?? schemaException(error));
    // As text, it is not cut to the route's schema for that status, which describes another content type.
    if (problem)
      return void reply
        .code(problem.statusCode)
        .type(PROBLEM_TYPE)
        .send(JSON.stringify(problemOf(problem)));
    if (own) {
      refusals.add(reply);
      return void reply.code(own.statusCode).send(own.toJSON());
    }
    // Fastify hands a thrown Error to the handler before this one, but would send anything else as a success.
    if (error instanceof Error) throw error;
    return previous(error, request, reply);
  });
}
