import { plainToInstance } from 'class-transformer';
import { Computed, Model, Secret, Validated, ValidatedModel, anyOf, discriminated, dump, dumpJson } from 'classvalid';
import { PartialType, each, equals, isBigInt, isBytes, isDateObject, isInstance, isInteger } from 'classvalid';
import { isRequired, isSecret, isString, mapOf, nested, parse, parseJson, setOf, toSnake } from 'classvalid';

class Item {
  @Validated(isRequired()) sku!: string;
  @Validated(isInteger()) price?: number;
}

@Model({ aliasGenerator: toSnake })
class Order {
  @Validated(isInteger()) orderId!: number;
  @Validated(each(nested(() => Item))) items: Item[] = [];
  @Validated(isString()) note?: string | null;
  @Validated(isString(), { exclude: true }) internal?: string;
  cache = 'own state';
  @Computed() get itemCount() {
    return this.items.length;
  }
}

const items = [
  { sku: 'a', price: 1 },
  { sku: 'b', price: 2 },
];
const order = parse(Order, { order_id: 7, items, note: null, internal: 'x' });

describe('dump', () => {
  it.each([
    [{}, { orderId: 7, items, note: null, itemCount: 2 }],
    [{ excludeNull: true }, { orderId: 7, items, itemCount: 2 }],
    [{ byAlias: true }, { order_id: 7, items, note: null, item_count: 2 }],
    [{ roundTrip: true }, { order_id: 7, items, note: null }],
    [{ include: [] }, {}],
    [{ include: ['orderId', 'internal'] }, { orderId: 7 }],
    [{ include: ['orderId'], byAlias: true }, { order_id: 7 }],
    [{ include: ['items.sku'] }, { items: [{ sku: 'a' }, { sku: 'b' }] }],
    [{ include: ['items.*.sku', 'items.1.price'] }, { items: [{ sku: 'a' }, { sku: 'b', price: 2 }] }],
    [{ include: ['items'], exclude: ['items.0', 'items.price'] }, { items: [{ sku: 'b' }] }],
    [{ exclude: ['items', 'itemCount'] }, { orderId: 7, note: null }],
  ])('with %j', (options, expected) => {
    expect(dump(order, options)).toStrictEqual(expected);
  });

  it('takes a list of instances', () => {
    expect(dumpJson(order.items, { exclude: ['price'] })).toBe('[{"sku":"a"},{"sku":"b"}]');
  });

  it('gives serialize the present value and the instance', () => {
    class Price {
      @Validated(isInteger(), { serialize: (cents, { unit }) => `${cents / 100} ${unit}` }) cents?: number | null;
      @Validated(isString()) unit = 'EUR';
    }
    expect(dump(parse(Price, { cents: 150 }))).toEqual({ cents: '1.5 EUR', unit: 'EUR' });
    expect(dump(parse(Price, { cents: null }))).toEqual({ cents: null, unit: 'EUR' });
  });

  it('does not run a getter that is left out', () => {
    class Risky extends Item {
      @Computed() get fails(): never {
        throw new Error('ran');
      }
    }
    expect(dump(parse(Risky, { sku: 'a' }), { exclude: ['fails'] })).toEqual({ sku: 'a' });
  });

  it('writes a subclass instance by its own fields, and a plain object by the declared class', () => {
    class Book extends Item {
      @Validated(isString()) title = 'Emma';
    }
    const draft = Object.assign(new Order(), { items: [parse(Book, { sku: 'a' }), { sku: 'b', stray: 1 }] });
    expect(dump(draft).items).toStrictEqual([{ sku: 'a', title: 'Emma' }, { sku: 'b' }]);
  });

  it('writes allowed extra keys in a round trip only', () => {
    @Model({ extra: 'allow' })
    class Open extends Item {
      state = 1;
    }
    const open = parse(Open, { sku: 'a', colour: 'red' });
    expect(dump(open)).toEqual({ sku: 'a' });
    expect(dump(open, { roundTrip: true })).toEqual({ sku: 'a', colour: 'red' });
  });

  it('names a cycle, and allows a shared reference', () => {
    class Link {
      @Validated(nested(() => Link)) next?: object;
    }
    const link = new Link();
    link.next = link;
    expect(() => dump(link)).toThrow(new TypeError('dump(): next closes a cycle; exclude that field'));
    expect(dump(link, { exclude: ['next'] })).toEqual({});
    expect(dump([order.items[0]!, order.items[0]!])).toHaveLength(2);
  });

  it.each([
    [{ sku: 'a' }, {}, 'dump() takes an instance of a model, or any object with { as: Class }'],
    [null, { as: Item }, 'dump() takes an instance of a model'],
    [new (class Bare {})(), {}, 'Bare has no declared fields'],
    [order, { exclude: 'note' }, 'the option "exclude" must be a list of dotted paths'],
    [order, { by_alias: true }, 'there is no option "by_alias"'],
    [order, { excludeUnset: true }, 'dump(): excludeUnset needs a ValidatedModel, and Order is none'],
  ])('refuses a wrong call (%#)', (source: any, options: any, message) => {
    expect(() => dump(source, options)).toThrow(message);
  });
});

