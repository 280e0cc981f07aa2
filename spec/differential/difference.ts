// What the corrections ask about a step whose outcome has changed.
import { printStep } from '../properties/programs/print';
import { allRules, type ClassSketch, type Program, type Rule, type Step } from '../properties/programs/program';
import { reachedFrom, resolve, type Resolved, type ResolvedField } from '../properties/programs/resolve';
import type { Observation } from '../properties/programs/run';

export interface Difference {
  step: Step;
  /** The step as source. */
  call: string;
  released: Observation;
  today: Observation;
  /** The classes that the step can reach, and all of their fields and chains. */
  sketches: ClassSketch[];
  classes: Resolved[];
  fields: ResolvedField[];
  chains: Rule[][];
}

export const rulesOf = ({ decorators }: ResolvedField) => decorators.flatMap(({ rules }) => rules);

export function differenceOf(program: Program, step: Step, released: Observation, today: Observation): Difference {
  const call = printStep(step);
  const sketches = reachedFrom(program.classes, call.match(/\bC\d\b/g) ?? []);
  const classes = sketches.map(({ name }) => resolve(program.classes, name));
  const fields = classes.flatMap((each) => each.fields);
  const outer = [step.chain ?? [], ...fields.map(rulesOf)];
  const chains = [...outer, ...allRules(outer.flat()).flatMap((rule) => rule.chains)];
  return { step, call, released, today, sketches, classes, fields, chains };
}

export const isDump = ({ step }: Difference) => step.route === 'dump' || step.route === 'dumpAs';

export const namesClass = (chain: Rule[]) => allRules(chain).some(({ names }) => names.length > 0);

export const mentions = (chain: Rule[], text: string) => allRules(chain).some(({ source }) => source?.includes(text));

export const hasCode = ({ issues = [] }: Observation, code: string) => issues.some((issue) => issue.code === code);

export const isStoredAs = ({ fields }: Difference, kind: RegExp) =>
  fields.some(({ declarations }) => declarations.some(({ storage }) => kind.test(storage ?? '')));
