import {
  anyOf,
  decorate,
  each,
  equals,
  isBigInt,
  isBoolean,
  isBytes,
  isDateObject,
  isDict,
  isEmail,
  isEnum,
  isIn,
  isList,
  isNumber,
  isRequired,
  isSecret,
  isString,
  mapOf,
  maxItems,
  minDate,
  minLength,
  minValue,
  Model,
  notNull,
  parse,
  recordOf,
  safeParse,
  setOf,
  Validated,
  type CallOptions,
} from 'classvalid';
import { boxOf, parseCodes } from '../support/issue-codes';

const coerce = { coerce: true };
const read = (rule: unknown, value: unknown, options?: CallOptions) => parse(boxOf(rule), { value }, options).value;
const codes = (rule: unknown, value: unknown, options?: CallOptions) => parseCodes(boxOf(rule), { value }, options);

describe('a type that JSON cannot carry', () => {
  it.each([
    ['2024-02-29', '2024-02-29T00:00:00.000Z'],
    [' 2024-02-29T10:00:00.5+02:00 ', '2024-02-29T08:00:00.500Z'],
    [new Date(0), '1970-01-01T00:00:00.000Z'],
  ])('is a Date from %p', (value, expected) => {
    expect(read(isDateObject(), value)).toEqual(new Date(expected));
  });

  it.each(['2023-02-30', '2023', '2024-01-01T10:00:00', 'May 1, 2024', '', 0])('is no Date from %p', (value) => {
    expect(codes(isDateObject(), value)).toEqual(['value type']);
  });

  it('is a bigint from digits or a safe integer', () => {
    expect(['9007199254740993', '-5', 7, 8n].map((value) => String(read(isBigInt(), value)))).toEqual([
      '9007199254740993',
      '-5',
      '7',
      '8',
    ]);
    expect(typeof read(isBigInt(), 7)).toBe('bigint');
  });

  it.each(['', '0x10', '1.0', '1e3', 1.5, 2 ** 53, true])('is no bigint from %p', (value) => {
    expect(codes(isBigInt(), value)).toEqual(['value type']);
  });

  it.each([
    ['AP8=', [0, 255]],
    ['AP8', [0, 255]],
    ['', []],
  ])('is bytes from %j', (value, expected) => {
    expect(read(isBytes(), value)).toEqual(new Uint8Array(expected));
  });

  it.each(['A', 'AP8==', 'A P8', '=', 'é', [[0]]])('is no bytes from %p', (value) => {
    expect(codes(isBytes(), value)).toEqual(['value type']);
  });

  it('is built by design:type alone, before the other rules run', () => {
    class Rich {
      @Validated(minDate(new Date(0))) date?: Date;
      @Validated(minValue(1)) big?: bigint;
      @Validated(maxItems(1)) set?: Set<string>;
      @Validated() map?: Map<string, string>;
    }
    expect(parse(Rich, { date: '1970-01-02', big: '2', set: ['a', 'a'], map: { k: ' v ' } })).toEqual({
      date: new Date(86_400_000),
      big: 2n,
      set: new Set(['a']),
      map: new Map([['k', 'v']]),
    });
    expect(parseCodes(Rich, { date: '1969-01-01', big: '0', set: 'a', map: 1 })).toEqual([
      'date min_date',
      'big min_value',
      'set type',
      'map type',
    ]);
  });
});

