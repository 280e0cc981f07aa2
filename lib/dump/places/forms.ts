import { planChain, type ChainPlan } from '../../plan/chain-plan';
import { FILE } from '../../rules/core/files';
import { isWrapped } from '../../rules/core/secret';
import { BIGINT, BOOLEAN, BYTES, DATE, isAmong, NUMBER, STRING, TEXT_OR_DATE } from '../../rules/core/value-types';
import { entryOf, once } from '../../support/objects';
import { layoutOf, type Collection, type Layout } from './shapes';

// A form is a chain with no union and no transform. A stored value that keeps its rules has one of its chain's forms.
// Unlike a possibility, a form owes nothing to a `when` or to a transform's input.

export const anything = /* @__PURE__ */ once(() => planChain([]));

const wires = /* @__PURE__ */ new WeakMap<ChainPlan, ChainPlan>();

/** A chain up to its `codec`. */
export const wireOf = (chain: ChainPlan): ChainPlan =>
  entryOf(wires, chain, () => ({ ...chain, transform: undefined }));

/** A codec has the forms of its wire, since a decoded value is encoded before anything asks for its form. */
export function formsOf(chain: ChainPlan): ChainPlan[] {
  if (chain.transform) return formsOf(chain.transform.rule.encode ? wireOf(chain) : chain.transform.output);
  if (chain.rules.some((rule) => rule.kind === 'group' && rule.hasTransform)) return [anything()];
  return (chain.structure && layoutOf(chain.structure.parts).alternatives?.flatMap(formsOf)) ?? [chain];
}

export const isTyped = ({ secret, type, choices }: ChainPlan): boolean => !!(secret ?? type ?? choices);

/** Whether a value has the form's type. No other rule is asked. */
export const accepts = ({ secret, type, choices }: ChainPlan, value: unknown): boolean =>
  secret ? isWrapped(value) : (choices?.includes(value) ?? type?.test(value) ?? true);

const SCALARS = [STRING, NUMBER, BIGINT, BOOLEAN, DATE, TEXT_OR_DATE, BYTES, FILE];

/** A secret is left out: whatever stands in its place is masked. */
const isScalar = ({ secret, type, choices }: ChainPlan): boolean =>
  !secret && (type ? isAmong(type, SCALARS) : !!choices);

const takes = (form: ChainPlan, collection: Collection): boolean =>
  !isScalar(form) && (form.type?.collection ?? collection) === collection;

/** Whether a scalar is declared, and no form beside it takes such a collection. */
export const wantsScalarFor = (forms: readonly ChainPlan[], collection: Collection): boolean =>
  forms.some(isScalar) && !forms.some((form) => takes(form, collection));

/** Whether a value may be such a collection. */
export const takesCollection = (forms: readonly ChainPlan[], collection: Collection): boolean =>
  forms.some((form) => takes(form, collection) && (!form.structure || !!form.type?.collection));

/** The forms of one part of a collection. */
export const formsOfPart = (
  forms: readonly ChainPlan[],
  collection: Collection,
  chainIn: (layout: Layout) => ChainPlan | undefined,
): ChainPlan[] =>
  forms
    .filter((form) => takesCollection([form], collection))
    .flatMap(({ structure }) => formsOf((structure && chainIn(layoutOf(structure.parts))) ?? anything()));
