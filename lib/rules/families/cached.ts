import { demand } from '../../errors/mistake';
import { isObject } from '../../support/objects';
import { definitionOf } from '../core/chain';
import { optionsOf, ruleFactory } from '../core/create';
import { reachOf, type Check, type Test } from '../core/definition';
import type { RuleOf } from '../core/inference';
import type { Misplaced } from '../core/misuse';
import type { MessageOr, RuleLike, Scope, UnknownContext } from '../core/rule';
import { loneScope } from '../core/scope';
import type { Refusal } from '../core/refusal';
import { verdictOf } from '../core/verdict';
import { wrap } from './wrap';

/** The options of {@link cached}. */
export interface CacheOptions {
  /** How many verdicts to keep. Default 1,000. */
  readonly max?: number;
  /** How long a verdict holds. By default, for ever. */
  readonly ttlMs?: number;
  /** What a verdict depends on. Without it, that is the value alone, and the rule sees no context or scope. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- the value's type is set by the field
  readonly key?: (value: any, context: UnknownContext, scope: Scope) => unknown;
}

// `max` counts entries, so without this a client could fill the heap with a few long values.
const LONGEST_KEY = 8192;

interface Entry {
  readonly verdict: boolean | Refusal | Promise<boolean | Refusal>;
  readonly expires: number;
  /** That of the call that asked. */
  readonly signal: AbortSignal | undefined;
}

function caching({ max = 1000, ttlMs = Infinity, key }: CacheOptions, test: Test, { async }: Check): Test {
  const entries = new Map<unknown, Entry>();
  return function remembering(value, context, scope): unknown {
    const id = key ? key(value, context, scope) : value;
    const run = (): unknown => (key ? test(value, context, scope) : test(value, {}, loneScope(value)));
    // An object can change, so the verdict on one says nothing of its next use.
    if (isObject(id) || (typeof id === 'string' && id.length > LONGEST_KEY)) return run();

    let entry = entries.get(id);
    entries.delete(id);
    if (!entry || entry.expires <= Date.now()) {
      const result = run();
      const fresh = (entry = {
        verdict: async ? Promise.resolve(result).then(verdictOf) : verdictOf(result),
        expires: Date.now() + ttlMs,
        signal: scope.signal,
      });
      // Concurrent calls share one promise, but a throw is never remembered.
      if (async) (fresh.verdict as Promise<unknown>).catch(() => entries.get(id) === fresh && entries.delete(id));
    }
    entries.set(id, entry);
    if (entries.size > max) entries.delete(entries.keys().next().value);
    const { verdict, signal } = entry;
    if (!async || !signal || signal === scope.signal) return verdict;
    // The end of another call is no reason for this one to fail.
    return (verdict as Promise<unknown>).catch((error: unknown) =>
      signal.aborted ? remembering(value, context, scope) : Promise.reject(error),
    );
  };
}

/**
 * Remembers the verdicts of a slow rule, by value. It keeps `max` of them (1,000 by default) for `ttlMs` (for ever by
 * default), and forgets the least recently used first.
 *
 * - The verdicts are shared by all calls, so the rule sees no context or scope unless you give
 *   `key(value, context, scope)`. The key must hold all that the verdict depends on. A rule that names other fields is
 *   a `TypeError` without one.
 * - An object, or text of more than 8,192 characters, is checked anew each time, unless `key` gives a shorter primitive
 *   for it. An object can change, and long values could fill the memory.
 * - Concurrent calls with one value share one run of an async rule. A throw is never remembered.
 *
 * It wraps the rules inside a structure, not the structure, so write `each(cached(rule))`.
 *
 * @example
 * ```ts
 * import { cached, customAsync } from 'classvalid';
 *
 * let lookups = 0;
 * const lookUp = async (code: unknown) => {
 *   lookups++;
 *   return code === 'SPRING';
 * };
 * const isCoupon = cached(customAsync(lookUp), { ttlMs: 60_000 });
 *
 * await isCoupon('SPRING'); // => true
 * await isCoupon('SPRING'); // => true
 * lookups; // => 1
 * ```
 *
 * @category Combining rules
 */
export const cached = /* @__PURE__ */ ruleFactory(
  'cached',
  <const R extends RuleLike | Misplaced>(rule: R, last?: MessageOr<CacheOptions>): RuleOf<R> => {
    const { message, ...options } = optionsOf<CacheOptions>(last, 'max', 'ttlMs', 'key');
    const { max = 1, ttlMs = 1, key } = options;
    demand(max >= 1 && ttlMs > 0, 'max and ttlMs must be positive numbers');
    demand(key === undefined || typeof key === 'function', 'the key must be a function');
    const definition = definitionOf(rule);
    const { siblings, dependsOnAll } = reachOf([definition]);
    demand(key || !(siblings.length > 0 || dependsOnAll), 'the rule reads other fields, so give it a { key }');
    return wrap(definition, message, (test, inner) => caching(options, test, inner), { runsUserCode: true });
  },
);
