import { isDeepStrictEqual } from 'node:util';
import type { Target } from '../../calls/parse';
import type { InnerOptions } from '../../engine';
import type { Issue } from '../../errors/issue';
import { ValidationException } from '../../errors/validation-exception';
import { getOwn, isPlainObject, isThenable, setOwn, type Dictionary } from '../../support/objects';
import type { Arrival } from './arrival';
import { chainOfTarget, keysOf, needsValue } from './keys';
import type { Log } from './log';
import { warnOfMasks } from './mask-warning';
import type { PartOptions } from './options';
import { parseValue } from './parse-value';
import { reshape } from './reshape';
import { surelyFails, UNCONVERTED } from './sure-failure';
import { declaresFiles } from './uploads/declared';
import { withUploads } from './uploads/with-uploads';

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

/** A missing body is `{}` where that passes. Otherwise the client is told that it is missing. */
function parseMissingBody(target: Target, options: PartOptions): unknown {
  const asItIs = (): unknown => parseValue(target, undefined, options);
  const { type, structure } = chainOfTarget(target);
  const mayBeEmpty = type ? type.name === 'object' || type.name === 'map' : !!structure;
  return mayBeEmpty && needsValue(target) ? parseOrRetry(target, {}, options, () => true, asItIs) : asItIs();
}

const asText = (options: PartOptions, { isForm }: Arrival): PartOptions & InnerOptions =>
  isForm && options.coerce !== false ? { ...options, form: true } : options;

/** A class with a file is meant for a form, so there is one reading: as text, and with every path. */
function parseWithUploads(target: Target, body: unknown, options: PartOptions, arrival: Arrival): unknown {
  const { within, multipart } = arrival;
  const parse = (whole: unknown): unknown => {
    const value = within ? (isPlainObject(whole) ? getOwn(whole, within.key) : undefined) : whole;
    const reshaped = reshape(target, value, options, { ...arrival, within: within && { ...within, whole } });
    return parseValue(target, reshaped, asText(options, arrival));
  };
  const whole = withUploads(within ? within.whole : body, multipart!, options);
  return whole instanceof Promise ? whole.then(parse) : parse(whole);
}

/**
 * What passes as it stands keeps that result. What fails is read as text, with its brackets; and what still fails, with
 * its dots too, since a key such as `utm.source` may be one that the class ignores.
 */
function parseEitherWay(target: Target, value: unknown, options: PartOptions, arrival: Arrival): unknown {
  if (arrival.part === 'headers') return parseValue(target, withDeclaredCase(target, value), options);
  if (arrival.multipart && declaresFiles(target)) return parseWithUploads(target, value, options, arrival);
  if (value === undefined && arrival.hasNoBody) return parseMissingBody(target, options);
  const lenient = asText(options, arrival);
  const reshaped = reshape(target, value, options, arrival);
  if (reshaped === value && lenient === options) return parseValue(target, value, options);

  const tryFirst = (reading: unknown, how: PartOptions, next: () => unknown): unknown => {
    const mayPassNext = (issues: readonly Issue[]): boolean =>
      reshaped !== reading || issues.some(({ code }) => UNCONVERTED.has(code));
    return surelyFails(target, reading, how) ? next() : parseOrRetry(target, reading, how, mayPassNext, next);
  };
  const withDots = (): unknown => parseValue(target, reshaped, lenient);
  return tryFirst(value, options, () => {
    const bracketed = reshape(target, value, options, arrival, false);
    const isNew = (bracketed !== value || lenient !== options) && !isDeepStrictEqual(bracketed, reshaped);
    return isNew ? tryFirst(bracketed, lenient, withDots) : withDots();
  });
}

/** Parses a part of a request. */
export function parsePart(target: Target, value: unknown, options: PartOptions, arrival: Arrival, log: Log): unknown {
  const passed = (result: unknown): unknown => (warnOfMasks(target, value, log), result);
  const parsed = parseEitherWay(target, value, options, arrival);
  return isThenable(parsed) ? parsed.then(passed) : passed(parsed);
}
