import type { AnyRule, Rule, RuleLike } from './rule';

// Type-level reading of chains. A chain here is a tuple of rules, which may end in a message or options.

/** The output of `nullable()`. */
export interface NullableMark {
  readonly '~nullable': true;
}

/** The output of `transform()`. */
export interface Transformed<T> {
  readonly '~transformed': T;
}

type TypesOf<R> = R extends AnyRule
  ? NonNullable<R['~types']>
  : R extends (value: infer Value, ...rest: never[]) => unknown
    ? { accepts: unknown extends Value ? unknown : NonNullable<Value>; sibling: never; output: unknown }
    : never;

/** Intersects one property over a union of rule types. */
type All<Types, Key extends string> = (
  Types extends Record<Key, infer Part> ? (part: [Part] extends [NullableMark] ? unknown : Part) => void : never
) extends (part: infer Whole) => void
  ? Whole
  : never;

type Flat<C> = C extends readonly (infer R)[] ? (R extends readonly (infer Inner)[] ? Inner : R) : C;
type Members<C> = TypesOf<Flat<C>>;
type TransformOf<C> = Extract<Members<C>, { output: Transformed<unknown> }>;
type NullOf<C> = [Extract<Members<C>, { output: NullableMark }>] extends [never] ? never : null;

/** The rules that speak of the stored value: after a `transform`, that rule alone. */
export type Deciding<C> = [TransformOf<C>] extends [never] ? Members<C> : TransformOf<C>;

export type AcceptsOf<C> = All<Deciding<C>, 'accepts'>;

/** The element types that a chain fits. */
export type ElementOf<C> = AcceptsOf<C> | null | undefined;

export type SiblingsOf<C> = Extract<Members<C>['sibling'], string>;

/** The output that a chain's rules declare, with the marks still on. */
export type MarkedOutputOf<C> = All<Deciding<C>, 'output'>;

// A rule that fits several types implies the first: a number, not a bigint; an array, not a Set.
type Implied<Accepts> = [Extract<Accepts, number | readonly unknown[]>] extends [never]
  ? Accepts
  : Extract<Accepts, number | readonly unknown[]>;

type Proved<Output, Accepts> = unknown extends Output
  ? Implied<Accepts>
  : [Output] extends [Transformed<infer T>]
    ? T
    : Output;

/** The type of a value that has passed the chain. */
export type OutputOf<C> = Proved<MarkedOutputOf<C>, AcceptsOf<C>> | NullOf<C>;

/** The fields that a callback's declared context names; none if it declares no class. */
export type NamedIn<Context> = string extends keyof Context ? never : keyof Context & string;

type AsyncIn<R> = R extends (...args: never[]) => infer Verdict ? Extract<Verdict, Promise<unknown>> : never;

/** What a rule built from this chain returns when it is called on its own. */
export type VerdictOf<C> = [AsyncIn<Flat<C>>] extends [never] ? boolean : Promise<boolean>;

/** One rule with the types of a whole chain. */
export type RuleOf<C> = Rule<AcceptsOf<C>, SiblingsOf<C>, MarkedOutputOf<C>, VerdictOf<C>>;

/** The arguments of a variadic factory: rules, then perhaps a message or options. */
export type Variadic<Last, Item = RuleLike> = readonly Item[] | readonly [...Item[], Last];

/** `'a' | 'b'` as `string`: a choice of words fits any text field. */
export type Widened<T> = T extends string ? string : T extends number ? number : T extends boolean ? boolean : T;
