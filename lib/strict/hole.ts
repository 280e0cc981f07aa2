import type { OptionsIn, RulesIn } from '../metadata/field-arguments';
import type { FirstOf } from '../metadata/field-typing';
import type { FactsOf, NullOf, ValueOf } from '../rules/core/chain-proof';
import type { AnyFacts } from '../rules/core/proof';
import type { TypeAdvice } from './advice';
import type { Exact } from './exact';

// Each way in which a chain can let through what its field cannot hold, as the sentence that the compiler prints.

type Result<T> = T extends (...args: never[]) => infer Returned ? Returned : T;

/** The type of an option, or of what it returns; `undefined` if it is not given. */
type Option<Options, Key extends string> = [Options] extends [never]
  ? undefined
  : Options extends unknown
    ? Key extends keyof Options
      ? Result<Options[Key]>
      : undefined
    : never;

type InputHole<F extends AnyFacts> = unknown extends F['needs']
  ? never
  : 'transform() may be given another type than its parameter: add a type rule before it.';

type TypeHole<F extends AnyFacts, Field> = [Exact<ValueOf<F>, Field>] extends [Field]
  ? never
  : 'transform' extends F['flags']
    ? unknown extends ValueOf<F>
      ? 'transform() may give any type: type its parameter, or add rules after its function.'
      : 'transform() may give another type: make its function return the type of the field.'
    : TypeAdvice<Exact<ValueOf<F>, Field>, Field>;

type MissingHole<F extends AnyFacts, Options> = undefined extends F['absent']
  ? 'transform() may give undefined: add isRequired() after its function, or ? to the field.'
  : undefined extends Option<Options, 'default'>
    ? [Option<Options, 'groups'>] extends [undefined]
      ? 'present' extends F['flags']
        ? never
        : 'The field may be missing: add isRequired() or a ?, or write its initialiser as { default: value }.'
      : 'The field is missing outside its groups: add a ? or { default: value }.'
    : never;

type NullHole<F extends AnyFacts> = [NullOf<F['flags']>] extends [never]
  ? null extends F['absent']
    ? 'transform() may give null: add notNull() after its function, or | null to the type.'
    : never
  : 'The field may be null: add | null to its type, or remove nullable().';

type DefaultHole<F extends AnyFacts, Default> = unknown extends Default
  ? never
  : null extends Default
    ? 'nullable' extends F['flags']
      ? never
      : 'The default may be null, which is refused: add nullable().'
    : never;

type Scalar = string | number | bigint | boolean;

// Outside its groups, a default gets past every rule but that of its type.
type GroupedDefaultHole<F extends AnyFacts, Options, Field> = [Option<Options, 'groups'>] extends [undefined]
  ? never
  : [F['flags'] & ('transform' | 'secret')] extends [never]
    ? [Extract<Option<Options, 'default'>, Scalar>] extends [Field]
      ? never
      : [F['is']] extends [Scalar]
        ? 'Outside its groups the default is not checked: give it the type of the field.'
        : never
    : never;

// Nothing checks what `after` returns. An untyped parameter makes that `any`, which is taken at its word.
type AfterHole<Options, Field> = Options extends { readonly after?: (...args: never[]) => infer Returned }
  ? 'after' extends keyof Options
    ? [Returned] extends [Field]
      ? never
      : 'The option after may give another type: make it return the type of the field.'
    : never
  : never;

type OptionHole<F extends AnyFacts, Options, Field> = FirstOf<
  DefaultHole<F, Option<Options, 'default'>>,
  FirstOf<GroupedDefaultHole<F, Options, Field>, AfterHole<Options, Field>>
>;

type HoleIn<F, Options, Field> = F extends AnyFacts
  ? FirstOf<
      FirstOf<InputHole<F>, TypeHole<F, Field>>,
      FirstOf<
        FirstOf<undefined extends Field ? never : MissingHole<F, Options>, null extends Field ? never : NullHole<F>>,
        [Options] extends [never] ? never : OptionHole<F, Options, Field>
      >
    >
  : never;

/** What to do about the first hole that these arguments of `@Validated` leave in a field; `never` if there is none. */
export type Hole<Field, Args> = null extends string
  ? 'Turn on strictNullChecks: without it, no type says whether a value may be missing.'
  : unknown extends Field
    ? never
    : HoleIn<FactsOf<RulesIn<Args>>, OptionsIn<Args>, Field>;
