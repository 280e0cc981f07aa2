import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { contentKeys, sameContent } from '../../lib/rules/core/content-key';
import { Secret } from 'classvalid';

class Point {
  label?: string = undefined;
  constructor(public x: number) {}
}

const LONG = 'a'.repeat(20_000);
const SYMBOL = Symbol('a');

function wrap(core: unknown, levels: number, layer: (inner: unknown) => unknown) {
  let value = core;
  for (let level = 0; level < levels; level++) value = layer(value);
  return value;
}

const PAIRS: [name: string, make: () => unknown, different: unknown][] = [
  ['NaN', () => NaN, 'NaN'],
  ['a number', () => 1, '1'],
  ['a bigint', () => 1n, 1],
  ['a large bigint', () => 2n ** 640n, 2n ** 641n],
  ['null', () => null, undefined],
  ['a symbol', () => SYMBOL, Symbol('a')],
  ['a function', () => parseInt, parseFloat],
  ['text with separators', () => ['a', 'b'], ['a,1"b']],
  ['long text, by its end', () => `${LONG}b`, `${LONG}c`],
  ['long text, by its start', () => `b${LONG}`, `c${LONG}`],
  ['nesting', () => [[1], 2], [[1, 2]]],
  ['an empty array', () => [], {}],
  ['the key __proto__', () => JSON.parse('{"__proto__":1}'), {}],
  ['the key toJSON', () => ({ toJSON: 'a', constructor: 1 }), { toJSON: 'b', constructor: 1 }],
  ['a Date', () => new Date(5), new Date(6)],
  ['a Set', () => new Set([{ a: 1 }]), [{ a: 1 }]],
  ['a Map', () => new Map([[1, 2]]), new Map([[2, 1]])],
  ['bytes', () => Uint8Array.of(1, 23), Uint8Array.of(12, 3)],
  ['many bytes', () => new Uint8Array(500_000), new Uint8Array(500_000).fill(1, -1)],
  ['a Secret', () => new Secret('a'), new Secret('b')],
  ['an instance', () => new Point(1), new Point(2)],
  ['a URL', () => new URL('https://example.com/a'), new URL('https://example.com/b')],
  ['10,000 levels', () => wrap(1, 10_000, (a) => ({ a })), wrap(2, 10_000, (a) => ({ a }))],
  ['2^100 paths to one value', () => wrap(1, 100, (a) => [a, a]), wrap(2, 100, (a) => [a, a])],
];

it.each(PAIRS)('compares %s by content', (_, make, different) => {
  expect([sameContent([make()], [make()]), sameContent([make()], [different])]).toEqual([true, false]);
});

it.each([
  ['the order of keys', { a: 1, b: 2 }, { b: 2, a: 1 }],
  ['the order in a Set', new Set([1, [2]]), new Set([[2], 1])],
  ['the order in a Map', new Map(Object.entries({ a: 1, b: 2 })), new Map(Object.entries({ b: 2, a: 1 }))],
  ['the sign of zero', [0], [-0]],
  ['the class, and undefined properties', new Point(1), { x: 1 }],
  ['whether bytes are a Buffer', Buffer.of(1), Uint8Array.of(1)],
])('ignores %s', (_, first, second) => {
  expect(sameContent(first, second)).toBe(true);
});

it('tells apart objects whose content it cannot see', () => {
  expect(sameContent(/a/, /b/)).toBe(false);
});

it('finishes on cycles, which count by identity', () => {
  const [first, second] = [1, 2].map((id) => {
    const node: Record<string, unknown> = { id };
    node.children = [{ parent: node }];
    return node;
  });
  expect([sameContent([first], [first]), sameContent([first], [second])]).toEqual([true, false]);
});

it('reads a shared object once', () => {
  const get = jest.fn(() => 1);
  const shared = Object.defineProperty({}, 'a', { get, enumerable: true });
  const keyOf = contentKeys();
  keyOf([shared, { shared }]);
  keyOf(shared);
  expect(get).toHaveBeenCalledTimes(1);
});

it('keeps keys short, so that they hash by content', () => {
  expect(contentKeys()(LONG).length).toBeLessThan(10);
});

it('agrees with deep equality on JSON', () => {
  const leaf = fc.constantFrom(1, '1', '', ',', '1"1', '#0', null, 'null', 'a'.repeat(70));
  const { json } = fc.letrec((tie) => ({
    json: fc.oneof(
      { maxDepth: 2 },
      leaf,
      fc.array(tie('json'), { maxLength: 2 }),
      fc.dictionary(fc.constantFrom('1', 'a'), tie('json'), { noNullPrototype: true }),
    ),
  }));
  const property = fc.property(json, json, (first, second) => {
    expect(sameContent([first], [second])).toBe(isDeepStrictEqual(first, second));
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});
