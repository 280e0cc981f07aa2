import { demand, located } from '../errors/mistake';
import { ValidationException } from '../errors/validation-exception';
import { keyToPath } from '../errors/issue';
import { FAILED } from '../rules/core/definition';
import { MODEL, typeFault } from '../rules/core/value-types';
import { refusePromise } from '../rules/core/verdict';
import { isAbsent, isPlainObject, type Dictionary } from '../support/objects';
import { fillObject, sourceOf } from './build-object';
import { INVALID_MODEL, prepare, type Report } from './faults';
import type { ObjectNode, ValidatorNode } from './nodes';
import { then, type Outcome } from './outcome';
import type { Run } from './run';

// The methods that `@ModelValidator` marks.

/** What a validator returned, or the issues that it threw. */
type Reply = { readonly result: unknown; readonly thrown?: undefined } | { readonly thrown: ValidationException };

function caught(thrown: unknown): Reply {
  if (thrown instanceof ValidationException) return { thrown };
  throw thrown;
}

/** Calls a validator. The outcome is a `Reply`. */
function ask(node: ObjectNode, validator: ValidatorNode, self: object, args: unknown[], run: Run): Outcome {
  const owner = (validator.mode === 'before' ? node.model : node.model.prototype) as Dictionary<() => unknown>;
  const invoke = (): unknown => Reflect.apply(owner[validator.name]!, self, args);
  if (validator.async) {
    return run.call.scheduler!.start(() =>
      new Promise((resolve) => resolve(invoke())).then((result) => ({ result }), caught),
    );
  }
  try {
    const result = invoke();
    located(`${node.plan.name}.${validator.name}`, () =>
      refusePromise(result, 'it returned a promise; add { async: true }'),
    );
    return { result };
  } catch (thrown) {
    return caught(thrown);
  }
}

const issuesOf = ({ issues }: ValidationException, run: Run): ValidationException['issues'] =>
  issues.length > 0 ? issues : [run.issue(INVALID_MODEL, [])];

/** Runs the `before` validators, and fills the instance from what they return. A failure is noted on the instance. */
export function applyBefore(
  node: ObjectNode,
  input: unknown,
  instance: Dictionary,
  run: Run,
  depth: number,
  index = 0,
): Outcome {
  const validator = node.before[index];
  if (!validator) {
    const source = sourceOf(node, input);
    if (source) return fillObject(node, source, instance, run, depth);
    return (run.call.noteOn(instance).rejection = [run.issue(prepare(typeFault(MODEL)), [])]);
  }
  run.enter(depth);
  return then(ask(node, validator, node.model, [input, run.scope(depth)], run), (outcome) => {
    const reply = outcome as Reply;
    if (reply.thrown) return (run.call.noteOn(instance).rejection = issuesOf(reply.thrown, run));
    located(`${node.plan.name}.${validator.name}`, () => demand(reply.result !== undefined, 'return the input to use'));
    return applyBefore(node, reply.result, instance, run, depth, index + 1);
  });
}

// The message is the validator's own text, which may quote data: it is no template.
const reportOf = (message: unknown): Report =>
  typeof message === 'string' && message ? { ...INVALID_MODEL, message: () => message, text: message } : INVALID_MODEL;

/** Reports what an `after` validator has against the object. */
function hasObjection(node: ObjectNode, object: Dictionary, reply: Reply, run: Run, depth: number): boolean {
  if (reply.thrown) return !!run.adopt(issuesOf(reply.thrown, run), depth);
  const { result } = reply;
  if (isAbsent(result) || result === true || result === object) return false;
  if (!isPlainObject(result)) return !!run.fail(reportOf(result), depth);
  const objections = Object.entries(result).filter(([, message]) => !isAbsent(message) && message !== true);
  for (const [key, message] of objections) {
    const field = node.fields.find(({ name }) => name === key);
    const path = field ? [run.call.notes?.get(object)?.labels?.get(key) ?? field.label] : keyToPath(key);
    run.add(run.issue(reportOf(message), [...run.pathTo(depth), ...path]));
  }
  return objections.length > 0;
}

/** Runs, in order, each `after` validator whose fields have passed. The outcome is the object, or `FAILED`. */
export function applyAfter(
  node: ObjectNode,
  object: Dictionary,
  failed: readonly string[] | undefined,
  run: Run,
  depth: number,
): Outcome {
  const isDue = ({ fields, needs }: ValidatorNode): boolean =>
    (!failed || (!!fields && !fields.some((name) => failed.includes(name)))) &&
    needs.every((name) => object[name] !== undefined);
  const askNext = (earlier: Outcome, validator: ValidatorNode): Outcome =>
    then(earlier, (outcome) => {
      if (run.room <= 0 || !isDue(validator)) return outcome;
      return then(ask(node, validator, object, [run.scope(depth)], run), (reply) =>
        hasObjection(node, object, reply as Reply, run, depth) ? FAILED : outcome,
      );
    });
  return node.after.reduce(askNext, failed ? FAILED : object);
}
