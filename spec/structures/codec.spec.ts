import { Temporal } from '@js-temporal/polyfill';
import { ObjectId } from 'bson';
import * as v from 'classvalid';
import { codec, dump, dumpJson, isInstance, parse, Validated } from 'classvalid';
import { isDecimal, isMongoId } from 'classvalid/formats';
import { Decimal } from 'decimal.js';
import { compiled } from '../schema/referees';
import { boxOf, instanceOf } from '../support/issue-codes';

const amount = codec({
  wire: [isDecimal(), v.maxLength(12)],
  decode: (text) => new Decimal(text),
  encode: (value) => value.toFixed(),
  value: [isInstance(Decimal), v.custom<Decimal>((value) => !value || value.lte(100), 'Must be at most 100')],
});
const day = codec({
  wire: [v.isDate()],
  decode: (text) => Temporal.PlainDate.from(text),
  encode: (value) => value.toString(),
  value: [isInstance(Temporal.PlainDate)],
});
const id = codec({
  wire: [isMongoId()],
  decode: (text) => new ObjectId(text),
  encode: (value) => value.toHexString(),
  value: [isInstance(ObjectId)],
});

class Invoice {
  @Validated(v.isRequired(), id) id!: ObjectId;
  @Validated(v.isRequired(), amount) total!: Decimal;
  @Validated(amount) tax: Decimal = new Decimal('0.00000002');
  @Validated(day) due?: Temporal.PlainDate;
}
const input = { id: '507f1f77bcf86cd799439011', total: '0.00000001', tax: '2', due: '2030-02-28' };
const issuesOf = ({ issues = [] }: v.Result<unknown>): string[] =>
  issues.map(({ path, code }) => `${path.join('.')} ${code}`);

it('parses to the types of the real packages', () => {
  const invoice = parse(Invoice, input);
  expect(invoice.total.times(1e8).toNumber()).toBe(1);
  expect(invoice.due!.add({ days: 1 }).month).toBe(3);
  expect(invoice.id.getTimestamp().getUTCFullYear()).toBe(2012);
  expect(v.isValid(invoice)).toBe(true);
});

it('checks the wire before decode, and the value after it', () => {
  const issues = issuesOf(v.safeParse(Invoice, { id: 'x', total: '101', tax: 1, due: '2030-02-30' }));
  expect(issues).toEqual(['id mongo_id', 'total custom', 'tax type', 'due date']);
});

it('validates by the rules of the value alone', () => {
  const invoice = Object.assign(parse(Invoice, input), { total: new Decimal(101), tax: '1', id: undefined });
  expect(issuesOf(v.safeValidate(invoice))).toEqual(['id required', 'total custom', 'tax type']);
  expect([amount(new Decimal(1)), amount('1'), amount(null), amount.code]).toEqual([true, false, true, 'codec']);
});

it.each<v.DumpOptions>([{}, { mode: 'json' }, { roundTrip: true }, { as: Invoice }, { check: true }])(
  'writes the wire under %j',
  (options) => {
    expect(dump(parse(Invoice, input), options)).toStrictEqual(input);
  },
);

it('reads back what it stores', () => {
  const stored = dumpJson(parse(Invoice, { id: input.id, total: input.total }), { roundTrip: true });
  expect(stored).toBe(`{"id":"${input.id}","total":"0.00000001","tax":"0.00000002"}`);
  expect(v.parseJson(Invoice, stored).total.eq('1e-8')).toBe(true);
});

it('takes a decoded value as input and as a default, and holds it to the wire', () => {
  expect(dump(parse(Invoice, { ...parse(Invoice, input) }))).toEqual(input);
  expect(dump(parse(boxOf(amount, { default: () => new Decimal(3) }), {}))).toEqual({ value: '3' });
  expect(issuesOf(v.safeParse(boxOf(amount), { value: new Decimal('1e-20') }))).toEqual(['value max_length']);
});

it.each<[string, any[], unknown]>([
  ['each', [v.each(amount)], ['0.00000001']],
  ['setOf', [v.setOf(day)], ['2030-01-01']],
  ['recordOf', [v.recordOf(amount)], { a: '0.00000001' }],
  ['the keys of mapOf', [v.mapOf(amount, { keys: id })], { [input.id]: '0.00000001' }],
  ['tupleOf', [v.tupleOf(day, amount)], ['2030-01-01', '0.00000001']],
  ['anyOf', [v.each(v.anyOf(v.equals('free'), day, amount))], ['free', '2030-01-01', '0.00000001']],
  ['when', [v.when(() => true, amount)], '0.00000001'],
  ['a chain with rules after it', [amount, v.isRequired()], '0.00000001'],
])('works in %s, and its schemas pass the wire', (_, rules, value) => {
  const Box = boxOf(...rules);
  expect(dump(parse(Box, { value }), { mode: 'json', check: true })).toEqual({ value });
  for (const io of ['input', 'output'] as const) expect(compiled(v.toJsonSchema(Box, { io }))({ value })).toBe(true);
});

