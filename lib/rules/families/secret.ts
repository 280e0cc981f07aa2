import { demand } from '../../errors/mistake';
import { check, optionsOf, ruleFactory, type CheckSpec } from '../core/create';
import type { Facts, Proving } from '../core/proof';
import type { MessageOr } from '../core/rule';
import { MASK, revealed, SECRET, type Secret } from '../core/secret';
import { typeFault } from '../core/value-types';
import { group } from './composition';

/** The options of {@link isSecret}. */
export interface SecretOptions {
  /** Refuses `**********`, which is what JSON and `dump` write for a secret. The issue's `cause` is `mask`. */
  readonly refuseMask?: boolean;
}

const NOT_THE_MASK: CheckSpec<unknown> = {
  code: 'type',
  template: 'Must be a secret string, not its mask',
  params: { expected: 'secret', cause: 'mask' },
  test: (value) => revealed(value) !== MASK,
};

/**
 * Keeps a value out of logs and responses: `parse` wraps the text in a {@link Secret}, and does not trim it.
 *
 * - The field's other rules see the value inside. Beside {@link isBytes}, that value is bytes.
 * - `dump` masks the field even if it holds plain text, as that of a draft or an entity does. Under a `when`, it masks
 *   the text unless the condition is false for that object. In an `anyOf`, it does unless a parse took another
 *   alternative.
 * - A {@link transform} is given the value inside, and the field holds what it returns. To keep that masked, return a
 *   new `Secret`.
 * - Give a password `{ refuseMask: true }`. A client that shares the class and sends `JSON.stringify(data)` sends the
 *   mask, which would otherwise become the password. Leave it out where a dump that holds the mask must be read back.
 *
 * An issue has the code `type`, the param `expected` and the default message `Must be a secret string`.
 *
 * @example
 * ```ts
 * import { Secret, Validated, isRequired, isSecret, minLength, parse } from 'classvalid';
 *
 * class Login {
 *   @Validated(isRequired(), isSecret({ refuseMask: true }), minLength(8)) password!: Secret;
 * }
 *
 * const login = parse(Login, { password: 'correct horse' });
 * JSON.stringify(login); // => '{"password":"**********"}'
 * login.password.reveal(); // => 'correct horse'
 * parse(Login, JSON.parse(JSON.stringify(login))); // throws password: Must be a secret string, not its mask
 * ```
 *
 * @category Type rules
 */
export const isSecret = /* @__PURE__ */ ruleFactory(
  'isSecret',
  (options?: MessageOr<SecretOptions>): Proving<Secret<unknown>, Facts<'secret'>, Secret> => {
    const { refuseMask = false, message } = optionsOf(options, 'refuseMask');
    demand(typeof refuseMask === 'boolean', 'the option "refuseMask" must be true or false');
    const secret = check({ ...typeFault(SECRET), declares: SECRET, test: SECRET.test }, message);
    // A field keeps one `isSecret()` of several, so this is a rule of its own, which a subclass can add.
    return refuseMask ? group('type', [secret, check(NOT_THE_MASK, message)]) : secret;
  },
);
