import { readInstant } from './rfc3339';

// Each conversion returns what it cannot read unchanged, and the type check then refuses it.

const DECIMAL = /^\s*[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?\s*$/i;
// To half the world, 12.000 is twelve thousand.
const MAYBE_THOUSANDS = /^\s*[+-]?[1-9]\d{0,2}\.\d{3}\s*$/;
// Reading digits as a bigint takes more than linear time; Python stops at the same length.
const BIGINT = /^[+-]?\d{1,4300}$/;
const DIGITS = /^\s*[+-]?\d+\s*$/;
// SQL writes a space for the T, and ISO 8601 lets an offset go without its colon or its minutes.
const DATE_TIME = /^(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d:[\d.]+)(?:(Z)|([+-]\d\d)(?::?(\d\d))?)$/i;
const BASE64 = /^[A-Za-z0-9+/]*={0,2}$/;

/** Whoever writes digits alone means that very integer, as with an id, and a number would round it to another. */
export const isUnsafeInteger = (text: string): boolean =>
  text.length > 15 && DIGITS.test(text) && !Number.isSafeInteger(Number(text));

export const textToNumber = (text: string): unknown =>
  DECIMAL.test(text) && !isUnsafeInteger(text) ? Number(text) : text;

export const textToInteger = (text: string): unknown =>
  text.length > 4 && MAYBE_THOUSANDS.test(text) ? text : textToNumber(text);

export function textToBoolean(text: string): unknown {
  if (text === 'true' || text === '1') return true;
  if (text === 'false' || text === '0') return false;
  const word = text.trim();
  if (/^(?:true|1|yes|on)$/i.test(word)) return true;
  return /^(?:false|0|no|off)$/i.test(word) ? false : text;
}

const isFraction = (choice: unknown): boolean => typeof choice === 'number' && !Number.isInteger(choice);

export function textToChoice(text: string, choices: readonly unknown[]): unknown {
  // `includes` is slow on a frozen list.
  for (let index = 0; index < choices.length; index++) if (choices[index] === text) return text;
  const number = choices.some(isFraction) ? textToNumber(text) : textToInteger(text);
  if (choices.includes(number)) return number;
  const flag = textToBoolean(text);
  return choices.includes(flag) ? flag : text;
}

/** Gives a date and time with an offset as RFC 3339 spells it, and other text as it is. */
export const inRfc3339 = (text: string): string =>
  text.replace(
    DATE_TIME,
    (_, day, time, utc, hours, minutes = '00') => `${day}T${time}${utc ?? `${hours}:${minutes}`}`,
  );

export const isLooseDateTime = (text: string): boolean => inRfc3339(text).toUpperCase() !== text.toUpperCase();

export function jsonToDate(value: unknown): unknown {
  const time = typeof value === 'string' ? (readInstant(value) ?? readInstant(inRfc3339(value))) : undefined;
  return time === undefined ? value : new Date(time);
}

export function jsonToBigInt(value: unknown): unknown {
  const readable = typeof value === 'string' ? BIGINT.test(value) : Number.isSafeInteger(value);
  return readable ? BigInt(value as string | number) : value;
}

export function jsonToBytes(value: unknown): unknown {
  if (typeof value !== 'string' || !BASE64.test(value)) return value;
  if (value.endsWith('=') ? value.length % 4 !== 0 : value.length % 4 === 1) return value;
  const binary = atob(value);
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}

export function bytesToJson(bytes: Uint8Array): string {
  // In chunks, since a call takes only so many arguments.
  const CHUNK = 8192;
  let binary = '';
  for (let start = 0; start < bytes.length; start += CHUNK)
    binary += String.fromCharCode(...bytes.subarray(start, start + CHUNK));
  return btoa(binary);
}
