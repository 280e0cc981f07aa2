import { Catch, HttpException, type ExceptionFilter } from '@nestjs/common';
import { ValidationException } from '../../../errors/validation-exception';
import { isObject } from '../../../support/objects';
import { shared } from '../../../support/shared';
import { sendError } from './filter';
import { bodyOf } from './http-exception';

// Outside HTTP, Nest reports any `HttpException` as an internal error. These filters send its body instead. They catch
// only the very exceptions that were handed to `answerLater`, and stand where every filter of the user's comes first.

/** Among the application's global filters where those apply, or else on the handler's class. */
type Level = 'global' | 'local';

const levels = shared('nest.answers', new WeakMap<object, Level>());

/** An `RpcException` or a `WsException` from an `exceptionFactory` is left to Nest, which knows how to send it. */
export function answerLater(exception: object, level: Level): void {
  if (exception instanceof HttpException || exception instanceof ValidationException) levels.set(exception, level);
}

function bodyFor(exception: HttpException | ValidationException): object {
  if (exception instanceof ValidationException) return bodyOf(exception);
  const response = exception.getResponse();
  return isObject(response) && !Array.isArray(response)
    ? response
    : { statusCode: exception.getStatus(), message: response };
}

function filterAt(level: Level): ExceptionFilter {
  class Marked {
    static [Symbol.hasInstance](exception: object): boolean {
      return levels.get(exception) === level;
    }
  }
  class MessageFilter implements ExceptionFilter {
    catch(exception: HttpException | ValidationException, host: Parameters<typeof sendError>[1]): unknown {
      return sendError(bodyFor(exception), host);
    }
  }
  Catch(Marked)(MessageFilter);
  return new MessageFilter();
}

export const localAnswers = shared('nest.local-answers', filterAt('local'));
export const globalAnswers = filterAt('global');
