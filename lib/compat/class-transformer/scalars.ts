import { jsonToDate, textToBoolean, textToNumber } from '../../rules/grammars/conversions';

// What `@Type` does for the types that have no parts. class-transformer calls `Number`, `Boolean` and their like on
// anything, so '' is 0, 'false' is true and {} is '[object Object]'. Here what does not spell such a value is left
// as it is, for the field's rules to refuse.

type Scalar = string | number | boolean | bigint;

const isBlank = (value: Scalar): boolean => typeof value === 'string' && value.trim() === '';

const unlessBlank =
  (read: (value: Scalar) => unknown) =>
  (value: Scalar): unknown =>
    isBlank(value) ? undefined : read(value);

function toBoolean(value: Scalar): unknown {
  const reading = textToBoolean(String(value));
  return typeof reading === 'boolean' ? reading : value;
}

function toDate(value: Scalar): unknown {
  if (typeof value !== 'string') return typeof value === 'number' ? new Date(value) : value;
  // `Date` would take February 30 for a day in March, and 'foo 1' for one in 2001.
  const day = /^\d{4}-\d\d-\d\d/.exec(value.trim())?.[0];
  return !day || jsonToDate(day) === day ? value : new Date(value.trim());
}

export const SCALAR_TYPES = /* @__PURE__ */ new Map<unknown, (value: Scalar) => unknown>([
  [String, String],
  [Number, /* @__PURE__ */ unlessBlank((value) => (typeof value === 'string' ? textToNumber(value) : value))],
  [Boolean, /* @__PURE__ */ unlessBlank(toBoolean)],
  [Date, /* @__PURE__ */ unlessBlank(toDate)],
  [globalThis.Buffer ?? Symbol(), (value) => (typeof value === 'string' ? Buffer.from(value) : value)],
]);