describe('coerce', () => {
  it('is off by default', () => {
    expect([codes(isNumber(), '1'), codes(isBoolean(), 'true'), codes(each(), 'a')].flat()).toEqual([
      'value type',
      'value type',
      'value type',
    ]);
  });

  it.each([
    ['12', 12],
    [' -1.5 ', -1.5],
    ['+.5', 0.5],
    ['1E3', 1000],
    ['007', 7],
    [3, 3],
  ])('reads %p as the number %p', (value, expected) => {
    expect(read(isNumber(), value, { coerce: true, trim: false })).toBe(expected);
  });

  it.each(['0x10', '1,5', '12px', '1_000', 'Infinity', '1e999', '.', true, [[]]])('reads no number in %p', (value) => {
    expect(codes(isNumber(), value, coerce)).toEqual(['value type']);
  });

  it('reads booleans, in any case', () => {
    const booleans = each(isBoolean());
    expect(read(booleans, ['true', '1', 'YES', 'On'], coerce)).toEqual([true, true, true, true]);
    expect(read(booleans, ['False', '0', 'no', 'OFF'], coerce)).toEqual([false, false, false, false]);
    expect(codes(booleans, ['banana', '2', 1], coerce)).toEqual(['value.0 type', 'value.1 type', 'value.2 type']);
  });

  it('makes a single value one element', () => {
    expect(read(each(isNumber()), '1', coerce)).toEqual([1]);
    expect(read(isList(), 'a,b', coerce)).toEqual(['a,b']);
    expect(read(setOf(isString()), 'ab', coerce)).toEqual(new Set(['ab']));
  });

  it('reads the text of a numeric or boolean member', () => {
    enum Level {
      Low,
      High,
    }
    expect(read(isEnum(Level), '0', coerce)).toBe(0);
    expect(read(equals(false), 'off', coerce)).toBe(false);
    expect(read(isIn(['1', 1]), '1', coerce)).toBe('1');
    expect(codes(isEnum(Level), 'Low', coerce)).toEqual(['value enum']);
  });

  it('makes nothing text', () => {
    expect(codes(isString(), 1, coerce)).toEqual(['value type']);
  });

  it.each([isNumber(), isBoolean(), isDateObject(), each(isString()), isIn([1]), anyOf(isNumber(), isBoolean())])(
    "takes '' for missing in a field that is not text: %#",
    (rule) => {
      expect(parseCodes(boxOf(isRequired(), rule), { value: '' }, coerce)).toEqual(['value required']);
      expect(read(rule, ' ', coerce)).toBeUndefined();
    },
  );

  it("gives the default for '', but keeps '' in a text field", () => {
    expect(parse(boxOf(isNumber(), { default: 5 }), { value: '' }, coerce).value).toBe(5);
    expect(parse(boxOf(isString(), { default: 'a' }), { value: '' }, coerce).value).toBe('');
  });

  it('is set by the field, else the call, else the model', () => {
    const Query = Model({ coerce: true })(
      decorate(class {}, { a: [isNumber()], on: [isNumber(), { coerce: true }], off: [isNumber(), { coerce: false }] }),
    );
    const data = { a: '1', on: '1', off: '1' };
    expect(parseCodes(Query, data)).toEqual(['off type']);
    expect(parseCodes(Query, data, { coerce: false })).toEqual(['a type', 'off type']);
  });
});

describe('emptyAsAbsent', () => {
  const form = { emptyAsAbsent: true };

  it("takes '' for missing in text fields too", () => {
    expect(codes(isEmail(), '')).toEqual(['value email']);
    expect(read(isEmail(), ' ', form)).toBeUndefined();
    expect(parse(boxOf({ default: 'a' }), { value: '' }, form).value).toBe('a');
    expect(codes(each(isString()), ['a', ''], form)).toEqual(['value.1 required']);
  });

  it('keeps white space that is not trimmed', () => {
    expect(read(isString(), ' ', { ...form, trim: false })).toBe(' ');
  });
});

describe("with coerce, ''", () => {
  it.each([
    ['a choice that has text', isIn(['', 1])],
    ['a union that has text', anyOf(isNumber(), isString())],
    ['a field of no type', notNull()],
  ])('is kept in %s', (_, rule) => {
    expect(parse(boxOf(rule), { value: '' }, { coerce: true }).value).toBe('');
  });

  it('is missing for a number that is not trimmed', () => {
    expect(parse(boxOf(isNumber(), { default: 1 }), { value: '' }, { coerce: true, trim: false }).value).toBe(1);
  });
});

it.each([recordOf(isString()), mapOf(isString()), isDict()])('coerce wraps nothing in a list for %#', (rule) => {
  expect(parse(boxOf(rule), { value: { a: 'b' } }, { coerce: true }).value).not.toBeInstanceOf(Array);
  expect(parseCodes(boxOf(rule), { value: 'a' }, { coerce: true })).toEqual(['value type']);
});

it('a secret with text rules is not trimmed', () => {
  expect(parse(boxOf(isSecret(), minLength(1)), { value: ' a ' }).value.reveal()).toBe(' a ');
});

describe('coerce, at the edges of its grammar,', () => {
  const read = (rule: unknown, value: string) =>
    safeParse(boxOf(rule), { value }, { coerce: true, trim: false }).data?.value;

  it.each(['untrue', 'trueish', '10', '01', 'nope', 'piano'])('reads no boolean in %p', (text) => {
    expect(read(isBoolean(), text)).toBeUndefined();
  });

  it('reads a boolean between spaces, even if nothing is trimmed', () => {
    expect(read(isBoolean(), ' no ')).toBe(false);
  });

  it.each([
    ['.25', 0.25],
    ['1.25', 1.25],
    ['1.', 1],
    ['1e10', 10_000_000_000],
    ['25e-2', 0.25],
  ])('reads %p as %p', (text, number) => {
    expect(read(isNumber(), text)).toBe(number);
  });
});

it.each(['AA=', 'AAA==', 'AAAA='])('padding that does not fill its group is no bytes: %p', (value) => {
  expect(parseCodes(boxOf(isBytes()), { value })).toEqual(['value type']);
});

it('a list of ten characters is no Date', () => {
  expect(parseCodes(boxOf(isDateObject()), { value: [...'2024-01-31'] })).toEqual(['value type']);
});

it("with coerce, '' is missing for a target that is no text", () => {
  expect(parseCodes([isRequired(), isNumber()], '', { coerce: true })).toEqual(['_root required']);
});
