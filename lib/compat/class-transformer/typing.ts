import type { TypeHelpOptions, TypeMetadata } from 'class-transformer';
import { registry } from '../../metadata/storage';
import type { ChainPlan } from '../../plan/chain-plan';
import { elementIn } from '../../rules/core/shape';

// What `@Type`, or an option in its place, says of a property.

export interface Typing {
  /** A class, or `DYNAMIC`. */
  readonly type: unknown;
  readonly metadata: TypeMetadata | undefined;
  /** For each level of the field's collections, whether it is a `recordOf`. class-transformer knows no records. */
  readonly records: readonly boolean[];
}

/** Stands for a type that depends on the data, or on the call's `targetMaps`. */
export const DYNAMIC = /* @__PURE__ */ Symbol('dynamic');

// Implicit conversion names these for fields whose content it knows nothing of.
export const SHAPELESS: readonly unknown[] = [undefined, null, Object, Array, Set, Map];

/** The function of a `@Type` is asked once, unless it looks at its argument. */
export function typeNamedBy({ typeFunction, reflectedType }: TypeMetadata): unknown {
  if (!typeFunction) return reflectedType;
  let looks = false;
  const look = (): undefined => void (looks = true);
  try {
    const type: unknown = typeFunction(
      new Proxy({}, { get: look, has: () => !!look(), ownKeys: () => look() ?? [] }) as TypeHelpOptions,
    );
    return looks || type === undefined ? DYNAMIC : type;
  } catch {
    return DYNAMIC;
  }
}

const elementOf = ({ structure }: ChainPlan): ChainPlan | undefined => elementIn(structure?.parts);

export function recordLevelsOf(chain: ChainPlan | undefined): boolean[] {
  const element = chain && elementOf(chain);
  return element ? [chain.structure!.shape.name === 'record', ...recordLevelsOf(element)] : [];
}

const isSameClass = (first: unknown, second: unknown): boolean =>
  (registry.replacements.get(first as never) ?? first) === (registry.replacements.get(second as never) ?? second);

/** Whether the field's rules build just what the `@Type` would, which then has nothing left to do. */
export function isImpliedBy(chain: ChainPlan, typing: Typing): boolean {
  const element = elementOf(chain);
  if (element) return isImpliedBy(element, typing);
  const shape = chain.structure?.shape;
  const discriminator = typing.metadata?.options?.discriminator;
  if (!discriminator) return shape?.name === 'object' && isSameClass(shape.model(), typing.type);
  return (
    shape?.name === 'tagged' &&
    shape.key === discriminator.property &&
    !shape.fallback &&
    shape.members.size === discriminator.subTypes?.length &&
    discriminator.subTypes.every(({ name, value }) => isSameClass(shape.members.get(String(name))?.(), value))
  );
}
