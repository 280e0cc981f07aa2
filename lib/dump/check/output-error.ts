import { pathToKey, type Issue } from '../../errors/issue';

const MOST_NAMED = 10;

/**
 * What {@link dump} throws under `check`, if its output breaks a rule. The program is at fault and not its client, so
 * this is a `TypeError` and no {@link ValidationException}. It holds paths and codes, and never a value.
 *
 * @example
 * ```ts
 * import { OutputError, Validated, dump, isEmail, isRequired } from 'classvalid';
 *
 * class UserView {
 *   @Validated(isRequired(), isEmail()) email!: string;
 * }
 *
 * let failure: unknown;
 * try {
 *   dump({ email: 'ann' }, { as: UserView, check: true });
 * } catch (error) {
 *   failure = error;
 * }
 * failure instanceof OutputError && failure.issues; // => [{ path: ['email'], code: 'email' }]
 * ```
 *
 * @category Output
 */
export class OutputError extends TypeError {
  override readonly name = 'OutputError';
  /** Where the output is wrong, and which rule it breaks. A message is left out, since one of your own may quote data. */
  readonly issues: readonly Pick<Issue, 'path' | 'code'>[];

  /** @internal */
  constructor(target: string, issues: readonly Issue[]) {
    const named = issues.slice(0, MOST_NAMED).map(({ path, code }) => `${pathToKey(path)} (${code})`);
    super(
      `dump(): the output breaks the rules of ${target}: ${named.join(', ')}${issues.length > MOST_NAMED ? ', …' : ''}`,
    );
    this.issues = issues.map(({ path, code }) => ({ path, code }));
  }
}
