import type { Fault } from '../../errors/messages';
import type { Dictionary } from '../../support/objects';
import type { DateReader } from '../grammars/date-readers';
import type { ContentStep } from './content-limits';
import type { JsonSchema } from './json-schema';
import type { Scope } from './rule';
import { chainsIn, familyOf, type Shape as AnyShape } from './shape';
import type { ValueType } from './value-types';

export type { JsonSchema };

/** `true` passes. The context and scope are there only for a check that declares `siblings` or `runsUserCode`. */
export type Test<Value = unknown> = (value: Value, context: Dictionary, scope: Scope) => unknown;

/**
 * An expression for generated code, which spares a call: where it is true, the test would pass. It decides nothing
 * else. `code` quotes what is put into it. `type` is the one that a present value is known to have, and `isVisible`
 * a variable that is true only for text that starts with a visible ASCII character.
 * Give one only where the benchmark shows that it pays.
 */
export type Shortcut = <Code>(
  value: Code,
  code: (source: TemplateStringsArray, ...holes: unknown[]) => Code,
  known?: { readonly type?: ValueType | undefined; readonly isVisible?: Code | undefined },
) => Code;

/** What a test reads besides its value. */
export interface Reach {
  /** The other fields that it names. `naming` gives them, together with `ifAnySet`. */
  readonly siblings?: readonly string[] | undefined;
  /** Gives the rule, made to pass unless one of these fields has a value. A group must have a condition already. */
  readonly ifAnySet?: ((siblings: readonly string[], rule: Check | Group) => Check | Group) | undefined;
  /** It calls a user's function, which may read any sibling and the scope, and may return anything. */
  readonly runsUserCode?: boolean | undefined;
  /** It decides by a user's condition on the other fields, so assigning any of them runs it again. */
  readonly dependsOnAll?: boolean | undefined;
}

/** A predicate on one value. */
export interface Check<Value = unknown> extends Fault, Reach {
  readonly kind: 'check';
  readonly test: Test<Value>;
  /** It sees the values that `test` does, and `context`. */
  readonly shortcut?: Shortcut | undefined;
  /** `test` is given values of these types only, and others fail. The first is the type that it implies. */
  readonly types?: readonly ValueType[] | undefined;
  /** Set by a type rule: the field has this type, and this rule checks it. */
  readonly declares?: ValueType | undefined;
  /** `test` is given absent values too. Otherwise they pass. */
  readonly seesAbsent?: boolean | undefined;
  /** Stands in for `test` in a chain that holds `nullable()`. */
  readonly nullableTest?: Test<Value> | undefined;
  /** `test` looks into elements at any depth, so the engine applies its limits first, by `walk`. */
  readonly walksContent?: boolean | undefined;
  readonly walk?: ContentStep | undefined;
  readonly async?: boolean | undefined;
  /** Its test runs a rule that a form leaves out, so a form leaves it out too. */
  readonly serverOnly?: boolean | undefined;
  /** An async call awaits this in place of `test`, which a synchronous call still runs. */
  readonly asyncTest?: Test<Value> | undefined;
  /** The only values that pass. */
  readonly choices?: readonly unknown[] | undefined;
  /** Under `coerce`, reads text as the one of `choices` that it spells. */
  readonly readChoice?: ((text: string) => unknown) | undefined;
  /** Never stricter than `test`. Keywords for types other than the field's are dropped. */
  readonly jsonSchema?: JsonSchema | undefined;
  /** The name under which a schema holds the `choices`, in place of repeating them. */
  readonly schemaName?: string | undefined;
  /** The format of the text that passes, for the rules that order dates. */
  readonly dateFormat?: DateReader | undefined;
  /** Gives what changes in the check once the rules around it are known, such as a date's format. */
  readonly adapt?: ((around: Neighbours) => Pick<Check<Value>, 'test'> & Partial<Pick<Check, 'params'>>) | undefined;
}

/** The rules around a check. */
export interface Neighbours {
  /** The chains that speak of its value, the innermost first. */
  readonly chains: readonly Rules[];
  readonly rulesOf: (field: string) => Rules;
  /** The check will be planned apart from these rules, as inside `not`, and must keep what it learns now. */
  readonly isFinal?: boolean;
}