describe('modes', () => {
  class Values {
    @Validated(isDateObject()) at = new Date(0);
    @Validated(isBigInt()) big = 5n;
    @Validated(isBytes()) bytes = new Uint8Array([1]);
    @Validated(setOf(isInteger())) set = new Set([1]);
    @Validated(mapOf(isInteger())) map = new Map([['a', 1]]);
    @Validated(isInstance(URL)) url = new URL('https://example.com/');
  }

  it('keeps types in object mode, and shares only instances of other classes', () => {
    const values: any = new Values();
    const output = dump(values);
    expect(output).toEqual({ ...values });
    expect(Object.keys(output).filter((key) => output[key] === values[key])).toEqual(['big', 'url']);
  });

  it('writes JSON forms in json mode', () => {
    expect(dump(new Values(), { mode: 'json' })).toStrictEqual({
      at: '1970-01-01T00:00:00.000Z',
      big: '5',
      bytes: 'AQ==',
      set: [1],
      map: { a: 1 },
      url: 'https://example.com/',
    });
  });
});

describe('secrets', () => {
  class Login {
    @Validated(isSecret()) password!: Secret;
    @Validated(each(isSecret())) codes?: Secret[];
  }
  class Config {
    @Validated(nested(() => Login)) login!: Login;
  }
  const data = { login: { password: ' pw ', codes: ['1'] } };
  const masked = { login: { password: '**********', codes: ['**********'] } };

  it('are masked in a nested model, unless asked for', () => {
    const config = parse(Config, data);
    expect(dump(config)).toEqual(masked);
    expect(dump(config, { revealSecrets: true })).toEqual(data);
    expect(dumpJson(config, { roundTrip: true })).toBe('{"login":{"password":" pw ","codes":["1"]}}');
  });

  it('are masked where a draft or an entity holds them as plain text', () => {
    expect(dump(plainToInstance(Config, data))).toEqual(masked);
    expect(dump(data, { as: Config })).toEqual(masked);
  });

  it('are masked in a field that declares none', () => {
    class Bag {
      @Validated() content: unknown = { key: new Secret('pw') };
    }
    expect(dump(new Bag())).toEqual({ content: { key: '**********' } });
  });
});

