import { Transform, Type } from 'class-transformer';
import * as v from 'classvalid';
import { Validated } from 'classvalid';
import { validatePlain } from 'classvalid/transformer';
import fc from 'fast-check';
import { libraryFor } from '../../../lib/compat/class-transformer/detect';
import { parseValue } from '../../../lib/adapters/http/parse-value';
import { issuesOf, plainIssues } from './support';

class Base {
  get label() {
    return 'label';
  }
  greet() {
    return 'hello';
  }
}

class Tree extends Base {
  @Validated() o?: unknown;
  @Validated(v.nested(() => Tree)) @Type(() => Tree) left?: Tree;
  @Validated(v.nested(() => Tree)) right?: Tree;
  @Validated(v.each(v.nested(() => Tree))) @Type(() => Tree) list?: Tree[];
}

const KEYS = ['__proto__', 'constructor', 'toJSON', 'then', 'toString', 'label', 'greet'];
const SIDES = ['left', 'right'];

describe('keys that class-transformer drops or trips over', () => {
  it.each(KEYS)('refuses %s at any depth', (key) => {
    const bad = `{"${key}":{"polluted":true}}`;
    expect(plainIssues(Tree, JSON.parse(bad))).toEqual([`${key} unknown_field`]);
    expect(plainIssues(Tree, JSON.parse(`{"left":${bad},"right":${bad}}`))).toEqual([
      `left.${key} unknown_field`,
      `right.${key} unknown_field`,
    ]);
  });

  it.each(KEYS)('keeps %s in free-form data', (key) => {
    const text = `{"o":{"${key}":"x"}}`;
    expect(JSON.stringify(validatePlain(Tree, JSON.parse(text)))).toBe(text);
  });

  it('lets none of them replace a member under extra: allow', () => {
    const data = JSON.parse('{"__proto__":{"a":1},"constructor":1,"greet":1,"label":1,"note":1}');
    const tree = validatePlain(Tree, { left: data }, { extra: 'allow' }).left!;
    expect([tree.constructor, tree.greet(), tree.label, 'a' in tree]).toEqual([Tree, 'hello', 'label', false]);
    expect(tree).toEqual({ note: 1 });
  });
});

describe('limits', () => {
  it.each([...SIDES, 'o'])('ends 10,000 levels of %s with too_deep', (key) => {
    let data = {};
    for (let level = 0; level < 10_000; level++) data = { [key]: data };
    expect(plainIssues(Tree, data)).toEqual([expect.stringMatching(/ too_deep$/)]);
  });

  it.each(SIDES)('passes 250 levels of %s', (key) => {
    let data = {};
    for (let level = 0; level < 250; level++) data = { [key]: data };
    expect(plainIssues(Tree, data)).toEqual([]);
  });

  it('ends a cycle with too_deep', () => {
    const data: any = {};
    data.left = data;
    expect(plainIssues(Tree, data, { limits: { maxDepth: 3 } })).toEqual(['left.left.left too_deep']);
  });

  it('refuses a collection that is too large before any @Transform runs', () => {
    const seen = jest.fn();
    class List {
      @Validated() @Transform(seen) items!: number[];
    }
    expect(plainIssues(List, { items: [1, 2, 3] }, { limits: { maxItems: 2 } })).toEqual(['items too_large']);
    expect(seen).not.toHaveBeenCalled();
  });

  it('visits a shared object once, also where only a subclass recurses', () => {
    let visits = 0;
    class Leaf {
      @Validated() @Transform(() => ++visits) n!: number;
    }
    class Fork extends Leaf {
      @Validated(v.each(v.nested(() => Leaf))) @Type(() => Fork) list?: Leaf[];
    }
    let data: object = { n: 0 };
    for (let level = 0; level < 60; level++) data = { n: 0, list: [data, data] };
    expect(plainIssues(Fork, data)).toEqual([]);
    expect(visits).toBe(61);
  });

  it('takes objects with 50,000 keys', () => {
    const wide = Object.fromEntries(Array.from({ length: 50_000 }, (_, index) => [`k${index}`, index]));
    expect(Object.keys(validatePlain(Tree, { o: wide }).o as object)).toHaveLength(50_000);
    expect(plainIssues(Tree, wide, { limits: { maxIssues: 1 } })).toEqual([
      'k0 unknown_field',
      '_root too_many_issues',
    ]);
  }, 120_000);
});

