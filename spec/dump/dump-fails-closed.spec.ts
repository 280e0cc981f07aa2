import * as v from 'classvalid';
import { anyOf, dump, each, isString, mapOf, parse, recordOf, setOf, tupleOf, Validated, when } from 'classvalid';
import { boxOf, instanceOf } from '../support/issue-codes';

class Member {
  @Validated(isString()) name?: string;
}
class Named {
  @Validated(v.isRequired()) name!: string;
}
class Entity {
  name = 'Ann';
  hash = 'HASH';
}
class ValidatedEntity {
  @Validated(isString()) name = 'Ann';
  @Validated(isString()) hash = 'HASH';
}
class Id {
  readonly bytes = [1, 2];
  toJSON() {
    return '0102';
  }
}

const member = v.nested(() => Member);
const tagged = v.discriminated('kind', { member: () => Member });
const same = v.transform((value) => value);
const ann = { name: 'Ann', hash: 'HASH' };
const shown = { name: 'Ann' };
const always = () => true;

const written = (rules: any[], value: unknown, options?: v.DumpOptions) =>
  dump({ value }, { as: boxOf(...rules), ...options }).value;

/** A rule that holds `Member`, with a value that holds the entity where `Member` is expected. */
const STRUCTURES: [string, any, (entity: object) => unknown][] = [
  ['nested', member, (entity) => entity],
  ['each', each(member), (entity) => [entity]],
  ['setOf', setOf(member), (entity) => new Set([entity])],
  ['tupleOf', tupleOf(isString(), member), (entity) => ['a', entity]],
  ['recordOf', recordOf(member), (entity) => ({ key: entity })],
  ['mapOf', mapOf(member), (entity) => new Map([['key', entity]])],
  ['the keys of mapOf', mapOf(v.isInteger(), { keys: member }), (entity) => new Map([[entity, 1]])],
  ['anyOf', anyOf(isString(), member), (entity) => entity],
  ['allOf', v.allOf(each(each(member))), (entity) => [[entity]]],
];

const SURROUNDINGS: [string, (rule: any) => any[]][] = [
  ['alone', (rule) => [rule]],
  ['before a transform', (rule) => [rule, same]],
  ['under a condition', (rule) => [when(always, rule)]],
  ['under a condition that is false', (rule) => [when(() => false, rule)]],
  ['under a condition in a group', (rule) => [when(always, rule), { groups: ['admin'] }]],
  ['with a transform under a condition', (rule) => [when(always, rule, same)]],
  ['in a group', (rule) => [rule, same, { groups: ['admin'] }]],
  ['in a union', (rule) => [anyOf(v.isInteger(), rule)]],
  ['with a transform in a union', (rule) => [anyOf([rule, same], v.isInteger())]],
  ['beside a transform', (rule) => [anyOf([isString(), same], rule)]],
  ['beside a rule with no type', (rule) => [anyOf(rule, v.custom(always))]],
];

