import { isLeftBare } from '../../engine';
import type { ChainPlan } from '../../plan/chain-plan';
import { chosenChains, transformResults } from '../../structures/made-by-parse';
import { isMap, isPlainObject, isSet, type Dictionary } from '../../support/objects';
import { Refusal } from '../refusal';
import { hasUnfitPrimitive } from './choose-class';
import { sharedFields } from './likeness';
import type { Place } from './place';
import { PLAINLY, possibilitiesOf, holdsSecret } from './possibilities';
import type { Collection } from './shapes';

// Whether the rules of a place expect an object, and what a parse has said of it.

const isSequence = (value: object): boolean => Array.isArray(value) || isSet(value);

/** Whether the rules give a class to each part of such a collection. */
function namesClassOfParts(value: object, place: Place): boolean {
  if (isSequence(value)) return place.slots === 0 && place.element(0).namesClass;
  return (isMap(value) || (isPlainObject(value) && place.candidates().length === 0)) && place.values().namesClass;
}

/** Whether the rules give a class to the object, or to anything in it. */
export const isClaimed = (value: object, place: Place): boolean =>
  isSequence(value)
    ? Array.from({ length: place.slots + 1 }).some((_, index) => place.element(index).namesClass)
    : place.values().namesClass || (!isMap(value) && place.candidates().length > 0);

const narrowings = /* @__PURE__ */ new WeakMap<Place, WeakMap<ChainPlan, Place>>();

function narrowed(place: Place, chain: ChainPlan): Place {
  const known = narrowings.get(place) ?? new WeakMap<ChainPlan, Place>();
  if (!known.has(chain)) {
    // The parse may have been that of another field, which knew nothing of this one's secrets.
    const possibleSecrets = possibilitiesOf({ chain, setting: PLAINLY }).some(holdsSecret)
      ? []
      : place.possibleSecrets();
    narrowings.set(place, known.set(chain, place.describedBy(chain, possibleSecrets)));
  }
  return known.get(chain)!;
}

/** Whether a union or a `when` can have taken a collection or a plain object here for something other than a class. */
export const leavesChoice = (place: Place): boolean => place.namesClass && !place.soleChain?.structure?.type;

/** Whether an object here may be the result of a transform, which is written with no guard. */
export const mayBeTransformed = ({ around }: Place): boolean => around.isGuarded && around.transforms.length > 0;

function isTransformed(value: object, { around, namesClass }: Place, owner: Dictionary | undefined): boolean {
  if (around.transforms.includes(transformResults.get(value)!)) return true;
  // A transform that stands only beside a class, as in another slot of a tuple, leaves no mark on its result.
  return !namesClass && !!owner && isLeftBare(owner, around.field, value);
}

/** The place as a parse has left it: past its transform, or with the one alternative that took the value. */
export function placeAfterParse(value: object, place: Place, owner: Dictionary | undefined): Place {
  if (mayBeTransformed(place) && isTransformed(value, place, owner)) {
    // A program may have added to the collection since, so each part has to answer for itself.
    return namesClassOfParts(value, place) ? place : place.unguarded();
  }
  const chain = leavesChoice(place) && chosenChains.get(value);
  if (!chain) return place;
  if (place.style.isProjection) {
    const mayBeFreeForm = place.inner.some((possibility) => possibility.kind === 'leaf' && possibility.isOverruled);
    return mayBeFreeForm && !isClaimed(value, place) ? narrowed(place, chain) : place;
  }
  const chosen = narrowed(place, chain);
  // What a program has added to a list of one class may be of the class of another alternative.
  const parts = isSequence(value) ? chosen.slots === 0 && chosen.element(0) : chosen.values();
  return parts && parts.candidates().length > 0 && parts.leaves.length === 0 ? place : chosen;
}

function refusalAt(place: Place): Refusal {
  const noun = place.soleChain?.structure?.type?.noun;
  return new Refusal(noun ? `should hold ${noun}` : 'holds an object of a shape that its rules do not expect');
}

/** An entity in the place of a record of entities would have each of its columns taken for an id. */
const isMisplacedEntity = (object: Dictionary, place: Place): boolean =>
  place.around.classes().some((model) => sharedFields(object, model, place.style) > 0) &&
  hasUnfitPrimitive(object, place);

/** The place that the parts of an object go by, where no class does. Throws if `as` must not write the object. */
export function placeOfParts(value: Dictionary, collection: Collection, place: Place): Place {
  if (!place.style.isProjection) return place;
  const { isGuarded } = place.around;
  if (place.describes(collection)) {
    const isChecked = isGuarded && collection === 'keyed' && !isMap(value);
    const isParsed = transformResults.get(value) ?? (leavesChoice(place) && chosenChains.get(value));
    if (isChecked && !isParsed && isMisplacedEntity(value, place)) throw refusalAt(place.free());
    return place;
  }
  if (!isGuarded) {
    const type = place.soleChain?.structure?.type;
    if (type && (type.collection === 'sequence') !== (collection === 'sequence')) throw refusalAt(place);
    return place;
  }
  const admitting = place.leaves.filter(({ type, choices }) =>
    choices ? choices.includes(value) : !type || type.test(value) || type.collection === collection,
  );
  if (admitting.some(({ isOverruled }) => !isOverruled)) return place.free();
  if (admitting.length > 0 && collection === 'sequence') return place;
  throw refusalAt(place);
}
