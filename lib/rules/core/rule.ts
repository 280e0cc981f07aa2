import type { Params, PathKey } from '../../errors/issue';
import type { Message } from '../../errors/messages';
import type { Refusal } from './refusal';

/** What a custom rule can learn about the call that it runs in. */
export interface Scope {
  /** Keys from the root to the value. */
  readonly path: readonly PathKey[];
  /** The outermost value of the call. */
  readonly root: unknown;
  /** The call's `meta` option. */
  readonly meta: Readonly<Record<string, unknown>>;
  readonly signal: AbortSignal | undefined;
  /** Asks the call's `container` for a service. */
  get<T>(token: (abstract new (...args: never[]) => T) | string | symbol): T;
  /** Return its result to fail with this message. `params` fill its placeholders, and show in the issue. */
  fail(message: Message, params?: Params): Refusal;
}

/** The proof of a rule that states none. */
export type NoProof = Nameless['proof'];

// A type that is read off an interface has no name, so a user's declaration file needs no import for it.
interface Nameless {
  proof: { narrows?: true };
}

/**
 * A check that can stand in a chain, or be called on its own.
 *
 * @typeParam Accepts The field types that it fits.
 * @typeParam Sibling The other fields that it names.
 * @typeParam Output The type that it proves, if it proves more than `Accepts`.
 * @typeParam Proof What `classvalid/strict` may rely on. By default, nothing.
 */
export interface Rule<
  Accepts = unknown,
  Sibling extends string = never,
  Output = unknown,
  Verdict = boolean,
  Proof = NoProof,
> {
  (value: unknown, context?: object, scope?: Scope): Verdict;
  readonly code: string;
  readonly message: string;
  readonly params: Params;
  /** For the compiler alone: it is never set. Methods compare both ways, so `Rule<string>` can hold `isRequired()`. */
  readonly '~types'?: {
    accepts(value: Accepts): void;
    names(sibling: Sibling): void;
    readonly output: Output;
    readonly proof: Proof;
  };
}

/** A rule that needs an `…Async` call. */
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
