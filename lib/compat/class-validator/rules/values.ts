import type { Checking, Facts, Proving } from '../../../rules/core/proof';
import type { Rule } from '../../../rules/core/rule';
import { ARRAY, BOOLEAN, DATE, INTEGER, STRING } from '../../../rules/core/value-types';
import * as choice from '../../../rules/families/choice';
import * as collection from '../../../rules/families/collection';
import * as composition from '../../../rules/families/composition';
import * as date from '../../../rules/families/date';
import * as number from '../../../rules/families/number';
import * as presence from '../../../rules/families/presence';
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

const isNumeric = (value: unknown): value is number => typeof value === 'number';
const isBlank = (value: unknown): boolean => isAbsent(value) || value === '';
const isAnObject = (value: unknown): value is object => Object(value) === value && !Array.isArray(value);
const holds = (list: List, value: unknown): boolean => Array.isArray(list) && list.indexOf(value) >= 0;
const timeOf = (bound: Bound): number => (typeof bound === 'function' ? bound() : bound).getTime();

function isFitNumber(value: unknown, options?: NumberOptions): boolean {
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

const unique = /* @__PURE__ */ rule<[identify?: Identifier]>({
  constraints: () => [],
  name: 'arrayUnique',
  test: isUnique,
  plain: collection.uniqueItems,
  declares: ARRAY,
});

export const isDefined = /* @__PURE__ */ rule<[], Present>({
  name: 'isDefined',
  test: (value) => !isAbsent(value),
  plain: presence.isDefined,
  seesAbsent: true,
});
export const isNotEmpty = /* @__PURE__ */ rule<[], Present>({
  name: 'isNotEmpty',
  test: (value) => !isBlank(value),
  plain: presence.isRequired,
  seesAbsent: true,
});
export const isEmpty = /* @__PURE__ */ rule({ name: 'isEmpty', test: isBlank, plain: () => choice.equals('') });
export const equals = /* @__PURE__ */ rule({
  name: 'equals',
  test: (value, other: unknown) => value === other,
  plain: choice.equals,
  sharesArguments: true,
});
export const notEquals = /* @__PURE__ */ rule({
  name: 'notEquals',
  test: (value, other: unknown) => value !== other,
  plain: () => composition.not(choice.equals('')),
});
export const isIn = /* @__PURE__ */ rule({
  name: 'isIn',
  test: (value, list: List) => holds(list, value),
  plain: choice.isIn,
  sharesArguments: true,
  sharesSchema: true,
});
export const isNotIn = /* @__PURE__ */ rule({
  name: 'isNotIn',
  test: (value, list: List) => !holds(list, value),
  plain: choice.isNotIn,
  sharesArguments: true,
});
export const isEnum = /* @__PURE__ */ rule({
  name: 'isEnum',
  test: (value, members: object) => Object.values(members).includes(value),
  plain: (members: object) => choice.isIn(membersOf(members)),
  constraints: (members: object) => [members, membersOf(members)],
  sharesArguments: true,
});

export const isString = /* @__PURE__ */ rule<[], Checking<string>>({
  name: 'isString',
  test: (value) => typeof value === 'string',
  plain: type.isString,
  declares: STRING,
});
export const isBoolean = /* @__PURE__ */ rule<[], Checking<boolean>>({
  name: 'isBoolean',
  test: (value) => typeof value === 'boolean',
  plain: type.isBoolean,
  declares: BOOLEAN,
});
export const isInt = /* @__PURE__ */ rule<[], Checking<number>>({
  name: 'isInt',
  test: (value) => Number.isInteger(value),
  plain: type.isInteger,
  declares: INTEGER,
});
export const isNumber = /* @__PURE__ */ rule<[options?: NumberOptions], Checking<number>>({
  name: 'isNumber',
  test: isFitNumber,
  constraints: (options?: NumberOptions) => [options ?? {}],
  sharesArguments: true,
  plain: (options?: NumberOptions) =>
    options?.maxDecimalPlaces === undefined ? type.isNumber() : number.maxDecimals(options.maxDecimalPlaces),
});
export const isDate = /* @__PURE__ */ rule<[], Checking<Date>>({
  name: 'isDate',
  test: (value) => isAnyDate(value) && !Number.isNaN(value.getTime()),
  plain: type.isDateObject,
  declares: DATE,
});
export const isArray = /* @__PURE__ */ rule({
  name: 'isArray',
  test: (value) => Array.isArray(value),
  plain: type.isList,
  declares: ARRAY,
});
export const isObject = /* @__PURE__ */ rule({ name: 'isObject', test: isAnObject, plain: type.isDict });
export const isNotEmptyObject = /* @__PURE__ */ rule({
  name: 'isNotEmptyObject',
  test: hasContent,
  plain: presence.isNotEmpty,
});
export const isInstance = /* @__PURE__ */ rule({
  name: 'isInstance',
  test: (value, of: Class) => typeof of === 'function' && value instanceof of,
  plain: type.isInstance,
  sharesArguments: true,
});

export const min = /* @__PURE__ */ rule<[min: number], Checking<number>>({
  name: 'min',
  test: (value, min: number) => isNumeric(value) && isNumeric(min) && value >= min,
  plain: number.minValue,
  sharesArguments: true,
  sharesSchema: true,
});
export const max = /* @__PURE__ */ rule<[max: number], Checking<number>>({
  name: 'max',
  test: (value, max: number) => isNumeric(value) && isNumeric(max) && value <= max,
  plain: number.maxValue,
  sharesArguments: true,
  sharesSchema: true,
});
export const isPositive = /* @__PURE__ */ rule({
  name: 'isPositive',
  test: (value) => isNumeric(value) && value > 0,
  plain: number.isPositive,
  sharesArguments: true,
  sharesSchema: true,
});
export const isNegative = /* @__PURE__ */ rule({
  name: 'isNegative',
  test: (value) => isNumeric(value) && value < 0,
  plain: number.isNegative,
  sharesArguments: true,
  sharesSchema: true,
});
export const isDivisibleBy = /* @__PURE__ */ rule({
  name: 'isDivisibleBy',
  test: (value, step: number) => isNumeric(value) && value % parseInt(String(step)) === 0,
  plain: (step: number) => number.multipleOf(parseInt(String(step))),
  sharesArguments: true,
});
export const minDate = /* @__PURE__ */ rule({
  name: 'minDate',
  test: (value, min: Bound) => isAnyDate(value) && value.getTime() >= timeOf(min),
  plain: date.minDate,
  sharesArguments: true,
});
export const maxDate = /* @__PURE__ */ rule({
  name: 'maxDate',
  test: (value, max: Bound) => isAnyDate(value) && value.getTime() <= timeOf(max),
  plain: date.maxDate,
  sharesArguments: true,
});

export const arrayNotEmpty = /* @__PURE__ */ rule({
  name: 'arrayNotEmpty',
  test: (value) => Array.isArray(value) && value.length > 0,
  plain: presence.isNotEmpty,
  declares: ARRAY,
});
export const arrayMinSize = /* @__PURE__ */ rule({
  name: 'arrayMinSize',
  test: (value, min: number) => Array.isArray(value) && value.length >= min,
  plain: collection.minItems,
  sharesArguments: true,
  sharesSchema: true,
  declares: ARRAY,
});
export const arrayMaxSize = /* @__PURE__ */ rule({
  name: 'arrayMaxSize',
  test: (value, max: number) => Array.isArray(value) && value.length <= max,
  plain: collection.maxItems,
  sharesArguments: true,
  sharesSchema: true,
  declares: ARRAY,
});
export const arrayContains = /* @__PURE__ */ rule({
  name: 'arrayContains',
  test: (value, all: List) => Array.isArray(value) && all.every((one) => holds(value, one)),
  plain: collection.containsItems,
  sharesArguments: true,
  declares: ARRAY,
});
export const arrayNotContains = /* @__PURE__ */ rule({
  name: 'arrayNotContains',
  test: (value, all: List) => Array.isArray(value) && !all.some((one) => holds(value, one)),
  plain: () => composition.not(choice.equals('')),
  declares: ARRAY,
});
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the element's type cannot be inferred from the field
export const arrayUnique = <Element = any>(
  first?: ((element: Element) => unknown) | DecoratorOptions,
  options?: DecoratorOptions,
): Rule => (typeof first === 'function' ? unique(first, options) : unique(undefined, first));
