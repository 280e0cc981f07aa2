import { hideInitialValue } from '../../engine';
import { planOf, type Plan } from '../../plan/plan';
import { findDescriptor, type Class, type Dictionary } from '../../support/objects';
import { isReplaceable } from './plain-construction';

/** How to make an instance of a derived class, or of a subclass of one. The first instance shows what can be spared. */
export interface Recipe {
  readonly model: Class;
  readonly sources: readonly Class[];
  /** The source whose constructor runs on the instance itself, so that its #private state is there. */
  readonly lead: Class;
  readonly leavesOut: ((name: string) => boolean) | undefined;
  /** Nothing is left of what the sources' constructors do, so they need not run. */
  isBlank: boolean;
  /** By key, whether it is dropped. `false` where the keys cannot be moved to another object, and must be deleted. */
  dropped: Map<string, boolean> | false | undefined;
}

/** The last source that has a value for a key gives it. */
function addInitialValues(instance: Dictionary, { sources, lead }: Recipe): void {
  const states = sources.map((source): Dictionary =>
    source === lead ? { ...instance } : Reflect.construct(source, []),
  );
  for (const state of states) {
    for (const key of Object.keys(state))
      if (state[key] !== undefined || !(key in instance)) instance[key] = state[key];
  }
}

/** Takes from a new instance what the sources' initialisers gave it, and it should not have. */
function prune(instance: Dictionary, { fields, omitsUnset }: Plan, leavesOut: Recipe['leavesOut']): void {
  if (leavesOut) for (const key of Object.keys(instance)) if (leavesOut(key)) delete instance[key];
  if (!omitsUnset) return;
  for (const { name, partial, wasPartial } of fields) {
    if ((partial || wasPartial) && findDescriptor(instance, name)?.set) hideInitialValue(instance, name);
  }
  for (const key of Object.keys(instance)) {
    const field = fields.find(({ name }) => name === key);
    if (field ? field.partial || field.wasPartial : instance[key] === undefined) delete instance[key];
    // Methods may need the undeclared state, but a patch that is spread over a record must not carry it.
    else if (!field) Object.defineProperty(instance, key, { enumerable: false });
  }
}

/** The partials with undeclared state. A class that is derived twice must know what its inner derivation has pruned. */
const stateful = /* @__PURE__ */ new WeakSet<Class>();

/** Prunes the first instance, and notes what that did. */
function learn(recipe: Recipe, instance: Dictionary): void {
  const { model, sources, leavesOut } = recipe;
  const plan = planOf(model);
  const keys = Object.keys(instance);
  // Undeclared state that is `undefined` this time may have a value the next.
  const isState = (key: string): boolean => !leavesOut?.(key) && !plan.fields.some(({ name }) => name === key);
  if (plan.omitsUnset && keys.some(isState)) stateful.add(model);
  const wasReplaceable = !stateful.has(model) && isReplaceable(instance, sources);
  prune(instance, plan, leavesOut);
  const dropped = new Map(keys.map((key) => [key, !Object.hasOwn(instance, key)]));
  const canMove = wasReplaceable && isReplaceable(instance, []);
  recipe.isBlank = canMove && plan.omitsUnset && Object.keys(instance).length === 0;
  recipe.dropped = canMove && [...dropped.values()].includes(true) && dropped;
}

/** A `delete` is slow, and so is the object after it. Gives `undefined` at a key that the first instance lacked. */
function keptPart(instance: Dictionary, dropped: ReadonlyMap<string, boolean>): Dictionary | undefined {
  const kept: Dictionary = Object.create(Object.getPrototypeOf(instance));
  for (const key of Object.keys(instance)) {
    const isDropped = dropped.get(key);
    if (isDropped === undefined) return undefined;
    if (!isDropped) kept[key] = instance[key];
  }
  return kept;
}

export function instantiate(recipe: Recipe, args: unknown[]): Dictionary {
  const { model, dropped } = recipe;
  const instance: Dictionary = Reflect.construct(recipe.lead, args, model);
  if (recipe.sources.length > 1) addInitialValues(instance, recipe);
  const kept = dropped && args.length === 0 && keptPart(instance, dropped);
  if (kept) return kept;
  if (dropped === undefined && args.length === 0) learn(recipe, instance);
  else prune(instance, planOf(model), recipe.leavesOut);
  return instance;
}