describe('as', () => {
  class ItemEntity {
    @Validated() sku = 'a';
    @Validated() cost = 3;
    order?: object;
    get price() {
      return 5;
    }
  }
  class Collection {
    constructor(readonly loaded: object[]) {}
    *[Symbol.iterator]() {
      yield* this.loaded;
    }
  }

  it.each([
    ['an array', (item: object) => [item]],
    ["an ORM's collection", (item: object) => new Collection([item])],
  ])('writes only the fields of the class, at depth, through %s', (_, relation) => {
    const item = new ItemEntity();
    item.order = { orderId: 7, ownerId: 1, items: relation(item) };
    expect(dump(item.order, { as: Order, exclude: ['itemCount'] })).toStrictEqual({
      orderId: 7,
      items: [{ sku: 'a', price: 5 }],
    });
  });

  it('computes getters from the object', () => {
    expect(dump({ items: [] }, { as: Order })).toEqual({ items: [], itemCount: 0 });
  });

  it('finds the alternative that an object resembles, in any list of a union', () => {
    class Person {
      @Validated(isRequired()) name!: string;
    }
    class Found {
      @Validated(anyOf(each(nested(() => Item)), each(nested(() => Person)))) hits!: unknown;
    }
    expect(dump({ hits: [{ name: 'Ann', hash: 'x' }] }, { as: Found })).toEqual({ hits: [{ name: 'Ann' }] });
  });
});

describe('the tag of a union', () => {
  class First {
    @Validated(isString()) text?: string;
  }
  class Second extends ValidatedModel {
    @Validated(equals(2)) version = 2;
  }
  class Envelope extends ValidatedModel {
    @Validated(discriminated('version', { 1: () => First, 2: () => Second })) body!: object;
  }

  it('is written as it was sent, though the class does not declare it', () => {
    expect(dumpJson(Envelope.from({ body: { version: 1, text: 'a' } }))).toBe('{"body":{"version":1,"text":"a"}}');
  });

  it('is found from the class of an instance that holds none', () => {
    const json = dumpJson(Envelope.from({ body: new First() }));
    expect(json).toBe('{"body":{"version":"1"}}');
    expect(parseJson(Envelope, json).body).toBeInstanceOf(First);
  });

  it('is written even if it is a default that nobody set', () => {
    const envelope = Envelope.from({ body: Second.from({}) });
    expect(dump(envelope, { excludeDefaults: true, excludeUnset: true })).toEqual({ body: { version: 2 } });
  });
});

describe('excludeDefaults and excludeUnset', () => {
  class Prefs extends ValidatedModel {
    @Validated(isString()) theme = 'light';
    @Validated(isInteger(), { default: 10 }) size!: number;
    @Validated(each(isString()), { default: () => [] }) tags!: string[];
    @Validated(nested(() => Prefs)) fallback?: object;
  }

  it('leave out what parse puts back', () => {
    const prefs = Prefs.from({ theme: 'light', size: 12, fallback: { tags: ['a'] } });
    const lean = dump(prefs, { excludeDefaults: true });
    const sent = dump(prefs, { excludeUnset: true });
    expect(lean).toStrictEqual({ size: 12, fallback: { tags: ['a'] } });
    expect(sent).toStrictEqual({ theme: 'light', size: 12, fallback: { tags: ['a'] } });
    expect([Prefs.from(lean), Prefs.from(sent)]).toStrictEqual([prefs, prefs]);
  });

  it('count an assignment as set, unless it failed', () => {
    const prefs = Prefs.from({});
    prefs.theme = 'light';
    expect(() => (prefs.size = 0.5)).toThrow('size');
    expect(dump(prefs, { excludeUnset: true })).toEqual({ theme: 'light' });
  });

  it('keep a value that would come back as another, and use up no counter', () => {
    let next = 0;
    class Event {
      @Validated(isInteger(), { default: () => ++next }) id!: number;
      @Validated(isDateObject()) at = new Date(0);
    }
    expect(dump(parse(Event, {}), { excludeDefaults: true })).toEqual({ id: 1, at: new Date(0) });
    expect(next).toBe(1);
  });

  it('keep all that a patch holds, since it has no defaults', () => {
    const patch = PartialType(Prefs).from({ theme: 'light', size: 10 });
    expect(dump(patch, { excludeDefaults: true })).toEqual({ theme: 'light', size: 10 });
  });
});
