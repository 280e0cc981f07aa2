import { isLeftBare } from '../../engine';
import { isAbsent, isByteArray, type Dictionary } from '../../support/objects';
import type { Place } from './place';
import { mayApply } from './possibilities';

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
