import { Validated as Classic } from '../../../lib/compat/class-validator/validated';
import { evenIfAbsent, ifPresent } from '../../../lib/compat/class-validator/rules/absence';
import { classic } from '../../../lib/compat/class-validator/rules/classic';
import * as main from '../../../lib/eager';
import { definitionsOf } from '../../../lib/rules/core/chain';
import * as formats from '../../../lib/rules/formats';
import { CLASSIC_RULES } from '../write/imports';
import { isRule, type Part, type Rule } from './read/parts';
import { isKnown } from './read/static-values';
import { absentSkippedBy } from './rewrite/conditions';

// Runs a chain with classvalid's own rules, so that what the command says of a value is what will happen to it.

type Factories = Record<string, ((...args: unknown[]) => unknown) | undefined>;

const FACTORIES = {
  classvalid: main,
  'classvalid/formats': formats,
  'classvalid/classic': { evenIfAbsent, ifPresent },
  [CLASSIC_RULES]: classic,
} as unknown as Record<string, Factories | undefined>;

/** By the rule's name, what takes the place of an argument that is known only at run time. */
const STAND_INS: [RegExp, unknown[]][] = [
  [/^isEnum$/, [{ A: 'a' }]],
  [/^isIn$/, [['a']]],
  [/^matches/, [/^/]],
  [/^(min|arrayMin)(?!Date)/, [1]],
  [/^(max|arrayMax)(?!Date)/, [1000]],
  [/^length/, [1, 1000]],
];

/** `@ValidateNested` goes through arrays at any depth. Every object is taken for a valid one. */
const holdsObjects = (value: unknown): boolean =>
  Array.isArray(value) ? value.every(holdsObjects) : value !== null && ['object', 'undefined'].includes(typeof value);

/** How a chain is run. */
export interface Setting {
  /** The field's name. */
  readonly name: string;
  /** Whether the condition of a `when` holds. The default is `true`. */
  readonly holds?: boolean | undefined;
  /** The field's default, for a native chain. */
  readonly initial?: unknown;
  /** Is called if a part of the chain cannot be run. That part then passes everything, or gets a stand-in. */
  readonly onGuess?: () => void;
}

function withoutMessage(value: unknown): unknown {
  return value && typeof value === 'object' && 'message' in value ? { ...value, message: undefined } : value;
}

function made(part: Part, setting: Setting): unknown[] {
  const guess = (...rules: unknown[]): unknown[] => (setting.onGuess?.(), rules);
  const factory = isRule(part) && FACTORIES[part.module]?.[part.name];
  if (!factory) return guess();
  const { module, name, args } = part as Rule;
  const inner = (parts: readonly Part[]): unknown[] => parts.flatMap((each) => made(each, setting));
  if (name === 'nested') return module === CLASSIC_RULES ? [ifPresent(main.custom(holdsObjects))] : [main.isDict()];
  if (name === 'when') {
    const skipped = absentSkippedBy(part as Rule, setting.name);
    const rules = inner(args.slice(module === CLASSIC_RULES ? 2 : 1));
    const holds = (object: Record<string, unknown>): boolean =>
      skipped ? !skipped.includes(object.value as null) : setting.holds !== false;
    return rules.length > 0 ? [main.when(holds, ...(rules as [main.Rule]))] : [];
  }
  if (isRule(args[0])) {
    const rules = inner(args.filter((each) => isRule(each)));
    return rules.length > 0 ? [factory(...rules)] : name === 'each' ? [main.isList()] : [];
  }
  const values = args.map((each) => (isRule(each) ? undefined : withoutMessage(each.value)));
  if (isKnown(values)) return [factory(...values)];
  const standIns = STAND_INS.find(([pattern]) => pattern.test(name))?.[1];
  const rest = values.slice(standIns?.length).filter((value) => typeof value === 'object' && isKnown(value));
  return standIns ? guess(factory(...standIns, ...rest)) : guess();
}

/** Whether the rule's factory refuses its arguments. */
export const isBroken = (rule: Rule): boolean =>
  made(rule, { name: '' }).some((each) => (each as main.Rule).code === 'broken');

/** The length past which a format refuses all text, if it has one. */
export function longestFor(rule: Rule): number | undefined {
  const [definition] = definitionsOf(made(rule, { name: '' }));
  return definition?.kind === 'check' ? (definition.jsonSchema?.maxLength as number | undefined) : undefined;
}

/** The value that a field ends up with, or `undefined` if it is refused. */
export type Outcome = { readonly value: unknown } | undefined;

/** What `ClassicPipe` makes of a value under a classic chain. */
export function classicJudge(chain: readonly Part[], setting: Setting): (value: unknown) => Outcome {
  class Holder {}
  Classic(...(chain.flatMap((part) => made(part, setting)) as [main.Rule]))(Holder.prototype, 'value');
  return (value) => (main.isValid(Object.assign(new Holder(), { value })) ? { value } : undefined);
}

/** What `ValidatedModule` makes of a value under a native chain, on a field with this `design:type`. */
export function nativeJudge(
  chain: readonly Part[],
  designType: unknown,
  setting: Setting,
): (value: unknown, options?: main.CallOptions) => Outcome {
  class Holder {
    declare value: unknown;
  }
  if (designType) Reflect.defineMetadata('design:type', designType, Holder.prototype, 'value');
  main.decorate(Holder, {
    value: [...(chain.flatMap((part) => made(part, setting)) as [main.Rule]), { default: setting.initial }],
  });
  return (value, options) => main.safeParse(Holder, { value }, { trim: false, ...options }).data;
}
