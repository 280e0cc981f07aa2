// What the corrections ask about a step whose outcome has changed.
import { printStep } from '../properties/programs/print';
import { allRules, type ClassSketch, type Program, type Rule, type Step } from '../properties/programs/program';
import { reachedFrom, resolve, type ResolvedField } from '../properties/programs/resolve';
import type { Observation } from '../properties/programs/run';

/** A step, and what it can reach. */
export interface Setting {
  step: Step;
  classes: ClassSketch[];
  fields: ResolvedField[];
}

export interface Difference extends Setting {
  released: Observation;
  today: Observation;
}

export function settingOf(program: Program): Setting {
  const step = program.steps[0]!;
  const classes = reachedFrom(program.classes, printStep(step).match(/\bC\d\b/g) ?? []);
  return { step, classes, fields: classes.flatMap(({ name }) => resolve(program.classes, name).fields) };
}

export const rulesOf = ({ decorators }: ResolvedField) => decorators.flatMap(({ rules }) => rules);

export const namesClass = (chain: Rule[]) => allRules(chain).some(({ names }) => names.length > 0);

export const mentions = (chain: Rule[], text: string) => allRules(chain).some(({ source }) => source?.includes(text));

/** The data in the snapshot of plain JSON; `undefined` for any other. */
export function dataOf(snapshot: string): any {
  const quoted = snapshot.replace(/"(?:[^"\\]|\\.)*"|([^\s{}[\],"]+): /g, (all, key) => (key ? `"${key}":` : all));
  try {
    return JSON.parse(quoted);
  } catch {
    return undefined;
  }
}
