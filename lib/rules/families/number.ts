import { demand } from '../../errors/mistake';
import { demandCount, isQuantity, type Quantity } from '../core/arguments';
import { check, ruleFactory, type CheckSpec } from '../core/create';
import { decimalOf, multipleTest } from '../grammars/decimal';
import type { JsonSchema } from '../core/definition';
import type { Implying } from '../core/proof';
import type { MessageOr } from '../core/rule';
import { BIGINT, NUMBER } from '../core/value-types';

type NumberRule = Implying<number | bigint, number>;

// No number has more places than the smallest, 5e-324.
const MOST_PLACES = 324;

const numberRule = (spec: CheckSpec<Quantity>, message?: MessageOr): NumberRule =>
  check({ ...spec, types: [NUMBER, BIGINT] }, message);

const integerSchema = (keyword: string, value: Quantity): JsonSchema | undefined =>
  Number.isSafeInteger(Number(value)) ? { [keyword]: Number(value) } : undefined;

/** Checks a bound, and gives its JSON Schema. */
function bound(keyword: string, limit: Quantity): JsonSchema | undefined {
  demand(isQuantity(limit), 'the bound must be a finite number or a bigint');
  return typeof limit === 'number' ? { [keyword]: limit } : integerSchema(keyword, limit);
}

/**
 * Requires a number or bigint of `min` or more.
 *
 * It implies a number, unless `isBigInt()` or `emitDecoratorMetadata` says that the field is a bigint.
 *
 * An issue has the code `min_value`, the param `min` and the default message `Must be at least {min}`.
 *
 * @example
 * ```ts
 * import { isBigInt, minValue, parse } from 'classvalid';
 *
 * minValue(18)(18); // => true
 * minValue(18)(17); // => false
 * parse([isBigInt(), minValue(1n)], '5'); // => 5n
 * ```
 *
 * @category Number rules
 */
export const minValue = /* @__PURE__ */ ruleFactory('minValue', (min: Quantity, message?: MessageOr): NumberRule => {
  const jsonSchema = bound('minimum', min);
  const template = 'Must be at least {min}';
  return numberRule(
    { code: 'min_value', params: { min }, template, test: (value) => value >= min, jsonSchema },
    message,
  );
});

/**
 * Requires a number or bigint of `max` or less.
 *
 * It implies a number, unless `isBigInt()` or `emitDecoratorMetadata` says that the field is a bigint.
 *
 * An issue has the code `max_value`, the param `max` and the default message `Must be at most {max}`.
 *
 * @example
 * ```ts
 * import { maxValue } from 'classvalid';
 *
 * maxValue(100)(100); // => true
 * maxValue(100)(100.5); // => false
 * ```
 *
 * @category Number rules
 */
export const maxValue = /* @__PURE__ */ ruleFactory('maxValue', (max: Quantity, message?: MessageOr): NumberRule => {
  const jsonSchema = bound('maximum', max);
  const template = 'Must be at most {max}';
  return numberRule(
    { code: 'max_value', params: { max }, template, test: (value) => value <= max, jsonSchema },
    message,
  );
});

/**
 * Requires a number or bigint above `min`. To let `min` itself pass, use {@link minValue}.
 *
 * It implies a number, unless `isBigInt()` or `emitDecoratorMetadata` says that the field is a bigint.
 *
 * An issue has the code `greater_than`, the param `min` and the default message `Must be greater than {min}`.
 *
 * @example
 * ```ts
 * import { greaterThan } from 'classvalid';
 *
 * greaterThan(1)(1.5); // => true
 * greaterThan(1)(1); // => false
 * ```
 *
 * @category Number rules
 */
export const greaterThan = /* @__PURE__ */ ruleFactory(
  'greaterThan',
  (min: Quantity, message?: MessageOr): NumberRule => {
    const jsonSchema = bound('exclusiveMinimum', min);
    const template = 'Must be greater than {min}';
    return numberRule(
      { code: 'greater_than', params: { min }, template, test: (value) => value > min, jsonSchema },
      message,
    );
  },
);

/**
 * Requires a number or bigint below `max`. To let `max` itself pass, use {@link maxValue}.
 *
 * It implies a number, unless `isBigInt()` or `emitDecoratorMetadata` says that the field is a bigint.
 *
 * An issue has the code `less_than`, the param `max` and the default message `Must be less than {max}`.
 *
 * @example
 * ```ts
 * import { lessThan } from 'classvalid';
 *
 * lessThan(1)(0.99); // => true
 * lessThan(1)(1); // => false
 * ```
 *
 * @category Number rules
 */
