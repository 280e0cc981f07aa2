import { flatten } from '../../plan/chain-plan';
import { chainOf, fieldsReliedOn, hasNonNullDefault } from '../../plan/field-plan';
import { outputFieldsOf, type OutputField } from '../../plan/output-fields';
import { planOf, type Plan } from '../../plan/plan';
import { definitionOf } from '../../rules/core/chain';
import { reachOf, type Definition } from '../../rules/core/definition';
import { notNull } from '../../rules/families/presence';
import { classOf, entryOf, readKey, type Class, type Dictionary } from '../../support/objects';
import type { Filter } from '../filter';
import { isVisible, type Trail } from '../refusal';
import type { ClassWriter } from '../style';

// In a draft, each object is an instance of a stand-in: a subclass whose plan has only the fields that are written.
// The engine checks an instance by its own class, so it needs to know nothing of audiences or filters.

const SOURCE = /* @__PURE__ */ Symbol();

type Draft = Dictionary & { [SOURCE]: Dictionary };

const plans = /* @__PURE__ */ new WeakMap<Class, Plan>();

export const planOfDraft = (model: Class): Plan => plans.get(model) ?? planOf(model);

export const isDraft = (value: object): boolean => SOURCE in value && plans.has(classOf(value));

function asWritten(field: OutputField, model: Class, isHidden: (name: string) => boolean): OutputField {
  const standsAlone = (rule: Definition): boolean => rule.kind !== 'check' || !reachOf([rule]).siblings.some(isHidden);
  const ruleSets = field.ruleSets.map((set) => ({ ...set, rules: flatten(set.rules).filter(standsAlone) }));
  // `validate` leaves this to the build, but the output's schema promises it.
  const refusesNull = !field.isComputed && !chainOf(field).nullable && hasNonNullDefault(field, model);
  return { ...field, ruleSets: refusesNull ? [...ruleSets, { rules: [definitionOf(notNull())] }] : ruleSets };
}

function createStandIn(model: Class, written: readonly string[]): Class {
  const plan = planOf(model);
  const StandIn = class extends (model as new () => object) {};
  const define = (name: string, descriptor: PropertyDescriptor): unknown =>
    Object.defineProperty(StandIn.prototype, name, { ...descriptor, configurable: true });
  const all = outputFieldsOf(model);
  const hidden = all.map(({ name }) => name).filter((name) => !written.includes(name));
  const isHidden = (name: string): boolean => hidden.includes(name);

  // No accessor of the class may run on a draft, which lacks the private state.
  for (const name of written) define(name, { value: undefined, writable: true });
  // A condition or a rule of the user's may read any sibling.
  for (const name of hidden) {
    define(name, {
      get(this: Partial<Draft>) {
        return this[SOURCE] && readKey(this[SOURCE], name);
      },
      set() {},
    });
  }
  const validators = plan.validators.filter(
    (validator) => validator.mode !== 'before' && !(validator.fields ?? fieldsReliedOn(validator, plan)).some(isHidden),
  );
  for (const { name } of validators) {
    define(name, {
      value(this: Draft, ...args: unknown[]) {
        const self = this[SOURCE] instanceof model ? this[SOURCE] : this;
        const result: unknown = Reflect.apply(model.prototype[name], self, args);
        return result === self ? this : result;
      },
    });
  }
  const fields = all.filter(({ name }) => !isHidden(name)).map((field) => asWritten(field, model, isHidden));
  plans.set(StandIn, { ...plan, model: StandIn, fields, validators });
  return StandIn;
}

// Paths may come from a request, so the number of stand-ins that are kept needs a bound.
const MOST_STAND_INS = 64;

interface Shown {
  readonly name: string;
  readonly visibleTo?: readonly string[] | undefined;
}

/** Makes a draft of what `write` gives. */
export function draftWriter(model: Class, entries: readonly Shown[], write: ClassWriter): ClassWriter {
  const standIns = new Map<string, Class>();
  const isRestricted = entries.some(({ visibleTo }) => visibleTo);
  function standInFor(filter: Filter | undefined, trail: Trail): Class {
    const isShown = ({ name, visibleTo }: Shown): boolean =>
      filter?.at(name) !== false && (!visibleTo || isVisible(visibleTo, trail));
    const key = filter || isRestricted ? entries.map(isShown).join() : '';
    if (standIns.size > MOST_STAND_INS) standIns.clear();
    return entryOf(standIns, key, () =>
      createStandIn(
        model,
        entries.filter(isShown).map(({ name }) => name),
      ),
    );
  }
  return (object, filter, trail, depth) => {
    const draft: Draft = Object.create(standInFor(filter, trail).prototype);
    draft[SOURCE] = object;
    return Object.assign(draft, write(object, filter, trail, depth));
  };
}
