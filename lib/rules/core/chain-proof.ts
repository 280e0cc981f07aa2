import type { AbsentIn, AnyFacts, Facts, FactsIn, GuardFacts, Known, PresentIn, StructureKind } from './proof';
import type { Secret } from './secret';

// Adds up what the rules of a chain prove. It follows `planChain`, and errs on the side of proving less.

/** The type of a present value that has passed, before a secret wraps it. */
type Inner<F extends AnyFacts> = (unknown extends F['is'] ? F['implies'] : F['is']) | F['makes'];

type Wrapped<Held> = Secret<unknown extends Held ? string : Held>;

/** The type of a present value that has passed. */
export type ValueOf<F> = F extends AnyFacts ? ('secret' extends F['flags'] ? Wrapped<Inner<F>> : Inner<F>) : never;

type Refused<Flags> =
  | ('present' extends Flags ? undefined : never)
  | ('notNull' extends Flags ? null : 'defined' extends Flags ? ('nullable' extends Flags ? never : null) : never);

/** The `null` that a chain lets through, once `nullable()` is the only way for it. */
export type NullOf<Flags> = 'nullable' extends Flags ? ('notNull' extends Flags ? never : null) : never;

type NeedsAfter<A extends AnyFacts, Needs> = unknown extends Needs
  ? A['needs']
  : [Inner<A>] extends [Needs]
    ? A['needs']
    : // What `A` makes is beyond the reach of any rule ahead of it.
      A['needs'] & ([A['makes']] extends [Needs] ? Needs : never);

type KindOf<F extends AnyFacts> = F['flags'] & StructureKind;

/** Whether `B`'s structure may take the place of `A`'s, which then proves nothing. */
type Replaces<A extends AnyFacts, B extends AnyFacts> = [KindOf<A>] extends [never]
  ? false
  : [KindOf<B>] extends [never]
    ? false
    : [KindOf<A>, KindOf<B>] extends [KindOf<B>, Exclude<KindOf<A>, 'union'>]
      ? false
      : true;

type Narrowed<A extends AnyFacts, B extends AnyFacts, Kept extends AnyFacts> = Facts<
  A['flags'] | B['flags'],
  Kept['is'] & B['is'],
  (Kept['makes'] & B['is']) | B['makes'],
  Exclude<A['absent'], Refused<B['flags']>> | B['absent'],
  A['implies'] & B['implies'],
  NeedsAfter<A, B['needs']>
>;

/** The rules after a transform check its output as it is: they build no class, and convert nothing. */
type Checked<A extends AnyFacts, B extends AnyFacts> = Facts<
  A['flags'] | Exclude<B['flags'], 'secret' | StructureKind>,
  never,
  A['makes'] & ('rebuilds' extends B['flags'] ? unknown : ValueOf<B>),
  Exclude<A['absent'], Refused<B['flags']>>,
  unknown,
  A['needs']
>;

/** `A`, and then `B`. Either may be a union, for a rule that is chosen at run time. */
type Then<A, B> = A extends AnyFacts
  ? B extends AnyFacts
    ? 'transform' extends A['flags']
      ? Checked<A, B>
      : 'transform' extends B['flags']
        ? Narrowed<
            Facts<Exclude<A['flags'], 'secret'>, A['is'], A['makes'], A['absent'], A['implies'], A['needs']>,
            B,
            A
          >
        : Narrowed<A, B, Replaces<A, B> extends true ? Facts : A>
    : never
  : never;

/** One fact, of any member of a union. */
export type Some<F, Key extends keyof AnyFacts> = F extends AnyFacts ? F[Key] : never;

/** What all the members of a union need. */
export type NeedsOf<F> = (F extends AnyFacts ? (needs: F['needs']) => void : never) extends (needs: infer All) => void
  ? All
  : never;

type Made<F> = F extends AnyFacts ? ('secret' extends F['flags'] ? ValueOf<F> : F['makes']) : never;

/** Rules that may not run prove nothing, but may still change the value. */
export type Perhaps<F> = Facts<
  Some<F, 'flags'> & ('nullable' | 'rebuilds'),
  unknown,
  Made<F>,
  Some<F, 'absent'>,
  unknown,
  NeedsOf<F>
>;

type Fold<Rules, Sum> = Rules extends readonly [infer First, ...infer Rest]
  ? Continue<Rest, Then<Sum, FactsOf<First>>>
  : Rules extends readonly []
    ? Sum
    : Rules extends readonly [...infer Start, infer Last]
      ? Then<Fold<Start, Sum>, FactsOf<Last>>
      : // Which rules a spread array holds is not known.
        Then<Sum, Perhaps<FactsOf<Rules[number & keyof Rules]>>>;

type Continue<Rest, Sum> = Sum extends AnyFacts
  ? 'transform' extends Sum['flags']
    ? Then<Sum, Fold<Rest, Facts>>
    : Fold<Rest, Sum>
  : never;

/** `T`. While it waits for a type parameter, this keeps the compiler from unrolling its recursion. */
type Opaque<T> = [T] extends [infer Same] ? Same : never;

/** What a rule or a list of rules proves. A message and options prove nothing. */
export type FactsOf<C> = unknown extends C
  ? Facts
  : C extends readonly unknown[]
    ? Opaque<Fold<C, Facts>>
    : '~types' extends keyof C
      ? FactsIn<NonNullable<C['~types']>['proof' & keyof NonNullable<C['~types']>]>
      : C extends (value: unknown, ...rest: never[]) => value is infer Proved
        ? GuardFacts<unknown, Proved>
        : Facts;

export type TransformFacts<Input, Output, OutputRules> = Then<
  Facts<'transform' | 'rebuilds', never, PresentIn<Output>, AbsentIn<Output>, unknown, Known<Input>>,
  FactsOf<OutputRules>
>;