export interface Condition extends Reach {
  readonly holds: (context: Dictionary) => boolean;
}

/** What a rule that holds others carries with it. `plan/composite.ts` gives it, and more. */
export interface Carried {
  /** Throws a mistake if these rules cannot stand in one chain. */
  readonly demandCompatible: (chain: Rules) => void;
}

/** Rules that run in order: always, or only under a condition. */
export interface Group extends Fault {
  readonly kind: 'group';
  /** A form leaves it out. */
  readonly serverOnly?: boolean | undefined;
  readonly condition?: Condition | undefined;
  readonly rules: readonly Definition[];
}

export interface Nullable extends Fault {
  readonly kind: 'nullable';
}

export interface Transform extends Fault, Carried {
  readonly kind: 'transform';
  /** Returns the new value, or `FAILED`. */
  readonly convert: Test;
  /** In a form's plans: the value stays the input, so neither `convert` nor the rules for its output run. */
  readonly isSkipped?: boolean | undefined;
  /** Set by `codec`: gives back the input that the value stands for. */
  readonly encode?: ((value: unknown) => unknown) | undefined;
  readonly rules: readonly Definition[];
}

export type Rules = readonly Definition[];

export type Shape<Chain = Rules> = AnyShape<Chain>;

/** A rule that holds chains or classes for the parts of a value. */
export interface Structure extends Fault, Partial<Carried> {
  readonly kind: 'structure';
  readonly shape: Shape;
  /** A union has none. */
  readonly type: ValueType | undefined;
  /** Makes a rule that can be called on its own from a changed copy of this definition. */
  readonly remake?: ((definition: never) => never) | undefined;
}

/** A rule made with bad arguments. It throws where it is used, since only there are the class and field known. */
export interface Broken extends Fault {
  readonly kind: 'broken';
  readonly advice: string;
}

export type Definition = Check | Group | Nullable | Transform | Structure | Broken;

/** Stands in for a value that did not pass. */
export const FAILED = /* @__PURE__ */ Symbol.for('classvalid.failed');

/** The definitions directly inside this one, short of the fields of other classes. */
export function partsOf(definition: Definition): Rules {
  if ('rules' in definition) return definition.rules;
  return definition.kind === 'structure' ? chainsIn(definition.shape).flat() : [];
}

export const withParts = (rules: Rules): Definition[] => rules.flatMap((rule) => [rule, ...withParts(partsOf(rule))]);

/** What these rules, and those inside them, read of the object that owns the value. */
export function reachOf(rules: Rules): Reach & { readonly siblings: readonly string[] } {
  const reaches = withParts(rules).map((rule): Reach => {
    if (rule.kind === 'group') return rule.condition ?? {};
    return rule.kind === 'check' ? rule : { runsUserCode: rule.kind === 'transform' };
  });
  return {
    siblings: reaches.flatMap((reach) => reach.siblings ?? []),
    ifAnySet: reaches.find((reach) => reach.ifAnySet)?.ifAnySet,
    runsUserCode: reaches.some((reach) => reach.runsUserCode),
    dependsOnAll: reaches.some((reach) => reach.dependsOnAll),
  };
}

export const namesClass = (rules: Rules): boolean =>
  withParts(rules).some((rule) => rule.kind === 'structure' && familyOf(rule.shape) === 'class');

export const transformsIn = (rules: Rules): Transform[] => withParts(rules).filter((rule) => rule.kind === 'transform');

export const holdsCondition = (rules: Rules): boolean =>
  withParts(rules).some((rule) => rule.kind === 'group' && rule.condition);

export const holdsTransform = (rules: Rules): boolean => transformsIn(rules).length > 0;

export const isServerOnly = (rule: Definition): boolean => 'serverOnly' in rule && !!rule.serverOnly;

export const isAsync = (rules: Rules): boolean => withParts(rules).some((rule) => rule.kind === 'check' && rule.async);

/** Where a class keeps the rule that it stands for as a field's `design:type`. */
export const IMPLIED_RULE = /* @__PURE__ */ Symbol.for('classvalid.implied');
