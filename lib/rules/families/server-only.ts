import { ruleFactory } from '../core/create';
import type { RuleOf, Variadic } from '../core/inference';
import type { MessageArgument } from '../core/rule';
import { group } from './composition';

/**
 * Marks rules that a page cannot run, such as one that asks the database. `formResolver` and `formSchema` skip them,
 * and they run everywhere else, in their place in the chain. For a model validator, write
 * `@ModelValidator({ serverOnly: true })`.
 *
 * If it holds a `transform`, a form also skips the rules after it, which are written for the output. The page's bundle
 * still holds the rules' code, so get services by `scope.get`, and do not import them.
 *
 * An issue is that of the rule that failed.
 *
 * @example
 * ```ts
 * import { Validated, custom, isEmail, safeParse, serverOnly } from 'classvalid';
 * import { formSchema } from 'classvalid/form';
 *
 * class SignUp {
 *   @Validated(isEmail(), serverOnly(custom((email) => email !== 'ann@example.com', 'Is taken'))) email!: string;
 * }
 * const input = { email: 'ann@example.com' };
 *
 * formSchema(SignUp)['~standard'].validate(input); // => { value: { email: 'ann@example.com' } }
 * safeParse(SignUp, input).error?.validations; // => { email: 'Is taken' }
 * ```
 *
 * @category Combining rules
 */
export const serverOnly = /* @__PURE__ */ ruleFactory(
  'serverOnly',
  <const Rules extends Variadic<MessageArgument>>(...rules: Rules): RuleOf<Rules> =>
    group('server_only', rules, { serverOnly: true }),
);
