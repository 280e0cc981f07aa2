import { hooksOf, isModelBase } from '../../metadata/hooks';
import { declarationsToChange, perClass, type ValidatorDeclaration } from '../../metadata/storage';
import { planOf, type Plan, type PlanParts } from '../../plan/plan';
import type { Class, Dictionary } from '../../support/objects';
import { instantiate, type Recipe } from './instantiate';
import { inheritOutputDecorators } from './output-decorators';
import { SOURCES, sourcesOf } from './sources';

// A derived class is no subclass: `parse` would keep its instances, unconverted, where the source is expected.

export interface Derivation {
  readonly name: string;
  readonly sources: readonly Class[];
  /** The fields and other members of the sources that it does not take. */
  readonly leavesOut?: (name: string) => boolean;
  /** Called again whenever a source may have changed. */
  readonly combine: (plans: readonly Plan[]) => PlanParts;
}

/** `ValidatedModel`, if the class extends it. Found this way, it stays out of bundles that do not use it. */
const baseOf = (model: Class): Class | undefined =>
  !hooksOf(model) ? undefined : isModelBase(model) ? model : baseOf(Object.getPrototypeOf(model));

function copyMembers(from: object | null, to: object, leavesOut: Derivation['leavesOut']): void {
  if (!from || from === Object.prototype || Object.prototype.isPrototypeOf.call(from, to)) return;
  copyMembers(Object.getPrototypeOf(from), to, leavesOut);
  for (const key of Reflect.ownKeys(from)) {
    if (key === 'constructor' || (typeof key === 'string' && leavesOut?.(key))) continue;
    Object.defineProperty(to, key, Object.getOwnPropertyDescriptor(from, key)!);
  }
}

/** Gives the derived class a validator's method. Where two sources use one name, both validators must still run. */
function adopt(validator: ValidatorDeclaration, source: Class, model: Class): ValidatorDeclaration {
  const isStatic = validator.mode === 'before';
  const holderOf = (each: Class): Dictionary<() => unknown> => (isStatic ? each : each.prototype) as never;
  const method = holderOf(source)[validator.name]!;
  const sources = sourcesOf(model);
  const last = sources.findLast((each) => validator.name in holderOf(each))!;
  const isHidden = holderOf(last)[validator.name] !== method;
  const name = isHidden ? `${validator.name} (${sources.indexOf(source) + 1})` : validator.name;
  // A static method may need its own class's statics.
  const value = isStatic ? method.bind(source) : method;
  Object.defineProperty(holderOf(model), name, { value, configurable: true, writable: true });
  return { ...validator, name };
}

export function deriveClass({ name, sources, leavesOut, combine }: Derivation): never {
  const lead = sources.find(hooksOf) ?? sources[0]!;
  const recipeOf = perClass((model): Recipe => ({
    model,
    sources,
    lead,
    leavesOut,
    isBlank: false,
    dropped: undefined,
  }));
  // With a parent, even an empty one, no `this` is made only to be dropped, and V8 can reuse the instances' shape.
  const base = baseOf(lead) as (new () => object) | undefined;
  const Derived = class extends (base ? class extends base {} : class {}) {
    constructor(...args: unknown[]) {
      const recipe = recipeOf(new.target);
      if (args.length === 0 && recipe.isBlank) super();
      else return instantiate(recipe, args);
    }
  };
  Object.defineProperties(Derived, { name: { value: name }, [SOURCES]: { value: sources } });
  for (const source of sources) copyMembers(source.prototype, Derived.prototype, leavesOut);
  inheritOutputDecorators(Derived, sources, leavesOut);

  declarationsToChange(Derived).derive = () =>
    combine(
      sources.map(planOf).map((plan) => ({
        ...plan,
        validators: plan.validators.map((validator) => adopt(validator, plan.model, Derived)),
      })),
    );
  return (hooksOf(Derived)?.wrap(Derived) ?? Derived) as never;
}
