import type { Target } from '../../calls/parse';
import type { Issue } from '../../errors/issue';
import { ValidationException } from '../../errors/validation-exception';
import { isPlainObject, isThenable, setOwn, type Dictionary } from '../../support/objects';
import { expandBrackets, headOf } from './brackets';
import { chainOfTarget, keysOf, needsValue, refusesUnknownKeys } from './keys';
import type { Log } from './log';
import { warnOfMasks } from './mask-warning';
import type { PartName, PartOptions } from './options';
import { parseValue } from './parse-value';
import { surelyFails, UNCONVERTED } from './sure-failure';

/** How a value arrived, which decides what else it may mean if it fails as it stands. */
export interface Arrival {
  readonly part: PartName;
  /** The body is URL-encoded or multipart. */
  readonly isForm?: boolean | undefined;
  /** The request has no body. */
  readonly hasNoBody?: boolean | undefined;
  /** For one key of the part, as in `@Query('ids')`: that key, and the whole part. */
  readonly within?: { readonly key: string; readonly whole: unknown } | undefined;
  /** The keys that other parameters of the route take. */
  readonly othersKeys?: ReadonlySet<string> | undefined;
}

/** Parses, and where `isRetried` says so of the issues, gives what `retry` gives. `onFailure` does not hear of those. */
export function parseOrRetry(
  target: Target,
  value: unknown,
  options: PartOptions,
  isRetried: (issues: readonly Issue[]) => boolean,
  retry: (exception: ValidationException) => unknown,
): unknown {
  const recover = (thrown: unknown): unknown => {
    if (thrown instanceof ValidationException && isRetried(thrown.issues)) return retry(thrown);
    throw thrown;
  };
  try {
    const parsed = parseValue(target, value, { ...options, isRetried });
    return isThenable(parsed) ? parsed.then(undefined, recover) : parsed;
  } catch (thrown) {
    return recover(thrown);
  }
}

/** Node writes the names of headers in lower case. This adds them as the target spells them. */
function withDeclaredCase(target: Target, headers: unknown): unknown {
  const spelt = [...keysOf(target)].filter((key) => key !== key.toLowerCase());
  if (spelt.length === 0 || !isPlainObject(headers)) return headers;
  const all: Dictionary = { ...headers };
  for (const key of spelt) if (Object.hasOwn(all, key.toLowerCase())) setOwn(all, key, all[key.toLowerCase()]);
  return all;
}

function withoutOthersKeys(target: Target, value: unknown, options: PartOptions, others: ReadonlySet<string>): unknown {
  if (!isPlainObject(value) || !refusesUnknownKeys(target, options)) return value;
  const isIn = (keys: ReadonlySet<string>, key: string): boolean => keys.has(key) || keys.has(headOf(key));
  const kept = Object.entries(value).filter(([key]) => isIn(keysOf(target), key) || !isIn(others, key));
  return kept.length === Object.keys(value).length ? value : Object.fromEntries(kept);
}

/** What the brackets after one key of a query or a form hold, or else `value`. */
export function bracketedValue(value: unknown, { key, whole }: NonNullable<Arrival['within']>): unknown {
  const expanded = expandBrackets(whole, new Set([key]));
  return expanded === whole ? value : (expanded as Dictionary)[key];
}

function reshape(target: Target, value: unknown, options: PartOptions, arrival: Arrival): unknown {
  const hasBrackets = arrival.part === 'query' || arrival.isForm;
  if (arrival.within) return hasBrackets ? bracketedValue(value, arrival.within) : value;
  const own = arrival.othersKeys ? withoutOthersKeys(target, value, options, arrival.othersKeys) : value;
  return hasBrackets ? expandBrackets(own, keysOf(target)) : own;
}

/** A missing body is `{}` where that passes. Otherwise the client is told that it is missing. */
function parseMissingBody(target: Target, options: PartOptions): unknown {
  const asItIs = (): unknown => parseValue(target, undefined, options);
  const { type, structure } = chainOfTarget(target);
  const mayBeEmpty = type ? type.name === 'object' || type.name === 'map' : !!structure;
  return mayBeEmpty && needsValue(target) ? parseOrRetry(target, {}, options, () => true, asItIs) : asItIs();
}

/** What passes as it stands keeps that result; only what fails is read in another way. */
function parseEitherWay(target: Target, value: unknown, options: PartOptions, arrival: Arrival): unknown {
  if (arrival.part === 'headers') return parseValue(target, withDeclaredCase(target, value), options);
  if (value === undefined && arrival.hasNoBody) return parseMissingBody(target, options);
  const reshaped = reshape(target, value, options, arrival);
  const isText = !!arrival.isForm && options.coerce !== false;
  if (reshaped === value && !isText) return parseValue(target, value, options);

  const leniently = (): unknown => parseValue(target, reshaped, isText ? { ...options, form: true } : options);
  if (surelyFails(target, value, options)) return leniently();
  const mayPassLeniently = (issues: readonly Issue[]): boolean =>
    reshaped !== value || issues.some(({ code }) => UNCONVERTED.has(code));
  return parseOrRetry(target, value, options, mayPassLeniently, leniently);
}

/** Parses a part of a request. */
export function parsePart(target: Target, value: unknown, options: PartOptions, arrival: Arrival, log: Log): unknown {
  const passed = (result: unknown): unknown => (warnOfMasks(target, value, log), result);
  const parsed = parseEitherWay(target, value, options, arrival);
  return isThenable(parsed) ? parsed.then(passed) : passed(parsed);
}
