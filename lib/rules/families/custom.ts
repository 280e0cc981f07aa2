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

/** A rule from your own function. It is called for absent values too, and only `true` passes. */
export const custom = /* @__PURE__ */ ruleFactory(
  'custom',
  <Value = unknown, Context = UnknownContext, Proved extends Value | null | undefined = Value | null | undefined>(
    test: CustomTest<Value, Context, Verdict> | CustomGuard<Value, Context, Proved>,
    message?: MessageOr,
  ): Proving<Value, GuardFacts<Value, Proved>, unknown, NamedIn<Context>> => check(customCheck(test), message),
);

/** As `custom`, for a function that returns a promise. The class then needs an `…Async` call. */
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

export interface RuleSpec<Value, Result> {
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

/** A reusable rule with its own code, which behaves like a built-in one. */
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
