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

/** The bound itself passes. */
export const minValue = /* @__PURE__ */ ruleFactory('minValue', (min: Quantity, message?: MessageOr): NumberRule => {
  const jsonSchema = bound('minimum', min);
  const template = 'Must be at least {min}';
  return numberRule(
    { code: 'min_value', params: { min }, template, test: (value) => value >= min, jsonSchema },
    message,
  );
});

/** The bound itself passes. */
export const maxValue = /* @__PURE__ */ ruleFactory('maxValue', (max: Quantity, message?: MessageOr): NumberRule => {
  const jsonSchema = bound('maximum', max);
  const template = 'Must be at most {max}';
  return numberRule(
    { code: 'max_value', params: { max }, template, test: (value) => value <= max, jsonSchema },
    message,
  );
});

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

export const lessThan = /* @__PURE__ */ ruleFactory('lessThan', (max: Quantity, message?: MessageOr): NumberRule => {
  const jsonSchema = bound('exclusiveMaximum', max);
  const template = 'Must be less than {max}';
  return numberRule(
    { code: 'less_than', params: { max }, template, test: (value) => value < max, jsonSchema },
    message,
  );
});

/** Zero fails. */
export const isPositive = /* @__PURE__ */ ruleFactory('isPositive', (message?: MessageOr): NumberRule => {
  const template = 'Must be a positive number';
  const jsonSchema = { exclusiveMinimum: 0 };
  return numberRule({ code: 'positive', template, test: (value) => value > 0, jsonSchema }, message);
});

/** Zero fails. */
export const isNegative = /* @__PURE__ */ ruleFactory('isNegative', (message?: MessageOr): NumberRule => {
  const template = 'Must be a negative number';
  const jsonSchema = { exclusiveMaximum: 0 };
  return numberRule({ code: 'negative', template, test: (value) => value < 0, jsonSchema }, message);
});

/** Takes numbers as they are written: `0.3` is a multiple of `0.1`, and `0.30000000000000004` is not. */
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

/** Counts the places of a number's shortest form: `1.50` has one, and `1e-7` seven. */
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
