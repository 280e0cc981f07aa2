import * as v from 'classvalid';
import { es } from 'classvalid/locales';
import { loadSettings } from 'classvalid/settings';
import { boxOf, instanceOf } from '../support/issue-codes';

const { each, isBigInt, isDateObject, isDateTime, isEmail, isIn, isInteger, isNumber, isTime, isUrl, isUuid } = v;

const read = (rule: any, value: unknown, options?: v.CallOptions) =>
  v.safeParse(boxOf(rule), { value }, { coerce: true, ...options });
const messageOf = (...args: Parameters<typeof read>) => read(...args).issues?.[0]?.message;

const COMMA = 'with no decimal comma or thousands separator';
const ZONE = 'with a time zone (Z, or an offset such as +01:00)';
const UUID = '123e4567-e89b-42d3-a456-426614174000';

describe.each<[string, any, unknown[]]>([
  [`Must be a number, ${COMMA}`, isNumber(), ['1,5', '-0,25', ',5', '1,234', '1.234,56', '1,234.56', '1 234,5']],
  [`Must be an integer, ${COMMA}`, isInteger(), ['12,000', '1,23,456']],
  ['Must be a number, with no thousands separator', isNumber(), ['1.234.567', '1\u202f234', "1'234.5", '1_000']],
  ['Must be an integer, with no thousands separator', isInteger(), ['12.000', '-1.000', ' +999.000 ', '12.500']],
  [`Must be an integer, or its digits as text, ${COMMA}`, isBigInt(), ['12,000']],
  ['Must be a number, with no currency or percent sign', isNumber(), ['$1.50', '12,99 €', '21%']],
  ['Must be a number, with a plain minus sign in front', isNumber(), ['\u22125', '5-', '(1.50)']],
  [`Must be a valid date, ${ZONE}`, isDateObject(), ['2024-03-01T10:00', '2024-03-01 10:00:00.5']],
  ['Must be a valid date, with the seconds', isDateObject(), ['2024-03-01T10:00Z', '2024-03-01T10:00+02:00']],
  ['Must be a valid date, not a timestamp', isDateObject(), [1709287200, '1709287200000']],
  [
    'Must be a valid date, in the form YYYY-MM-DDThh:mm:ss+hh:mm',
    isDateObject(),
    ['2024-03-01 10:00Z', '2024-03-01T10:00:00+020', '2024-03-01T10:00:00 02:00', '2024-03-01 10:00:00 UTC'],
  ],
  [
    'Must be a valid date, as YYYY-MM-DD',
    isDateObject(),
    ['01/02/2024', '1.2.24', '2024/03/01', '2024-3-1', '20240301', 'March 1, 2024', '1 Mar 2024', '01-Mar-24'],
  ],
  [
    'Must be a date and time, in the form YYYY-MM-DDThh:mm:ss+hh:mm',
    isDateTime(),
    ['2024-03-01 10:00:00Z', '2024-03-01T10:00:00+0200'],
  ],
  [`Must be a date and time, ${ZONE}`, isDateTime(), ['2024-03-01T10:00:00']],
  ['Must be a date and time, not a date alone', isDateTime(), ['2024-03-01']],
  [`Must be a time, ${ZONE}`, isTime(), ['10:00', '10:00:00']],
  ['Must be a time, with the seconds', isTime(), ['10:00Z']],
  ['Must be an email address, with no invisible characters', isEmail(), ['ann@example.com\u200b']],
  [
    'Must be an email address, with no name, angle brackets or mailto:',
    isEmail(),
    ['Ann <ann@example.com>', 'mailto:ann@example.com'],
  ],
  ['Must be a valid URL (http, https), with the protocol in front', isUrl(), ['www.example.com/a', 'example.com:80']],
  [
    'Must be a valid URL (http, https), with a top-level domain such as .com',
    isUrl({ requireTld: true }),
    ['http://a'],
  ],
  [
    'Must be a valid UUID, with its four hyphens and nothing around it',
    isUuid(),
    [`{${UUID}}`, UUID.replace(/-/g, '')],
  ],
])('"%s"', (message, rule, values) => {
  it.each(values)('is said of %p, with the same code', (value) => {
    expect(read(rule, value).issues).toMatchObject([{ code: rule.code, message, params: rule.params }]);
  });

  it('is said in Spanish too', () => {
    const spanish = messageOf(rule, values[0], { messages: es })!;
    expect(spanish).toMatch(/^Debe ser .+, (sin|con|no) /);
    expect(spanish).not.toBe(messageOf(rule, '?', { messages: es }));
  });
});

it.each<[any, unknown, string]>([
  [isNumber(), 'many', 'Must be a number'],
  [isNumber(), '1,2,3', 'Must be a number'],
  [isInteger(), '1.5', 'Must be an integer'],
  [isInteger(), 1.234, 'Must be an integer'],
  [isDateObject(), '2025-02-30', 'Must be a valid date'],
  [isDateObject(), '2025-02-01T25:00:00+01:00', 'Must be a valid date'],
  [isDateObject(), '2025-02-30 10:00:00+0100', 'Must be a valid date'],
  [isDateObject(), '10:00', 'Must be a valid date'],
])('names no cause that it does not know: %#', (rule, value, message) => {
  expect(messageOf(rule, value)).toBe(message);
});

it('names no spelling where no text would be read', () => {
  expect(messageOf(isNumber(), '1,5', { coerce: false })).toBe('Must be a number');
  const held = instanceOf(boxOf(isDateObject()), { value: '2024-03-01T10:00' });
  expect(v.safeValidate(held).issues?.[0]?.message).toBe('Must be a valid date');
});

it('names the cause for a type that is only implied, and in an element', () => {
  expect(messageOf(v.minValue(0), '1,5')).toBe(`Must be a number, ${COMMA}`);
  expect(messageOf(each(isNumber()), ['1,5'])).toBe(`Must be a number, ${COMMA}`);
});

it("yields to a user's own message, which is told the cause", () => {
  expect(messageOf(isNumber('Mine'), '1,5')).toBe('Mine');
  expect(messageOf(isNumber(), '1,5', { messages: { type: 'Ours: {cause}' } })).toBe('Ours: decimal_comma');
});

describe('a point before three zeros', () => {
  it.each<[any, string, number]>([
    [isInteger(), '12.0', 12],
    [isInteger(), '12.00', 12],
    [isInteger(), '12.0000', 12],
    [isInteger(), '1234.000', 1234],
    [isInteger(), '0.000', 0],
    [isInteger(), '012.000', 12],
    [isNumber(), '12.000', 12],
    [isIn([1, 1.5]), '1.000', 1],
  ])('is read where it cannot mean thousands, or fractions are expected: %#', (rule, text, value) => {
    expect(read(rule, text).data).toEqual({ value });
  });

  it('is refused among whole choices, in a list and in a setting', () => {
    expect(read(isIn([12, 12000]), '12.000').issues?.[0]?.code).toBe('in');
    expect(read(each(isInteger()), '12.000').issues?.[0]?.params.cause).toBe('thousands_separator');
    expect(() => loadSettings(boxOf(isInteger()), { env: { VALUE: '12.000' } })).toThrow(
      'VALUE: Must be an integer, with no thousands separator',
    );
  });
});
