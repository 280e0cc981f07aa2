import { INVALID_MODEL, type ObjectNode, type Outcome, type Run } from '../../engine';
import { demand, located } from '../../errors/mistake';
import { ValidationException } from '../../errors/validation-exception';
import type { ValidatorDeclaration } from '../../metadata/storage';
import { refusePromise } from '../../rules/core/verdict';
import type { Dictionary } from '../../support/objects';

/** What a validator returned, or the issues that it threw. */
export type Reply =
  { readonly result: unknown; readonly thrown?: undefined } | { readonly thrown: ValidationException };

function caught(thrown: unknown): Reply {
  if (thrown instanceof ValidationException) return { thrown };
  throw thrown;
}

/** Calls a validator. The outcome is a `Reply`. */
export function ask(
  node: ObjectNode,
  validator: ValidatorDeclaration,
  self: object,
  args: unknown[],
  run: Run,
): Outcome {
  const owner = (validator.mode === 'before' ? node.model : node.model.prototype) as Dictionary<() => unknown>;
  const invoke = (): unknown => Reflect.apply(owner[validator.name]!, self, args);
  if (validator.async) {
    // A synchronous call with `only` gets this far.
    demand(run.call.scheduler, `${node.plan.name}.${validator.name} is async, so it needs an …Async call`);
    return run.call.scheduler!.start(() =>
      new Promise((resolve) => resolve(invoke())).then((result) => ({ result }), caught),
    );
  }
  try {
    const result = invoke();
    if (typeof result === 'object')
      located(`${node.plan.name}.${validator.name}`, () =>
        refusePromise(result, 'it returned a promise; add { async: true }'),
      );
    return { result };
  } catch (thrown) {
    return caught(thrown);
  }
}

export const issuesOf = ({ issues }: ValidationException, run: Run): ValidationException['issues'] =>
  issues.length > 0 ? issues : [run.issue(INVALID_MODEL, [])];
