import { ValidateArgs, Validated, customAsync, each, isEmail, isInteger, isRequired, minLength } from 'classvalid';
import { minValue, nested, parse } from 'classvalid';
import { codesOf } from './failures';

class Item {
  @Validated(isRequired(), minLength(2)) sku!: string;
}

class Connection {}

const isFree = customAsync(async (email) => email !== 'ann@example.com', 'Is taken');

const Tagged = (_: object, __: string, descriptor: PropertyDescriptor) =>
  Reflect.defineMetadata('roles', ['admin'], descriptor.value);

class Shop {
  prefix = 'shop';
  calls: unknown[][] = [];

  @ValidateArgs(Item, undefined, [isInteger(), minValue(1)])
  add(...args: unknown[]) {
    this.calls.push(args);
    return this.prefix;
  }

  @ValidateArgs(each(nested(() => Item)), [nested(() => Item)])
  static count(items: unknown[], spare: unknown = 'none') {
    return [this.name, items.length, spare];
  }

  @ValidateArgs()
  inferred(item: Item, text: string, log: string[], connection: Connection) {
    log.push(text);
    return [item, connection];
  }

  @ValidateArgs(Item)
  async save(item: unknown) {
    this.calls.push([item]);
  }

  @ValidateArgs([isEmail(), isFree], Item)
  register(email: string, item: unknown): Promise<unknown[]> {
    return Promise.resolve([email, item]);
  }

  @ValidateArgs(Item)
  @Tagged
  guarded(item: Item, reason: string) {
    return [item, reason];
  }
}

describe('@ValidateArgs', () => {
  it('hands on parsed values, and skipped or extra arguments untouched', () => {
    const shop = new Shop();
    const skipped = { text: ' a ' };
    expect(shop.add({ sku: ' ab ' }, skipped, 2, ' extra ')).toBe('shop');
    expect(shop.calls).toStrictEqual([[parse(Item, { sku: 'ab' }), { text: ' a ' }, 2, ' extra ']]);
    expect(shop.calls[0]![1]).toBe(skipped);
  });

  it('keeps an instance as it is, and adds no argument', () => {
    const shop = new Shop();
    const item = parse(Item, { sku: 'ab' });
    shop.add(item);
    expect(shop.calls[0]).toHaveLength(1);
    expect(shop.calls[0]![0]).toBe(item);
  });

  it('reports every argument under its position, and does not call the method', () => {
    const shop = new Shop();
    expect(codesOf(() => shop.add({ sku: 'a' }, null, 0))).toEqual({ '0.sku': 'min_length', 2: 'min_value' });
    expect(() => shop.add()).toThrow('Validation failed for Shop.add with 1 issue\n  0: Must be an object');
    expect(shop.calls).toEqual([]);
  });

  it('checks a static method, where a chain is optional', () => {
    expect(Shop.count([{ sku: 'ab' }])).toEqual(['Shop', 1, 'none']);
    expect(codesOf(() => Shop.count([{}], 5))).toEqual({ '0.0.sku': 'required', 1: 'type' });
  });

  it('with no targets parses models, checks built-in types, and changes nothing else', () => {
    const shop: any = new Shop();
    const log: string[] = [];
    expect(shop.inferred({ sku: 'ab' }, ' a ', log, 'any')).toStrictEqual([parse(Item, { sku: 'ab' }), 'any']);
    expect(log).toEqual([' a ']);
    expect(codesOf(() => shop.inferred({}, 1, 'x'))).toEqual({ '0.sku': 'required', 1: 'type', 2: 'type' });
  });

  it('lets an async method start at once, and reject rather than throw', async () => {
    const shop = new Shop();
    const saved = shop.save({ sku: 'ab' });
    expect(shop.calls).toHaveLength(1);
    await saved;
    await expect(shop.save({})).rejects.toMatchObject({ validations: { '0.sku': 'This field is required' } });
  });

  it('awaits async rules in a method that is declared to return a promise', async () => {
    const shop = new Shop();
    expect(await shop.register(' bo@example.com', { sku: 'ab' })).toEqual(['bo@example.com', { sku: 'ab' }]);
    await expect(shop.register('ann@example.com', {})).rejects.toMatchObject({
      issues: [
        { path: [0], message: 'Is taken' },
        { path: [1, 'sku'], code: 'required' },
      ],
    });
  });

  it("keeps the method's name, length and metadata", () => {
    const { guarded } = Shop.prototype;
    expect([guarded.name, guarded.length, Reflect.getMetadata('roles', guarded)]).toEqual(['guarded', 2, ['admin']]);
    expect(Reflect.getMetadata('design:paramtypes', Shop.prototype, 'guarded')).toEqual([Item, String]);
  });
});

describe('mistakes', () => {
  class Wrong {
    @ValidateArgs([isFree]) sync(email: string) {
      return email;
    }
    @ValidateArgs() untyped(data: { sku: string }) {
      return data;
    }
  }
  const apply = (decorator: any, descriptor?: object) => decorator(Shop.prototype, 'run', descriptor);

  it.each([
    [() => new Wrong().sync('a'), 'Wrong.sync: an argument has an async rule; make the method async'],
    [() => new Wrong().untyped({ sku: 'a' }), 'Wrong.untyped: no parameter has a type that can be checked'],
    [() => apply(ValidateArgs(), { value() {} }), 'Shop.run: the compiler emitted no parameter types'],
    [() => apply(ValidateArgs(Item)), 'Shop.run: @ValidateArgs() is for methods'],
    [() => apply(ValidateArgs([minLength(-1)]), { value() {} }), 'Shop.run: minLength'],
    [() => apply(ValidateArgs(isEmail as any), { value() {} }), 'Shop.run: isEmail is a rule factory'],
    [() => apply(ValidateArgs, { value() {} }), 'Shop.run: write @ValidateArgs(), with ()'],
  ])('are TypeErrors that name the method (%#)', (work, message) => {
    expect(work).toThrow(TypeError);
    expect(work).toThrow(message);
  });
});
