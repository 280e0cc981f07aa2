import type { ArgumentFault, RulesIn } from '../metadata/field-arguments';
import type { Fault, FieldDecorator, FirstOf, Printed, StandardContext } from '../metadata/field-typing';
import type { FactsOf } from '../rules/core/chain-proof';
import type { Facts } from '../rules/core/proof';
import type { Hole } from './hole';

type Unseen = Printed<'The compiler cannot see the type of a generic, private or protected field: add trusted().'>;

type Verdict<Owner, Field, Args> = FirstOf<FirstOf<Fault<Owner, Field, Args>, Printed<Hole<Field, Args>>>, void>;

type VerdictAt<Owner, Key, Args> = Key extends keyof Owner
  ? Verdict<Owner, Owner[Key], Args>
  : FirstOf<Printed<ArgumentFault<Args>>, Unseen>;

/** `unknown`, once the compiler has worked `T` out. While `T` waits for a type parameter, nothing is assignable to it. */
type Settled<T> = [T] extends [infer Known] ? ([Known] extends [never] ? never : unknown) : never;

/**
 * What the strict `Validated()` returns: a field decorator, for standard decorators and `experimentalDecorators`.
 *
 * @category Proving types
 */
export interface StrictFieldDecorator<Args> {
  // A decorator must return nothing, so the compiler prints any other verdict. A generic field goes on to the last two.
  <Owner, Field>(
    value: Settled<Verdict<Owner, Field, Args>>,
    context: StandardContext<Owner, Field>,
  ): Verdict<Owner, Field, Args>;
  <Owner extends object, Key extends string | symbol>(
    prototype: Owner & Settled<VerdictAt<Owner, Key, Args>>,
    key: Key,
    descriptor?: PropertyDescriptor,
  ): VerdictAt<Owner, Key, Args>;
  <Owner, Field>(value: unknown, context: StandardContext<Owner, Field>): Unseen;
  (prototype: object, key: string | symbol, descriptor?: PropertyDescriptor): Unseen;
}

type IsTrusted<F> =
  F extends Facts<infer Flags, unknown, unknown, unknown> ? ('trusted' extends Flags ? true : false) : false;

/** A trusted chain is held to the main entry's checks alone. */
export type DecoratorFor<Args> =
  false extends IsTrusted<FactsOf<RulesIn<Args>>> ? StrictFieldDecorator<Args> : FieldDecorator<Args>;
