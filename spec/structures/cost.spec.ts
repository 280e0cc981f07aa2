import * as v from 'classvalid';
import { boxOf, codesOf, parseCodes } from '../support/issue-codes';

describe('a recursive union', () => {
  const nestedTo = (depth: number, last: unknown): unknown =>
    depth ? { next: nestedTo(depth - 1, last), kind: 'b' } : last;

  /** Two classes that check all that lies below before they look at `kind`. */
  function unionWith(copy: (raw: any) => unknown, way: 'option' | 'validator' | 'transform') {
    const counter = { copies: 0 };
    const union = v.anyOf(...['a', 'b'].map((kind) => v.nested(() => classes[kind]!)));
    const define = (kind: string) => {
      const before = (raw: unknown) => (counter.copies++, raw && copy(raw));
      const Node = class {
        static copied = before;
      };
      if (way === 'validator') v.ModelValidator({ mode: 'before' })(Node, 'copied', { value: before });
      const next = {
        option: [union, { before }],
        validator: [union],
        transform: [v.transform(before, v.anyOf(union, [v.isString(), v.transform(String)]))],
      };
      return v.decorate(Node, { next: next[way] as any, kind: v.equals(kind) });
    };
    const classes: Record<string, any> = { a: define('a'), b: define('b') };
    return { union, counter };
  }

  describe.each(['option', 'validator', 'transform'] as const)('with a copy from the %s', (way) => {
    it.each([
      ['shallow', (raw: object) => ({ ...raw })],
      ['deep', (raw: object) => JSON.parse(JSON.stringify(raw))],
    ])('does linear work where that is %s', async (_, copy) => {
      const { union, counter } = unionWith(copy, way);
      const data = nestedTo(14, { kind: 'b' });
      expect(v.parse(union, data)).toEqual(data);
      expect(await v.parseAsync(union, data)).toEqual(data);
      expect(parseCodes(union, nestedTo(14, { kind: 'c' }))).toEqual(['_root any_of']);
      expect(counter.copies).toBeLessThan(14 * 3 * 8);
    });
  });

  it('keeps equal values at two paths apart', () => {
    const [first, second] = v.parse(v.each(unionWith((raw) => ({ ...raw }), 'option').union), [
      nestedTo(2, undefined),
      nestedTo(2, undefined),
    ]) as any[];
    expect(first.next).not.toBe(second.next);
  });

  it('ends the call where every copy differs', () => {
    let id = 0;
    const stamped = (raw: any): any => raw && { ...raw, id: id++, next: stamped(raw.next) };
    const { union, counter } = unionWith(stamped, 'option');
    expect(
      v.safeParse(union, nestedTo(16, { kind: 'c' }), { extra: 'ignore' }).issues?.map(({ code }) => code),
    ).toEqual(['too_deep']);
    expect(counter.copies).toBeLessThan(5000);
  });
});

describe.each<[string, any, (index: number) => string]>([
  [
    'bigints with the same lowest 64 bits',
    v.isBigInt(),
    (index) => String(BigInt(index % 2 ? index + 1 : -index - 1) << 64n),
  ],
  ['very long texts of one length', v.isString(), (index) => String(index).padStart(17_000, 'x')],
])('%s', (_, type, valueAt) => {
  const values = (count: number) => Array.from({ length: count }, (_, index) => valueAt(index));

  it.each<[string, any, (value: string) => unknown]>([
    ['setOf', v.setOf(type), (value) => value],
    ['setOf with a union', v.setOf(v.anyOf(type)), (value) => value],
    ['mapOf', v.mapOf(v.isInteger(), { keys: type }), (key) => [key, 1]],
    ['mapOf with a union', v.mapOf(v.isInteger(), { keys: v.anyOf(type) }), (key) => [key, 1]],
  ])('are refused in %s from the 257th on', (_, rule, hold) => {
    expect(v.parse(boxOf(rule), { value: values(256).map(hold) }).value.size).toBe(256);
    const { issues } = v.safeParse(boxOf(rule), { value: values(257).map(hold) });
    expect(issues).toMatchObject([{ path: ['value'], code: 'too_large', params: { max: 256 } }]);
  });

  it('count once if they are repeats', () => {
    expect(v.parse(v.setOf(type), Array(300).fill(valueAt(0))).size).toBe(1);
  });

  it('have no limit in a list, with uniqueItems or in a second parse', () => {
    const Box = boxOf(
      v.uniqueItems(),
      v.each(
        type,
        v.transform((value) => value),
      ),
    );
    expect(v.parse(Box, v.parse(Box, { value: values(300) })).value).toHaveLength(300);
  });
});

it('limits very long texts in a field that is only declared as a Set', () => {
  class Tags {
    @v.Validated() value?: Set<string>;
  }
  const value = Array.from({ length: 257 }, (_, index) => String(index).padStart(17_000, 'x'));
  expect(parseCodes(Tags, { value })).toEqual(['value too_large']);
});

it('refuses many very long keys before JSON.parse meets them', () => {
  const text = `{"value":{${Array.from({ length: 257 }, (_, index) => `"${String(index).padStart(17_000, 'x')}":1`)}}}`;
  expect(codesOf(v.safeParseJson(boxOf(v.isDict()), text))).toEqual(['value too_large']);
});