it('shows the wire on both sides of the schema, with an encoded default', () => {
  const [reads, writes] = (['input', 'output'] as const).map((io) => v.toJsonSchema(Invoice, { io }).properties!);
  expect(reads!.tax).toMatchObject({ type: 'string', maxLength: 12, default: '0.00000002' });
  expect(writes!.due).toEqual({ type: ['string', 'null'], format: 'date' });
  expect(writes!.total).toEqual(reads!.total);
});

it("leaves an entity's column that has the wire's form, and refuses an object of another type", () => {
  const as = boxOf(amount);
  expect(dump({ value: '1.50' }, { as })).toEqual({ value: '1.50' });
  expect(dump({ value: null }, { as })).toEqual({ value: null });
  expect(() => dump({ value: { hash: 'H' } }, { as })).toThrow('value holds an object where a scalar is declared');
  expect(() => dump({ value: new Decimal(101) }, { as, check: true })).toThrow('value (custom)');
});

it('encodes a value of the same type as the wire, and one with no rules', () => {
  const cents = { wire: [v.isNumber()], decode: (euros) => euros * 100, encode: (value) => value / 100 };
  for (const rule of [codec(cents), codec({ ...cents, value: [v.isInteger()] }), v.anyOf(v.isString(), codec(cents))]) {
    const box = parse(boxOf(rule, { default: 2 }), {}) as any;
    expect([box.value, dump(box).value, v.toJsonSchema(box.constructor).properties!.value!.default]).toEqual([
      200, 2, 2,
    ]);
  }
  expect(dump({ value: 'a' }, { as: boxOf(v.anyOf(v.isString(), codec(cents))) })).toEqual({ value: 'a' });
});

it('writes what encode gives by the wire: its class, its secrets and its JSON forms', () => {
  class Period {
    @Validated(v.isDateObject()) from?: Date;
    @Validated(v.isSecret()) key?: v.Secret;
  }
  const rule = codec({
    wire: [v.nested(() => Period)],
    decode: ({ from, key }) => [from, key!.reveal()],
    encode: ([from, key]) => ({ from, key, hash: 'H' }) as never,
    value: [v.isList()],
  });
  const value = { from: '2030-01-01T00:00:00.000Z', key: 'abc' };
  const box = parse(boxOf(rule), { value });
  expect(dump(box, { mode: 'json' })).toEqual({ value: { ...value, key: '**********' } });
  expect(dump(box, { mode: 'json', roundTrip: true })).toEqual({ value });
});

it('decodes once when a result is parsed again, and still runs the rules of the second wire', () => {
  const decode = jest.fn((text: string) => new Decimal(text));
  const rule = codec({ wire: [isDecimal()], decode, encode: (value) => value.toFixed(), value: [isInstance(Decimal)] });
  const first = parse(boxOf(rule), { value: '1234' });
  expect(dump(parse(boxOf(rule), first))).toEqual({ value: '1234' });
  expect(decode).toHaveBeenCalledTimes(1);
  expect(issuesOf(v.safeParse(boxOf(v.maxLength(3), rule), first))).toEqual(['value max_length']);
});

it('takes either form in an assignment to a model', () => {
  class Account extends v.ValidatedModel {
    @Validated(amount) balance?: Decimal;
  }
  const account = Account.from({ balance: '1' });
  account.balance = account.balance!.plus(1);
  expect(dump(account)).toEqual({ balance: '2' });
  expect(dump(account.update({ balance: '3' }))).toEqual({ balance: '3' });
  expect(() => (account.balance = new Decimal(101))).toThrow('Must be at most 100');
});

it('hands on what its functions throw, unless it is safe', () => {
  const loose = codec({
    wire: [v.isString()],
    decode: (text) => new Decimal(text),
    encode: (value) => value.toFixed(-1),
  });
  expect(() => v.safeParse(boxOf(loose), { value: 'abc' })).toThrow('[DecimalError] Invalid argument: abc');
  expect(() => dump(instanceOf(boxOf(loose), { value: new Decimal(1) }))).toThrow(
    '[DecimalError] Invalid argument: -1',
  );
  expect(issuesOf(v.safeParse(boxOf(v.safe(loose)), { value: 'abc' }))).toEqual(['value transform']);
});

it.each([
  [{ wire: [], decode: String }, 'give it { wire, decode, encode }'],
  [{ wire: v.isString(), decode: String, encode: String }, 'the option "wire" must be a list of rules'],
  [{ wire: [], decode: String, encode: String, values: [] }, 'there is no option "values"'],
  [{ wire: [amount], decode: String, encode: String }, 'one transform()'],
])('names a mistake: %#', (spec, advice) => {
  expect(() => boxOf(codec(spec as never))).toThrow(advice);
});
