import { code } from '../../codegen/code';
import { fault } from '../../errors/messages';
import { demand } from '../../errors/mistake';
import type { ChainPlan } from '../../plan/chain-plan';
import { chainsIn } from '../../rules/core/shape';
import { callBuild } from '../generate/chain';
import { prepare } from '../runtime/faults';
import type { Builder, Step } from '../runtime/steps';
import { holdsText } from './builders';
import { predicateStep } from './predicates';

// A query or a form has only text, so a list or an object may come packed into one string.

/** Splits text into the elements of a list. Under `coerce`, a repeated key gives several texts, and each is split. */
export function splitting(builder: Builder, { type }: ChainPlan, separator: string, coerce: boolean): Builder {
  demand(type?.collection === 'sequence', 'the option "separator" is for a list; add each(…) or isList()');
  const split = (raw: unknown): unknown => (typeof raw !== 'string' ? raw : raw ? raw.split(separator) : []);
  const splitAll = (raw: unknown): unknown =>
    coerce && Array.isArray(raw)
      ? raw.flatMap((part) => (typeof part === 'string' ? split(part) : [part]))
      : split(raw);
  return {
    build: (raw, run, depth) => builder.build(splitAll(raw), run, depth),
    emitBuild: (at) =>
      code`${at.value} = ${splitAll}(${at.value}); ${builder.emitBuild?.(at) ?? callBuild(builder.build, at)}`,
  };
}

/** Whether text that looks like JSON can mean nothing else to the chain. */
export function takesJson({ type, structure }: ChainPlan): boolean {
  if (type?.collection !== 'sequence') return type?.name === 'object' || !!type?.collection;
  return !!structure && !chainsIn(structure.parts, 'element').some(holdsText);
}

const looksLikeJson = (raw: unknown): raw is string => typeof raw === 'string' && /^\s*[[{]/.test(raw);

export const readingJson = ({ build }: Builder): Builder => ({
  build(raw, run, depth) {
    try {
      if (looksLikeJson(raw)) raw = JSON.parse(raw);
    } catch {
      return raw;
    }
    return build(raw, run, depth);
  },
});

/** Refuses the text that `readingJson` has left. */
export const jsonStep = (): Step =>
  predicateStep({
    test: (value) => !looksLikeJson(value),
    report: prepare(fault('invalid_json', 'Invalid JSON: {reason}', { reason: 'the text could not be read' })),
  });
