import { matchesPin } from '../../plan/tagged';
import type { Pin } from '../../rules/core/shape';
import { chosenChains } from '../../structures/made-by-parse';
import { isObject, type Class, type Dictionary } from '../../support/objects';
import type { Declared } from '../style';
import { hasAudiences } from './audiences';
import type { Candidate } from './candidates';
import { secretFieldsOf } from './field-places';
import { contradicts, misfitsOf, resembles, sharedFields, suitsPrimitive } from './likeness';
import type { Place } from './place';
import { mayApply } from './possibilities';
import { isRecordLayout, layoutOf } from './shapes';

export interface Choice {
  readonly candidate: Declared;
  /** Every object with the same constructor and tag gets the same class. */
  readonly isGeneral: boolean;
}

/** The candidates that pass a test, or all of them if none does. */
function preferring(candidates: readonly Candidate[], test: (candidate: Candidate) => boolean): readonly Candidate[] {
  if (candidates.length === 1) return candidates;
  const passing = candidates.filter(test);
  return passing.length > 0 ? passing : candidates;
}

function withHighest(candidates: readonly Candidate[], scoreOf: (model: Class) => number): readonly Candidate[] {
  if (candidates.length === 1) return candidates;
  const scores = candidates.map(({ model }) => scoreOf(model));
  const highest = Math.max(...scores);
  return candidates.filter((_, index) => scores[index] === highest);
}

/** Those that a call with no group would hold in this object's field. */
function inForce(candidates: readonly Candidate[], owner: Dictionary | undefined): readonly Candidate[] {
  const active = preferring(candidates, ({ setting }) => mayApply(setting, owner));
  const regular = preferring(active, ({ setting }) => !setting.isReserve);
  return preferring(regular, ({ setting }) => !setting.isInput);
}

/** The class that keeps most of the object, among those that it resembles. Of equals, the first. */
function likeliest(object: Dictionary, candidates: readonly Candidate[], { style }: Place): Candidate {
  const sharing = preferring(candidates, ({ model }) => sharedFields(object, model, style) > 0);
  const resembling = preferring(sharing, ({ model }) => resembles(object, model, style));
  const fullest = withHighest(resembling, (model) => sharedFields(object, model, style));
  return withHighest(fullest, (model) => -misfitsOf(object, model, style))[0]!;
}

/** A wrong guess must not lay a secret bare, or show a field to the wrong audience. */
function withRivals(guess: Candidate, object: Dictionary, place: Place, owner: Dictionary | undefined): Declared {
  const { style } = place;
  const isAsLikely = (model: Class): boolean =>
    resembles(object, model, style) || !resembles(object, guess.model, style);
  const isRival = ({ model, setting }: Candidate): boolean =>
    model !== guess.model &&
    (secretFieldsOf(style, model).length > 0 || (hasAudiences(model) && isAsLikely(model))) &&
    mayApply(setting, owner) &&
    sharedFields(object, model, style) >= sharedFields(object, guess.model, style) &&
    !contradicts(object, model, style);
  const rivals = place.candidates().filter(isRival);
  return rivals.length > 0 ? { ...guess, rivals: rivals.map(({ model }) => model) } : guess;
}

/** Whether the object holds a primitive that the values of a record here cannot be. */
export const hasUnfitPrimitive = (object: Dictionary, place: Place): boolean =>
  Object.values(object).some((value) => !isObject(value) && !suitsPrimitive(value, place.values()));

/** Whether a parse has taken the object for a record. Under `as`, it must have been one that this place describes. */
function isParsedRecord(object: Dictionary, { style, structures }: Place): boolean {
  const chosen = chosenChains.get(object)?.structure?.parts;
  return (
    !!chosen &&
    isRecordLayout(layoutOf(chosen)) &&
    (!style.isProjection || structures.some(({ shape }) => shape === chosen))
  );
}

/** Whether an object that could be either is a record, and not of a class. */
function isRecord(object: Dictionary, candidates: readonly Candidate[], place: Place): boolean {
  const { style, around } = place;
  if (isParsedRecord(object, place)) return true;
  if (candidates.some(({ model }) => resembles(object, model, style))) return false;
  if (!around.isGuarded || chosenChains.get(object)) return true;
  // An entity that lacks a required field must not pass for a record, which is written whole.
  return !candidates.some(({ model }) => sharedFields(object, model, style) > 0) && !hasUnfitPrimitive(object, place);
}

/** The class that the rules give an object: by its tag, else by its own class, else by its fields. */
export function chooseClass(object: Dictionary, place: Place, owner: Dictionary | undefined): Choice | undefined {
  const all = place.candidates();
  if (all.length === 0) return undefined;

  const matches = (pin: Pin): boolean => matchesPin(pin, object[pin.key]);
  const tagged = all.filter(({ pins }) => pins?.every(matches));
  // Unknown tags are endless, so the choice of a fallback is not worth remembering.
  const isGeneral = tagged.length === 1 && !tagged[0]!.pins!.some(({ known }) => known);
  if (tagged.length > 0) return { candidate: inForce(tagged, owner)[0]!, isGeneral };
  const own = all.find(({ model }) => object.constructor === model) ?? all.find(({ model }) => object instanceof model);
  if (own) return { candidate: own, isGeneral: true };

  // Without `as`, an object may be free-form content that a call with no group has let in.
  const possible = place.around.isGuarded ? all : all.filter(({ setting }) => !setting.isReserve);
  if (possible.length === 0) return undefined;
  const allowsRecord = place.structures.some(({ layout }) => isRecordLayout(layout));
  if (allowsRecord && isRecord(object, possible, place)) return undefined;
  const guess = likeliest(
    object,
    preferring(inForce(possible, owner), ({ pins }) => !!pins?.some(matches)),
    place,
  );
  return { candidate: withRivals(guess, object, place, owner), isGeneral: all.length === 1 && !allowsRecord };
}
