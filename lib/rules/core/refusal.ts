import { NO_PARAMS, type Params } from '../../errors/issue';
import type { Message } from '../../errors/messages';
import { demand } from '../../errors/mistake';
import { isObject } from '../../support/objects';

const BRAND = /* @__PURE__ */ Symbol.for('classvalid.refusal');

/**
 * What `scope.fail()` gives. A rule returns it in place of `false`.
 *
 * @category Custom rules
 */
export interface Refusal {
  /** The message of the issue. */
  readonly message: Message;
  /** The params that fill the message, and show in the issue. */
  readonly params: Params;
  /** For the compiler alone: it keeps other objects from passing for a refusal. */
  readonly '~refusal': true;
}

export function refusal(message: Message, params: Params = NO_PARAMS): Refusal {
  demand(typeof message === 'string' || typeof message === 'function', 'give scope.fail() a message');
  return { [BRAND]: true, message, params } as unknown as Refusal;
}

export const isRefusal = (result: unknown): result is Refusal => isObject(result) && BRAND in result;
