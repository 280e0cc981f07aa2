import * as v from 'classvalid';
import { Validated, ValidatedModel } from 'classvalid';
import { codesOf } from './failures';

describe('update with an instance', () => {
  const hashed = v.transform((text) => `hash:${text}`);
  class Product extends ValidatedModel {
    @Validated(v.minLength(2), v.maxLength(4), hashed) pin?: string;
    @Validated(v.isInteger(), { after: (euros: number) => euros * 100 }) price?: number;
    @Validated(v.minLength(1), { before: (raw) => raw && `#${raw}` }) tag?: string;
    @Validated(v.each(hashed)) keys?: string[];
    @Validated(v.isString(), { alias: 'n', after: (text: string) => `${text}!`, default: 'a' }) name!: string;
  }
  const input = { pin: '12', price: 2, tag: 'x', keys: ['k'], n: 'b' };
  const output = { pin: 'hash:12', price: 200, tag: '#x', keys: ['hash:k'], name: 'b!' };

  it.each([
    ['a partial of its class', v.PartialType(Product)],
    ['its own class', Product],
  ])('does not convert again what a parse of %s has converted', async (_, Dto) => {
    const dto = v.parse(Dto, input);
    expect({ ...Product.from({}).update(dto) }).toEqual(output);
    expect({ ...(await Product.from({}).updateAsync(dto)) }).toEqual(output);
  });

  it('converts the fields of a class that converts them otherwise, or not at all', () => {
    class Form {
      @Validated(v.transform((text) => text.toUpperCase())) pin?: string;
      @Validated() price?: number;
    }
    const product = Product.from({}).update(v.parse(Form, { pin: 'ab', price: 2 }));
    expect([product.pin, product.price]).toEqual(['hash:AB', 200]);
  });

  it('converts plain data with the same keys afterwards', () => {
    const product = Product.from({}).update(v.parse(v.PartialType(Product), { price: 2 }));
    expect(product.update({ price: 3 }).price).toBe(300);
  });

  it.each([
    [{ price: 1.5 }, { price: 'type' }],
    [{ pin: 5 }, { pin: 'type' }],
    [{ name: null }, { name: 'not_null' }],
  ])('still checks what it keeps, and refuses %j', (values, codes) => {
    const dto = Object.assign(new (v.PartialType(Product))(), values as object);
    expect(codesOf(() => Product.from({}).update(dto))).toEqual(codes);
  });
});

describe('a rule ahead of a transform that names another field', () => {
  const toDate = v.transform((text) => new Date(text), v.isDateObject());
  class Stay extends ValidatedModel {
    @Validated() kind?: string;
    @Validated(v.isDate(), toDate) from?: any;
    @Validated(v.isDate(), v.greaterThanField('from'), v.forbiddenIf('kind', 'open'), toDate) to?: any;
    @Validated(v.isDate(), v.when({ kind: 'late' }, v.maxLength(10), v.greaterThanField('to')), toDate) paid?: any;
  }
  const newStay = () => Stay.from({ from: '2020-01-01', to: '2020-02-01', paid: '2020-01-15' });

  it.each([
    [{ from: '2021-01-01' }, { to: 'greater_than_field' }],
    [{ from: '2020-01-31' }, {}],
    [{ kind: 'open' }, { to: 'forbidden_if' }],
    [{ kind: 'late' }, { paid: 'greater_than_field' }],
    [{ kind: 'late', to: '2020-01-10' }, {}],
    [{ to: new Date('2019-01-01') }, { to: 'greater_than_field' }],
    [{ to: new Date('2020-03-01') }, {}],
    [v.parse(v.PartialType(Stay), { to: '2019-01-01' }), { to: 'greater_than_field' }],
  ])('judges the converted value in an update with %j', (changes, codes) => {
    expect(codesOf(() => newStay().update(changes))).toEqual(codes);
  });

  it('refuses an assignment, and keeps the old value', () => {
    const stay = newStay();
    expect(codesOf(() => (stay.from = '2021-01-01'))).toEqual({ to: 'greater_than_field' });
    expect(stay.from).toEqual(new Date('2020-01-01'));
  });
});
