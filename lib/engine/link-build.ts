import { declares, type ChainPlan } from '../plan/chain-plan';
import { textToChoice } from '../rules/grammars/conversions';
import { withParts } from '../rules/core/definition';
import { SECRET } from '../rules/core/value-types';
import { Secret, revealed } from '../rules/core/secret';
import { isAbsent, isSet, sizeOf } from '../support/objects';
import { copyContent, trimmed } from './content';
import type { Build, ChainNode, Part, Site, View } from './nodes';
import type { Run } from './run';

// The converting half of a chain.

export const isOversize = (value: unknown, run: Run): boolean => sizeOf(value) > run.call.limits.maxItems;

/** How the chain reads a value that has no parts, if it changes any. */
export function scalarReader(plan: ChainPlan, { trim, coerce }: Site): ((raw: unknown) => unknown) | undefined {
  const { type, choices } = plan;
  const fromJson = type?.fromJson;
  const readChoice = choices && ((text: string) => textToChoice(text, choices));
  const fromText = coerce ? (type ? type.fromText : readChoice) : undefined;
  // Trimming cannot save text that the type will refuse.
  const trims = trim && (!type || !!fromJson || type.test(''));
  if (!fromJson && !fromText) return trims ? trimmed : undefined;
  return (raw) => {
    const text = trim ? trimmed(raw) : raw;
    const value = fromText && typeof text === 'string' ? fromText(text) : text;
    return fromJson ? fromJson(value) : value;
  };
}

/** Such a structure must be given the content as it was sent, to convert it in its own way. */
export const hasConditionalStructure = ({ structure, rules }: ChainPlan): boolean =>
  !structure && withParts(rules).some(({ kind }) => kind === 'structure');

function collectionBuild(plan: ChainPlan, { trim, coerce }: Site, part: Part | undefined): Build {
  const { type } = plan;
  // A union or a `when` makes its own copy.
  const copies = !plan.structure && !hasConditionalStructure(plan);
  const wraps = coerce && type!.collection === 'sequence';
  return (raw, run, depth) => {
    if (isOversize(raw, run)) return raw;
    const whole = wraps && !Array.isArray(raw) && !isSet(raw) ? [raw] : raw;
    if (part) return part.build(whole, run, depth);
    const collection = type!.fromJson?.(whole) ?? whole;
    if (!type!.test(collection)) return raw;
    return copies ? copyContent(collection, trim, run, depth) : collection;
  };
}

function openBuild(plan: ChainPlan, site: Site, part: Part | undefined): Build | undefined {
  const { type, choices } = plan;
  // A union converts the value itself, once it knows which alternative matches.
  const ownPart = plan.structure?.type && part;
  if (type?.collection) return collectionBuild(plan, site, ownPart);
  if (ownPart) return ownPart.build;
  if (type || choices) return scalarReader(plan, site);
  // The text may yet turn out to be a secret, in a union or under a condition.
  const trim = site.trim && !withParts(plan.rules).some((rule) => declares(rule, SECRET));
  if (part || hasConditionalStructure(plan)) return trim ? trimmed : undefined;
  return (raw, run, depth) => copyContent(raw, trim, run, depth);
}

export function linkBuild(plan: ChainPlan, site: Site, part: Part | undefined): Build | undefined {
  if (!site.mode.parsing) return undefined;
  if (!plan.secret) return openBuild(plan, site, part);
  const read = scalarReader(plan, { ...site, trim: false });
  return (raw) => new Secret(read ? read(revealed(raw)) : revealed(raw));
}

/** Whether text is one of the chain's own values, and not just a way to write them. */
export function holdsText({ type, choices, secret, structure }: ChainPlan): boolean {
  if (secret || type) return !!secret || type!.test('');
  if (choices) return choices.some((choice) => typeof choice === 'string');
  return structure?.parts.name !== 'union' || structure.parts.chains.some(holdsText);
}

export function linkIsEmpty(plan: ChainPlan, { mode, trim, coerce }: Site): ChainNode['isEmpty'] {
  if (!mode.parsing || !(mode.emptyAsAbsent || (coerce && !holdsText(plan)))) return undefined;
  return trim && !plan.secret ? (raw) => trimmed(raw) === '' : (raw) => raw === '';
}

export function linkView({ type, secret }: ChainPlan, part: Part | undefined): View | undefined {
  if (secret)
    return (value) => (secret.declares!.test(value) && type?.test(revealed(value)) !== false ? value : undefined);
  if (!type) return part?.view;
  const { test } = type;
  if (!type.collection) return part?.view ?? ((value) => (test(value) ? value : undefined));
  return (value, run) =>
    test(value) && !isOversize(value, run) ? (part?.view ? part.view(value, run) : value) : undefined;
}

/** Converts an element of a collection, which may be absent. */
export function buildElement({ build, isEmpty }: ChainNode, raw: unknown, run: Run, depth: number): unknown {
  if (isEmpty?.(raw)) return undefined;
  return build && !isAbsent(raw) ? build(raw, run, depth) : raw;
}
