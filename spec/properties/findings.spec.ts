// Counterexamples that the properties once found, cut down.
import { Transform } from 'class-transformer';
import * as v from 'classvalid';
import { validateRequest } from 'classvalid/express';
import { validatePlain } from 'classvalid/transformer';
import { boxOf, codesOf, instanceOf, parseCodes } from '../support/issue-codes';

describe('a class with an async before validator', () => {
  class Named {
    @v.Validated(v.isString()) name?: string;

    @v.ModelValidator({ mode: 'before', async: true })
    static async prepare(input: unknown) {
      return input;
    }
  }
  const named = v.nested(() => Named);
  const [ann, bo] = [{ name: 'Ann' }, { name: 'Bo' }];

  it('is filled before the rules ahead of it run', async () => {
    const List = boxOf(v.uniqueItems(), v.each(named));
    expect(codesOf(await v.safeParseAsync(List, { value: [ann, bo] }))).toEqual([]);
    expect(codesOf(await v.safeParseAsync(List, { value: [ann, { ...ann }] }))).toEqual(['value unique_items']);
    expect(codesOf(await v.safeParseAsync(boxOf(v.isNotEmpty(), named), { value: ann }))).toEqual([]);
  });

  it('is filled before a sibling reads it', async () => {
    const Pair = v.decorate(class {} as any, { first: [named, v.sameAs('second')], second: [named] });
    expect(codesOf(await v.safeParseAsync(Pair, { first: ann, second: { ...ann } }))).toEqual([]);
    expect(codesOf(await v.safeParseAsync(Pair, { first: ann, second: bo }))).toEqual(['first same_as']);
  });
});

it('a tag with outer spaces passes only if its class trims it', () => {
  const unionOf = (trim: boolean) => {
    const Member = v.Model({ trim })(boxOf());
    return boxOf(v.discriminated('tag', { x: () => Member }));
  };
  const data = { value: { tag: ' x ' } };
  expect(v.validate(v.parse(unionOf(true), data)).value.tag).toBe('x');
  expect(parseCodes(unionOf(false), data)).toEqual(['value.tag discriminated']);
});

it('a collection past maxItems is too large inside a union too', () => {
  const Box = boxOf(v.anyOf(v.isString(), v.each(v.isInteger())));
  expect(parseCodes(Box, { value: [1, 2, 3] }, { limits: { maxItems: 2 } })).toEqual(['value too_large']);
});

it('the first field that is too deep is reported, though it waits and a later one does not', async () => {
  const grid = v.each(v.each(v.isInteger()));
  const Pair = v.decorate(class {}, { slow: [v.customAsync(async () => true), grid], fast: [grid] });
  const pair = instanceOf(Pair, { slow: [[1]], fast: [[1]] });
  expect(codesOf(await v.safeValidateAsync(pair, { limits: { maxDepth: 2 } }))).toEqual(['slow.0 too_deep']);
});

it('rules written before a union judge the converted value', () => {
  const codes = (value: unknown, ...rules: unknown[]) => parseCodes(boxOf(...rules), { value }, { coerce: true });
  const union = v.anyOf(v.isInteger(), v.isBoolean());
  expect(codes('7', v.isNotIn([7]), union)).toEqual(['value not_in']);
  expect(codes('7', (value: unknown) => value !== 7, union)).toEqual(['value custom']);
  expect(codes(['7', '7.0'], v.uniqueItems(), v.each(union))).toEqual(['value unique_items']);
});

it('a @Transform sees a key that holds undefined, as under plainToInstance', () => {
  class Pair {
    @v.Validated() first?: unknown;
    @v.Validated() @Transform(({ obj }) => Object.keys(obj).join()) second?: unknown;
  }
  expect(validatePlain(Pair, { first: undefined, second: 1 }).second).toBe('first,second');
});

it.each(['2016-12-31T23:59:59.0200000000Z', '2017-01-01T00:59:59.020999999999+01:00'])(
  '%s keeps its milliseconds',
  (text) => {
    expect(v.parse([v.isDateObject()], text)).toEqual(new Date('2016-12-31T23:59:59.020Z'));
  },
);

it('a setter is not given the input of a Map that a union has yet to build', () => {
  const given: unknown[] = [];
  class Stock {
    #counts?: unknown;
    @v.Validated(v.anyOf(v.mapOf(v.custom(Number.isInteger)), v.isDict()))
    get counts() {
      return this.#counts;
    }
    set counts(counts) {
      given.push((this.#counts = counts));
    }
  }
  const held = [{ a: 1 }, { a: 'x' }].map((counts) => v.parse(Stock, { counts }).counts);
  expect([held, given]).toEqual(Array(2).fill([new Map([['a', 1]]), { a: 'x' }]));
});

it('a form that an earlier step has made an instance of is checked with its async rules', async () => {
  const Form = boxOf(v.customAsync(async (text) => text === 'free'));
  const headers = { 'content-type': 'application/x-www-form-urlencoded' };
  const request: any = { headers, body: instanceOf(Form, { value: 'free' }) };
  expect(await new Promise((next) => validateRequest({ body: Form })(request, {} as never, next))).toBeUndefined();
  expect(request.validated.body).toEqual({ value: 'free' });
});

it('a rule sees a sibling that is not enumerable, beside one that a union converts', () => {
  class Order {
    constructor() {
      Object.defineProperty(this, 'isGift', { writable: true, configurable: true });
    }
  }
  v.decorate(Order, {
    isGift: [v.isBoolean()],
    due: [v.anyOf(v.isDateObject(), v.isInteger())],
    note: [v.requiredWhen((order: any) => order.isGift)],
  } as never);
  expect(parseCodes(Order, { isGift: true, due: '2030-01-01' })).toEqual(['note required_when']);
});
