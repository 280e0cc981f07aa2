import * as v from 'classvalid';
import { trusted, Validated } from 'classvalid/strict';

const codesOf = (model: v.Class, input: object, options?: v.CallOptions): string[] =>
  v.safeParse(model, input, options).error?.issues.map(({ path, code }) => `${path.join('.')}: ${code}`) ?? [];

describe('null in a strict field', () => {
  class Profile {
    @Validated(v.isString()) nick?: string;
    @Validated(v.isString(), v.nullable()) bio?: string | null;
    @Validated(v.anyOf(v.isNumber(), v.nullable())) age?: number | null;
    @Validated(
      v.allOf(
        v.isString(),
        v.transform((text: string) => text.length),
      ),
    )
    size?: number;
    @Validated(v.isSecret()) token?: v.Secret;
    @Validated(trusted()) anything?: object;
    @Validated() bare: unknown;
  }

  it.each(['nick', 'size', 'token', 'anything', 'bare'])('is refused in %s, whose chain is not nullable', (name) => {
    expect(codesOf(Profile, { [name]: null })).toEqual([`${name}: not_null`]);
    expect(codesOf(v.PartialType(Profile), { [name]: null })).toEqual([`${name}: not_null`]);
  });

  it('passes where the chain is nullable', () => {
    expect(v.parse(Profile, { bio: null, age: null, size: 'abc' })).toMatchObject({ bio: null, age: null, size: 3 });
  });

  it('is refused in an instance', () => {
    expect(v.isValid(Object.assign(new Profile(), { nick: 'a' }))).toBe(true);
    expect(v.isValid(Object.assign(new Profile(), { nick: null }))).toBe(false);
  });

  it('is left out of the JSON Schema', () => {
    expect(v.toJsonSchema(Profile).properties).toMatchObject({
      nick: { type: 'string' },
      bio: { type: ['string', 'null'] },
    });
  });

  it('keeps the issue of a written rule', () => {
    class Named {
      @Validated(v.isRequired(), v.isString()) first!: string;
      @Validated(v.isDefined(), v.isString()) last!: string;
    }
    expect(codesOf(Named, { first: null, last: null })).toEqual(['first: required', 'last: defined']);
  });

  it('is refused although the parent class is nullable', () => {
    class Narrow extends Profile {
      @Validated(v.isDefined(), v.isString()) override bio = '';
    }
    expect(codesOf(Narrow, { bio: null })).toEqual(['bio: not_null']);
  });

  it('may come from a transform', () => {
    class Note {
      @Validated(v.isString(), v.transform((text: string) => text || null)) text?: string | null;
    }
    expect(v.parse(Note, { text: '' }).text).toBeNull();
  });
});

it('lets a nullable element be null, but not undefined', () => {
  class Sheet {
    @Validated(v.each(v.nullable(), v.isNumber())) list?: (number | null)[];
    @Validated(v.recordOf(v.tupleOf([v.nullable(), v.isString()]))) deep?: Record<string, [string | null]>;
  }
  expect(codesOf(Sheet, { list: [null, 1], deep: { a: [null] } })).toEqual([]);
  expect(codesOf(Sheet, { list: [undefined], deep: { a: [undefined] } })).toEqual([
    'list.0: defined',
    'deep.a.0: defined',
  ]);
});

it('does not open a field that has groups by a decorator that only gives options', () => {
  class Account {
    @Validated({ description: 'What the account may do' })
    @Validated(v.isString(), { groups: ['admin'] })
    role: unknown;
  }
  expect(codesOf(Account, { role: 'root' })).toEqual(['role: unknown_field']);
  expect(codesOf(Account, { role: 'root' }, { groups: ['admin'] })).toEqual([]);
});

it('still runs the rules beside trusted()', () => {
  class Page<Item> {
    @Validated(trusted(), v.isRequired(), v.isList()) items!: Item[];
  }
  expect(codesOf(Page, { items: [{ any: 1 }] })).toEqual([]);
  expect(codesOf(Page, { items: 'text' })).toEqual(['items: type']);
});
