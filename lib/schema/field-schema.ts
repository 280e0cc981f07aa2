import { alwaysRefuses, type ChainPlan } from '../plan/chain-plan';
import { chainOf, hasNonNullDefault, initialValueOf, isActive } from '../plan/field-plan';
import { chainsOfAllGroups } from '../plan/output-fields';
import type { FieldPlan, Plan } from '../plan/plan';
import type { JsonSchema } from '../rules/core/definition';
import { findDescriptor } from '../support/objects';
import { alternativesSchema } from './alternatives';
import { presentSchema } from './chain-schema';
import { jsonFormOf, printedDefault } from './defaults';
import { compact, withNull } from './keywords';
import { isAlwaysWritten, refuses } from './sides';
import type { View } from './view';

/** One field in JSON. */
export interface Property {
  readonly name: string;
  /** The keys that it may stand under, the preferred one first. */
  readonly keys: readonly [string, ...string[]];
  readonly required: boolean;
  readonly schema: JsonSchema;
}

export const keysOf = ({ name, keys }: FieldPlan, view: View): Property['keys'] =>
  view.io !== 'output' ? keys : [view.byAlias ? keys[0] : name];

export const rewritesInput = ({ validators }: Plan): boolean => validators.some(({ mode }) => mode === 'before');

export function annotationsOf({ options }: FieldPlan, view: View): JsonSchema {
  const { title, description, deprecated } = options;
  const examples = options.examples
    ?.map((example) => jsonFormOf(example, view.io !== 'output' || !!view.byAlias))
    .filter((example) => example !== undefined);
  return compact({ title, description, examples: examples?.length ? examples : undefined, deprecated });
}

/** What a missing key is filled with. A default function stands for its own result. */
const fillerOf = (field: FieldPlan, { model }: Plan): unknown =>
  field.options.default === undefined ? initialValueOf(field, model) : field.options.default;

/** `name = ''` under `isRequired()` only quiets the compiler: the key must still be sent. */
function isPlaceholder(filler: unknown, chain: ChainPlan): boolean {
  const isBlank = filler === null || filler === '' || (Array.isArray(filler) && filler.length === 0);
  return isBlank && !chain.transform && alwaysRefuses(chain, filler as null);
}

const acceptsNull = (field: FieldPlan, { model }: Plan, chain: ChainPlan): boolean =>
  !refuses(chain, null) && (chain.nullable || !hasNonNullDefault(field, model));

function inputOf(field: FieldPlan, plan: Plan, chain: ChainPlan, view: View): Pick<Property, 'required' | 'schema'> {
  const isPartial = field.partial || view.partial;
  const filler = fillerOf(field, plan);
  const isUnfilled = filler === undefined ? refuses(chain, undefined) : isPlaceholder(filler, chain);
  const printed = isPartial || isUnfilled ? undefined : printedDefault(field, plan.model, chain);
  return {
    // A `before` function may supply the key.
    required: isUnfilled && !isPartial && !field.options.before && !rewritesInput(plan),
    schema: compact({ ...withNull(presentSchema(chain, view), acceptsNull(field, plan, chain)), default: printed }),
  };
}

/** `dump` names no group, so a field may hold what any group's structure or transform has made. */
function writtenChainsOf(field: FieldPlan, chain: ChainPlan, view: View): ChainPlan[] {
  const buildsAlike = (other: ChainPlan): boolean =>
    other.structure?.shape === chain.structure?.shape &&
    other.transform?.rule.convert === chain.transform?.rule.convert;
  return [chain, ...(view.groups ? [] : chainsOfAllGroups(field).filter((other) => !buildsAlike(other)))];
}

function outputOf(field: FieldPlan, plan: Plan, chain: ChainPlan, view: View): Pick<Property, 'required' | 'schema'> {
  if (field.options.serialize) return { required: false, schema: {} };
  const unchecked = !!field.options.after;
  const present = alternativesSchema(writtenChainsOf(field, chain, view), presentSchema, { ...view, unchecked });
  return { required: isAlwaysWritten(field, view), schema: withNull(present, acceptsNull(field, plan, chain)) };
}

/** `undefined` for a field that this side lacks. */
export function describeField(field: FieldPlan, plan: Plan, view: View): Property | undefined {
  const descriptor = findDescriptor(plan.model.prototype, field.name);
  const isGetter = !!descriptor?.get && !descriptor.set;
  const isSetter = !!descriptor?.set && !descriptor.get;
  const isOutput = view.io === 'output';
  if (isOutput ? field.options.exclude || isSetter : isGetter || !isActive(field, view.groups ?? [])) return undefined;
  const { required, schema } = (isOutput ? outputOf : inputOf)(field, plan, chainOf(field, view.groups), view);
  return {
    name: field.name,
    keys: keysOf(field, view),
    required,
    schema: { ...schema, ...annotationsOf(field, view), ...(isGetter && { readOnly: true }) },
  };
}
