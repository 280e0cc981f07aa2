import { STATUS_CODES } from 'node:http';
import { BadRequestException, HttpException } from '@nestjs/common';
import { pathToKey } from '../../../errors/issue';
import type { ValidationException } from '../../../errors/validation-exception';

/** The body that Nest's own pipe answers with, and `validations`. */
export const bodyOf = ({ statusCode, issues, validations }: ValidationException): object => ({
  statusCode,
  error: STATUS_CODES[statusCode],
  message: issues.map(({ path, message }) => (path.length > 0 ? `${pathToKey(path)}: ${message}` : message)),
  validations,
});

export const toHttpException = (cause: ValidationException): Error =>
  cause.statusCode === 400
    ? new BadRequestException(bodyOf(cause), { cause })
    : new HttpException(bodyOf(cause), cause.statusCode, { cause });
