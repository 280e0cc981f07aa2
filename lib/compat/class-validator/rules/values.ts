import type { Checking, Facts, Proving } from '../../../rules/core/proof';
import { ARRAY, BOOLEAN, DATE, INTEGER, STRING } from '../../../rules/core/value-types';
import { equals, isIn, isNotIn } from '../../../rules/families/choice';
import { containsItems, maxItems, minItems, uniqueItems } from '../../../rules/families/collection';
import { not } from '../../../rules/families/composition';
import { maxDate, minDate } from '../../../rules/families/date';
import { isNegative, isPositive, maxDecimals, maxValue, minValue, multipleOf } from '../../../rules/families/number';
import { isDefined, isNotEmpty, isRequired } from '../../../rules/families/presence';
import * as type from '../../../rules/families/type';
import { isAbsent, isAnyDate, type Class } from '../../../support/objects';
import type { DecoratorOptions } from '../core/constraint';
import { classicRule as rule } from './classic-rule';

// The decorators that are not for text.

export interface NumberOptions {
  readonly allowNaN?: boolean | undefined;
  readonly allowInfinity?: boolean | undefined;
  readonly maxDecimalPlaces?: number | undefined;
}

type Present = Proving<unknown, Facts<'present' | 'notNull'>>;
type List = readonly unknown[];
type Bound = Date | (() => Date);
type Identifier = (element: never) => unknown;

const SAME = { sharesArguments: true };
const SAME_SCHEMA = { sharesArguments: true, sharesSchema: true };
const LIST = { declares: ARRAY };

const isNumeric = (value: unknown): value is number => typeof value === 'number';
const isBlank = (value: unknown): boolean => isAbsent(value) || value === '';
const isAnObject = (value: unknown): value is object => Object(value) === value && !Array.isArray(value);
const holds = (list: List, value: unknown): boolean => Array.isArray(list) && list.indexOf(value) >= 0;
const timeOf = (bound: Bound): number => (typeof bound === 'function' ? bound() : bound).getTime();

function isNumber(value: unknown, options?: NumberOptions): boolean {
  if (!isNumeric(value)) return false;
  if (!Number.isFinite(value)) return !!(Number.isNaN(value) ? options?.allowNaN : options?.allowInfinity);
  if (options?.maxDecimalPlaces === undefined || Number.isInteger(value)) return true;
  // class-validator throws on a fraction that prints with no point, such as 1e-7.
  return (String(value).split('.')[1]?.length ?? Infinity) <= options.maxDecimalPlaces;
}

function isUnique(value: unknown, identify?: Identifier): boolean {
  if (!Array.isArray(value)) return false;
  const keys = identify ? value.map((element) => (isAbsent(element) ? element : identify(element as never))) : value;
  return !keys.includes(NaN) && new Set(keys).size === keys.length;
}

function hasContent(value: unknown, options?: { readonly nullable?: boolean | undefined }): boolean {
  if (!isAnObject(value)) return false;
  return options?.nullable === false ? !Object.values(value).every(isAbsent) : Object.keys(value).length > 0;
}

const membersOf = (members: object): unknown[] =>
  Object.entries(members).flatMap(([key, value]) => (Number.isNaN(parseInt(key)) ? [value] : []));

const arrayUnique = rule<[identify?: Identifier]>({
  constraints: () => [],
  name: 'arrayUnique',
  test: isUnique,
  plain: uniqueItems,
  ...LIST,
});

