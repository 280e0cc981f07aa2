import type { Params, PathKey } from '../../errors/issue';
import type { Message } from '../../errors/messages';
import type { Refusal } from './refusal';

/**
 * What your own rule can learn about the call that it runs in. It is the third argument of the function of
 * {@link custom}, {@link customAsync}, {@link defineRule} and {@link transform}.
 *
 * @example
 * ```ts
 * import { custom, isInteger, parse } from 'classvalid';
 *
 * const fitsTable = custom<number>(
 *   (seats, _, scope) => !seats || seats <= 4 || scope.fail('{extra} too many', { extra: seats - 4 }),
 * );
 *
 * parse([isInteger(), fitsTable], 6); // throws 2 too many
 * ```
 *
 * @category Custom rules
 */
export interface Scope {
  /** Keys from the root to the value. */
  readonly path: readonly PathKey[];
  /** The outermost value of the call. */
  readonly root: unknown;
  /** The call's `meta` option. */
  readonly meta: Readonly<Record<string, unknown>>;
  /** The call's `signal` option. Hand it on to a query, so that aborting the call ends that too. */
  readonly signal: AbortSignal | undefined;
  /** Asks the call's `container` for a service. */
  get<T>(token: (abstract new (...args: never[]) => T) | string | symbol): T;
  /**
   * Return its result in place of `false`, to fail with this message. The message wins over any other, and the code
   * stays the rule's. `params` fill its placeholders and show in the issue, so put no secret in them.
   */
  fail(message: Message, params?: Params): Refusal;
}

/** The proof of a rule that states none. */
export type NoProof = Nameless['proof'];

// A type that is read off an interface has no name, so a user's declaration file needs no import for it.
interface Nameless {
  proof: { narrows?: true };
}

/**
 * A check that can stand in a chain, or be called on its own as `rule(value, context?)`. A call converts nothing, and a
 * built-in rule never throws on a value of the wrong type.
 *
 * - Rules run in written order, and a field stops at its first failure.
 * - Rules pass an absent value, which is `null` or `undefined`. The exceptions are the presence rules, the conditional
 *   ones such as {@link requiredIf}, {@link sameAs} and {@link custom}. `''` is not absent.
 * - Most rules imply a type, which is checked first, with the code `type`. Text and format rules imply a string. A rule
 *   for several types implies the first, unless a type rule or `emitDecoratorMetadata` names another. A field whose
 *   rules imply none has only the type from `emitDecoratorMetadata` checked.
 * - The last argument of a rule's factory is an optional message. One with options takes `{ message, ...options }`, and
 *   one that takes any number of rules takes a string or `{ message }`.
 * - A wrong argument, such as an unknown option or locale, is a `TypeError` that names the class and the field.
 *
 * @typeParam Accepts The field types that it fits.
 * @typeParam Sibling The other fields that it names.
 * @typeParam Output The type that it proves, if it proves more than `Accepts`.
 * @typeParam Verdict What a call returns: a boolean, or the promise of one.
 * @typeParam Proof What `classvalid/strict` may rely on. By default, nothing.
 *
 * @example
 * ```ts
 * import { minLength, sameAs } from 'classvalid';
 *
 * const rule = minLength(5, 'Use {min} letters or more');
 *
 * [rule('hi'), rule(42), rule(undefined)]; // => [false, false, true]
 * [rule.code, rule.message]; // => ['min_length', 'Use 5 letters or more']
 * sameAs('password')('secret', { password: 'secret' }); // => true
 * ```
 *
 * @category Custom rules
 */
export interface Rule<
  Accepts = unknown,
  Sibling extends string = never,
  Output = unknown,
  Verdict = boolean,
  Proof = NoProof,
> {
  (value: unknown, context?: object, scope?: Scope): Verdict;
  /** The code of the rule's issues, such as `'min_length'`. */
  readonly code: string;
  /** The rule's own message, or else its default one, with the params filled in. */
  readonly message: string;
  /** The params of the rule's issues, such as `{ min: 5 }`. */
  readonly params: Params;
  /** For the compiler alone: it is never set. Methods compare both ways, so `Rule<string>` can hold `isRequired()`. */
  readonly '~types'?: {
    accepts(value: Accepts): void;
    names(sibling: Sibling): void;
    readonly output: Output;
    readonly proof: Proof;
  };
}

/**
 * A {@link Rule} that gives a promise. A class that reaches one needs an async call, such as {@link parseAsync}.
 *
 * @category Custom rules
 */
export type AsyncRule<Accepts = unknown, Sibling extends string = never, Output = unknown, Proof = NoProof> = Rule<
  Accepts,
  Sibling,
  Output,
  Promise<boolean>,
  Proof
>;

export type AnyRule = Rule<unknown, string, unknown, boolean | Promise<boolean>, unknown>;

/** The last argument of a rule factory: a message, or the rule's options with a `message` among them. */
export type MessageOr<Options = unknown> = Message | (Options & { readonly message?: Message });

/** The last argument of a factory that takes any number of rules. A bare function there would be a rule. */
export type MessageArgument<Options = unknown> = string | (Options & { readonly message?: Message });

/* eslint-disable @typescript-eslint/no-explicit-any -- a decorator's arguments cannot be inferred from its class */

/** The context of a callback that names no class: any field can be read. */
export type UnknownContext = Record<string, any>;

/** A bare function in a chain, which counts as `custom(fn)`. */
export type Predicate<Verdict = boolean | Refusal> = (value: any, context: any, scope: Scope) => Verdict;

/* eslint-enable @typescript-eslint/no-explicit-any */

// With the parameters of `Predicate`: an inline function takes its types only from a union whose signatures agree.
interface RuleInChain extends Predicate<boolean | Promise<boolean>>, Pick<AnyRule, keyof AnyRule> {}

export type RuleLike = RuleInChain | Predicate;

/** A rule, or rules that run in order. */
export type Chain = RuleLike | readonly RuleLike[];
