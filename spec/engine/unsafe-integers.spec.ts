import * as v from 'classvalid';
import { es } from 'classvalid/locales';
import { loadSettings } from 'classvalid/settings';
import { boxOf } from '../support/issue-codes';

const UNSAFE = '9007199254740993';
const RANGE = 'between -9007199254740991 and 9007199254740991';
const read = (rule: any, value: unknown, options?: v.CallOptions) =>
  v.safeParse(boxOf(rule), { value }, { coerce: true, ...options });

describe.each([UNSAFE, '9007199254740992', '-9007199254740992', ` +00${UNSAFE} `, '1'.padEnd(40, '0')])(
  '%p',
  (text) => {
    it.each<[any, string]>([
      [v.isNumber(), 'a number'],
      [v.isFloat(), 'a number'],
      [v.minValue(1), 'a number'],
      [v.each(v.isNumber()), 'a number'],
      [v.isInteger(), 'an integer'],
    ])('is refused with its cause, and not rounded: %#', (rule, noun) => {
      expect(read(rule, text).issues).toMatchObject([
        { code: 'type', message: `Must be ${noun}, ${RANGE}`, params: { cause: 'unsafe_integer' } },
      ]);
    });
  },
);

it.each([
  ['9007199254740991', 9007199254740991],
  ['-9007199254740991', -9007199254740991],
  ['00000000000000000042', 42],
  [`${UNSAFE}.0`, 9007199254740992],
  [`${UNSAFE}e0`, 9007199254740992],
  ['1e21', 1e21],
])('reads %p', (text, value) => {
  expect(read(v.isNumber(), text).data).toEqual({ value });
});

it('refuses it for a declared number and among choices, and says why in Spanish', () => {
  class Query {
    @v.Validated() id!: number;
  }
  expect(v.safeParse(Query, { id: UNSAFE }, { coerce: true }).issues?.[0]?.params.cause).toBe('unsafe_integer');
  expect(read(v.isIn([2 ** 53]), UNSAFE).issues?.[0]?.code).toBe('in');
  expect(read(v.isNumber(), UNSAFE, { messages: es }).issues?.[0]?.message).toMatch(
    /^Debe ser un número, con un valor entre/,
  );
});

it('leaves it to an alternative that keeps every digit', () => {
  expect(read(v.anyOf(v.isNumber(), v.isBigInt()), UNSAFE).data).toEqual({ value: 9007199254740993n });
  expect(read(v.anyOf(v.isNumber(), v.isString()), UNSAFE).data).toEqual({ value: UNSAFE });
});

describe('in settings', () => {
  const load = (rule: any, VALUE: string) => loadSettings(boxOf(rule), { env: { VALUE } }).value;

  it.each<[any, string]>([
    [v.isNumber(), UNSAFE],
    [v.each(v.isNumber()), `1, ${UNSAFE}`],
    [v.each(v.isNumber()), `[1, -${UNSAFE}]`],
    [v.recordOf(v.isNumber()), `{"a":${UNSAFE}}`],
  ])('it is refused: %#', (rule, text) => {
    expect(() => load(rule, text)).toThrow(`Must be a number, ${RANGE}`);
  });

  it('JSON keeps its digits for a bigint, and its text and fractions as they are', () => {
    expect(load(v.each(v.isBigInt()), `[${UNSAFE}]`)).toEqual([9007199254740993n]);
    expect(load(v.isList(), `["a \\" ${UNSAFE}", 0.${UNSAFE}, 1e+3, true]`)).toEqual([
      `a " ${UNSAFE}`,
      Number(`0.${UNSAFE}`),
      1000,
      true,
    ]);
  });
});
