import { isLeftBare } from '../../engine';
import { isAbsent, isByteArray, type Dictionary } from '../../support/objects';
import type { Place } from './place';
import type { Setting } from './possibilities';

/** A condition that cannot be asked, as when it throws on an entity that lacks a field, may be true. */
export function mayApply({ conditions }: Setting, owner: Dictionary | undefined): boolean {
  try {
    return !owner || conditions.every(({ holds }) => holds(owner));
  } catch {
    return true;
  }
}

/**
 * Whether a value that is no `Secret` must be masked like one. A draft or an entity holds its secrets bare.
 *
 * @param owner The object whose field the value is in.
 */
export function isBareSecret(value: unknown, place: Place, owner: Dictionary | undefined): boolean {
  if (place.secrets.length === 0 || isAbsent(value)) return false;
  const mayBeOne = (): boolean =>
    (typeof value === 'string' || isByteArray(value)) && !(owner && isLeftBare(owner, place.around.field, value));
  return place.secrets.some(({ setting }) => (!setting.isOptional || mayBeOne()) && mayApply(setting, owner));
}
