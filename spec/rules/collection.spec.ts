import { containsItems, maxItems, minItems, uniqueItems } from 'classvalid';
import { checkOf, describeMessages, describeMistakes, describeSchemas } from '../support/factory-tables';
import { describeRule } from '../support/rule-table';

const range = (length: number) => Array.from({ length }, (_, index) => index);

describeRule('minItems', minItems(2), {
  code: 'min_items',
  message: 'Must have 2 or more items',
  params: { min: 2 },
  types: ['array', 'set', 'map', 'object'],
  accepts: [[null, null], [1, 2, 3], new Set([1, 2]), new Map(Object.entries({ a: 1, b: 2 })), { a: 1, b: 2 }],
  refuses: [[], [[1, 2]], new Set([1]), new Map(), { length: 5 }],
});

describeRule('maxItems', maxItems(1), {
  code: 'max_items',
  message: 'Must have 1 or fewer items',
  params: { max: 1 },
  types: ['array', 'set', 'map', 'object'],
  accepts: [[], [[1, 2]], new Set([1]), new Map([[1, 2]]), { length: 5 }],
  refuses: [[1, 2], new Set([1, 2]), new Map(Object.entries({ a: 1, b: 2 })), { a: 1, b: 2 }, ''],
});

describeRule('containsItems', containsItems(['read', 1]), {
  code: 'contains_items',
  message: 'Must include: read, 1',
  params: { values: ['read', 1] },
  types: ['array', 'set'],
  accepts: [['read', 1], [1, null, 'write', 'read'], new Set([1, 'read'])],
  refuses: [[], ['read'], ['read', 'read'], ['read', '1'], [['read', 1]], new Set(['read', 2])],
});

describeRule('uniqueItems', uniqueItems(), {
  code: 'unique_items',
  message: 'Must not contain duplicates',
  types: ['array', 'set'],
  accepts: [
    [],
    [NaN],
    [1, '1', 1n, true],
    [null, undefined],
    [null, {}, []],
    [{ a: 1 }, { a: 2 }],
    new Set([1, 2]),
    range(100_000),
  ],
  refuses: [
    [1, 2, 1],
    [1, 2, 2],
    [NaN, NaN],
    [0, -0],
    [null, null],
    [
      { a: 1, b: 2 },
      { b: 2, a: 1 },
    ],
    new Set([[1], [1]]),
    [...range(100_000), 0],
  ],
});

describe.each([
  ['a property', uniqueItems('id')],
  ['a function', uniqueItems((item) => item.id)],
])('uniqueItems, keyed by %s', (_, rule) => {
  describeRule('on its own', rule, {
    code: 'unique_items',
    message: 'Must not contain duplicates',
    types: ['array', 'set'],
    accepts: [
      [{ id: 1 }, { id: '1' }],
      [null, null, { id: 1 }],
      [{}, {}, { id: null }, { id: null }],
      [5, 5],
    ],
    refuses: [
      [
        { id: 0, name: 'a' },
        { id: 0, name: 'b' },
      ],
      [{ id: [1] }, { id: [1] }],
      new Set([{ id: 1 }, { id: 1, a: 1 }]),
    ],
  });
});

describe('uniqueItems', () => {
  it('calls a key function once for each element, with nothing else', () => {
    const key = jest.fn((item: string) => item.toLowerCase());
    expect(uniqueItems(key)(['a', 'A'])).toBe(false);
    expect(key.mock.calls).toEqual([['a'], ['A']]);
  });

  it('refuses a promise for a key', () => {
    expect(() => uniqueItems(async () => 1)([1, 2])).toThrow('the key of uniqueItems() must not be a promise');
  });

  it('takes a message with no key', () => {
    const rule = uniqueItems({ message: 'No repeats' });
    expect([rule.message, rule([1, 1])]).toEqual(['No repeats', false]);
  });

  it('tells the engine what it does', () => {
    expect(checkOf(uniqueItems('id'))).toMatchObject({ walksContent: true, runsUserCode: false });
    expect(checkOf(uniqueItems(String))).toMatchObject({ walksContent: true, runsUserCode: true });
  });
});

describeSchemas([
  [minItems(1), { minItems: 1, minProperties: 1 }],
  [maxItems(2), { maxItems: 2, maxProperties: 2 }],
  [containsItems(['a', 'b', 'a']), { minItems: 2 }],
  [uniqueItems(), { uniqueItems: true }],
  [uniqueItems('id'), undefined],
]);

describeMessages([
  [minItems, 1],
  [maxItems, 1],
  [containsItems, ['a']],
  [uniqueItems, 'id'],
  [uniqueItems, undefined],
]);

describeMistakes([
  [minItems(-1), 'minItems(): the number of items must be a whole number, 0 or more'],
  [maxItems(1.5), 'maxItems(): the number of items must be a whole number, 0 or more'],
  [containsItems('a' as any), 'containsItems(): give it a list of primitive values'],
  [containsItems([{ id: 1 }]), 'containsItems(): give it a list of primitive values'],
  [uniqueItems(['a', 'b'] as any), 'uniqueItems(): the key must be a property name or a function'],
  [uniqueItems({ key: 'id' } as any), 'uniqueItems(): there is no option "key"; use message'],
]);

describe('uniqueItems, by content,', () => {
  it.each([
    ['two objects among primitives', [1, { a: 1 }, { a: 1 }], false],
    ['equal Dates', [new Date(1), new Date(1)], false],
    ['different Sets', [new Set([1]), new Set([2])], true],
    ['an empty Set, Map and object', [new Set(), new Map(), {}], true],
    [
      'objects that differ beside a toJSON',
      [1, 2].map((id) => Object.assign(Object.create({ toJSON: () => 0 }), { id })),
      true,
    ],
  ])('tells whether %s are distinct', (_, items, distinct) => {
    expect(uniqueItems()(items)).toBe(distinct);
  });
});
