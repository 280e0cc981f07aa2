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

  it('is matched by a parse of another class, which keeps those values too', () => {
    const Create = v.OmitType(Product, ['name']);
    const dto = v.parse(Create, { pin: '12', price: 2, tag: 'x', keys: ['k'] });
    expect({ ...Product.from(dto) }).toEqual({ ...output, name: 'a!' });
    expect(codesOf(() => Product.from(Object.assign(new Create(), { pin: '1' })))).toEqual({ pin: 'min_length' });
    expect(codesOf(() => Product.from(Object.assign(dto, { other: 1 })))).toEqual({ other: 'unknown_field' });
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

  it('does not convert again what an assignment or a copy holds', () => {
    @v.Model()
    class Copyable extends Product {}
    const source = Copyable.from({});
    source.price = 2;
    expect(Product.from({}).update(new Copyable(source)).price).toBe(200);
  });

  it.each([
    ['a draft', () => new (v.PartialType(Product))()],
    ['a DTO that was changed after its parse', () => v.parse(v.decorate(class {}, { pin: [hashed] }), { pin: '00' })],
  ])('takes the values of %s as input', (_, make) => {
    expect(Product.from({}).update(Object.assign(make(), { pin: '12' })).pin).toBe('hash:12');
    expect(codesOf(() => Product.from({}).update(Object.assign(make(), { pin: '1' })))).toEqual({ pin: 'min_length' });
  });

  it('still checks what it keeps', () => {
    const Loose = v.decorate(class {}, { keys: [v.each(hashed)] });
    class Strict extends Product {
      @Validated(v.maxItems(1)) declare keys?: string[];
    }
    expect(codesOf(() => Strict.from({}).update(v.parse(Loose, { keys: ['a', 'b'] })))).toEqual({ keys: 'max_items' });
  });
});

it('update takes no number for the output of a transform that has no output rules', () => {
  class Counter extends ValidatedModel {
    @Validated(v.matchesRegex(/^\d$/), v.transform((text) => Number(text))) count?: number;
  }
  expect(codesOf(() => Counter.from({}).update({ count: -1e9 }))).toEqual({ count: 'type' });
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

describe('a transform inside a collection', () => {
  const toUrl = [v.isUrl(), v.transform((text) => new URL(text), v.isInstance(URL))] as const;
  const home = new URL('https://example.com/');
  class Site extends ValidatedModel {
    @Validated(
      v.each(
        v.isNumber(),
        v.transform((euros) => euros * 100),
      ),
    )
    cents: number[] = [500];
    @Validated(v.each(...toUrl)) links: any[] = [home];
    @Validated(v.mapOf(v.each(...toUrl))) mirrors?: any;
  }

  it('leaves an initialiser as it is, and prints no default for it', () => {
    expect({ ...Site.from({}) }).toEqual({ cents: [500], links: [home] });
    expect((v.toJsonSchema(Site) as any).properties.cents).not.toHaveProperty('default');
  });

  it('takes an assignment of inputs or of outputs, but not of both', () => {
    const site = Site.from({});
    site.links = ['https://example.org/'];
    site.links = [...site.links, home];
    site.mirrors = new Map([['eu', [home]]]);
    expect([site.links.map(({ host }) => host), site.mirrors.get('eu')]).toEqual([
      ['example.org', 'example.com'],
      [home],
    ]);
    expect(codesOf(() => (site.links = [home, 'https://example.org/']))).toEqual({ 'links.0': 'type' });
  });
});
