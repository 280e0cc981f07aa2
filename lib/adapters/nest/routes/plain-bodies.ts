import type { ServerResponse } from 'node:http';
import { finished } from 'node:stream';
import type { CanActivate } from '@nestjs/common';
import { isObject } from '../../../support/objects';
import { shared } from '../../../support/shared';
import { isForm, sendsNoBody, type WithHeaders } from '../../http/request';
import type { Route } from './routes';
import { addOnce } from './watch';

// A route with just `@Body() dto: Dto` is the commonest, and a visit would slow its JSON requests. So a guard notes the
// few requests that are read in another way, and the pipe knows them by the object that it is given.

type Request = WithHeaders & { body?: unknown };

/** Those that are being served. The request is kept, since an interceptor such as multer's has yet to set its body. */
const forms = shared('nest.forms', new Set<Request>());

/** The objects that stand for a missing body. */
const blanks = shared('nest.blanks', new WeakSet<object>());

const guard = shared<CanActivate>('nest.body-guard', {
  canActivate(context) {
    if (context.getType() !== 'http') return true;
    const [request, response] = context.getArgs<[Request, ServerResponse & { raw?: ServerResponse }]>();
    if (request.body === undefined && sendsNoBody(request)) blanks.add((request.body = {}));
    else if (isForm(request)) {
      forms.add(request);
      finished(response.raw ?? response, () => forms.delete(request));
    }
    return true;
  },
});

export const noteBodiesOf = ({ handler }: Route): void => addOnce('__guards__', handler, guard, 'last');

export const isBlankBody = (value: unknown): boolean =>
  isObject(value) && blanks.has(value) && Object.keys(value).length === 0;

export function isFormBody(value: unknown): boolean {
  for (const { body } of forms) if (body === value) return isObject(value);
  return false;
}
