import type { Program } from '../../properties/programs/program';
import type { Observation } from '../../properties/programs/run';
import type { Difference, Setting } from '../difference';

/**
 * A wrong result of the release that has been put right. A correction excuses no step: it works out the new outcome,
 * and today's must be that very one. So it cannot hide a second change.
 */
export interface Correction {
  /** What the release gives. */
  was: string;
  /** What is given today. */
  is: string;
  /** Programs of one step, for one of which the release gives what this one gives today. */
  twins?(program: Program): Program[];
  /** Where it is given, the outcome stays the release's own, but for the calls of the user's functions. */
  calls?(ofTwin: string[], ofRelease: string[]): string[];
  /** Takes the change out of each text of both outcomes, whose rest must then be the same. */
  reword?(text: string, setting: Setting): string;
  /** Gives the release's outcome with the change made in it, or nothing if the step shows no such change. */
  amend?(difference: Difference): Observation | undefined | false;
}

const MOST_TWINS = 81;

/** Each way to put one of the replacements in some of the places where the pattern matches a part's JSON. */
export function variantsOf<Part>(part: Part, pattern: RegExp, replacements: (found: string) => string[]): Part[] {
  let texts = [''];
  const json = JSON.stringify(part);
  let end = 0;
  for (const { 0: found, index } of json.matchAll(pattern)) {
    const before = json.slice(end, index);
    // Past the limit, every place that is left gets the first replacement.
    const choices = texts.length < MOST_TWINS ? [found, ...replacements(found)] : replacements(found).slice(0, 1);
    texts = texts.flatMap((text) => choices.map((choice) => text + before + choice));
    end = index + found.length;
  }
  return texts.flatMap((text) => (text + json.slice(end) === json ? [] : [JSON.parse(text + json.slice(end))]));
}

/** The twins that have other values in their step. */
export const withInputs =
  (pattern: RegExp, replacements: (found: string) => string[]) =>
  ({ classes, steps }: Program): Program[] =>
    variantsOf(steps, pattern, replacements).map((changed) => ({ classes, steps: changed }));

/** The twin that has other source, if any of the old is there. */
export const withSource =
  (old: string | RegExp, replacement: string) =>
  (program: Program): Program[] => {
    const json = JSON.stringify(program);
    const changed = json.replaceAll(old, replacement);
    return changed === json ? [] : [JSON.parse(changed)];
  };
