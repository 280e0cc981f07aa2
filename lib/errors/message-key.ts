import { KEYED, renderMessage, type Message } from './messages';
import { demand } from './mistake';

/**
 * Marks a message of your own as one to look up: by the call's `translate`, and then under `key` in the catalogues. A
 * plain string is never looked up. It serves as a rule's message, in `scope.fail`, and as what a `@ModelValidator`
 * returns. The issue keeps its code.
 *
 * @param fallback The message where nothing knows the key. Without one, it is the key itself.
 *
 * @example
 * ```ts
 * import { Validated, isNotIn, messageKey, parse } from 'classvalid';
 *
 * class Signup {
 *   @Validated(isNotIn(['admin'], messageKey('signup.taken', 'Is taken'))) name?: string;
 * }
 *
 * parse(Signup, { name: 'admin' }); // throws name: Is taken
 * parse(Signup, { name: 'admin' }, { messages: { 'signup.taken': 'Ist vergeben' } }); // throws name: Ist vergeben
 * ```
 *
 * @category Errors
 */
export function messageKey(key: string, fallback: Message = key): Message {
  demand(typeof key === 'string' && key, 'messageKey() takes a key, such as "signup.taken"');
  demand(['string', 'function'].includes(typeof fallback), 'the fallback of messageKey() must be a message');
  const message: Message = (details) => renderMessage(fallback, details);
  return Object.assign(message, { [KEYED]: key });
}
