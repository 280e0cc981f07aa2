// What the corrections ask about a step whose outcome has changed.
import { printStep } from '../properties/programs/print';
import { allRules, type ClassSketch, type Program, type Rule, type Step } from '../properties/programs/program';
import { reachedFrom, resolve, type ResolvedField } from '../properties/programs/resolve';
import type { Observation } from '../properties/programs/run';

/** A step, and what it can reach. */
export interface Setting {
  program: Program;
  step: Step;
  /** The step as source. */
  call: string;
  classes: ClassSketch[];
  fields: ResolvedField[];
}

export interface Difference extends Setting {
  released: Observation;
  today: Observation;
}

export function settingOf(program: Program): Setting {
  const step = program.steps[0]!;
  const call = printStep(step);
  const classes = reachedFrom(program.classes, call.match(/\bC\d\b/g) ?? []);
  return { program, step, call, classes, fields: classes.flatMap(({ name }) => resolve(program.classes, name).fields) };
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

/** Splits the snapshot of a list's content at its own commas. */
export function partsOf(list: string): string[] {
  const parts = [''];
  let depth = 0;
  for (const [token] of list.matchAll(/"(?:[^"\\]|\\.)*"|, |[^"()[\]{},]+|[^]/g)) {
    depth += Number('([{'.includes(token)) - Number(')]}'.includes(token));
    if (token === ', ' && depth === 0) parts.push('');
    else parts[parts.length - 1] += token;
  }
  return parts;
}

/** Changes the parts of each list, object and call in a snapshot, the innermost first. */
export function mapParts(text: string, change: (parts: string[]) => string[]): string {
  const [, head, list, tail] = /^((?:\(\w+\): )?[^"[{(]*[[{(])(.*)([\]})])$/s.exec(text) ?? [];
  if (head === undefined) return text;
  return head + change(partsOf(list!).map((part) => mapParts(part, change))).join(', ') + tail;
}

/** The calls that today makes besides the release's; `undefined` if it leaves one of those out. */
export function addedCalls(released: Observation, today: Observation): string[] | undefined {
  const added = [...today.calls];
  for (const call of released.calls) {
    if (!added.includes(call)) return undefined;
    added.splice(added.indexOf(call), 1);
  }
  return added;
}
