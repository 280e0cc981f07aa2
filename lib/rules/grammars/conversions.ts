import { readInstant } from './rfc3339';

// Each conversion returns what it cannot read unchanged, and the type check then refuses it.

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
// Reading digits as a bigint takes more than linear time; Python stops at the same length.
const BIGINT = /^[+-]?\d{1,4300}$/;
const BASE64 = /^[A-Za-z0-9+/]*={0,2}$/;

export function textToNumber(text: string): unknown {
  return DECIMAL.test(text.trim()) ? Number(text) : text;
}

export function textToBoolean(text: string): unknown {
  const word = text.trim();
  if (/^(?:true|1|yes|on)$/i.test(word)) return true;
  return /^(?:false|0|no|off)$/i.test(word) ? false : text;
}

export function textToChoice(text: string, choices: readonly unknown[]): unknown {
  if (choices.includes(text)) return text;
  return [textToNumber(text), textToBoolean(text)].find((reading) => choices.includes(reading)) ?? text;
}

export function jsonToDate(value: unknown): unknown {
  const time = typeof value === 'string' ? readInstant(value) : undefined;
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
