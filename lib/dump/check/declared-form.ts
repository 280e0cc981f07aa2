import type { ChainPlan } from '../../plan/chain-plan';
import { isWrapped, Secret } from '../../rules/core/secret';
import { bytesToJson } from '../../rules/grammars/conversions';
import { isByteArray, isMap, isObject, isPlainObject, isSet, type Dictionary } from '../../support/objects';
import { accepts } from '../places/forms';
import type { Place } from '../places/place';
import { isBareSecret } from '../places/secrets';
import { layoutOf } from '../places/shapes';
import { isDraft } from './stand-in';

/** To the engine any instance may be of a class, though an ObjectId is written as text. */
const suits = (form: ChainPlan, value: unknown): boolean =>
  !(form.structure && layoutOf(form.structure.parts).classes) && accepts(form, value);

/** Another value that JSON cannot tell from this one. */
function twinOf(value: Dictionary | bigint): unknown {
  if (typeof value === 'bigint') return String(value);
  if (Array.isArray(value)) return new Set(value);
  if (isSet(value)) return [...value];
  if (isMap(value)) return Object.fromEntries(value);
  if (isByteArray(value)) return bytesToJson(value);
  if (isPlainObject(value)) return new Map(Object.entries(value));
  const other = value as Dictionary;
  return typeof other.toJSON === 'function' ? (other.toJSON() ?? other) : { ...other };
}

/**
 * A value of a draft, as its rules expect to find it. An entity holds its secrets bare, and may hold an ObjectId for a
 * string or an array for a Set, which is no fault in what is written.
 */
export function inDeclaredForm(written: unknown, value: unknown, place: Place, owner: Dictionary | undefined): unknown {
  if (isWrapped(value)) return value;
  if (isWrapped(written)) return written;
  if (place.secrets.some(({ setting }) => !setting.isInput) && isBareSecret(value, place, owner))
    return new Secret(written);
  if (isObject(written) ? isDraft(written) : typeof written !== 'bigint') return written;
  const { forms } = place;
  return forms.length === 0 || forms.some((form) => suits(form, written)) ? written : twinOf(written as Dictionary);
}
