import {
  custom,
  each,
  isBigInt,
  isDefined,
  isRequired,
  isString,
  minLength,
  minValue,
  nested,
  nullable,
  parse,
  transform,
  when,
} from 'classvalid';
import { boxOf, instanceOf, parseCodes, validateCodes } from '../support/issue-codes';

const always = (...rules: any[]) => when(() => true, ...rules);
const valueOf = (rules: unknown[], value: unknown, options?: object) =>
  parse(boxOf(...rules), { value }, options).value;

describe('the rules of a when', () => {
  it('convert from inside another when', () => {
    expect(valueOf([always(isDefined(), always(isBigInt()))], '5')).toBe(5n);
  });

  it('convert nothing in validate', () => {
    expect(validateCodes(instanceOf(boxOf(always(isBigInt())), { value: '5' }))).toEqual(['value type']);
  });

  it('convert nothing that has a type of its own', () => {
    expect(parseCodes(boxOf(isString(), always(isBigInt())), { value: '5' })).toEqual(['value type']);
  });

  it('convert nothing by a type that they only imply', () => {
    expect(parseCodes(boxOf(always(minValue(1))), { value: '5' }, { coerce: true })).toEqual(['value min_value']);
  });

  it('check what the structure of the field has built, and keep it', () => {
    const Inner = boxOf(isString());
    const value = valueOf([each(nested(() => Inner)), always(each(isDefined()))], [{ value: 'a' }]);
    expect(value[0]).toBeInstanceOf(Inner);
  });

  it('report the type of their structure', () => {
    expect(parseCodes(boxOf(always(each(isString()))), { value: 5 })).toEqual(['value type']);
  });

  it('trim the text in their structure, unless the call says not to', () => {
    expect(valueOf([always(each(isString()))], [' a '])).toEqual(['a']);
    expect(valueOf([always(each(isString()))], [' a '], { trim: false })).toEqual([' a ']);
  });

  it('take null only if they or the field are nullable', () => {
    expect(parseCodes(boxOf(always(isDefined())), { value: null })).toEqual(['value defined']);
    expect(parseCodes(boxOf(nullable(), always(isDefined())), { value: null })).toEqual([]);
    expect(parseCodes(boxOf(always(nullable(), isDefined())), { value: null })).toEqual([]);
  });
});

describe('a rule beside a conditional conversion', () => {
  it('is still asked about an absent value', () => {
    expect(parseCodes(boxOf(isRequired(), always(each(isString()))), {})).toEqual(['value required']);
  });

  it('does not judge the output of a transform that follows it', () => {
    expect(valueOf([isString(), minLength(1), always(transform((text) => text.length))], 'abc')).toBe(3);
  });

  it('refuses an output of the wrong type, if it comes after', () => {
    const Box = boxOf(isString(), always(transform(() => [1, 2, 3])), minLength(1));
    expect(parseCodes(Box, { value: 'abc' })).toEqual(['value min_length']);
  });
});

describe('validate, on a field with a transform,', () => {
  it('still demands a value that a when requires', () => {
    const Box = boxOf(always(isRequired()), transform(Number));
    expect(validateCodes(new Box())).toEqual(['value required']);
  });

  it('does not call the custom rules of its input', () => {
    const Box = boxOf(
      custom((value) => typeof value === 'string'),
      transform(Number),
    );
    expect(validateCodes(new Box())).toEqual([]);
  });
});

it("the structure of a when does not convert what the field's own has built", () => {
  const Box = boxOf(each(isString()), always(each(isBigInt())));
  expect(parseCodes(Box, { value: ['5'] })).toEqual(['value.0 type']);
});
