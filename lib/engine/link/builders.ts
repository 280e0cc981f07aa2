import { code, type Code } from '../../codegen/code';
import type { ChainPlan } from '../../plan/chain-plan';
import { pickerIn } from '../../rules/core/picker';
import { isSet, sizeOf } from '../../support/objects';
import { callBuild } from '../generate/chain';
import { depthOf } from '../generate/variables';
import { copyContent, demandHashable, trimmed } from '../runtime/content';
import { countLooseReading, isLooseFor } from '../runtime/loose';
import type { ChainNode } from '../runtime/nodes';
import type { Run } from '../runtime/run';
import type { Build, Builder, View } from '../runtime/steps';
import { blankTest, isBlank, isClearable } from './blanks';
import type { LinkContext, LinkedStructure } from './context';

// The converting half of a chain.

export const isOversize = (value: unknown, run: Run): boolean => sizeOf(value) > run.call.limits.maxItems;

type Reader = ((value: never) => unknown) | false | undefined;

interface ScalarBuilder extends Builder {
  readonly build: (raw: unknown) => unknown;
}

const isVisibleAt = (text: Code, index: Code): Code => code`(${text}.charCodeAt(${index}) - 33) >>> 0 < 94`;

/** Puts text through `trim` and `fromText`, and then any value through `fromJson`. */
function readingBuilder(trim: boolean, fromText?: Reader, fromJson?: Reader): ScalarBuilder | undefined {
  if (!trim && !fromText && !fromJson) return undefined;
  const apply = (read: Reader, value: Code): Code | false => !!read && code`${value} = ${read}(${value});`;
  return {
    build(raw) {
      const text = trim ? trimmed(raw) : raw;
      const value = fromText && typeof text === 'string' ? fromText(text as never) : text;
      return fromJson ? fromJson(value as never) : value;
    },
    emitBuild({ value, isVisible }) {
      // Most text has visible ASCII at both ends, and looking there is much faster than `trim()`.
      const needsNone = code`${value}.length > 0 && ${isVisibleAt(value, code`0`)} && ${isVisibleAt(value, code`${value}.length - 1`)}`;
      const note = !!isVisible && !fromText && !fromJson && code`${isVisible} ||=`;
      return code`if (typeof ${value} === 'string') {
          ${trim && code`if (!(${note} ${needsNone})) ${value} = ${value}.trim();`}
          ${apply(fromText, value)}
        }
        ${apply(fromJson, value)}`;
    },
  };
}

/** How the chain reads a value that has no parts, if it changes any. */
function scalarBuilder({ type, readChoice }: ChainPlan, { trim, coerce }: LinkContext): ScalarBuilder | undefined {
  const fromText = coerce && (type ? type.fromText : readChoice);
  // Trimming cannot save text that the type will refuse.
  const mayTakeText = !type || !!fromText || !!type.fromJson || type.test('');
  return readingBuilder(trim && mayTakeText, fromText, type?.fromJson);
}

function countingLoose({ type }: ChainPlan, { build, emitBuild }: ScalarBuilder): Builder {
  const count = (raw: unknown, run: Run): void => void (isLooseFor(type, raw) && countLooseReading(run));
  return {
    build: (raw, run) => (run.trial && count(raw, run), build(raw)),
    emitBuild: (at) => code`if (run.trial) ${count}(${at.value}, run); ${emitBuild!(at)}`,
  };
}

/** For content that no rule describes part by part. Copying it makes no note, and leaves nothing to screen. */
const contentBuilder = (build: Build): Builder => ({
  build,
  emitBuild: (at) => code`${at.value} = ${build}(${at.value}, run, ${depthOf(at)});`,
});

const structureBuilder = ({ emitBuild }: LinkedStructure, build: Build): Builder => ({
  build,
  emitBuild: emitBuild && ((at) => emitBuild(at, callBuild(build, at))),
});

function collectionBuilder(plan: ChainPlan, { mode, trim, coerce }: LinkContext, structure?: LinkedStructure): Builder {
  const { fromJson, test, collection: kind } = plan.type!;
  // A union or a `when` makes its own copy.
  const copies = !plan.structure && !plan.defersBuild;
  const wraps = coerce && kind === 'sequence';
  const dropsBlanks = mode.emptyAsAbsent === 'deep' && kind === 'sequence';
  const picker = kind === 'sequence' && pickerIn(plan.rules);
  const build: Build = (raw, run, depth) => {
    if (picker) raw = picker.toList(raw);
    if (isOversize(raw, run)) return raw;
    const whole = wraps && !Array.isArray(raw) && !isSet(raw) ? [raw] : raw;
    if (structure) return structure.build(whole, run, depth);
    if (fromJson && Array.isArray(whole)) demandHashable(whole, run, depth);
    const kept = dropsBlanks && Array.isArray(whole) ? whole.filter((element) => !isBlank(element)) : whole;
    const collection = fromJson?.(kept) ?? kept;
    if (!test(collection)) return raw;
    return copies ? copyContent(collection, trim, run, depth) : collection;
  };
  return structure ? structureBuilder(structure, build) : contentBuilder(build);
}

export function linkBuilder(plan: ChainPlan, context: LinkContext, structure?: LinkedStructure): Builder | undefined {
  const { type, choices } = plan;
  if (plan.secret) {
    return contentBuilder(
      plan.secret.declares!.wrapping!.builder(scalarBuilder(plan, { ...context, trim: false })?.build),
    );
  }
  // A union converts the value itself, once it knows which alternative matches.
  const own = plan.structure?.type && structure;
  if (type?.collection) return collectionBuilder(plan, context, own);
  if (own) return structureBuilder(own, own.build);
  if (type?.isLoose) return countingLoose(plan, scalarBuilder(plan, context)!);
  if (type || choices) return scalarBuilder(plan, context);
  // The text may yet turn out to be a secret, in a union or under a condition.
  const trim = context.trim && !plan.mayHoldSecret;
  if (structure || plan.defersBuild) return readingBuilder(trim);
  return contentBuilder((raw, run, depth) => copyContent(raw, trim, run, depth));
}

/** Whether text is one of the chain's own values, and not just a way to write them. */
export function holdsText({ type, choices, secret, structure }: ChainPlan): boolean {
  if (secret || type) return !!secret || type!.test('');
  if (choices) return choices.some((choice) => typeof choice === 'string');
  return structure?.parts.name !== 'union' || structure.parts.chains.some(holdsText);
}

export function linkIsEmpty(plan: ChainPlan, context: LinkContext, child: ChainNode['child']): ChainNode['isEmpty'] {
  const { mode, coerce } = context;
  if (!mode.parsing) return undefined;
  const drops = !isClearable(plan, context) && (mode.emptyAsAbsent || (coerce && !holdsText(plan)));
  const isEmpty = drops ? blankTest(plan, context, child) : undefined;
  const picker = pickerIn(plan.rules);
  return picker ? (raw) => picker.isUntouched(raw) || !!isEmpty?.(raw) : isEmpty;
}

export function linkView({ type, secret }: ChainPlan, view: View | undefined): View | undefined {
  if (secret) return secret.declares!.wrapping!.view(type);
  if (!type) return view;
  const { test } = type;
  if (!type.collection) return view ?? ((value) => (test(value) ? value : undefined));
  return followedBy((value, run) => (test(value) && !isOversize(value, run) ? value : undefined), view);
}

export const followedBy = (first: View | undefined, second: View | undefined): View | undefined =>
  !first || !second
    ? (first ?? second)
    : (value, run, context) => {
        const shown = first(value, run, context);
        return shown === undefined ? shown : second(shown, run, context);
      };
