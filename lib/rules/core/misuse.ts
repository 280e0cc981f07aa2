import type { Predicate } from './rule';

// What the compiler says of a function that stands in a chain and is no rule. A failed argument check would print the
// whole signature, so the argument is let in, and the advice travels out to the field's decorator in a rule's verdict.

/** Any function or class. It has no call signature, so an inline predicate still takes its types from `Predicate`. */
export type Misplaced = CallableFunction | NewableFunction;

type BuiltInType = StringConstructor | NumberConstructor | DateConstructor | ArrayConstructor | ObjectConstructor;

// The result of a variadic factory cannot be inferred, so a factory is known by this shape.
type Factory = (...args: never) => CallableFunction & { readonly code: string };

type AdviceOnResult<Result> = [Result] extends [ReturnType<Predicate>]
  ? 'Give the function the parameters (value, context, scope).'
  : [Result] extends [PromiseLike<unknown>]
    ? 'Wrap the async function in customAsync().'
    : 'Make the function return true or false.';

type AdviceOn<Misused, Otherwise> = Misused extends BuiltInType
  ? 'Write a type rule, such as isString(), in place of the type.'
  : Misused extends Factory
    ? 'Call the rule: add () after its name.'
    : Misused extends (...args: never[]) => infer Result
      ? AdviceOnResult<Result>
      : Misused extends abstract new (...args: never[]) => unknown
        ? 'Write nested(() => Class) in place of the class.'
        : Otherwise;

/** The advice for one member of a chain, or `Otherwise` if it is a rule, a message or options. */
export type MisuseOr<R, Otherwise> = R extends Predicate
  ? Otherwise
  : 0 extends 1 & R
    ? Otherwise
    : R extends ((...args: never[]) => infer Verdict) & { readonly code: string }
      ? Extract<Verdict, string> | Otherwise
      : AdviceOn<R, Otherwise>;
