import { branchOf, fillObject, prepare, sourceOf, then } from '../../engine';
import type { ObjectNode, Outcome, Run, Validators } from '../../engine';
import { demand, located } from '../../errors/mistake';
import type { ValidatorDeclaration } from '../../metadata/storage';
import { MODEL, typeFault } from '../../rules/core/value-types';
import type { Dictionary } from '../../support/objects';
import { ask, issuesOf, type Reply } from './ask';

export function linkBefore(validators: readonly ValidatorDeclaration[]): Validators['before'] {
  /** Runs the `before` validators, and fills the instance from what they return. A failure is noted on the instance. */
  function apply(node: ObjectNode, input: unknown, instance: Dictionary, run: Run, depth: number, index = 0): Outcome {
    const validator = validators[index];
    if (!validator) {
      const source = sourceOf(node, input);
      if (source) return fillObject(node, source, instance, run, depth);
      return (run.call.noteOn(instance).rejection = [run.issue(prepare(typeFault(MODEL)), [])]);
    }
    run.enter(depth);
    return then(ask(node, validator, node.model, [input, run.scope(depth)], run), (outcome) => {
      const reply = outcome as Reply;
      if (reply.thrown) return (run.call.noteOn(instance).rejection = issuesOf(reply.thrown, run));
      located(`${node.plan.name}.${validator.name}`, () =>
        demand(reply.result !== undefined, 'return the input to use'),
      );
      return apply(node, reply.result, instance, run, depth, index + 1);
    });
  }

  if (!validators.some(({ async }) => async)) return apply;
  // Building never waits: the instance stays blank for now, and the check waits for it.
  return (node, input, instance, run, depth) => {
    const branch = branchOf(run, depth, run.issuesLeft);
    const filled = then(apply(node, input, instance, branch, depth), () =>
      run.call.scheduler!.whenFilled(branch, undefined, () => instance),
    );
    run.call.noteOn(instance).filled = filled;
    run.filling = then(run.filling, () => filled);
  };
}
