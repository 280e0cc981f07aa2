import type { Params } from '../../errors/issue';
import type { Message } from '../../errors/messages';
import { demand, demandKnownKeys } from '../../errors/mistake';
import { isPlainObject } from '../../support/objects';
import { customCheck } from '../core/chain';
import { check, ruleFactory } from '../core/create';
import type { JsonSchema, Test } from '../core/definition';
import type { NamedIn } from '../core/inference';
import type { Refusal } from '../core/refusal';
import type { Facts, GuardFacts, PresentIn, Proving } from '../core/proof';
import type { AsyncRule, MessageOr, Scope, UnknownContext } from '../core/rule';
import { ARRAY, BIGINT, BOOLEAN, BYTES, DATE, DICT, INTEGER, MAP, NUMBER, SET, STRING } from '../core/value-types';

type Verdict = boolean | Refusal;

type CustomTest<Value, Context, Result> = (
  value: Value | null | undefined,
  context: Partial<Context>,
  scope: Scope,
) => Result;

type CustomGuard<Value, Context, Proved extends Value | null | undefined> = (
  value: Value | null | undefined,
  context: Partial<Context>,
  scope: Scope,
) => value is Proved;

/**
 * Makes a rule from your own function, which is called as `test(value, context, scope)`. Only `true` passes.
 *
 * - It is called for `null` and `undefined` too, and implies no type, so put a type rule before it. Name the value's
 *   type, as in `custom<string>`. {@link defineRule} makes a rule that skips absent values and has its own code.
 * - `context` is the object, with every field under its property name: trimmed, converted and defaulted, but not yet
 *   transformed. A field there may still be invalid, and one of the wrong type shows as `undefined`.
 * - For a message that depends on the value, return `scope.fail(message, params)` in place of `false`. See
 *   {@link Scope}.
 * - What the function throws passes through unchanged, since a database outage is no fault of the input. {@link safe}
 *   turns it into a failure.
 * - A promise from the function is a `TypeError`. Use {@link customAsync} for that.
 *
 * A bare function in a chain counts as `custom(fn)`. Under `classvalid/strict`, a type guard proves the type that it
 * names.
 *
 * An issue has the code `custom` and the default message `Is not valid`.
 *
 * @example
 * ```ts
 * import { Validated, custom, isString, parse, safeParse } from 'classvalid';
 *
 * class Page {
 *   @Validated(isString()) slug?: string;
 *   @Validated(isString(), custom<string>((title, page) => title !== page.slug, 'Must say more than the slug'))
 *   title?: string;
 * }
 *
 * safeParse(Page, { slug: 'faq', title: 'Questions' }).success; // => true
 * parse(Page, { slug: 'faq', title: 'faq' }); // throws title: Must say more than the slug
 * ```
 *
 * @category Custom rules
 */
export const custom = /* @__PURE__ */ ruleFactory(
  'custom',
  <Value = unknown, Context = UnknownContext, Proved extends Value | null | undefined = Value | null | undefined>(
    test: CustomTest<Value, Context, Verdict> | CustomGuard<Value, Context, Proved>,
    message?: MessageOr,
  ): Proving<Value, GuardFacts<Value, Proved>, unknown, NamedIn<Context>> => check(customCheck(test), message),
);

/**
 * Makes a rule from your own async function. All else is as in {@link custom}, so it is called for absent values too.
 *
 * A class that reaches such a rule needs an async call, such as {@link parseAsync}. A synchronous call throws a
 * `TypeError`.
 *
 * Each chain runs in order, so put this rule last: no query is then made for a value that an earlier rule refused. A
 * check of uniqueness cannot stop two concurrent requests, so keep the unique index too. For a slow or unreliable
 * service, see {@link cached}, {@link retry} and {@link traced}.
 *
 * An issue has the code `custom` and the default message `Is not valid`.
 *
 * @example
 * ```ts
 * import { customAsync, isEmail, parseAsync } from 'classvalid';
 *
 * const isTaken = async (email: string) => email === 'ann@example.com';
 * const isFree = customAsync<string>(async (email) => !email || !(await isTaken(email)), 'Is taken');
 *
 * await parseAsync([isEmail(), isFree], 'bob@example.com'); // => 'bob@example.com'
 * await parseAsync([isEmail(), isFree], 'ann@example.com'); // throws Is taken
 * ```
 *
 * @category Custom rules
 */
export const customAsync = /* @__PURE__ */ ruleFactory(
  'customAsync',
  <Value = unknown, Context = UnknownContext>(
    test: CustomTest<Value, Context, Verdict | PromiseLike<Verdict>>,
    message?: MessageOr,
  ): AsyncRule<Value, NamedIn<Context>> => check(customCheck(test, true), message),
);

/** The types that a defined rule can be for. */
interface RuleTypes {
  string: string;
  number: number;
  integer: number;
  bigint: bigint;
  boolean: boolean;
  date: Date;
  bytes: Uint8Array;
  array: readonly unknown[];
  set: ReadonlySet<unknown>;
  map: ReadonlyMap<unknown, unknown>;
  object: object;
}

