import { describeFile, isFileValue } from '../../rules/core/files';
import { isWrapped } from '../../rules/core/secret';
import { isAnyDate, isByteArray, isMap, isObject, isPlainObject, isSet, isThenable } from '../../support/objects';
import type { Dictionary } from '../../support/objects';
import { inDeclaredForm } from '../check/declared-form';
import { holdsAudiences } from '../places/audiences';
import { encoderFor } from '../places/codecs';
import { placeAfterParse, placeOfParts } from '../places/expectations';
import { wirePlaceOf } from '../places/field-places';
import type { Place } from '../places/place';
import { isBareSecret } from '../places/secrets';
import { Refusal, unawaited, UNWATCHED_DEPTH, watching, within } from '../refusal';
import { mapWriter, recordWriter, sequenceWriter, type Write } from './collections';
import { findWriter, knownWriter } from './find-writer';
import { mask, writeBytes, writeDate } from './leaves';
import { isOrmCollection, isReference, isScalarObject, loadedItems, referredTo } from './orm-values';

// Every decision about a value is made here. Generated code comes here for all but the plainest cases.

export const writeValue: Write = (value, place, owner, filter, trail, depth) => {
  const encoder = place.encoders.length > 0 && encoderFor(value, place.encoders, place.style, owner);
  if (encoder) {
    if (place.style.isDraft) return value;
    return writeValue(encoder.encode(value), wirePlaceOf(place.style, encoder.wire), owner, filter, trail, depth);
  }
  const written = writeAny(value, place, owner, filter, trail, depth);
  return place.style.isDraft ? inDeclaredForm(written, value, place, owner) : written;
};

const writeAny: Write = (value, place, owner, filter, trail, depth) => {
  const { style } = place;
  if (!style.revealSecrets && isBareSecret(value, place, owner)) return mask();
  if (!isObject(value)) return style.json && typeof value === 'bigint' ? String(value) : value;
  const origin = place.around.origins?.get(value);
  if (origin) return writeValue(value, origin.place, origin.owner, filter, trail, depth);
  if (depth <= UNWATCHED_DEPTH) return writeObject(value, place, owner, filter, trail, depth);
  return watching(value, trail, () => writeObject(value, place, owner, filter, trail, depth));
};

const writeSequence = /* @__PURE__ */ sequenceWriter(writeValue);
const writeRecord = /* @__PURE__ */ recordWriter(writeValue);
const writeMap = /* @__PURE__ */ mapWriter(writeValue);

/** Writes what an object stands for, in the object's own place. */
function writeInstead(object: object, ...[value, place, owner, filter, trail, depth]: Parameters<Write>): unknown {
  try {
    return writeValue(value, place, owner, filter, trail, depth + 1);
  } catch (error) {
    throw within(error, object);
  }
}

/** An ORM may keep a relation in a collection class of its own. */
const isRelation = (value: Dictionary, place: Place): boolean =>
  Symbol.iterator in value && place.style.isProjection && place.describes('sequence');

const writeObject: Write<Dictionary> = (value, declared, owner, filter, trail, depth) => {
  const { style } = declared;
  const known = knownWriter(value, declared);
  if (known) return known(value, filter, trail, depth);
  const isArray = Array.isArray(value);
  const isPlain = !isArray && value.constructor === Object;
  if (!isArray && !isPlain) {
    if (isAnyDate(value)) return writeDate(value, style);
    if (isByteArray(value)) return writeBytes(value, style);
    if (declared.takesFile && isFileValue(value)) return style.json ? describeFile(value) : value;
    if (isWrapped(value)) {
      return style.revealSecrets ? writeValue(value.reveal(), declared.open(), owner, filter, trail, depth) : mask();
    }
  }

  const place = placeAfterParse(value, declared, owner);
  if (place.wantsScalar[isArray || (!isPlain && Symbol.iterator in value && !isMap(value)) ? 'sequence' : 'keyed']) {
    return writeAsScalar(value, place, owner, filter, trail, depth);
  }
  if (isPlain && !place.around.isGuarded && place.structures.length === 0 && isPlainObject(value)) {
    return writeRecord(value, place, owner, filter, trail, depth);
  }
  if (isArray || isSet(value)) {
    const parts = placeOfParts(value, 'sequence', place);
    return writeSequence(value as Iterable<unknown>, parts, owner, filter, trail, depth);
  }
  if (isMap(value)) return writeMap(value, placeOfParts(value, 'keyed', place), owner, filter, trail, depth);
  return writeKeyed(value, place, owner, filter, trail, depth);
};

/** An object where a scalar is declared must stand for one, as an ObjectId or a lazy column does. */
const writeAsScalar: Write<Dictionary> = (value, place, owner, filter, trail, depth) => {
  const json: unknown = typeof value.toJSON === 'function' ? value.toJSON() : value;
  if (!isObject(json) || isAnyDate(json)) {
    return place.style.json ? writeValue(json, place.open(), owner, filter, trail, depth) : value;
  }
  if (isReference(value)) return writeInstead(value, referredTo(value), place, owner, filter, trail, depth);
  throw isThenable(value) ? unawaited() : new Refusal('holds an object where a scalar is declared');
};

/** A plain object or an instance, which may be an ORM's stand-in for a list or an entity. */
const writeKeyed: Write<Dictionary> = (value, place, owner, filter, trail, depth) => {
  const isDescribed = place.structures.length > 0 || place.around.isGuarded;
  if (isReference(value) && (isDescribed || !('toJSON' in value))) {
    return writeInstead(value, referredTo(value), place, owner, filter, trail, depth);
  }
  if (isDescribed && isOrmCollection(value)) {
    return writeInstead(value, loadedItems(value), place, owner, filter, trail, depth);
  }
  if (isRelation(value, place)) return writeSequence(value as never, place, owner, filter, trail, depth);
  const writer = findWriter(value, place, owner);
  return writer ? writer(value, filter, trail, depth) : writeClassless(value, place, owner, filter, trail, depth);
};

const writeClassless: Write<Dictionary> = (value, declared, owner, filter, trail, depth) => {
  const { style, around } = declared;
  if (around.isGuarded && isThenable(value)) throw unawaited();
  const isPlain: boolean = isPlainObject(value);
  const isUnexpected =
    (around.isGuarded || declared.structures.length > 0) && !(isPlain && declared.describes('keyed'));
  const isId = isUnexpected && isScalarObject(value);
  const place = isId ? declared.free() : placeOfParts(value, 'keyed', declared);
  if (isPlain) return writeRecord(value, place, owner, filter, trail, depth);

  // An instance that is handed on as it is would take along all that its rules would drop or mask.
  const hidesParts = place.describes('keyed') && (place.around.isGuarded || place.possibleSecrets().length > 0);
  if (!style.json && !hidesParts && !holdsAudiences(value)) return value;
  if (typeof value.toJSON !== 'function') return writeRecord(value, place, owner, filter, trail, depth);
  return writeInstead(value, value.toJSON(), hidesParts ? place : place.open(), owner, filter, trail, depth);
};
