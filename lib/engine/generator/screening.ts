import type { ChainNode, FieldNode, ObjectNode, Step } from '../nodes';
import { elementOf, forEachElement, isPresent, passes, type Spot } from './chains';
import { code, type Code } from '../../codegen/code';

// Built-in rules have no effects, so where a parse reaches no others, each object is tried against them as soon as it
// is built. If all pass, the second pass is left out. If not, it runs as ever, and it alone reports.

function canScreenStep({ predicate, object, element, shortcut }: Step): boolean {
  if (predicate) return !predicate.place;
  if (element) return canScreenChain(element);
  return object ? object().mode.parsing : !!shortcut;
}

export const canScreenChain = ({ steps }: ChainNode): boolean => steps.every(canScreenStep);

const canScreenField = ({ access, chain, unsent }: FieldNode): boolean =>
  access === 'data' && canScreenChain(chain) && !unsent?.steps.length;

export const canScreen = (node: ObjectNode): boolean =>
  node.before.length === 0 && !node.needsFinish && node.fields.every(canScreenField);

function screenStep({ predicate, element, shortcut }: Step, spot: Spot): Code | false {
  if (element) return forEachElement(spot, elementOf(spot), screenChain(element, elementOf(spot)));
  // A nested object was screened when it was built.
  const test = predicate ? passes(predicate, spot) : shortcut?.(spot.value, code);
  return !!test && code`if (!(${test})) break screen;`;
}

// Shortcuts are for present values, and less code is faster code.
const withoutShortcut = ({ predicate, ...step }: Step): Step => ({
  ...step,
  predicate: predicate && { ...predicate, shortcut: undefined },
});

/** Breaks out of the block `screen` unless the value is sure to pass. */
export const screenChain = ({ steps }: ChainNode, spot: Spot): Code =>
  code`if (${isPresent(spot.value)}) {
    ${steps.map((step) => screenStep(step, spot))}
  } else {
    ${steps.map((step) => !!step.seesAbsent && screenStep(withoutShortcut(step), spot))}
  }`;