export const VALUE_RULES = {
  isDefined: rule<[], Present>({
    name: 'isDefined',
    test: (value) => !isAbsent(value),
    plain: isDefined,
    seesAbsent: true,
  }),
  isNotEmpty: rule<[], Present>({
    name: 'isNotEmpty',
    test: (value) => !isBlank(value),
    plain: isRequired,
    seesAbsent: true,
  }),
  isEmpty: rule({ name: 'isEmpty', test: isBlank, plain: () => equals('') }),
  equals: rule({ name: 'equals', test: (value, other: unknown) => value === other, plain: equals, ...SAME }),
  notEquals: rule({
    name: 'notEquals',
    test: (value, other: unknown) => value !== other,
    plain: () => not(equals('')),
  }),
  isIn: rule({ name: 'isIn', test: (value, list: List) => holds(list, value), plain: isIn, ...SAME_SCHEMA }),
  isNotIn: rule({ name: 'isNotIn', test: (value, list: List) => !holds(list, value), plain: isNotIn, ...SAME }),
  isEnum: rule({
    name: 'isEnum',
    test: (value, members: object) => Object.values(members).includes(value),
    plain: (members: object) => isIn(membersOf(members)),
    constraints: (members: object) => [members, membersOf(members)],
    ...SAME,
  }),

  isString: rule<[], Checking<string>>({
    name: 'isString',
    test: (value) => typeof value === 'string',
    plain: type.isString,
    declares: STRING,
  }),
  isBoolean: rule<[], Checking<boolean>>({
    name: 'isBoolean',
    test: (value) => typeof value === 'boolean',
    plain: type.isBoolean,
    declares: BOOLEAN,
  }),
  isInt: rule<[], Checking<number>>({
    name: 'isInt',
    test: (value) => Number.isInteger(value),
    plain: type.isInteger,
    declares: INTEGER,
  }),
  isNumber: rule<[options?: NumberOptions], Checking<number>>({
    name: 'isNumber',
    test: isNumber,
    constraints: (options?: NumberOptions) => [options ?? {}],
    ...SAME,
    plain: (options?: NumberOptions) =>
      options?.maxDecimalPlaces === undefined ? type.isNumber() : maxDecimals(options.maxDecimalPlaces),
  }),
  isDate: rule<[], Checking<Date>>({
    name: 'isDate',
    test: (value) => isAnyDate(value) && !Number.isNaN(value.getTime()),
    plain: type.isDateObject,
    declares: DATE,
  }),
  isArray: rule({ name: 'isArray', test: (value) => Array.isArray(value), plain: type.isList, declares: ARRAY }),
  isObject: rule({ name: 'isObject', test: isAnObject, plain: type.isDict }),
  isNotEmptyObject: rule({ name: 'isNotEmptyObject', test: hasContent, plain: isNotEmpty }),
  isInstance: rule({
    name: 'isInstance',
    test: (value, of: Class) => typeof of === 'function' && value instanceof of,
    plain: type.isInstance,
    ...SAME,
  }),

  min: rule<[min: number], Checking<number>>({
    name: 'min',
    test: (value, min: number) => isNumeric(value) && isNumeric(min) && value >= min,
    plain: minValue,
    ...SAME_SCHEMA,
  }),
  max: rule<[max: number], Checking<number>>({
    name: 'max',
    test: (value, max: number) => isNumeric(value) && isNumeric(max) && value <= max,
    plain: maxValue,
    ...SAME_SCHEMA,
  }),
  isPositive: rule({
    name: 'isPositive',
    test: (value) => isNumeric(value) && value > 0,
    plain: isPositive,
    ...SAME_SCHEMA,
  }),
  isNegative: rule({
    name: 'isNegative',
    test: (value) => isNumeric(value) && value < 0,
    plain: isNegative,
    ...SAME_SCHEMA,
  }),
  isDivisibleBy: rule({
    name: 'isDivisibleBy',
    test: (value, step: number) => isNumeric(value) && value % parseInt(String(step)) === 0,
    plain: multipleOf,
    ...SAME,
  }),
  minDate: rule({
    name: 'minDate',
    test: (value, min: Bound) => isAnyDate(value) && value.getTime() >= timeOf(min),
    plain: minDate,
    ...SAME,
  }),
  maxDate: rule({
    name: 'maxDate',
    test: (value, max: Bound) => isAnyDate(value) && value.getTime() <= timeOf(max),
    plain: maxDate,
    ...SAME,
  }),

  arrayNotEmpty: rule({
    name: 'arrayNotEmpty',
    test: (value) => Array.isArray(value) && value.length > 0,
    plain: isNotEmpty,
    ...LIST,
  }),
  arrayMinSize: rule({
    name: 'arrayMinSize',
    test: (value, min: number) => Array.isArray(value) && value.length >= min,
    plain: minItems,
    ...SAME_SCHEMA,
    ...LIST,
  }),
  arrayMaxSize: rule({
    name: 'arrayMaxSize',
    test: (value, max: number) => Array.isArray(value) && value.length <= max,
    plain: maxItems,
    ...SAME_SCHEMA,
    ...LIST,
  }),
  arrayContains: rule({
    name: 'arrayContains',
    test: (value, all: List) => Array.isArray(value) && all.every((one) => holds(value, one)),
    plain: containsItems,
    ...SAME,
    ...LIST,
  }),
  arrayNotContains: rule({
    name: 'arrayNotContains',
    test: (value, all: List) => Array.isArray(value) && !all.some((one) => holds(value, one)),
    plain: () => not(equals('')),
    ...LIST,
  }),
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- the element's type cannot be inferred from the field
  arrayUnique: <Element = any>(
    first?: ((element: Element) => unknown) | DecoratorOptions,
    options?: DecoratorOptions,
  ) => (typeof first === 'function' ? arrayUnique(first, options) : arrayUnique(undefined, first)),
};
