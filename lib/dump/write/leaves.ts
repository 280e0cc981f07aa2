import { copyDefault } from '../../engine';
import { Secret } from '../../rules/core/secret';
import { bytesToJson } from '../../rules/grammars/conversions';
import { once } from '../../support/objects';
import type { Style } from '../style';

export const mask = /* @__PURE__ */ once(() => String(new Secret('')));

/** A program may have put its own in the place of `Date.prototype.toJSON`, and that one must then be asked. */
const nativeToJson = /* @__PURE__ */ once(
  () => String(Date.prototype.toJSON).includes('[native code]') && Date.prototype.toJSON,
);

const twoDigits = (count: number): string => (count < 10 ? '0' : '') + count;

/** What `toJSON` gives, which takes several times as long over it. */
function dateToJson(date: Date): string | null {
  const year = date.getUTCFullYear();
  const isOrdinary = date.toJSON === nativeToJson() && date.constructor === Date && year >= 1000 && year <= 9999;
  if (!isOrdinary) return date.toJSON();
  const milliseconds = date.getUTCMilliseconds();
  const day = `${year}-${twoDigits(date.getUTCMonth() + 1)}-${twoDigits(date.getUTCDate())}`;
  const time = `${twoDigits(date.getUTCHours())}:${twoDigits(date.getUTCMinutes())}:${twoDigits(date.getUTCSeconds())}`;
  return `${day}T${time}.${milliseconds < 100 ? '0' : ''}${twoDigits(milliseconds)}Z`;
}

export const writeDate = (date: Date, { json }: Style): unknown => (json ? dateToJson(date) : new Date(date.getTime()));

export const writeBytes = (bytes: Uint8Array, { json }: Style): unknown =>
  json ? bytesToJson(bytes) : copyDefault(bytes);
