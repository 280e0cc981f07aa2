import { mayHaveAsyncSubclass } from '../../metadata/storage';
import { generateWaitingCheck } from '../generate/concurrent';
import { judge } from '../interpret/steps';
import type { CheckObject, Findings, ObjectNode, Waiting } from '../runtime/nodes';
import { then } from '../runtime/outcome';
import { compileFields } from './compiled';

const hasAsyncRule = ({ asyncAt, mayWait }: Findings): boolean => !!(asyncAt || mayWait);

/** All that a mode with no generator needs in order to wait. */
export const INTERPRETED_WAITING: Waiting = {
  stepFor: (predicate, seesAbsent) => ({
    seesAbsent,
    check: (value, context, run, depth) =>
      then(
        run.call.scheduler!.start(() => predicate.test(value, context, run.scope(depth))),
        (result) => judge(predicate, value, result, run, depth),
      ),
  }),
  // An instance of a subclass goes by its own rules, which may be async.
  waits: (own, reachable) =>
    hasAsyncRule(own) || reachable.some(({ found, model }) => hasAsyncRule(found) || mayHaveAsyncSubclass(model)),
};

/** An async call gives this to `modeFor`. */
export const WAITING: Waiting = /* @__PURE__ */ Object.assign({}, INTERPRETED_WAITING, {
  generateCheck(node: ObjectNode): CheckObject {
    compileFields(node.fields, node.mode);
    return generateWaitingCheck(node);
  },
});
