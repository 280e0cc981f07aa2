import { isEvalAllowed } from '../../codegen/code';
import type { Issue } from '../../errors/issue';
import type { Messages } from '../../errors/messages';
import { demand, demandKnownKeys, located } from '../../errors/mistake';
import { demandOptions, FLAG, FUNCTION, OBJECT } from '../../errors/expectations';
import { registry } from '../../metadata/storage';
import { shared } from '../../support/shared';
import type { Limits } from './options';

/**
 * The defaults that {@link configure} sets for the whole process.
 *
 * @category Configuration
 */
export interface Configuration {
  /**
   * `false` never generates code. Without it, the library tries `new Function` at its first check, and interprets the
   * rules if that is forbidden, with the same results. To avoid that attempt, set this before the first check.
   */
  readonly jit?: boolean | undefined;
  /**
   * Messages by issue code. A call's own come first. A call cannot ask for English over these, so a server with several
   * languages should give `messages` to each call instead.
   */
  readonly messages?: Messages | undefined;
  /** The limits of every call. A call's own come first. */
  readonly limits?: Partial<Limits> | undefined;
  /**
   * Keeps what a subclass would else lose, with a warning: its parent's `each`, `nested` and other structures apply
   * beside its own, and a field that only some groups may send stays in them. `{ override: true }` still replaces all.
   */
  readonly strictInheritance?: boolean | undefined;
  /** Hears of every call that finds issues, for logging. `model` is the name of what was checked. */
  readonly onFailure?: ((failure: { model: string; issues: readonly Issue[] }) => void) | undefined;
}

const DEFAULT_LIMITS: Limits = { maxDepth: 256, maxItems: 1_000_000, maxJsonBytes: 64 * 1024 * 1024, maxIssues: 100 };

export const configuration = shared<Configuration & { limits: Limits }>('configuration', {
  jit: undefined,
  messages: undefined,
  limits: DEFAULT_LIMITS,
  onFailure: undefined,
});

export const canGenerate = (): boolean => configuration.jit !== false && isEvalAllowed();

export function demandCount(name: string, value: number): number {
  demand(value >= 1 && (Number.isInteger(value) || value === Infinity), `${name} must be a whole number from 1 up`);
  return value;
}

function withLimits(base: Limits, changes: Partial<Limits>): Limits {
  demandKnownKeys(changes, Object.keys(base));
  const limits = { ...base };
  for (const name of Object.keys(base) as (keyof Limits)[])
    limits[name] = demandCount(name, changes[name] ?? base[name]);
  return limits;
}

/** Frozen limits cannot change, so a caller that gives the same each time has them checked once. */
let lastFrozen: { readonly base: Limits; readonly changes: object; readonly limits: Limits } | undefined;

/** The limits of a call with this `limits` option. */
export function limitsFor(changes: Partial<Limits> | undefined): Limits {
  const base = configuration.limits;
  if (!changes) return base;
  if (lastFrozen?.changes === changes && lastFrozen.base === base) return lastFrozen.limits;
  const limits = withLimits(base, changes);
  if (Object.isFrozen(changes)) lastFrozen = { base, changes, limits };
  return limits;
}

/**
 * Sets defaults for the whole process. A key that is left out stays as it is, and `undefined` resets it.
 *
 * @example
 * ```ts
 * import { Validated, configure, isRequired, isString, safeParse } from 'classvalid';
 *
 * class User {
 *   @Validated(isRequired(), isString()) name!: string;
 * }
 *
 * configure({ messages: { required: 'Please fill in {field}' }, limits: { maxIssues: 20 } });
 * safeParse(User, {}).error?.validations; // => { name: 'Please fill in name' }
 * ```
 *
 * @category Configuration
 */
export function configure(changes: Configuration): void {
  located('configure()', () => {
    demandOptions(changes, {
      jit: FLAG,
      messages: OBJECT,
      limits: OBJECT,
      strictInheritance: FLAG,
      onFailure: FUNCTION,
    });
    const limits = 'limits' in changes ? withLimits(DEFAULT_LIMITS, changes.limits ?? {}) : configuration.limits;
    const { jit } = configuration;
    const { strictInheritance = false } = Object.assign(configuration, changes, { limits });
    if (jit !== configuration.jit || strictInheritance !== registry.strictInheritance) registry.version++;
    registry.strictInheritance = strictInheritance;
  });
}
