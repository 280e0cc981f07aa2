import {
  bareFailure,
  executeAsyncWith,
  executeWith,
  INTERPRETED_WAITING,
  modeFinder,
  PARSE,
  programFor,
  SKIP_ASYNC,
} from '../engine';
import type { CallOptions, InnerOptions, Program } from '../engine';
import type { Issue } from '../errors/issue';
import { demand, located } from '../errors/mistake';
import { isClassTarget } from '../plan/target';
import { FAILED } from '../rules/core/definition';
import { once, type Class } from '../support/objects';
import { plainData } from './plain-data';
import { dataPlanOf, pagePlanOf } from './plans';

export type Verdict<Output> =
  { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly Issue[] };

// A form is checked at the pace of typing, so it interprets. That also keeps it within any Content-Security-Policy.
const pageModeFor = /* @__PURE__ */ modeFinder(undefined, pagePlanOf);
const dataModeFor = /* @__PURE__ */ modeFinder(undefined, dataPlanOf);

/** Converts the values as far as they allow. The verdict is not this parse's to give. */
function convert(model: Class, values: unknown, options: InnerOptions): unknown {
  const quietly = { ...options, only: undefined, abortEarly: false, signal: undefined, isRetried: () => true };
  const program = programFor(model, dataModeFor(PARSE | SKIP_ASYNC, quietly));
  const run: Program['run'] = (data, own) => {
    const outcome = program.run(data, own);
    return outcome === FAILED ? own.call.root : outcome;
  };
  return executeWith(bareFailure, { ...program, run }, values, quietly, 'parse').data;
}

export const demandClass = (model: unknown, caller: string): void =>
  located(`${caller}()`, () => demand(isClassTarget(model), 'give it a class'));

/** Checks the values of a form. It gives a promise only if a rule that the page runs is async. */
export function checkForm<Output>(
  model: Class,
  values: unknown,
  given: CallOptions | undefined,
): Verdict<Output> | Promise<Verdict<Output>> {
  const options: InnerOptions = { ...given, form: true, emptyAsAbsent: given?.emptyAsAbsent ?? 'deep' };
  const program = programFor(model, pageModeFor(PARSE, options, INTERPRETED_WAITING));
  const converted = once(() => convert(model, values, options));
  // The user may type on while a rule is waited for, and the data must be what was checked.
  if (program.waits) converted();
  const verdictOf = ({ issues }: { readonly issues?: readonly Issue[] | undefined }): Verdict<Output> =>
    issues ? { issues } : { value: plainData(converted()) as Output };
  const result = executeAsyncWith(bareFailure, program, values, options);
  return result instanceof Promise ? result.then(verdictOf) : verdictOf(result);
}
