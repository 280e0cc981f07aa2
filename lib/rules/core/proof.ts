import type { NoProof, Rule } from './rule';
import type { ShapeName } from './shape';

// What a rule's type tells `classvalid/strict` of the values that pass. None of this exists at run time.

/** The kinds of structure rule. A tagged union proves what `nested` does. */
export type StructureKind = Exclude<ShapeName, 'tagged'>;

/**
 * - `present`, `notNull`: it refuses `undefined`, or `null`.
 * - `defined`: it refuses `null`, unless the chain is `nullable`.
 * - `transform`: it is a `transform`, or a chain that ends in one.
 * - `rebuilds`: it holds a class or a transform, so only a parse gives a value of its type.
 */
export type Flag =
  'present' | 'notNull' | 'defined' | 'nullable' | 'secret' | 'transform' | 'rebuilds' | 'trusted' | StructureKind;

/** What is known of a rule, or of a chain. */
export interface Facts<Flags = never, Is = unknown, Makes = never, Absent = never, Implies = unknown, Needs = unknown> {
  flags: Flags;
  /** The type of a present value that passes unchanged. */
  is: Is;
  /** The present values that it may put in the input's place. */
  makes: Makes;
  /** The `null` or `undefined` that it may put there. */
  absent: Absent;
  /** The type that is checked if no rule gives another: for `minValue`, a number. */
  implies: Implies;
  /** The parameter of a transform's function, where the rules ahead of it have not proved that type. */
  needs: Needs;
}

export type AnyFacts = Facts<unknown, unknown, unknown, unknown, unknown, unknown>;

type IfKnown<T, Key> = unknown extends T ? never : Key;
type Changes<F extends AnyFacts> = F['makes'] | F['absent'];

type KeysOf<F extends AnyFacts> =
  | (F['flags'] & Flag)
  | IfKnown<F['is'], 'is'>
  | IfKnown<F['implies'], 'implies'>
  | IfKnown<F['needs'], 'needs'>
  | ([Changes<F>] extends [never] ? never : 'makes');

type Entry<F extends AnyFacts, Key> = Key extends 'is' | 'implies' | 'needs'
  ? [F[Key]]
  : Key extends 'makes'
    ? [F['makes'], F['absent']]
    : Key extends 'narrows'
      ? 'nullable' extends F['flags']
        ? Unsure
        : [Changes<F>] extends [never]
          ? true
          : Unsure
      : true;

// `any` is assignable to `true` but no subtype of it, so the type of `[nullable(), custom(…)]` keeps both rules.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type Unsure = any;

type Spelt<F> = F extends AnyFacts ? { [Key in KeysOf<F> | 'narrows']?: Entry<F, Key> } : never;

/**
 * Facts as a rule's type holds them. It has no name, which a user's declaration file could not import. Its keys are
 * optional and share `narrows`, so that `[isRequired()].push(isEmail())` compiles.
 */
export type ProofOf<F> = [Spelt<F>] extends [infer Proof extends NoProof] ? Proof : never;

// The conditions below always hold. They drop each alias's name, which a user's declaration file could not import.

/** A rule that states what it proves. */
export type Proving<Accepts, F, Output = unknown, Sibling extends string = never, Verdict = boolean> = [F] extends [
  unknown,
]
  ? Rule<Accepts, Sibling, Output, Verdict, ProofOf<F>>
  : never;

/** A rule that lets through values of one type only. */
export type Checking<Type> = [Type] extends [unknown] ? Proving<Type, Facts<never, Type>> : never;

/** A rule for several types, which implies one of them where the chain gives none. */
export type Implying<Accepts, Type> = [Type] extends [unknown]
  ? Proving<Accepts, Facts<never, unknown, never, never, Type>>
  : never;

/** `any` proves nothing. */
export type Known<T> = unknown extends T ? unknown : T;

/** The part of a type that is not absent, and the part that is. */
export type PresentIn<T> = unknown extends T ? unknown : Exclude<T, null | undefined | void>;
export type AbsentIn<T> = (null extends T ? null : never) | (undefined extends T ? undefined : never);

/** A type guard that is called for absent values too. It counts only if it takes any value. */
export type GuardFacts<Value, Proved> = unknown extends Value
  ? Facts<(undefined extends Proved ? never : 'present') | (null extends Proved ? never : 'notNull'), PresentIn<Proved>>
  : Facts;

type Part<Proof, Key, Index extends 0 | 1, Otherwise> = Key extends keyof Proof
  ? NonNullable<Proof[Key]>[Index & keyof NonNullable<Proof[Key]>]
  : Otherwise;

/** The reverse of `ProofOf`. */
export type FactsIn<Proof> = Proof extends unknown
  ? Facts<
      keyof Proof & Flag,
      Part<Proof, 'is', 0, unknown>,
      Part<Proof, 'makes', 0, never>,
      Part<Proof, 'makes', 1, never>,
      Part<Proof, 'implies', 0, unknown>,
      Part<Proof, 'needs', 0, unknown>
    >
  : never;
