import fc from 'fast-check';
import { Dice } from './dice';
import { printProgram } from './print';
import { allRules, isWrapped, MODEL_ROUTES } from './program';
import type { ClassSketch, Program, Rule, Step, Value } from './program';
import { resolve } from './resolve';

/** The keys that a program cannot do without. Any other key, and any element of a list, can be tried without. */
const NEEDED = new Set(
  'classes steps name is source chains names keys config fields members decorators transformers rules options nextOptions route via input changes $ of'.split(
    ' ',
  ),
);

function* simpler(node: any, fixedKey?: string): Generator<any> {
  if (typeof node !== 'object' || node === null) return;
  if (Array.isArray(node)) {
    for (let index = node.length - 1; index >= 0; index--) yield node.toSpliced(index, 1);
    for (const [index, part] of node.entries()) {
      for (const chain of part?.chains ?? []) yield node.toSpliced(index, 1, ...chain);
      for (const smaller of simpler(part, fixedKey)) yield node.with(index, smaller);
    }
    return;
  }
  if (isWrapped(node) && 'of' in node) yield node.of;
  const entries = Object.entries(node);
  for (const [key] of entries)
    if (!NEEDED.has(key)) yield Object.fromEntries(entries.filter(([other]) => other !== key));
  for (const [key, part] of entries.filter(([key]) => key !== fixedKey))
    for (const smaller of simpler(part, fixedKey)) yield { ...node, [key]: smaller };
}

const objectsIn = (value: Value): Value[] =>
  typeof value === 'object' && value !== null ? [value, ...Object.values(value).flatMap(objectsIn)] : [];

interface Shrinking {
  /** The inputs were marked by what the rules say, so a cut in a chain would make the marks wrong. */
  keepsRules?: boolean;
  /** The input was drawn to fit the classes and options, so only steps may be cut. */
  keepsInput?: boolean;
}

function* smallerPrograms({ classes, steps }: Program, { keepsRules, keepsInput }: Shrinking): Generator<Program> {
  if (keepsInput && steps.length === 1) return;
  if (steps.length > 1) {
    for (const step of steps) yield { classes, steps: [step] };
    // A fault that needs an earlier call is cut one step at a time.
    for (const step of steps) yield { classes, steps: steps.filter((other) => other !== step) };
    if (steps.length > 3 || keepsInput) return;
  } else if (!keepsRules) {
    // A fault in a nested class often shows when that class is given its own part of the input.
    const parts = objectsIn(steps[0]!.input)
      .slice(1)
      .filter((part) => !Array.isArray(part));
    for (const input of parts)
      for (const { name } of classes) yield { classes, steps: [{ ...steps[0]!, name, input }] };
  }
  yield* simpler({ classes, steps }, keepsRules ? 'decorators' : undefined);
}

/** A rule with nothing in it is a mistake, and would take the place of the failure that is being cut down. */
const hasParts = ({ is, chains, names }: Rule) =>
  is === 'leaf' || names.length > 0 || (chains.length > 0 && chains.every((chain) => chain.length > 0));

/** Whether each class that the program names is still declared, has fields, and is a model where a step needs one. */
function isWhole(program: Program): boolean {
  const source = printProgram(program);
  const decorators = program.classes.flatMap(({ fields }) => fields).flatMap((field) => field.decorators);
  const isDeclared = (name: string) => program.classes.some((each) => each.name === name);
  const isUsable = ({ name, route }: Step) =>
    resolve(program.classes, name).isValidatedModel || !MODEL_ROUTES.includes(route);
  const hasFields = ({ name, fields }: ClassSketch) =>
    resolve(program.classes, name).fields.length > 0 ||
    fields.some(({ transformers }) => /v\.moved/.test(`${transformers}`));
  const hasKeys = ({ base }: ClassSketch) =>
    (base?.keys ?? []).every((key) =>
      resolve(program.classes, base!.names[0]!).fields.some(({ name }) => name === key),
    );
  return (
    program.steps.length > 0 &&
    program.steps.every((step) => isDeclared(step.name) && isUsable(step)) &&
    program.classes.every(hasFields) &&
    program.classes.every(hasKeys) &&
    allRules([...decorators.flatMap(({ rules }) => rules), ...program.steps.flatMap(({ chain = [] }) => chain)]).every(
      hasParts,
    ) &&
    !/extends undefined|Type\([,)[]/.test(source) &&
    (source.match(/\bC\d\b(?!["' :])|(?<=(>|extends|value:) )C\d/g) ?? []).every(isDeclared)
  );
}

const printable = (program: Program): Program =>
  Object.assign({ ...program }, { [fc.toStringMethod]: () => printProgram(program) });

class Programs extends fc.Arbitrary<Program> {
  constructor(
    private readonly draw: (dice: Dice) => Program,
    private readonly shrinking: Shrinking,
  ) {
    super();
  }

  generate(random: fc.Random) {
    return new fc.Value(printable(this.draw(new Dice(random))), 0);
  }

  canShrinkWithoutContext(value: unknown): value is Program {
    return Array.isArray((value as Program | undefined)?.steps);
  }

  /** The context is where the last success was found. Going on from there spares trying the same cuts again. */
  shrink(program: Program, start: unknown = 0) {
    const cuts = [...smallerPrograms(program, this.shrinking)].map((smaller, index) => ({ smaller, index }));
    return fc.Stream.of(...cuts.slice(start as number), ...cuts.slice(0, start as number))
      .filter(({ smaller }) => isWhole(smaller))
      .map(({ smaller, index }) => new fc.Value(printable(smaller), program.steps.length > 1 ? 0 : index));
  }
}

/** Programs that shrink by losing parts, and print as source. */
export const programsBy = (draw: (dice: Dice) => Program, shrinking: Shrinking = {}): fc.Arbitrary<Program> =>
  new Programs(draw, shrinking);
