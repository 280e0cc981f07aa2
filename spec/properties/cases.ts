import fc from 'fast-check';
import type { CallOptions } from '../../lib';
import { mostly, type ModelKind } from '../support/random-kinds';
import { modelsByDepth, someOf } from './models';
import { show } from './property';

export interface Case {
  model: any;
  /** The same class, but its custom rules and model validators are async. */
  asyncModel: () => any;
  hasBeforeValidator: boolean;
  options: CallOptions;
  inputs: unknown[];
}

const [SYNC, ASYNC] = [modelsByDepth(false), modelsByDepth(true)];

const callOptions = someOf({
  extra: ['forbid', 'ignore', 'allow'],
  trim: [true, false],
  coerce: [true, true, false],
  emptyAsAbsent: [true],
  groups: [['x'], ['y'], []],
  partial: [true],
  fromAttributes: [true],
  abortEarly: [true],
  messages: [{ type: 'Not {expected} {value}', required: (details: unknown) => show(details) }],
  concurrency: [1, 2],
  statusCode: [422],
  limits: [{ maxDepth: 2 }, { maxDepth: 3 }, { maxItems: 2 }, { maxIssues: 1 }, { maxIssues: 2 }],
}).map((options) => {
  // Otherwise most fields with groups would be unknown keys.
  return { groups: ['x'], ...options };
});

/** A copy with each scalar changed. Objects that were shared still are. */
export function mapScalars(value: any, change: (scalar: unknown) => unknown, copies = new Map()): unknown {
  if (typeof value !== 'object' || value === null) return change(value);
  if (!copies.has(value)) {
    const entries = Object.entries(value).map(([key, part]) => [key, mapScalars(part, change, copies)]);
    copies.set(value, Array.isArray(value) ? entries.map(([, part]) => part) : Object.fromEntries(entries));
  }
  return copies.get(value);
}

const asFormSendsIt = (input: unknown) => mapScalars(input, (scalar) => `${scalar ?? ''}`);
const padded = (input: unknown) =>
  mapScalars(input, (scalar) => (typeof scalar === 'string' ? ` ${scalar}\n` : scalar));

const { anyJson } = fc.letrec((tie) => ({
  anyJson: fc.oneof(
    { maxDepth: 3 },
    fc.jsonValue({ maxDepth: 0 }),
    fc.array(tie('anyJson'), { maxLength: 3 }),
    fc.dictionary(
      fc.constantFrom('a', 'b', 'a_1', 'peer', 'next', 'tag', '__proto__', 'constructor', 'toString', 'then', 'length'),
      tie('anyJson'),
      { maxKeys: 3 },
    ),
  ),
}));

function inputsOf({ values }: ModelKind) {
  const grafted = fc
    .tuple(values, fc.nat(5), anyJson)
    .map(([input, place, graft]) => mapScalars(input, (scalar) => (place-- === 0 ? graft : scalar)));
  const unusual = fc.oneof(values.map(asFormSendsIt), values.map(padded), grafted, grafted, anyJson);
  return fc.array(mostly(values, unusual, 2), { minLength: 1, maxLength: 24, size: 'max' });
}

/** A class, a call's options, and inputs that are mostly near to valid. */
export const cases: fc.Arbitrary<Case> = fc
  .tuple(fc.nat(SYNC.length - 1), fc.noShrink(fc.noBias(fc.integer())))
  .chain(([depth, seed]) => {
    const draw = (models: typeof SYNC) => fc.sample(models[depth]!, { seed, numRuns: 1, unbiased: true })[0]!;
    const kind = draw(SYNC);
    return fc.tuple(fc.noBias(inputsOf(kind)), callOptions).map(([inputs, options]) => ({
      model: kind.model,
      hasBeforeValidator: kind.label.includes("'before'"),
      asyncModel: () => draw(ASYNC).model,
      options,
      inputs,
      [fc.toStringMethod]: () => `\n  model: ${kind.label}\n  options: ${show(options)}\n  inputs: ${show(inputs)}\n`,
    }));
  });
