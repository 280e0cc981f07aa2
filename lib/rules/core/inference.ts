import type { Misplaced, MisuseOr } from './misuse';
import type { ProofOf } from './proof';
import type { FactsOf } from './chain-proof';
import type { Rule, RuleLike } from './rule';
import type { Secret } from './secret';

// Type-level reading of chains. A chain here is a tuple of rules, which may end in a message or options.

/** `T` without the name of its alias, which the declaration file of a user who exports a rule could not import. */
type Unnamed<T> = [T] extends [infer Same] ? Same : never;

/** Outputs that say how a rule bears on its chain. */
export interface Marks<T = unknown> {
  nullable: { readonly '~nullable': true };
  orNull: { readonly '~orNull': T };
  /** The rules in `when()` must fit the field, but prove nothing about it. */
  conditional: { readonly '~conditional': true };
  transformed: { readonly '~transformed': T };
}

type Transformed<T> = Marks<T>['transformed'];

type Unmarked<Output> = [Output] extends [Marks['nullable']]
  ? { output: unknown; nullable: true }
  : [Output] extends [Marks<infer T>['orNull']]
    ? { output: T; nullable: true }
    : [Output] extends [Marks['conditional']]
      ? { output: unknown; conditional: true }
      : { output: Output };

type TypesOf<R> =
  R extends Rule<infer Accepts, infer Sibling, infer Output, unknown, unknown>
    ? { accepts: Accepts; sibling: Sibling } & Unmarked<Output>
    : R extends (value: infer Value, ...rest: never[]) => unknown
      ? { accepts: unknown extends Value ? unknown : NonNullable<Value>; sibling: never; output: unknown }
      : never;

type Flat<C> = C extends readonly (infer R)[] ? (R extends readonly (infer Inner)[] ? Inner : R) : C;
type Members<C> = TypesOf<Flat<C>>;
type IfAny<Types, Shape, Then, Else> = [Extract<Types, Shape>] extends [never] ? Else : Then;

/** Intersects one property over a union of rule types. */
type All<Types, Key extends string> = (Types extends Record<Key, infer Part> ? (part: Part) => void : never) extends (
  part: infer Whole,
) => void
  ? Whole
  : never;

type Transforming = { output: Transformed<unknown> };

/** The rules that speak of the stored value: after a `transform`, that rule alone. */
export type Deciding<C> = IfAny<Members<C>, Transforming, Extract<Members<C>, Transforming>, Members<C>>;

type Wrapping = { output: Secret<unknown> };
type Inside<Types> = Types extends { accepts: Secret<infer Inner> } ? { accepts: Inner } : Types;
type Binding<C> = Exclude<Deciding<C>, { conditional: true }>;

/** Beside `isSecret()`, the other rules speak of the value inside. */
type Held<C> = All<Inside<Binding<C>>, 'accepts'>;

export type AcceptsOf<C> = IfAny<Deciding<C>, Wrapping, Secret<Held<C>>, All<Binding<C>, 'accepts'>>;

/** The element types that a chain fits. */
export type ElementOf<C> = Unnamed<AcceptsOf<C> | null | undefined>;

export type SiblingsOf<C> = Extract<Members<C>['sibling'], string>;

type Declared<C> = IfAny<
  Deciding<C>,
  Wrapping,
  Secret<[Held<C>] extends [Uint8Array] ? Uint8Array : string>,
  All<Deciding<C>, 'output'>
>;

/** The output that a chain's rules declare, with the marks still on. */
export type MarkedResultOf<C> = IfAny<Members<C>, { nullable: true }, Marks<Declared<C>>['orNull'], Declared<C>>;

// A rule that fits several types implies the first: a number, not a bigint; an array, not a Set.
type Implied<Accepts> = unknown extends Accepts
  ? unknown
  : number extends Accepts
    ? number
    : [Accepts, string] extends [string, Accepts]
      ? string
      : IfAny<Accepts, readonly unknown[], Extract<Accepts, readonly unknown[]>, Accepts>;

type Proved<Output, Accepts> = unknown extends Output
  ? Implied<Accepts>
  : [Output] extends [Transformed<infer T>]
    ? T
    : Output;

/** The type of a value that has passed the chain. */
export type ResultOf<C> = Unnamed<
  Proved<Declared<C>, AcceptsOf<C>> | IfAny<Members<C>, { nullable: true }, null, never>
>;

/** The fields that a callback's declared context names; none if it declares no class. */
export type NamedIn<Context> = string extends keyof Context ? never : keyof Context & string;

type AsyncIn<R> = R extends (...args: never[]) => infer Verdict ? Extract<Verdict, Promise<unknown>> : never;

/** What to do about a function in the chain that is no rule. */
export type MisuseIn<C> = MisuseOr<Flat<C>, never>;

type Answer<C> = [AsyncIn<Flat<C>>] extends [never] ? boolean : Promise<boolean>;

/** What a rule built from this chain returns when it is called on its own, and the advice on any misuse. */
export type VerdictOf<C> = [C] extends [unknown] ? Answer<C> | MisuseOr<Flat<C>, Answer<C>> : never;

/** One rule with the types of a whole chain. The condition always holds: it drops the alias, as `Unnamed` does. */
export type RuleOf<C> = [C] extends [unknown]
  ? Rule<AcceptsOf<C>, SiblingsOf<C>, MarkedResultOf<C>, VerdictOf<C>, ProofOf<FactsOf<C>>>
  : never;

/** Rules, then perhaps a message or options. */
export type RulesThen<Last, Item = RuleLike> = readonly Item[] | readonly [...Item[], Last];

type OrMisplaced<Item> = Item extends readonly (infer R)[] ? readonly (R | Misplaced)[] : Item | Misplaced;

/** The arguments of a variadic factory. It takes any function, and its `VerdictOf` tells of one that is no rule. */
export type Variadic<Last, Item = RuleLike> = RulesThen<Last, OrMisplaced<Item>>;

/** `'a' | 'b'` as `string`: a choice of words fits any text field. */
export type Widened<T> = T extends string ? string : T extends number ? number : T extends boolean ? boolean : T;