describe.each(SURROUNDINGS)('a class %s', (_, surround) => {
  it.each(STRUCTURES)('decides what is written in %s', (_, rule, hold) => {
    for (const entity of [ann, new Entity(), new ValidatedEntity()]) {
      expect(written(surround(rule), hold(entity))).toStrictEqual(hold(shown));
    }
  });

  it.each(STRUCTURES)('lets no entity of an unexpected shape through %s', (_, rule, hold) => {
    const misshapen = [[ann], [[ann]], new Set([ann]), new Map(Object.entries(ann)), { key: { key: [ann] } }];
    const values = [...misshapen.map(hold), [[[hold(ann)]]], ann, new Entity(), new ValidatedEntity()];
    for (const value of values) {
      const outcome = (mode: 'json' | 'object') => {
        try {
          return JSON.stringify(written(surround(rule), value, { mode }), (_, part) =>
            part instanceof Set || part instanceof Map ? [...part] : part,
          );
        } catch (error) {
          return String(error);
        }
      };
      for (const mode of ['json', 'object'] as const) {
        expect(outcome(mode)).toMatch(/^TypeError: dump\(\): value|^[[{]/);
        expect(outcome(mode)).not.toContain('HASH');
      }
    }
  });
});

describe('an unexpected object is refused by its path', () => {
  const unexpected = 'holds an object of a shape that its rules do not expect';

  it.each([
    [anyOf(member, isString()), [ann], `value ${unexpected}`],
    [anyOf(member, isString()), ['Ann', 'HASH'], `value ${unexpected}`],
    [anyOf(each(member), isString()), ann, `value ${unexpected}`],
    [anyOf(member, each(isString())), [ann], `value.0 ${unexpected}`],
    [anyOf(member, each(recordOf(v.isInteger()))), [ann], `value.0 ${unexpected}`],
    [tupleOf(member), [ann, ann], `value.1 ${unexpected}`],
    [tupleOf([isString(), same], member), [ann, ann], `value.0 ${unexpected}`],
    [recordOf(member), ann, `value ${unexpected}`],
    [each(tagged), [ann, [ann]], 'value.1 should hold an object'],
    [member, new Map(Object.entries(ann)), 'value should hold an object'],
    [mapOf(each(member)), new Map([['key', ann]]), 'value.key should hold an array'],
    [member, Promise.resolve(ann), 'value holds a promise; await it first'],
    [each(member), Promise.resolve([ann]), 'value holds a promise; await it first'],
  ])('(%#)', (rule, value, message) => {
    expect(() => written([rule], value)).toThrow(new TypeError(`dump(): ${message}`));
  });
});

it('does not take an entity that lacks a required field for a record', () => {
  const rule = anyOf(
    v.nested(() => Named),
    recordOf(v.isInteger()),
  );
  expect(written([rule], { hash: 'HASH' })).toEqual({});
  expect(written([rule], { hits: 1 })).toEqual({ hits: 1 });
});

it('writes an instance of any class by the rules of a record', () => {
  const holder = Object.assign(new (class Holder {})(), { key: ann });
  const converting = new (class Holder {
    toJSON = () => ({ key: ann });
  })();
  expect(written([recordOf(member)], holder)).toStrictEqual({ key: shown });
  expect(written([recordOf(member)], converting, { mode: 'json' })).toStrictEqual({ key: shown });
});

describe('what is not held to the class', () => {
  it.each(SURROUNDINGS)('primitives, Dates and ids, %s', (_, surround) => {
    const values = ['a', 7, null, new Date(0), new Id()];
    expect(written(surround(each(member)), values, { mode: 'json' })).toEqual([
      'a',
      7,
      null,
      '1970-01-01T00:00:00.000Z',
      '0102',
    ]);
    expect(written(surround(member), new Id(), { mode: 'json' })).toBe('0102');
  });

  it('content that another rule expects', () => {
    expect(written([anyOf(member, v.isList())], [{ a: 1 }])).toEqual([{ a: 1 }]);
    expect(written([tupleOf(member, v.isDict())], [ann, { a: 1 }])).toEqual([shown, { a: 1 }]);
    expect(written([anyOf(member, each(isString()))], ['a'])).toEqual(['a']);
  });

  it('what serialize returns', () => {
    const serialize = (list: object[]) => ({ size: list.length, first: list[0] });
    expect(written([each(member), same, { serialize }], [ann])).toEqual({ size: 1, first: shown });
  });

  const summary = v.transform((value) => ({ made: [{ of: typeof value }] }));
  it.each([
    ['a list', [each(member), summary], [shown], { made: [{ of: 'object' }] }],
    ['an element', [each(member, summary)], [shown], [{ made: [{ of: 'object' }] }]],
    ['each element', [each(member), v.transform((list) => list.map(() => ({ a: 1 })))], [shown], [{ a: 1 }]],
    ['a condition', [when(always, member, summary)], shown, { made: [{ of: 'object' }] }],
    ['an alternative', [anyOf(each(member), [isString(), summary])], 'a', { made: [{ of: 'string' }] }],
    ['a slot', [tupleOf(member, [isString(), summary])], [shown, 'a'], [shown, { made: [{ of: 'string' }] }]],
  ])("what a parse's transform made of %s", (_, rules, value, expected) => {
    const Box = boxOf(...rules);
    expect(dump(parse(Box, { value }), { as: Box })).toEqual({ value: expected });
  });

  it('free-form content that a parse let in', () => {
    const Box = boxOf(when(() => false, member));
    expect(dump(parse(Box, { value: [{ a: 1 }] }), { as: Box })).toEqual({ value: [{ a: 1 }] });
  });

  it("without `as`, a program's own value in a field with a transform", () => {
    expect(dump(instanceOf(boxOf(member, summary), { value: { made: 1 } }))).toEqual({ value: { made: 1 } });
  });
});

it("holds to the class what a program has added to a transform's result, or put in its place", () => {
  const Box = boxOf(each(member), same);
  const box = parse(Box, { value: [] });
  box.value.push(ann);
  expect(dump(box, { as: Box })).toEqual({ value: [shown] });
  box.value = [ann, ann];
  expect(dump(box, { as: Box })).toEqual({ value: [shown, shown] });
});

it('does not trust what the parse of another field has let in', () => {
  const { value } = parse(boxOf(anyOf(member, v.isList())), { value: [ann] });
  expect(() => written([anyOf(member, isString())], value)).toThrow('dump(): value holds an object');
});

describe('a cycle', () => {
  class Book {
    @Validated(v.nested(() => Member)) author?: object;
  }
  class Author extends Member {
    @Validated(each(v.nested(() => Book))) books?: object[];
    @Validated(recordOf(v.nested(() => Author))) friends?: object;
  }

  it('is none where the class goes no further', () => {
    const author: any = { ...ann };
    author.books = [{ author }];
    expect(dump(author, { as: Author })).toEqual({ name: 'Ann', books: [{ author: shown }] });
  });

  it('is named where it first closes', () => {
    const friend: any = {};
    friend.friends = { self: friend };
    expect(() => dump({ friends: { bo: friend } }, { as: Author })).toThrow(
      new TypeError('dump(): friends.bo.friends.self closes a cycle; exclude that field'),
    );
  });

  it('is not mistaken for depth', () => {
    const deep = Array.from({ length: 200 }).reduce<object>((next) => ({ friends: { next, ann: shown } }), {});
    expect(dump(deep, { as: Author })).toEqual(deep);
  });
});

describe('an object that a parse took for a record, beside a class that requires nothing', () => {
  it.each([
    ['a class', member, { first: shown }],
    ['a tagged class', tagged, { first: shown }],
    ['a tagged class, when it is empty', tagged, {}],
  ])('is written as a record beside %s', (_, rival, record) => {
    const Team = v.decorate(class {}, { members: [anyOf(rival, recordOf(member))] } as any);
    const team = parse(Team, { members: record });
    expect(dump(team)).toEqual({ members: record });
    expect(dump(team, { as: Team })).toEqual({ members: record });
  });

  it("is written by the class under `as`, if the record was another class's", () => {
    const Loose = v.decorate(class {}, {
      owner: [
        anyOf(
          v.nested(() => Named),
          recordOf(isString()),
        ),
      ],
    } as any);
    const View = v.decorate(class {}, { owner: [anyOf(member, recordOf(isString()))] } as any);
    expect(dump(parse(Loose, { owner: ann }), { as: View })).toEqual({ owner: shown });
  });
});
