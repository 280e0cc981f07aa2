import { INVALID_MODEL, then } from '../../engine';
import type { ObjectNode, Outcome, Report, Run, Validators } from '../../engine';
import { keyToPath } from '../../errors/issue';
import { messageKeyIn, type Message } from '../../errors/messages';
import type { ValidatorDeclaration } from '../../metadata/storage';
import { FAILED } from '../../rules/core/definition';
import { isAbsent, isPlainObject, type Dictionary } from '../../support/objects';
import { ask, issuesOf, type Reply } from './ask';

export interface AfterValidator extends ValidatorDeclaration {
  /** In a partial, the fields without which it does not run. */
  readonly needs: readonly string[];
}

function reportOf(message: unknown): Report {
  if (messageKeyIn(message)) return { ...INVALID_MODEL, message: message as Message, text: undefined };
  // The message is the validator's own text, which may quote data: it is no template.
  return typeof message === 'string' && message
    ? { ...INVALID_MODEL, message: () => message, text: message }
    : INVALID_MODEL;
}

/** Reports what an `after` validator has against the object. */
function hasObjection(node: ObjectNode, object: Dictionary, reply: Reply, run: Run, depth: number): boolean {
  if (reply.thrown) return !!run.adopt(issuesOf(reply.thrown, run), depth);
  const { result } = reply;
  if (isAbsent(result) || result === true || result === object) return false;
  if (!isPlainObject(result)) return !!run.fail(reportOf(result), depth);
  const objections = Object.entries(result).filter(([, message]) => !isAbsent(message) && message !== true);
  for (const [key, message] of objections) {
    const field = node.fields.find(({ name }) => name === key);
    const path = field ? [run.call.notes?.get(object)?.fields?.get(key)?.label ?? field.label] : keyToPath(key);
    run.add(run.issue(reportOf(message), [...run.pathTo(depth), ...path]));
  }
  return objections.length > 0;
}

const isDue = ({ fields, needs }: AfterValidator, object: Dictionary, failed: readonly string[] | undefined): boolean =>
  (!failed || (!!fields && !fields.some((name) => failed.includes(name)))) &&
  needs.every((name) => object[name] !== undefined);

/** Under `only`, a validator must not be given a field that has not been checked. */
const readsOnlyNamed = ({ fields }: AfterValidator, { named, plan }: ObjectNode): boolean =>
  !named || (fields ?? plan.fields.map(({ name }) => name)).every((read) => named.some(({ name }) => name === read));

/** Runs, in order, each validator whose fields have passed. */
export const linkAfter =
  (validators: readonly AfterValidator[]): Validators['after'] =>
  (node, object, failed, run, depth) => {
    const askNext = (earlier: Outcome, validator: AfterValidator): Outcome =>
      then(earlier, (outcome) => {
        if (run.issuesLeft <= 0 || !isDue(validator, object, failed) || !readsOnlyNamed(validator, node))
          return outcome;
        return then(ask(node, validator, object, [run.scope(depth)], run), (reply) =>
          hasObjection(node, object, reply as Reply, run, depth) ? FAILED : outcome,
        );
      });
    return validators.reduce(askNext, failed ? FAILED : object);
  };
