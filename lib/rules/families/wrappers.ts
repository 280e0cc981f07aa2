import { demand, Mistake } from '../../errors/mistake';
import { onAbort } from '../../support/abort';
import { definitionOf } from '../core/chain';
import { optionsOf, ruleFactory, toRule } from '../core/create';
import { FAILED, type Definition, type Check, type Test } from '../core/definition';
import type { AcceptsOf, MarkedResultOf, RuleOf, SiblingsOf } from '../core/inference';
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

/**
 * Turns a throw in a rule, or in a {@link transform}, into a failure with that rule's code and message.
 *
 * A mistake that classvalid finds in a definition is still thrown, since it is no fault of the input. It wraps the
 * rules inside a structure, not the structure, so write `each(safe(rule))`.
 *
 * @example
 * ```ts
 * import { isString, parse, safe, transform } from 'classvalid';
 *
 * const toJson = transform((text: string): unknown => JSON.parse(text));
 * const settings = [isString(), safe(toJson, 'Must be JSON')];
 *
 * parse(settings, '{"dark":true}'); // => { dark: true }
 * parse(settings, '{dark'); // throws Must be JSON
 * ```
 *
 * @category Combining rules
 */
export const safe = /* @__PURE__ */ ruleFactory(
  'safe',
  <const R extends RuleLike | Misplaced>(rule: R, last?: MessageOr): RuleOf<R> => {
    const definition = definitionOf(rule);
    const { message } = optionsOf<object>(last);
    const safely = (inner: Definition): Definition =>
      inner.kind === 'transform'
        ? { ...inner, message: message ?? inner.message, convert: catching(inner.convert, FAILED) }
        : inner;
    if (definition.kind === 'transform') return toRule(safely(definition), rule as RuleLike);
    if (definition.kind === 'group' && definition.code === 'codec') {
      return toRule({ ...definition, rules: definition.rules.map(safely) }, rule as RuleLike);
    }
    return wrap(definition, message, (test, { async }) => catching(test, false, async));
  },
);

/** The options of {@link retry}. */
export interface RetryOptions {
  /** How many more tries follow the first. The default is 3. */
  readonly retries?: number;
  /** The longest wait before the first retry, which doubles for each one after. The default is 100. */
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

/**
 * Tries a rule again when it throws, but never when it fails. The result is an async rule, so the class needs an async
 * call.
 *
 * It tries up to `retries` more times (3 by default), and then lets the last error through. It first waits between half
 * of `backoffMs` (100 by default) and all of it, and doubles that each time. The `signal` of the call ends the wait.
 *
 * It wraps the rules inside a structure, not the structure, so write `each(retry(rule))`.
 *
 * @example
 * ```ts
 * import { customAsync, isString, parseAsync, retry } from 'classvalid';
 *
 * let attempts = 0;
 * const isInStock = customAsync(async () => {
 *   if (++attempts < 3) throw new Error('The warehouse did not answer');
 *   return true;
 * });
 *
 * await parseAsync([isString(), retry(isInStock, { backoffMs: 10 })], 'A1'); // => 'A1'
 * attempts; // => 3
 * ```
 *
 * @category Combining rules
 */
export const retry = /* @__PURE__ */ ruleFactory(
  'retry',
  <const R extends RuleLike>(
    rule: R,
    options?: MessageOr<RetryOptions>,
  ): AsyncRule<AcceptsOf<R>, SiblingsOf<R>, MarkedResultOf<R>, ProofOf<FactsOf<R>>> => {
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

/**
 * One run of a rule, as {@link traced} tells it to its listener. It does not hold the value.
 *
 * @category Combining rules
 */
export interface Trace {
  /** The code of the rule. */
  readonly code: string;
  /** The keys from the root to the value. */
  readonly path: Scope['path'];
  /** Whether the rule passed the value, refused it or threw. */
  readonly outcome: 'passed' | 'failed' | 'threw';
  /** How long the rule took. For an async rule, that is until its promise settled. */
  readonly durationMs: number;
  /** What the rule threw. */
  readonly error?: unknown;
}

/**
 * Tells a listener the outcome and the duration of each run of a rule, for logs and metrics. The {@link Trace} does not
 * hold the value.
 *
 * Around {@link allOf} or {@link when}, it reports each rule inside. It wraps the rules inside a structure, not the
 * structure, so write `each(traced(rule, listener))`.
 *
 * @example
 * ```ts
 * import { isEmail, safeParse, traced } from 'classvalid';
 *
 * const log: string[] = [];
 * const email = traced(isEmail(), ({ code, outcome }) => log.push(`${code} ${outcome}`));
 *
 * safeParse([email], 'ann');
 * log; // => ['email failed']
 * ```
 *
 * @category Combining rules
 */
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
