import { isModel, perClass } from '../../metadata/storage';
import { classOf, isPlainObject, isThenable, type Dictionary } from '../../support/objects';
import { chooseClass } from '../places/choose-class';
import { leavesChoice, mayBeTransformed } from '../places/expectations';
import { resembles, sharedFields } from '../places/likeness';
import type { Place } from '../places/place';
import { unawaited } from '../refusal';
import type { ClassWriter, Declared } from '../style';
import { isBsonValue, isScalarObject, isUnloadedEntity, mayStandIn, notLoaded } from './orm-values';

const isModelClass = /* @__PURE__ */ perClass(isModel);

const tagIn = (object: Dictionary, { tagKeys }: Place): unknown =>
  tagKeys.length > 0 ? object[tagKeys[0]!] : undefined;

/** The writer that `findWriter` has given an earlier object of the same kind, if its choice holds for all of them. */
export const knownWriter = (object: Dictionary, place: Place): ClassWriter | undefined =>
  place.known.find(object.constructor, tagIn(object, place));

/** Whether the choice for one object holds for the next one of its constructor, as far as the place is concerned. */
function canRemember(object: Dictionary, isPlain: boolean, place: Place): boolean {
  if (mayBeTransformed(place) || place.around.origins || place.tagKeys.length > 1) return false;
  if (isPlain) return object.constructor === Object && (place.style.isProjection || !leavesChoice(place));
  return object.constructor === classOf(object) && object.constructor !== Object && !mayStandIn(object);
}

function remembered(object: Dictionary, place: Place, writer: ClassWriter): ClassWriter {
  const tag = tagIn(object, place);
  if (typeof tag !== 'object' || tag === null) place.known.add(object.constructor, tag, writer);
  return writer;
}

/** Whether the class can be written from the object, which may be an id, or stand in for an entity that is not there. */
function holdsFields(object: Dictionary, { model }: Declared, { style }: Place): boolean {
  const isEmpty = sharedFields(object, model, style) === 0;
  if (isEmpty && isThenable(object)) throw unawaited();
  if (isUnloadedEntity(object) && (isEmpty || !resembles(object, model, style))) throw notLoaded();
  return !((isEmpty || isBsonValue(object)) && isScalarObject(object));
}

/** The writer of the class that an object goes by, if it goes by one. */
export function findWriter(object: Dictionary, place: Place, owner: Dictionary | undefined): ClassWriter | undefined {
  const { style, around } = place;
  const isPlain = isPlainObject(object);
  const own = !isPlain && isModelClass(classOf(object)) ? classOf(object) : undefined;
  const choice = chooseClass(object, place, owner);
  // Under `as`, an entity must not bring its own fields along.
  const goesByOwn = own && !(choice ? style.isProjection : around.isGuarded);
  const declared = goesByOwn ? { model: own, pins: choice?.candidate.pins } : choice?.candidate;
  if (!declared) return undefined;

  const needsLook = !isPlain && (mayStandIn(object) || (!own && 'toJSON' in object));
  if (needsLook && !holdsFields(object, declared, place)) return undefined;
  const writer = style.writerOf(declared);
  const isGeneral = choice ? choice.isGeneral : place.structures.length === 0;
  return isGeneral && !needsLook && canRemember(object, isPlain, place) ? remembered(object, place, writer) : writer;
}
