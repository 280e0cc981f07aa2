import { fault, type Fault } from '../../errors/messages';
import { isAnyDate, isByteArray, isMap, isPlainObject, isRecordLike, isSet } from '../../support/objects';
import { jsonToBigInt, jsonToBytes, jsonToDate, textToBoolean } from '../grammars/conversions';
import { isLooseDateTime, textToInteger, textToNumber } from '../grammars/conversions';
import { DECIMAL_COMMA, explainer, NO_TIME_ZONE, THOUSANDS_SEPARATOR, UNSAFE_INTEGER, type Spelling } from './causes';
import type { JsonSchema } from './json-schema';

/** How a type holds a value of another. */
export interface Wrapping {
  /** What it holds is never kept for a later parse, whose rules must therefore be among those that have passed. */
  demandPassed(passed: readonly object[], rules: readonly object[]): void;
  /** Gives a function that wraps what `read` makes of a value, or of the one inside another wrapper. */
  builder(read: ((content: unknown) => unknown) | undefined): (value: unknown) => unknown;
  /** Gives a function that hides anything but a wrapper whose content has this type. */
  view(content: ValueType | undefined): (value: unknown) => unknown;
}

/** How to read what an input gives for a value that is picked, not typed. */
export interface Picker {
  /** Nothing was picked, which is a missing value and never an order to clear the field. */
  readonly isUntouched: (raw: unknown) => boolean;
  /** What was picked, as an array. Anything else stays as it is. */
  readonly toList: (raw: unknown) => unknown;
}

/** A type that a field can have, and the ways into it. Compare types by name: a rule may come from another copy. */
export interface ValueType {
  /** Reported as the `expected` param of a `type` issue. */
  readonly name: string;
  /** Completes "Must be …". */
  readonly noun: string;
  readonly test: (value: unknown) => boolean;
  /** The name of a type that holds all of this one's values. */
  readonly within?: string;
  /** Its JSON form, if that is not the one that `schema/type-schemas.ts` has for its name. */
  readonly jsonSchema?: JsonSchema;
  /** Builds it from its JSON form, in every parse. */
  readonly fromJson?: (value: unknown) => unknown;
  /** Text that `fromJson` reads, though it is not the JSON form. A union prefers an alternative that needs no such reading. */
  readonly isLoose?: (text: string) => boolean;
  /** The IANA zone of a date's day, and of a time that is written with no offset. */
  readonly timeZone?: string;
  /** Reads it from text, under `coerce`. */
  readonly fromText?: (text: string) => unknown;
  /** What `fromText`, or else `fromJson`, will not guess at. A message names these; a type rule knows more. */
  readonly spellings?: readonly Spelling[];
  /** Gives a narrower type, for a field whose `design:type` asks for one. */
  readonly asDeclared?: (designType: unknown) => ValueType | undefined;
  /** Set for a file alone. */
  readonly picker?: Picker;
  /** Set for a secret alone. */
  readonly wrapping?: Wrapping;
  /** Holds elements, so `maxItems` applies. Under `coerce`, a single value becomes a sequence of one. */
  readonly collection?: 'sequence' | 'keyed';
}

export const STRING: ValueType = {
  name: 'string',
  noun: 'a string',
  test: (value) => typeof value === 'string',
};

export const NUMBER: ValueType = {
  name: 'number',
  noun: 'a number',
  test: (value) => typeof value === 'number' && Number.isFinite(value),
  fromText: textToNumber,
  spellings: [DECIMAL_COMMA, THOUSANDS_SEPARATOR, UNSAFE_INTEGER],
};

export const INTEGER: ValueType = {
  name: 'integer',
  noun: 'an integer',
  within: 'number',
  test: (value) => typeof value === 'number' && Number.isSafeInteger(value),
  fromText: textToInteger,
  spellings: [DECIMAL_COMMA, THOUSANDS_SEPARATOR, UNSAFE_INTEGER],
};

export const BIGINT: ValueType = {
  name: 'bigint',
  noun: 'an integer, or its digits as text',
  test: (value) => typeof value === 'bigint',
  fromJson: jsonToBigInt,
  spellings: [DECIMAL_COMMA, THOUSANDS_SEPARATOR],
};

export const BOOLEAN: ValueType = {
  name: 'boolean',
  noun: 'true or false',
  test: (value) => typeof value === 'boolean',
  fromText: textToBoolean,
};

export const DATE: ValueType = {
  name: 'date',
  noun: 'a valid date',
  test: (value) => isAnyDate(value) && !Number.isNaN(value.getTime()),
  fromJson: jsonToDate,
  isLoose: isLooseDateTime,
  spellings: [NO_TIME_ZONE],
};

/** What a rule that reads both implies, when nothing else says which of the two the field holds. */
export const TEXT_OR_DATE: ValueType = {
  name: 'string or date',
  noun: 'a date',
  test: (value) => STRING.test(value) || DATE.test(value),
};

export const BYTES: ValueType = {
  name: 'bytes',
  noun: 'bytes, or base64 text',
  test: isByteArray,
  fromJson: jsonToBytes,
  // Bytes are built as a Uint8Array, which lacks the methods of a field that is declared as Node's Buffer.
  asDeclared(designType) {
    if (typeof designType !== 'function' || designType.name !== 'Buffer') return undefined;
    const fromJson = (raw: unknown): unknown => {
      const bytes = jsonToBytes(raw);
      return isByteArray(bytes) && !(bytes instanceof designType) ? (designType as typeof Buffer).from(bytes) : bytes;
    };
    return { ...BYTES, fromJson };
  },
};

export const ARRAY: ValueType = {
  name: 'array',
  noun: 'an array',
  test: (value) => Array.isArray(value),
  collection: 'sequence',
};

export const SET: ValueType = {
  name: 'set',
  noun: 'a set, or an array',
  test: isSet,
  fromJson: (value) => (Array.isArray(value) ? new Set(value) : value),
  collection: 'sequence',
};

/** A plain object with any keys. */
export const DICT: ValueType = {
  name: 'object',
  noun: 'an object',
  test: isPlainObject,
  collection: 'keyed',
};

export const MAP: ValueType = {
  name: 'map',
  noun: 'a map, or an object',
  test: isMap,
  fromJson: (value) => (isPlainObject(value) ? new Map(Object.entries(value)) : value),
  collection: 'keyed',
};

/** What a class's rules can be applied to. */
export const MODEL: ValueType = { name: 'object', noun: 'an object', test: isRecordLike };

export function typeFault(type: ValueType, spellings = type.spellings): Fault {
  const { name, noun, fromText } = type;
  const template = `Must be ${noun}`;
  const plain = fault('type', template, Object.freeze({ expected: name }));
  if (!spellings) return plain;
  const explain = explainer(template, spellings, plain.params);
  // Where no text is read as the type, another spelling would not help.
  return {
    ...plain,
    explain: (value, { parsing, coerce }) => (parsing && (coerce || !fromText) ? explain(value) : undefined),
  };
}

/** Whether every value of `type` belongs to one of `types`. */
export const isAmong = (type: ValueType, types: readonly ValueType[]): boolean =>
  types.some(({ name }) => name === type.name || name === type.within);