export const lessThan = /* @__PURE__ */ ruleFactory('lessThan', (max: Quantity, message?: MessageOr): NumberRule => {
  const jsonSchema = bound('exclusiveMaximum', max);
  const template = 'Must be less than {max}';
  return numberRule(
    { code: 'less_than', params: { max }, template, test: (value) => value < max, jsonSchema },
    message,
  );
});

/**
 * Requires a number or bigint above zero. To let zero pass, use `minValue(0)`.
 *
 * It implies a number, unless `isBigInt()` or `emitDecoratorMetadata` says that the field is a bigint.
 *
 * An issue has the code `positive` and the default message `Must be a positive number`.
 *
 * @example
 * ```ts
 * import { isPositive } from 'classvalid';
 *
 * isPositive()(0.01); // => true
 * isPositive()(0); // => false
 * ```
 *
 * @category Number rules
 */
export const isPositive = /* @__PURE__ */ ruleFactory('isPositive', (message?: MessageOr): NumberRule => {
  const template = 'Must be a positive number';
  const jsonSchema = { exclusiveMinimum: 0 };
  return numberRule({ code: 'positive', template, test: (value) => value > 0, jsonSchema }, message);
});

/**
 * Requires a number or bigint below zero. To let zero pass, use `maxValue(0)`.
 *
 * It implies a number, unless `isBigInt()` or `emitDecoratorMetadata` says that the field is a bigint.
 *
 * An issue has the code `negative` and the default message `Must be a negative number`.
 *
 * @example
 * ```ts
 * import { isNegative } from 'classvalid';
 *
 * isNegative()(-1); // => true
 * isNegative()(0); // => false
 * ```
 *
 * @category Number rules
 */
export const isNegative = /* @__PURE__ */ ruleFactory('isNegative', (message?: MessageOr): NumberRule => {
  const template = 'Must be a negative number';
  const jsonSchema = { exclusiveMaximum: 0 };
  return numberRule({ code: 'negative', template, test: (value) => value < 0, jsonSchema }, message);
});

/**
 * Requires a number or bigint that is a whole multiple of `step`.
 *
 * It takes a number as it prints, in decimal and with no tolerance. So `0.3` is a multiple of `0.1`, and the result of
 * `0.1 + 0.2` is not. JSON Schema shows only a whole `step`, since its validators divide in binary.
 *
 * It implies a number, unless `isBigInt()` or `emitDecoratorMetadata` says that the field is a bigint.
 *
 * An issue has the code `multiple_of`, the param `step` and the default message `Must be a multiple of {step}`.
 *
 * @example
 * ```ts
 * import { multipleOf } from 'classvalid';
 *
 * multipleOf(5)(15); // => true
 * multipleOf(0.1)(0.3); // => true
 * multipleOf(0.1)(0.1 + 0.2); // => false
 * ```
 *
 * @category Number rules
 */
export const multipleOf = /* @__PURE__ */ ruleFactory(
  'multipleOf',
  (step: Quantity, message?: MessageOr): NumberRule => {
    demand(isQuantity(step) && step > 0, 'the step must be a number above 0');
    const test = multipleTest(decimalOf(step));
    // Schema validators divide in binary, and so refuse true multiples of a fraction.
    const jsonSchema = integerSchema('multipleOf', step);
    const template = 'Must be a multiple of {step}';
    return numberRule({ code: 'multiple_of', params: { step }, template, test, jsonSchema }, message);
  },
);

/**
 * Requires a number with at most `max` decimal places.
 *
 * It takes a number as it prints, with no tolerance: `1.50` has one place, `1e-7` has seven, and the result of
 * `0.1 + 0.2` has seventeen. A bigint has none.
 *
 * An issue has the code `max_decimals`, the param `max` and the default message
 * `Must have {max} or fewer decimal places`.
 *
 * @example
 * ```ts
 * import { maxDecimals } from 'classvalid';
 *
 * maxDecimals(2)(19.99); // => true
 * maxDecimals(2)(19.999); // => false
 * maxDecimals(2)(0.1 + 0.2); // => false
 * ```
 *
 * @category Number rules
 */
export const maxDecimals = /* @__PURE__ */ ruleFactory(
  'maxDecimals',
  (max: number, message?: MessageOr): NumberRule => {
    demandCount(max, 'the number of places');
    const test = multipleTest([1n, -Math.min(max, MOST_PLACES)]);
    const template = 'Must have {max} or fewer decimal places';
    const jsonSchema = max === 0 ? { multipleOf: 1 } : undefined;
    return numberRule({ code: 'max_decimals', params: { max }, template, test, jsonSchema }, message);
  },
);
