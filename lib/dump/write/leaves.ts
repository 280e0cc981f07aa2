import { copyDefault } from '../../engine';
import { Secret } from '../../rules/core/secret';
import { bytesToJson } from '../../rules/grammars/conversions';
import { once } from '../../support/objects';
import type { Style } from '../style';

export const mask = /* @__PURE__ */ once(() => String(new Secret('')));

export const writeDate = (date: Date, { json }: Style): unknown => (json ? date.toJSON() : new Date(date.getTime()));

export const writeBytes = (bytes: Uint8Array, { json }: Style): unknown =>
  json ? bytesToJson(bytes) : copyDefault(bytes);