/** What {@link defineRule} makes a rule from. */
export interface RuleSpec<Value, Result> {
  /** The code of the rule's issues, such as `'slug'`. */
  readonly code: string;
  /** The default message. A call's `messages` can replace it, by code. */
  readonly message: Message;
  /** Never called for an absent value, nor for one of another `type`. */
  readonly test: (value: Value, context: UnknownContext, scope: Scope) => Result;
  /** The type that the rule implies for its field. */
  readonly type?: keyof RuleTypes;
  /** Shown in issues, and filled into the message. */
  readonly params?: Params;
  /** Keywords of draft 2020-12. They must not be stricter than `test`. */
  readonly jsonSchema?: JsonSchema;
}

/** What a rule for each type lets through. */
interface ProvedTypes extends RuleTypes {
  array: unknown[];
  set: Set<unknown>;
  map: Map<unknown, unknown>;
  object: Record<string, unknown>;
}

/** A spec whose test may be a type guard. */
interface GuardSpec<Value, Proved extends Value> extends Omit<RuleSpec<Value, Verdict>, 'test'> {
  readonly test:
    RuleSpec<Value, Verdict>['test'] | ((value: Value, context: UnknownContext, scope: Scope) => value is Proved);
  readonly async?: false;
}

type TypedFacts<Type extends keyof RuleTypes, Proved> = Facts<
  never,
  RuleTypes[Type] extends Proved ? ProvedTypes[Type] : Proved
>;

interface DefineRule {
  <Type extends keyof RuleTypes, Proved extends RuleTypes[Type] = RuleTypes[Type]>(
    spec: GuardSpec<RuleTypes[Type], Proved> & { type: Type },
  ): Proving<RuleTypes[Type], TypedFacts<Type, Proved>>;
  <Type extends keyof RuleTypes>(
    spec: RuleSpec<RuleTypes[Type], PromiseLike<Verdict>> & { type: Type; async: true },
  ): Proving<RuleTypes[Type], Facts<never, ProvedTypes[Type]>, unknown, never, Promise<boolean>>;
  <Value = unknown, Proved extends Value = Value>(
    spec: GuardSpec<Value, Proved> & { type?: undefined },
  ): Proving<Value, Facts<never, unknown extends Value ? PresentIn<Proved> : unknown>>;
  <Value = unknown>(spec: RuleSpec<Value, PromiseLike<Verdict>> & { type?: undefined; async: true }): AsyncRule<Value>;
}

/**
 * Makes a reusable rule that behaves like a built-in one: it has its own code, implies its `type`, and skips absent
 * values. It gives the rule itself, so use it with no `()`.
 *
 * | key | meaning |
 * | --- | --- |
 * | `code` | The code of its issues. |
 * | `message` | The default message. The `messages` of a call can replace it, by that code. |
 * | `test` | A function as for {@link custom}. It is never given an absent value, nor one of another `type`. |
 * | `type` | `string`, `number`, `integer`, `bigint`, `boolean`, `date`, `bytes`, `array`, `set`, `map` or `object`. |
 * | `params` | Shown in issues, and filled into the message. |
 * | `jsonSchema` | Keywords of draft 2020-12 for {@link toJsonSchema}. They must not be stricter than `test`. |
 * | `async` | `true` if `test` returns a promise. The class then needs an async call. |
 *
 * The first three are required. For a rule with arguments, write a function that returns `defineRule(…)`.
 *
 * @example
 * ```ts
 * import { defineRule, parse, safeParse } from 'classvalid';
 *
 * const isSlug = defineRule({
 *   code: 'slug',
 *   message: 'Use lower-case letters, digits and hyphens',
 *   type: 'string',
 *   test: (text) => /^[a-z0-9-]+$/.test(text),
 * });
 *
 * parse([isSlug], 'my-page'); // => 'my-page'
 * safeParse([isSlug], 'My page').issues?.[0]?.code; // => 'slug'
 * parse([isSlug], 42); // throws Must be a string
 * ```
 *
 * @category Custom rules
 */
export const defineRule: DefineRule = /* @__PURE__ */ ruleFactory(
  'defineRule',
  (spec: RuleSpec<never, unknown> & { async?: boolean }) => {
    demand(isPlainObject(spec), 'give it { code, message, test }');
    demandKnownKeys(spec, ['code', 'message', 'test', 'type', 'params', 'jsonSchema', 'async']);
    const { code, message, test, type, params, jsonSchema, async } = spec;
    demand(typeof code === 'string' && code, 'give it a code, such as "slug"');
    demand(typeof message === 'string' || typeof message === 'function', 'give it a message');
    demand(typeof test === 'function', 'give it a test function');
    const known = [STRING, NUMBER, INTEGER, BIGINT, BOOLEAN, DATE, BYTES, ARRAY, SET, MAP, DICT];
    const types = type === undefined ? undefined : known.filter(({ name }) => name === type);
    demand(types?.length !== 0, `the type must be one of ${known.map(({ name }) => name).join(', ')}`);
    return check({
      code,
      template: message,
      params: { ...params },
      types,
      test: test as Test,
      runsUserCode: true,
      async,
      jsonSchema,
    });
  },
);
