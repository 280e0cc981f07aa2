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
 * Requires a value. A field is optional until it has this rule or another presence rule.
 *
 * It refuses `null`, `undefined`, blank text, and an empty array, Set or byte array. `0`, `false` and `{}` pass. Text
 * is blank if nothing in it can be seen, so a lone zero-width space or control character is refused too. To allow `''`
 * or `[]`, use {@link isDefined}.
 *
 * It implies no type. Without `emitDecoratorMetadata`, add a type rule such as {@link isString}, or any type passes.
 *
 * An issue has the code `required` and the default message `This field is required`.
 *
 * @example
 * ```ts
 * import { isRequired } from 'classvalid';
 *
 * isRequired()('Ann'); // => true
 * isRequired()(0); // => true
 * isRequired()(undefined); // => false
 * isRequired()('  '); // => false
 * isRequired()([]); // => false
 * ```
 *
 * @category Presence rules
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

/**
 * Requires a value, which may be empty. It refuses `null` and `undefined`, but unlike {@link isRequired} it passes `''`
 * and `[]`.
 *
 * With {@link nullable} in the chain, `null` passes too, so the field must be sent but may be `null`.
 *
 * An issue has the code `defined` and the default message `Must be defined`.
 *
 * @example
 * ```ts
 * import { isDefined, isString, nullable, parse } from 'classvalid';
 *
 * isDefined()(''); // => true
 * isDefined()([]); // => true
 * isDefined()(null); // => false
 * parse([isDefined(), nullable(), isString()], null); // => null
 * ```
 *
 * @category Presence rules
 */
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

/**
 * Lets a field be left out, but refuses `null`. Without it, an optional field with no default takes `null` too.
 *
 * An issue has the code `not_null` and the default message `Must not be null`.
 *
 * @example
 * ```ts
 * import { notNull } from 'classvalid';
 *
 * notNull()(undefined); // => true
 * notNull()(null); // => false
 * ```
 *
 * @category Presence rules
 */
export const notNull = /* @__PURE__ */ ruleFactory('notNull', (message?: MessageOr): Refusing<'notNull'> =>
  check({ code: 'not_null', template: 'Must not be null', seesAbsent: true, test: (value) => value !== null }, message),
);

// `parse` turns an object into an instance where the field has a class, and an instance has keys for missing fields.
const hasContent = (value: unknown): boolean =>
  isRecordLike(value) ? Object.values(value).some((part) => part !== undefined) : sizeOf(value) > 0;

/**
 * Requires text that is not blank, or an array, Set, Map or object with something in it.
 *
 * Unlike {@link isRequired}, it refuses `{}` and an empty Map, and also numbers and booleans. An absent value fails. A
 * property that holds `undefined` is no content.
 *
 * An issue has the code `not_empty` and the default message `Must not be empty`.
 *
 * @example
 * ```ts
 * import { isNotEmpty } from 'classvalid';
 *
 * isNotEmpty()({ colour: 'red' }); // => true
 * isNotEmpty()({}); // => false
 * isNotEmpty()(' '); // => false
 * isNotEmpty()(undefined); // => false
 * ```
 *
 * @category Presence rules
 */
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
