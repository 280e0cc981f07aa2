import { isByteArray, isObject } from '../../support/objects';
import { IMPLIED_RULE, type Check } from './definition';
import { demandPassed } from './same-rule';
import { typeFault, type ValueType } from './value-types';

const BRAND = /* @__PURE__ */ Symbol.for('classvalid.secret');
const INSPECT = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');
export const MASK = '**********';

// A bundler keeps any class that has such keys, unless a pure call makes it.
const SymbolMembers: new () => object = /* @__PURE__ */ (() =>
  class {
    /** A field that is declared as a `Secret` must not come to hold bare text. */
    static get [IMPLIED_RULE](): Check {
      return { ...typeFault(SECRET), kind: 'check', declares: SECRET, test: SECRET.test };
    }

    get [BRAND](): true {
      return true;
    }

    [INSPECT](): string {
      return `Secret(${MASK})`;
    }
  })();

/**
 * Holds a value that must stay out of logs and responses. Only `reveal()` gives it.
 *
 * It is masked in `String`, JSON, `console.log` and `dump`. `parse` makes one for a field with {@link isSecret}.
 *
 * @example
 * ```ts
 * import { Secret } from 'classvalid';
 *
 * const token = new Secret('hunter2');
 *
 * String(token); // => '**********'
 * JSON.stringify({ token }); // => '{"token":"**********"}'
 * token.reveal(); // => 'hunter2'
 * ```
 *
 * @category Type rules
 */
export class Secret<T = string> extends SymbolMembers {
  readonly #value: T;

  constructor(value: T) {
    super();
    this.#value = value;
  }

  /** Gives the value inside. */
  reveal(): T {
    return this.#value;
  }

  /** Gives the mask, `**********`. */
  override toString(): string {
    return MASK;
  }

  /** Gives the mask, so that `JSON.stringify` writes no secret. */
  toJSON(): string {
    return MASK;
  }

  /** @internal Without it, a secret would pass for an object with no keys. */
  get [Symbol.toStringTag](): string {
    return 'Secret';
  }

  /** Recognises secrets from another copy of the package too. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return isWrapped(value);
  }
}

export const isWrapped = (value: unknown): value is Secret<unknown> => isObject(value) && BRAND in value;

export const revealed = (value: unknown): unknown => (isWrapped(value) ? value.reveal() : value);

export const SECRET: ValueType = {
  name: 'secret',
  noun: 'a secret string',
  test: (value) => isWrapped(value) && (typeof value.reveal() === 'string' || isByteArray(value.reveal())),
  wrapping: {
    demandPassed,
    builder: (read) => (value) => new Secret(read ? read(revealed(value)) : revealed(value)),
    view: (content) => (value) => (SECRET.test(value) && content?.test(revealed(value)) !== false ? value : undefined),
  },
  jsonSchema: { type: 'string', format: 'password' },
};
