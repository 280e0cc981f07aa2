import { decoratorsOf } from '../../compat/class-transformer/decorators';
import { libraryFor } from '../../compat/class-transformer/detect';
import { demandsValue } from '../../plan/target';
import { alwaysRefuses, type ChainPlan } from '../../plan/chain-plan';
import { chainOf, isActive } from '../../plan/field-plan';
import { planOf, type FieldPlan } from '../../plan/plan';
import { getOwn, isPlainObject, type Class, type Dictionary } from '../../support/objects';
import { chainOfTarget, keysOf, refusesUnknownKeys } from './keys';
import type { PartOptions } from './options';

// Tells from the plan that a parse would fail, so that the user's transforms and async rules need not run to find out.
// It never decides what a client is told, and says no wherever it is in doubt.

interface Place {
  readonly options: PartOptions;
  readonly coerces: boolean;
  readonly depth: number;
}

const DEEPEST = 8;

function mayTakeText(chain: ChainPlan, text: string, coerces: boolean): boolean {
  const { type, choices, structure, secret } = chain;
  if (secret) return true;
  if (coerces) return type?.name !== 'object' || !text.startsWith('{');
  if (type && !type.test(type.fromJson?.(text) ?? text)) return false;
  if (choices) return choices.some((choice) => typeof choice === 'string' && choice.trim() === text);
  if (structure?.parts.name !== 'union') return true;
  return structure.parts.chains.some((alternative) => mayTakeText(alternative, text, false));
}

function chainFails(chain: ChainPlan, value: unknown, place: Place): boolean {
  if (typeof value === 'string') {
    const text = value.trim();
    return !(text === '' && place.options.emptyAsAbsent) && !mayTakeText(chain, text, place.coerces);
  }
  const shape = place.depth < DEEPEST ? chain.structure?.parts : undefined;
  const below = { ...place, depth: place.depth + 1 };
  if ((shape?.name === 'list' || shape?.name === 'set') && Array.isArray(value)) {
    return value.some((each) => chainFails(shape.element, each, below));
  }
  if (!isPlainObject(value)) return false;
  if (shape?.name === 'object') return objectFails(shape.model(), value, below);
  if (shape?.name !== 'tagged') return false;
  const { [shape.key]: tag, ...fields } = value;
  const model = shape.models.get(tag as string);
  return !!model && objectFails(model(), fields, below);
}

/** Whether something may change the field's value before its type is checked. */
function isRewritten(model: Class, field: FieldPlan, chain: ChainPlan): boolean {
  if (field.options.before || field.options.separator !== undefined) return true;
  const library = libraryFor(model);
  const decorators = library && decoratorsOf(library, model).properties.get(field.name);
  return !!decorators && ((!chain.structure && !!decorators.type) || decorators.transforms.length > 0);
}

function objectFails(model: Class, input: Dictionary, { options, depth }: Place): boolean {
  const { fields, validators, config } = planOf(model);
  if (options.transformOptions || validators.some(({ mode }) => mode === 'before')) return false;
  const known = keysOf(model);
  if (refusesUnknownKeys(model, options) && Object.keys(input).some((key) => !known.has(key))) return true;
  return fields.some((field) => {
    const value = field.keys.map((key) => getOwn(input, key)).find((each) => each !== undefined);
    if (value === undefined || !isActive(field, options.groups ?? [])) return false;
    const chain = chainOf(field, options.groups);
    const coerces = field.options.coerce ?? options.coerce ?? config.coerce ?? false;
    return !isRewritten(model, field, chain) && chainFails(chain, value, { options, coerces, depth });
  });
}

export function surelyFails(target: object, value: unknown, options: PartOptions): boolean {
  const chain = chainOfTarget(target);
  if (value === undefined) return demandsValue(target, chain) || alwaysRefuses(chain, undefined);
  return chainFails(chain, value, { options, coerces: !!options.coerce, depth: 0 });
}
