import * as ct from 'class-transformer';
import type * as Main from '../../../lib';
import type * as Transformer from '../../../lib/compat/class-transformer';
import { Change, helpersFor } from './helpers';
import { printClasses, printStep } from './print';
import type { Program, Step } from './program';
import { snapshot } from './snapshot';

/** A copy of the package: today's, or the released one. Nothing in this folder imports either. */
export type Library = typeof Main & typeof Transformer;

export interface Outcome {
  value?: any;
  error?: any;
  calls: string[];
}

/** Declares the classes, and gives a function for each step. A mistake in a class is the outcome of every step. */
export function load(v: Library, { classes, steps }: Program): (() => Promise<Outcome>)[] {
  const calls: string[] = [];
  const source = `'use strict'; ${printClasses(classes)} return [${steps.map((step) => `async () => [${printStep(step)}]`)}];`;
  let runners: (() => Promise<[unknown]>)[];
  try {
    runners = new Function('v', 'ct', 'h', source)(v, ct, helpersFor(v, calls));
  } catch (error) {
    if (error instanceof SyntaxError) throw error;
    runners = steps.map(() => () => Promise.reject(error));
  }
  return runners.map((runner) => async () => {
    calls.length = 0;
    const result = await runner().then(
      ([value]) => ({ value }),
      (error) => ({ error }),
    );
    const made = [...calls];
    // Async rules that were under way when the call ended must not be counted for the next step.
    await new Promise(setImmediate);
    return { ...result, calls: made };
  });
}

/** An outcome as text, which can cross to another process. */
export interface Observation {
  /** A snapshot of what the call gave, or of the model after a change. */
  result?: string;
  issues?: { path: string; code: string; message: string; params: string }[];
  /** The rest of a ValidationException, or the name and message of any other error. */
  error?: string;
  calls: string[];
}

const isResult = (value: any) => typeof value?.success === 'boolean';

/** What the step threw, or what a safe call or a change reports. */
export const errorOf = ({ value, error }: Outcome) =>
  error ?? (value instanceof Change || isResult(value) ? value.error : undefined);

export function observe(outcome: Outcome): Observation {
  const { value, calls } = outcome;
  const error = errorOf(outcome);
  const seen: Observation = { calls };
  if (value instanceof Change) seen.result = snapshot(value.model);
  else if (!error) seen.result = snapshot(isResult(value) ? value.data : value);
  if (!error?.issues) return error ? { ...seen, error: `${error.name}: ${error.message}` } : seen;
  const issues = error.issues.map(({ path, code, message, params }: any) => ({
    path: JSON.stringify(path),
    code,
    message,
    params: `${JSON.stringify(params)}`,
  }));
  return { ...seen, issues, error: `${error.message} ${JSON.stringify(error)}` };
}

/** An async call promises no order between the functions of different fields. */
export const comparable = (seen: Observation, { isAsync }: Step): Observation =>
  isAsync ? { ...seen, calls: seen.calls.toSorted() } : seen;

export async function withEngine<T>(v: Library, jit: boolean, work: () => Promise<T>): Promise<T> {
  v.configure({ jit });
  try {
    return await work();
  } finally {
    v.configure({ jit: undefined });
  }
}

export async function outcomesOf<T>(v: Library, program: Program, read: (outcome: Outcome) => T): Promise<T[]> {
  const results: T[] = [];
  for (const step of load(v, program)) results.push(read(await step()));
  return results;
}
