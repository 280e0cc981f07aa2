import type { FactsOf, NeedsOf, NullOf, Some, ValueOf } from './chain-proof';
import type { Marks } from './inference';
import type { AnyFacts, Facts, StructureKind } from './proof';

// What a structure rule proves, given the chains inside it.

/** A trusted value fits any type, and the output of a function that may be given the wrong type fits none. */
type Sound<F extends AnyFacts> = 'trusted' extends F['flags']
  ? never
  : unknown extends F['needs']
    ? ValueOf<F>
    : unknown;

type Element<F> = F extends AnyFacts
  ? Sound<F> | NullOf<F['flags']> | ('nullable' extends F['flags'] ? F['absent'] : never)
  : never;

/** The type of an element that has passed the chain. */
export type ProvedElement<C> = Element<FactsOf<C>>;

/** A class or a collection that is built anew: what was known of the input no longer holds. */
export type Rebuilt<Kind extends StructureKind, Type> = Facts<Kind | 'rebuilds', never, Type>;

/** A collection of this type, whose parts pass one of `Chains`. */
export type CollectionFacts<Kind extends StructureKind, Type, Chains> =
  'rebuilds' extends Some<FactsOf<Chains>, 'flags'> ? Rebuilt<Kind, Type> : Facts<Kind, Type>;

/** An alternative of `nullable()` alone stands for null. */
type Alternatives<C> = C extends Nullable | readonly [Nullable] ? Facts<'nullable', never> : FactsOf<C>;
type Nullable = { readonly code: string; readonly '~types'?: { output: Marks['nullable'] } };

type Passed<F> = F extends AnyFacts ? ('trusted' extends F['flags'] ? never : ValueOf<F>) : never;

// An alternative converts the value once the rules ahead of the union have run. Only text is never converted.
type Converted<F> = F extends AnyFacts
  ? F['makes'] | (unknown extends Passed<F> ? never : Exclude<Passed<F>, string>)
  : never;

type Either<F> = Facts<
  'union' | (Some<F, 'flags'> & ('nullable' | 'rebuilds')),
  Passed<F>,
  Converted<F>,
  Some<F, 'absent'>,
  unknown,
  NeedsOf<F>
>;

/** A value that passes one of `Chains`. */
export type UnionFacts<Chains> = [Alternatives<Chains>] extends [infer F] ? Either<F> : never;
