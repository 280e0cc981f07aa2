import { alwaysRefuses, type ChainPlan } from '../plan/chain-plan';
import { chainOf, hasNonNullDefault, initialValueOf, isActive } from '../plan/field-plan';
import type { FieldPlan, Plan } from '../plan/plan';
import type { JsonSchema } from '../rules/core/definition';
import { findDescriptor } from '../support/objects';
import { presentSchema, refuses } from './chain-schema';
import { jsonFormOf, printedDefault } from './defaults';
import { compact, withNull } from './keywords';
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

function outputOf(field: FieldPlan, plan: Plan, chain: ChainPlan, view: View): Pick<Property, 'required' | 'schema'> {
  if (field.options.serialize) return { required: false, schema: {} };
  const present = presentSchema(chain, { ...view, unchecked: !!field.options.after });
  return {
    // `dump` applies no default, so an entity may lack a field that has one.
    required: !field.partial && !view.partial && !field.options.visibleTo && refuses(chain, undefined),
    schema: withNull(present, acceptsNull(field, plan, chain)),
  };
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
