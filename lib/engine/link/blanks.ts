import { code } from '../../codegen/code';
import { alwaysRefuses, type ChainPlan } from '../../plan/chain-plan';
import { namesClass } from '../../rules/core/definition';
import { isUntouched } from '../../rules/core/files';
import { isAnyDate, isPlainObject } from '../../support/objects';
import { emitBuild } from '../generate/chain';
import { trimmed } from '../runtime/content';
import type { ChainNode } from '../runtime/nodes';
import type { Builder } from '../runtime/steps';
import type { LinkContext } from './context';

// What a form gives for an input that was left empty.

export type BlankTest = (raw: unknown) => boolean;

// No form nests deeper, and the limits of a call are not applied until a value is built.
const DEEPEST = 16;

/** An empty number or date input, as a form library reads it. */
const isNoNumber: BlankTest = (raw) => Number.isNaN(isAnyDate(raw) ? +raw : raw);

/** @param blanks The further values that count as blank. */
export const isBlank = (raw: unknown, blanks: readonly unknown[] = [], depth = 0): boolean =>
  Array.isArray(raw) || isPlainObject(raw)
    ? depth < DEEPEST && Object.values(raw).every((part) => isBlank(part, blanks, depth + 1))
    : [undefined, '', ...blanks].includes(trimmed(raw)) || isNoNumber(raw) || isUntouched(raw);

/**
 * An unticked checkbox is `false`, and a radio group with no choice is `null`. Those may be meant, as may a field that
 * is being cleared, so a section with any of them is blank only if it would be refused for a missing field.
 */
export function isBlankSection(raw: unknown, child: ChainNode['child'], clearsFields?: boolean): boolean {
  if (!isPlainObject(raw) || !isBlank(raw, [false, null])) return false;
  const lacksField = child?.().fields.some(
    ({ chain, keys, ifMissing, refusesNull }) =>
      !ifMissing &&
      !refusesNull() &&
      alwaysRefuses(chain.plan, undefined) &&
      keys.every((key) => isBlank(raw[key], [null])),
  );
  return lacksField || (!clearsFields && isBlank(raw));
}

/** Tells the values that stand for `standIn`, which is what the chain is given in their place. */
export function blankTest(plan: ChainPlan, context: LinkContext, child: ChainNode['child'], standIn?: null): BlankTest {
  const { mode, trim, field, isPart, ahead } = context;
  const isText: BlankTest = trim && !plan.secret ? (raw) => trimmed(raw) === '' : (raw) => raw === '';
  if (mode.emptyAsAbsent !== 'deep') return isText;
  // A required section stays, so that its issues name its inputs.
  const isSection = !!field && !isPart && !ahead && namesClass(plan.rules) && !alwaysRefuses(plan, standIn);
  const clearsFields = mode.emptyAsNull && !plan.nullable;
  return (raw) => isText(raw) || isNoNumber(raw) || (isSection && isBlankSection(raw, child, clearsFields));
}

export const isClearable = ({ nullable }: ChainPlan, { mode }: LinkContext): boolean =>
  mode.parsing && !!mode.emptyAsNull && nullable;

/** Builds `null` from a blank value. */
export const clearing = (builder: Builder | undefined, isCleared: BlankTest): Builder => ({
  build: (raw, run, depth) => (isCleared(raw) ? null : builder ? builder.build(raw, run, depth) : raw),
  emitBuild: (at) => code`if (${isCleared}(${at.value})) ${at.value} = null; else { ${emitBuild({ builder }, at)} }`,
});
