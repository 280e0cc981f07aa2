import { demand, Mistake } from '../../errors/mistake';
import { onAbort } from '../../support/abort';
import { definitionOf } from '../core/chain';
import { optionsOf, ruleFactory, toRule } from '../core/create';
import { FAILED, type Check, type Test } from '../core/definition';
import type { AcceptsOf, MarkedOutputOf, RuleOf, SiblingsOf } from '../core/inference';
import type { Misplaced } from '../core/misuse';
import type { ProofOf } from '../core/proof';
import type { FactsOf } from '../core/chain-proof';
import type { AsyncRule, MessageOr, RuleLike, Scope } from '../core/rule';
import { verdictOf } from '../core/verdict';
import { wrap } from './wrap';

function catching(test: Test, failure: unknown, async?: boolean): Test {
  const recover = (error: unknown): unknown => {
    // A mistake in a definition is no fault of the data.
    if (error instanceof Mistake) throw error;
    return failure;
  };
  return (value, context, scope) => {
    try {
      const result = test(value, context, scope);
      return async ? Promise.resolve(result).catch(recover) : result;
    } catch (error) {
      return recover(error);
    }
  };
}

/** Turns a throw in a rule, or in a `transform`, into a failure. */
export const safe = /* @__PURE__ */ ruleFactory(
  'safe',
  <const R extends RuleLike | Misplaced>(rule: R, last?: MessageOr): RuleOf<R> => {
    const definition = definitionOf(rule);
    const { message } = optionsOf<object>(last);
    if (definition.kind !== 'transform')
      return wrap(definition, message, (test, { async }) => catching(test, false, async));
    return toRule(
      { ...definition, message: message ?? definition.message, convert: catching(definition.convert, FAILED) },
      rule as RuleLike,
    );
  },
);

export interface RetryOptions {
  /** Tries after the first. Default 3. */
  readonly retries?: number;
  /** The longest wait before the first retry; it doubles for each one after. Default 100. */
  readonly backoffMs?: number;
}

const pause = (milliseconds: number, { signal }: Scope): Promise<void> =>
  new Promise((resolve, reject) => {
    const timer = setTimeout(() => {
      stopListening();
      resolve();
    }, milliseconds);
    const stopListening = onAbort(signal, () => {
      stopListening();
      clearTimeout(timer);
      reject(signal!.reason);
    });
  });

/** Tries a rule again when it throws; never when it fails. The result is async. */
export const retry = /* @__PURE__ */ ruleFactory(
  'retry',
  <const R extends RuleLike>(
    rule: R,
    options?: MessageOr<RetryOptions>,
  ): AsyncRule<AcceptsOf<R>, SiblingsOf<R>, MarkedOutputOf<R>, ProofOf<FactsOf<R>>> => {
    const { retries = 3, backoffMs = 100, message } = optionsOf<RetryOptions>(options, 'retries', 'backoffMs');
    demand(Number.isInteger(retries) && retries >= 0, 'retries must be a whole number from 0 up');
    demand(Number.isFinite(backoffMs) && backoffMs >= 0, 'backoffMs must be a number from 0 up');
    const retrying =
      (test: Test, inner: Check): Test =>
      async (value, context, scope) => {
        for (let attempt = 0; ; attempt++) {
          try {
            const result = test(value, context, scope);
            return verdictOf(inner.async ? await result : result);
          } catch (error) {
            if (attempt >= retries || error instanceof Mistake) throw error;
          }
          scope.signal?.throwIfAborted();
          await pause(backoffMs * 2 ** attempt * (0.5 + Math.random() / 2), scope);
        }
      };
    return wrap(definitionOf(rule), message, retrying, { async: true, runsUserCode: true });
  },
);

/** One run of a traced rule. It holds no value. */
export interface Trace {
  readonly code: string;
  readonly path: Scope['path'];
  readonly outcome: 'passed' | 'failed' | 'threw';
  readonly durationMs: number;
  /** What the rule threw. */
  readonly error?: unknown;
}

/** Tells `listener` the outcome and duration of each run of a rule. */
export const traced = /* @__PURE__ */ ruleFactory(
  'traced',
  <const R extends RuleLike | Misplaced>(rule: R, listener: (trace: Trace) => void, message?: MessageOr): RuleOf<R> => {
    demand(typeof listener === 'function', 'give it a listener function');
    const tracing =
      (test: Test, { code, async }: Check): Test =>
      (value, context, scope) => {
        const start = performance.now();
        const tell = (outcome: Trace['outcome'], rest?: { error: unknown }): void =>
          listener({ code, path: scope.path, outcome, durationMs: performance.now() - start, ...rest });
        const returned = (result: unknown): unknown => {
          tell(result === true ? 'passed' : 'failed');
          return result;
        };
        const threw = (error: unknown): never => {
          tell('threw', { error });
          throw error;
        };
        let result: unknown;
        try {
          result = test(value, context, scope);
        } catch (error) {
          threw(error);
        }
        return async ? Promise.resolve(result).then(returned, threw) : returned(result);
      };
    return wrap(definitionOf(rule), optionsOf<object>(message).message, tracing, { runsUserCode: true });
  },
);
