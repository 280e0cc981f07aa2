import { STATUS_CODES } from 'node:http';
import { BadRequestException, HttpException } from '@nestjs/common';
import { pathToKey } from '../../../errors/issue';
import type { ValidationException } from '../../../errors/validation-exception';
import { shared } from '../../../support/shared';
import { problemOf } from '../../http/problem-details';

/** The body that Nest's own pipe answers with, and `validations`. */
export const bodyOf = ({ statusCode, issues, validations }: ValidationException): object => ({
  statusCode,
  error: STATUS_CODES[statusCode],
  message: issues.map(({ path, message }) => (path.length > 0 ? `${pathToKey(path)}: ${message}` : message)),
  validations,
});

/** The bodies that are to be sent as `application/problem+json`. */
export const problems = shared('nest.problems', new WeakSet<object>());

export function toHttpException(cause: ValidationException, asProblem?: boolean): HttpException {
  const body = asProblem ? problemOf(cause) : bodyOf(cause);
  if (asProblem) problems.add(body);
  return cause.statusCode === 400
    ? new BadRequestException(body, { cause })
    : new HttpException(body, cause.statusCode, { cause });
}
