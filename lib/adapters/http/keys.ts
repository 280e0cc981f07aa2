import { decoratorsOf } from '../../compat/class-transformer/decorators';
import { libraryFor } from '../../compat/class-transformer/detect';
import type { CallOptions } from '../../engine';
import { demandsValue, modelsOf, planTarget } from '../../plan/target';
import { perClass } from '../../metadata/storage';
import { alwaysRefuses, type ChainPlan } from '../../plan/chain-plan';
import { planOf, type FieldPlan } from '../../plan/plan';
import { tagKeysIn } from '../../rules/core/shape';
import type { Class } from '../../support/objects';

// Which keys of a query, a form or the headers a target reads.

/** `planTarget`, remembered. Any object serves as the cache's key. */
export const chainOfTarget = perClass(planTarget) as (target: object) => ChainPlan;

/** Whether the target refuses a missing value. */
export const needsValue = (target: object): boolean =>
  demandsValue(target, chainOfTarget(target)) || alwaysRefuses(chainOfTarget(target), undefined);

/** The keys that a field is read from, with the one that class-transformer's `@Expose` gives it. */
export function keysOfField(model: Class, { name, keys }: FieldPlan): FieldPlan['keys'] {
  const library = libraryFor(model);
  const exposed = library && decoratorsOf(library, model).properties.get(name)?.expose?.options?.name;
  return exposed ? [...keys, exposed] : keys;
}

const keysOfModel = (model: Class): string[] => planOf(model).fields.flatMap((field) => keysOfField(model, field));

/** The keys that the target's classes declare. A target that is no class, nor a union of them, has none. */
export const keysOf = perClass((target): ReadonlySet<string> => {
  const chain = chainOfTarget(target);
  const shape = chain.structure?.shape;
  return new Set([...modelsOf(chain).flatMap(keysOfModel), ...tagKeysIn(shape)]);
}) as (target: object) => ReadonlySet<string>;

export function refusesUnknownKeys(target: object, { extra, fromAttributes }: CallOptions): boolean {
  const models = fromAttributes ? [] : modelsOf(chainOfTarget(target));
  return models.some((model) => (extra ?? planOf(model).config.extra ?? 'forbid') === 'forbid');
}
