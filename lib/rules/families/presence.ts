import { isAbsent, isByteArray, isRecordLike, isSet, sizeOf } from '../../support/objects';
import { check, ruleFactory } from '../core/create';
import { VISIBLE } from '../grammars/counting';
import type { Shortcut } from '../core/definition';
import type { Facts, Proving } from '../core/proof';
import type { MessageOr } from '../core/rule';
import { ARRAY, MODEL } from '../core/value-types';

type Refusing<Flags, Accepts = unknown> = Proving<Accepts, Facts<Flags>>;

export const REQUIRED = 'This field is required';

function hasText(text: string): boolean {
  if (text.length === 0) return false;
  // Nearly all text starts with visible ASCII, which spares the search.
  const first = text.charCodeAt(0);
  return (first > 0x20 && first < 0x7f) || VISIBLE.test(text);
}

/** What `isRequired` accepts. */
export function isPresent(value: unknown): boolean {
  if (typeof value === 'string') return hasText(value);
  if (typeof value !== 'object') return value !== undefined;
  // An empty Set and empty bytes are what `parse` makes of `[]` and `''`.
  if (Array.isArray(value) || isByteArray(value)) return value.length > 0;
  return isSet(value) ? value.size > 0 : value !== null;
}

const presenceShortcut: Shortcut = (value, code, { type, isVisible } = {}) => {
  if (type === MODEL) return code`${value} !== undefined && ${value} !== null`;
  if (type === ARRAY) return code`${value}?.length > 0`;
  const startsVisibly = code`(typeof ${value} === 'string' && ${value}.length > 0 && (${value}.charCodeAt(0) - 33) >>> 0 < 94)`;
  return code`${isVisible ?? startsVisibly} || typeof ${value} === 'number' || typeof ${value} === 'boolean'`;
};

/**
 * Fails `null`, `undefined`, text with nothing visible in it, and an empty array, Set or byte array. `0`, `false` and
 * `{}` pass.
 */
export const isRequired = /* @__PURE__ */ ruleFactory(
  'isRequired',
  (message?: MessageOr): Refusing<'present' | 'notNull'> =>
    check(
      {
        code: 'required',
        template: REQUIRED,
        seesAbsent: true,
        test: isPresent,
        shortcut: presenceShortcut,
        jsonSchema: { minLength: 1, minItems: 1, pattern: '\\S' },
      },
      message,
    ),
);

/** Fails `null` and `undefined`, but not `''` or `[]`. With `nullable()` in the chain, `null` passes. */
export const isDefined = /* @__PURE__ */ ruleFactory(
  'isDefined',
  (message?: MessageOr): Refusing<'present' | 'defined'> =>
    check(
      {
        code: 'defined',
        template: 'Must be defined',
        seesAbsent: true,
        test: (value) => !isAbsent(value),
        nullableTest: (value) => value !== undefined,
      },
      message,
    ),
);

/** The field may be left out, but not be `null`. */
export const notNull = /* @__PURE__ */ ruleFactory('notNull', (message?: MessageOr): Refusing<'notNull'> =>
  check({ code: 'not_null', template: 'Must not be null', seesAbsent: true, test: (value) => value !== null }, message),
);

// `parse` turns an object into an instance where the field has a class, and an instance has keys for missing fields.
const hasContent = (value: unknown): boolean =>
  isRecordLike(value) ? Object.values(value).some((part) => part !== undefined) : sizeOf(value) > 0;

/** Text that is not blank, or an array, Set, Map or object with something in it. An absent value fails. */
export const isNotEmpty = /* @__PURE__ */ ruleFactory(
  'isNotEmpty',
  (message?: MessageOr): Refusing<'present' | 'notNull', string | object> =>
    check(
      {
        code: 'not_empty',
        template: 'Must not be empty',
        seesAbsent: true,
        test: (value) => (typeof value === 'string' ? hasText(value) : hasContent(value)),
        jsonSchema: { minLength: 1, minItems: 1, minProperties: 1, pattern: '\\S' },
      },
      message,
    ),
);
