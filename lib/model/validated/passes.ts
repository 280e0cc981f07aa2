import { branchOf, execute, modeFor, SKIP_ASYNC, type CallOptions, type ObjectNode, type Program } from '../../engine';
import { FAILED } from '../../rules/core/definition';
import { classOf, type Dictionary } from '../../support/objects';

/** Whether the object passes the node's checks. Nothing is reported, and a rule that throws has not passed. */
export function passes(node: ObjectNode, object: Dictionary, options: CallOptions | undefined): boolean {
  const run: Program['run'] = (_, outer) => {
    try {
      return node.check((outer.call.root = object), branchOf(outer, 0, 1), 0) !== FAILED;
    } catch {
      return false;
    }
  };
  return execute({ name: node.plan.name, asyncAt: undefined, waits: false, run }, undefined, options, '').data === true;
}

/** `partial` is for a model that is incomplete. One that is valid must stay so, in its nested classes too. */
export function optionsForUpdate(instance: object, options: CallOptions | undefined): CallOptions | undefined {
  if (!options?.partial) return options;
  const whole = modeFor(SKIP_ASYNC, { extra: 'ignore' }).readyNode(classOf(instance));
  return passes(whole, instance as Dictionary, options) ? { ...options, partial: false } : options;
}
