import { isModel, perClass } from '../../../metadata/storage';
import { entryOf, type Class } from '../../../support/objects';
import { fieldsOf } from '../core/fields';
import { lostRulesOf } from '../core/marked-fields';
import type { ValidatorOptions } from '../core/settings';
import { metadataOf } from '../core/storage';
import type { CheckObject } from './call';
import { fieldsCheck } from './fields';
import { ownRulesOf, type OwnRules } from './own-rules';
import { planFields, type Field } from './plan';
import { applyWhitelist } from './whitelist';

/** What a classic call does with the instances of one class, under one choice of groups. */
export interface ClassCheck {
  readonly model: Class;
  /** The class has our rules too. */
  readonly isModel: boolean;
  /** Missing where the call needs no engine. */
  readonly ownRules: OwnRules | undefined;
  readonly fields: ReadonlyMap<string, Field>;
  /** All that our engine does not do: the whitelist, and the decorators that are class-validator's. */
  readonly besideOwnRules: CheckObject;
  /** The same, for an object that no rule of ours has led to. Without `ownRules`, it runs the kept decorators too. */
  readonly atRoot: CheckObject;
}

function checkOf(model: Class, known: ReadonlySet<string>, fields: readonly Field[]): CheckObject {
  let checkFields: CheckObject | undefined;
  return (holder, call, objections) => {
    if (known.size === 0 && call.settings.forbidUnknownValues !== false)
      return void objections.push({ kind: 'unknownObject', holder });
    if (call.settings.whitelist) applyWhitelist(holder, known, call, objections);
    (checkFields ??= fieldsCheck(fields, model))(holder, call, objections);
  };
}

function planClass(model: Class, settings: ValidatorOptions): ClassCheck {
  const lostRules = lostRulesOf(model);
  if (lostRules) throw new TypeError(lostRules);
  // In class-validator, a call that names groups runs no decorator that has none, and those are the ones that move.
  const runsOwnRules = isModel(model) && (!settings.groups?.length || !!settings.always || !fieldsOf(model).isClassic);
  const { own, kept, isAllKept } = fieldsOf(runsOwnRules ? model : Object);
  const fields = planFields(metadataOf(model, settings));
  const known = new Set([...own, ...fields.map(({ name }) => name)]);
  const besideOwnRules = checkOf(
    model,
    known,
    fields.filter(({ name }) => !kept.has(name)),
  );
  return {
    model,
    isModel: isModel(model),
    ownRules: runsOwnRules && !isAllKept ? ownRulesOf(model, settings.groups) : undefined,
    fields: new Map(fields.map((field) => [field.name, field])),
    besideOwnRules,
    atRoot: isAllKept ? checkOf(model, known, fields) : besideOwnRules,
  };
}

// Groups may come from a request, so the number of plans needs a bound.
const MOST_PLANS = 100;

const plansOf = /* @__PURE__ */ perClass(() => new Map<number | string, ClassCheck>());

/** class-validator judges an object by the class that it has at run time, whatever its field declares. */
export function classCheckOf({ constructor }: object, settings: ValidatorOptions): ClassCheck {
  const model = typeof constructor === 'function' ? (constructor as Class) : Object;
  const flags = (settings.always ? 1 : 0) | (settings.strictGroups ? 2 : 0);
  const key = settings.groups?.length ? flags + JSON.stringify(settings.groups) : flags;
  const plans = plansOf(model);
  if (plans.size > MOST_PLANS) plans.clear();
  return plans.get(key) ?? entryOf(plans, key, () => planClass(model, settings));
}
