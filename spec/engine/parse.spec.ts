import { runInNewContext } from 'node:vm';
import {
  anyOf,
  custom,
  each,
  isDict,
  isInteger,
  isRequired,
  isString,
  minValue,
  nested,
  parse,
  safeParse,
  transform,
  Validated,
  ValidationException,
} from 'classvalid';
import { boxOf, codesOf, instanceOf, parseCodes } from '../support/issue-codes';

class Item {
  @Validated(isRequired()) sku!: string;
  @Validated(minValue(1)) quantity: number = 1;
}
class Order {
  @Validated(isRequired(), each(nested(() => Item))) items!: Item[];
  @Validated(isDict()) extras?: object;
}

describe('parse', () => {
  it('builds instances at every depth', () => {
    const order = parse(Order, { items: [{ sku: 'a' }] });
    expect(order).toStrictEqual(instanceOf(Order, { items: [instanceOf(Item, { sku: 'a', quantity: 1 })] }));
  });

  it('never changes its input, nor shares a part of it', () => {
    const { freeze } = Object;
    const data = freeze({ items: freeze([freeze({ sku: ' a ' })]), extras: freeze({ tags: freeze([' b ']) }) });
    const order = parse(Order, data);
    expect(order).toEqual({ items: [{ sku: 'a', quantity: 1 }], extras: { tags: ['b'] } });
    expect([order.items, order.items[0], order.extras].filter(Object.isFrozen)).toEqual([]);
  });

  it('throws a ValidationException that names the model', () => {
    expect(() => parse(Order, {})).toThrow(ValidationException);
    expect(() => parse(Order, {})).toThrow('Validation failed for Order with 1 issue\n  items: This field is required');
  });

  it.each([[undefined], [null], ['{}'], [1], [true], [[]], [new Date(0)], [new Map()], [() => {}]])(
    'reports %p in place of the object at the root',
    (data) => {
      expect(safeParse(Order, data).error?.validations).toEqual({ _root: 'Must be an object' });
    },
  );

  it.each([
    ['with no prototype', Object.assign(Object.create(null), { sku: 'a' })],
    ['of another realm', runInNewContext('({ sku: "a" })')],
    ['of another class', instanceOf(class Row {}, { sku: 'a' })],
  ])('reads an object %s', (_, data) => {
    expect(parse(Item, data)).toStrictEqual(instanceOf(Item, { sku: 'a' }));
  });

  it('refuses a class with no declared fields, and what is no target', () => {
    expect(() => parse(class Bare {}, {})).toThrow(/^Bare has no declared fields; add @Validated\(\)/);
    expect(() => parse(undefined as any, {})).toThrow('the target must be a class or a rule, not undefined');
    expect(() => parse({} as any, {})).toThrow('The target: expected a rule');
  });

  it('can be called from inside a rule', () => {
    const Box = boxOf(each(custom((value) => safeParse(Item, value).success)));
    expect(parseCodes(Box, { value: [{}, { sku: 'a' }, {}] })).toEqual(['value.0 custom', 'value.2 custom']);
  });
});

describe('an instance in the input', () => {
  it('is kept, at any depth', () => {
    const item = instanceOf(Item, { sku: ' a ' });
    expect(parse(Item, item)).toBe(item);
    expect(parse(Order, { items: [item] }).items[0]).toBe(item);
    expect(item.sku).toBe(' a ');
  });

  it('is checked as by validate, by the rules of its own class', () => {
    class Gift extends Item {
      @Validated(isRequired(), { alias: 'to' }) recipient!: string;
    }
    expect(parseCodes(Order, { items: [new Gift()] })).toEqual(['items.0.sku required', 'items.0.recipient required']);
  });

  it('is not converted twice', () => {
    const Box = boxOf(
      isString(),
      transform((text) => text.split(',')),
      { after: (list: string[]) => [...list, 'z'] },
    );
    expect(parse(Box, parse(Box, { value: 'a,b' })).value).toEqual(['a', 'b', 'z']);
  });
});

describe('a target that is no class', () => {
  const items = each(nested(() => Item));

  it('may be a structure, which demands a value', () => {
    expect(parse(items, [{ sku: 'a' }])[0]).toBeInstanceOf(Item);
    expect(parseCodes(items, undefined)).toEqual(['_root type']);
    expect(parseCodes(anyOf(isString()), null)).toEqual(['_root required']);
    expect(() => parse(items, [{}])).toThrow('Validation failed for Item[] with 1 issue\n  0.sku: ');
  });

  it('may be a chain, which is optional until it says otherwise', () => {
    expect(parse([isInteger(), minValue(1)], ' 2 ', { coerce: true })).toBe(2);
    expect(parse([items], undefined)).toBeUndefined();
    expect(parseCodes([isRequired(), items], undefined)).toEqual(['_root required']);
  });
});

describe('a result', () => {
  it('holds the data, or the issues and one error', () => {
    expect(safeParse(Item, { sku: 'a' })).toEqual({ success: true, data: { sku: 'a', quantity: 1 } });
    const result = safeParse(Item, { sku: 'a', quantity: 0 });
    const issues = [{ path: ['quantity'], code: 'min_value', message: 'Must be at least 1', params: { min: 1 } }];
    expect(result).toEqual({ success: false, issues });
    expect(result.error?.issues).toEqual(issues);
    expect(result.error).toBe(result.error);
  });

  it('is not touched by a later call', () => {
    const first = safeParse(Order, { items: [{}] });
    safeParse(Order, { items: [{ sku: 'a' }, { quantity: 0 }] });
    expect(codesOf(first)).toEqual(['items.0.sku required']);
  });
});