it.each([[null], [undefined], [[]], ['text'], [5]])('refuses %j in place of the object', (data) => {
  expect(plainIssues(Tree, data)).toEqual(['_root type']);
});

it('gives an issue for an object where @Type names a class that keys cannot fill', () => {
  class Upload {
    @Validated(v.isBigInt()) @Type(() => BigInt) size!: bigint;
    @Validated(v.isInstance(URL)) @Type(() => URL) source!: URL;
    @Validated(v.isBytes()) @Type(() => Uint8Array) content!: Uint8Array;
  }
  expect(plainIssues(Upload, { size: {}, source: {}, content: {} })).toEqual([
    'size transform',
    'source transform',
    'content type',
  ]);
});

it('leaves the input as it was, whatever a @Transform does', () => {
  class Scores {
    @Validated() @Transform(({ value, obj }) => (obj.changed = value.sort())) values!: number[];
  }
  const data = { values: [2, 1] };
  expect(validatePlain(Scores, data)).toEqual({ values: [1, 2] });
  expect(data).toEqual({ values: [2, 1] });
});

it('agrees with parse on any JSON, where the decorators only name classes', () => {
  const key = fc.constantFrom(...KEYS, ...SIDES, ...SIDES, 'list', 'o');
  const { json } = fc.letrec((tie) => ({
    json: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(null, 1, ' a ', true),
      fc.array(tie('json'), { maxLength: 2 }),
      fc.array(fc.tuple(key, tie('json')), { maxLength: 3 }).map(Object.fromEntries),
    ),
  }));
  const property = fc.property(json, fc.constantFrom('forbid', 'ignore', 'allow'), (data, extra) => {
    const before = JSON.stringify(data);
    const expected = v.safeParse(Tree, data, { extra });
    if (expected.success)
      expect(JSON.stringify(validatePlain(Tree, data, { extra }))).toBe(JSON.stringify(expected.data));
    else
      expect(plainIssues(Tree, data, { extra }).sort()).toEqual(issuesOf(() => v.parse(Tree, data, { extra })).sort());
    expect(JSON.stringify(data)).toBe(before);
  });
  fc.assert(property, { seed: 7, numRuns: 1500 });
});

describe('for adapters', () => {
  class Plain {
    @Validated() count?: number;
  }
  class Marked {
    @Validated() @Type(() => Number) count?: number;
  }
  class Child extends Marked {}
  class Holder {
    @Validated(v.recordOf(v.discriminated('kind', { plain: () => Plain, child: () => Child }))) all?: any;
    @Validated(v.nested(() => Holder)) next?: Holder;
  }

  it.each([
    ['a class with no decorator', Plain, false],
    ['a list of such', v.each(v.nested(() => Plain)), false],
    ['a class that declares nothing', Base, false],
    ['a class without the decorated field', v.OmitType(Marked, ['count']), false],
    ['a decorated class', Marked, true],
    ['its subclass', Child, true],
    ['its partial', v.PartialType(Child), true],
    ['a class that reaches it', Holder, true],
    ['a chain that reaches it', [v.each(v.nested(() => Holder))], true],
  ])('tells whether %s uses class-transformer', (_, target, expected) => {
    expect(!!libraryFor(target)).toBe(expected);
  });

  it('transforms a target only if it has decorators or the call has options for them', () => {
    const data = { count: '1' };
    expect(parseValue(v.each(v.nested(() => Marked)), [data], {})).toEqual([{ count: 1 }]);
    expect(() => parseValue(Plain, data, {})).toThrow('count: Must be a number');
    const transformOptions = { enableImplicitConversion: true };
    expect(parseValue(Plain, data, { transformOptions })).toEqual({ count: 1 });
  });
});
