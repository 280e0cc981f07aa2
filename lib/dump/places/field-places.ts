import { alwaysRefuses, planChain, type ChainPlan } from '../../plan/chain-plan';
import { chainsOfAllGroups, outputFieldsOf, type OutputField } from '../../plan/output-fields';
import type { FieldPlan } from '../../plan/plan';
import { once, type Class } from '../../support/objects';
import { perStyle, type Style } from '../style';
import { classesIn } from './candidates';
import { anything } from './forms';
import { Place } from './place';
import { chainNamesClass, only, PLAINLY, possibilitiesOf, withInner, type Source } from './possibilities';

/** @param chains The chain of a call with no group, then those that groups give. */
export function placeOf(chains: readonly ChainPlan[], field: string, style: Style): Place {
  const hasClass = chains.some(chainNamesClass);
  const sources = chains.map((chain, index): Source => {
    const overruled = !hasClass ? 'none' : chainNamesClass(chain) ? 'results' : 'all';
    return { chain, setting: { ...PLAINLY, isReserve: index > 0, isOptional: index > 0, overruled } };
  });
  const possibilities = withInner(sources.flatMap(possibilitiesOf));
  return new Place(sources, {
    style,
    field,
    isGuarded: style.isProjection && hasClass,
    classes: once(() => classesIn(possibilities)),
    transforms: only('transform', possibilities).map(({ chain }) => chain.transform!.rule.convert),
    outerSecrets: [],
  });
}

const freePlaces = /* @__PURE__ */ perStyle((style) => placeOf([anything()], '', style));

/** The place of a value that no rule describes. */
export const freePlace = (style: Style): Place => freePlaces(style, Object);

/** The place of what a codec's `encode` gives. */
export const wirePlaceOf = /* @__PURE__ */ perStyle((style, wire: ChainPlan) => placeOf([wire], '', style));

/** The place of a tag that its class does not declare, and that is a scalar all the same. */
export const tagPlace = (style: Style): Place => placeOf([planChain([], String)], '', style);

export interface PlacedField {
  readonly plan: OutputField;
  readonly place: Place;
  readonly refusesUndefined: boolean;
  readonly refusesNull: boolean;
}

/** The fields of a class, and its computed getters. */
export const placedFieldsOf = /* @__PURE__ */ perStyle((style, model): readonly PlacedField[] =>
  outputFieldsOf(model).map((plan) => {
    const place = placeOf(chainsOfAllGroups(plan), plan.name, style);
    const refuses = (absent: null | undefined): boolean => alwaysRefuses(place.soleChain!, absent);
    return { plan, place, refusesUndefined: refuses(undefined), refusesNull: refuses(null) };
  }),
);

/** The fields that an object of the class holds itself. */
export const fieldsOf = /* @__PURE__ */ perStyle((style, model) =>
  placedFieldsOf(style, model).filter(({ plan }) => !plan.isComputed),
);

export const secretFieldsOf = /* @__PURE__ */ perStyle((style, model) =>
  fieldsOf(style, model).flatMap(({ plan, place }) => (place.possibleSecrets().length > 0 ? plan : [])),
);

/** The place of a field, with the secrets that other classes keep under its name. */
export function contestedPlace(field: FieldPlan, rivals: readonly Class[], style: Style): Place {
  const namesakes = rivals.flatMap((rival) => secretFieldsOf(style, rival)).filter(({ name }) => name === field.name);
  return placeOf([field, ...namesakes].flatMap(chainsOfAllGroups), field.name, style);
}
