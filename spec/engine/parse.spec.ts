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
  setOf,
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

describe('trimming', () => {
  it.each([' a', 'a ', 'a\n', '\u00a0a', 'a\u00a0', 'a\u3000', '\ufeffa'])('takes the white space off %j', (value) => {
    expect(parse(boxOf(isString()), { value })).toEqual({ value: 'a' });
  });
});

describe('an unknown key', () => {
  it.each([
    ['a field that before fills', { before: () => 'a' }, {}],
    ['a field that before changes', { before: () => 'a' }, { value: 'b' }],
    ['a field with a default', { default: 'a' }, {}],
    ['a field sent by its second alias', { alias: ['first', 'second'] }, { second: 'a' }],
  ])('is refused beside %s', (_, options, input) => {
    expect(parseCodes(boxOf(isString(), options), { ...input, other: 1 })).toEqual(['other unknown_field']);
  });
});

describe('an issue that comes from no rule', () => {
  it.each([
    [each(isString()), [null], { path: [0], code: 'required', message: 'This field is required', params: {} }],
    [
      boxOf({ default: 1 }),
      { value: null },
      { path: ['value'], code: 'not_null', message: 'Must not be null', params: {} },
    ],
    [
      each(isString()),
      [1, 2, 3],
      { path: [], code: 'too_large', message: 'Is too large: the limit is 2', params: { max: 2 } },
    ],
    [
      each(isString()),
      [1, 2],
      {
        path: [],
        code: 'too_many_issues',
        message: 'Too many issues: only the first 1 are listed',
        params: { max: 1 },
      },
    ],
  ])('has its message and params: %#', (target, input, issue) => {
    expect(safeParse(target, input, { limits: { maxItems: 2, maxIssues: 1 } }).issues!.at(-1)).toEqual(issue);
  });
});

it('an exception calls a target with no class "the value"', () => {
  expect(() => parse(isString(), 1)).toThrow(/\bthe value\b/);
  expect(() => parse(setOf(nested(() => boxOf(isString()))), 1)).toThrow(/\bthe value\b/);
});

describe('blank text fails isRequired', () => {
  class Initialised {
    @Validated(isRequired(), isString()) value: string = ' ';
  }

  it.each([
    ['once it is trimmed', boxOf(isRequired(), isString()), { value: ' \u00a0\ufeff\u2028' }],
    ['where it is not trimmed', boxOf(isRequired(), isString(), { trim: false }), { value: ' ' }],
    ['as a default', boxOf(isRequired(), isString(), { default: ' ' }), {}],
    ['as an initialiser', Initialised, {}],
  ])('%s', (_, model, input) => expect(parseCodes(model, input)).toEqual(['value required']));
});
