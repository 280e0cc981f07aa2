import {
  Computed,
  PartialType,
  Secret,
  Validated,
  ValidatedModel,
  discriminated,
  dump,
  isRequired,
  isString,
} from 'classvalid';
import { parse, safeParse, uniqueItems } from 'classvalid';
import { each, isBytes, isDateObject, nested } from 'classvalid';
import { validatePlain } from 'classvalid/transformer';
import { Type } from 'class-transformer';
import { codesOf } from '../support/issue-codes';

class Profile extends ValidatedModel {
  @Validated(isString()) bio?: string;
  @Validated(isString()) nick?: string;
}

it('update keeps the fields that a parsed DTO was not sent', () => {
  class Patch {
    @Validated(isString()) bio?: string = undefined;
    @Validated(isString()) nick?: string;
  }
  const profile = Profile.from({ bio: 'Hello' }).update(parse(Patch, { nick: 'ann' }));
  expect({ ...profile }).toEqual({ bio: 'Hello', nick: 'ann' });
});

it('from needs no @Model() on a class whose constructor hands its argument on', () => {
  class Author extends Profile {
    constructor(data?: unknown) {
      super(data);
    }
  }
  expect(Author.from({ nick: 'ann' }).nick).toBe('ann');
  expect(() => new Author({})).toThrow('new Author(data) needs @Model()');
});

it("a subclass's initialiser wins over its parent's default option, but not a class's own", () => {
  class Member {
    @Validated(isString(), { default: 'user' }) role!: string;
    @Validated(isString(), { default: 'option' }) source = 'initialiser';
  }
  class Admin extends Member {
    override role = 'admin';
  }
  expect({ ...parse(Admin, {}) }).toEqual({ role: 'admin', source: 'option' });
  expect(parse(Member, {}).role).toBe('user');
});

it('a field whose type is Secret holds one, without isSecret()', () => {
  class Login {
    @Validated(isRequired()) password!: Secret;
  }
  expect(parse(Login, { password: ' pw ' }).password.reveal()).toBe(' pw ');
  expect(codesOf(safeParse(Login, { password: 5 }))).toEqual(['password type']);
});

it('dump runs no computed getter on a partial', () => {
  class Person {
    @Validated(isRequired(), isString()) name!: string;
    @Computed() get loud() {
      return this.name.toUpperCase();
    }
  }
  expect(dump(parse(PartialType(Person), {}))).toEqual({});
});

it('dump keeps the undeclared tag of a union member at the root', () => {
  const member = parse(discriminated('kind', { profile: () => Profile }), { kind: 'profile', nick: 'ann' });
  expect(dump(member)).toEqual({ kind: 'profile', nick: 'ann' });
});

it('uniqueItems takes a sentence for its message', () => {
  const rule = uniqueItems('No duplicates');
  expect([rule.message, rule([{ a: 1 }, { a: 1 }]), rule(['x', 'x'])]).toEqual(['No duplicates', false, false]);
});

it('coerce reads a field with no known type as its default is', () => {
  class Flags {
    @Validated() debug = false;
    @Validated({ default: 80 }) port: unknown;
  }
  expect({ ...parse(Flags, { debug: 'false', port: '8080' }, { coerce: true }) }).toEqual({ debug: false, port: 8080 });
  expect(codesOf(safeParse(Flags, { port: 'abc' }, { coerce: true }))).toEqual(['port type']);
  expect(parse(Flags, { port: 'abc' }).port).toBe('abc');
});

it('a field whose type is Buffer holds one', () => {
  class Upload {
    @Validated(isBytes()) content!: Buffer;
  }
  expect(parse(Upload, { content: 'aGk=' }).content.toString('utf8')).toBe('hi');
});

it('dump with as refuses a value that has not the declared shape, rather than write all of it', () => {
  class Team {
    @Validated(each(nested(() => Profile))) members?: Profile[];
    @Validated(nested(() => Profile)) lead?: Profile;
  }
  const entity = { nick: 'ann', hash: 'secret' };
  expect(() => dump({ members: { items: [entity] } }, { as: Team })).toThrow('dump(): members should hold an array');
  expect(() => dump({ lead: [entity] }, { as: Team })).toThrow('dump(): lead should hold an object');
});

it.each(['foo 1', '1', 'Feb 30 2023'])('@Type(() => Date) makes no date of %p', (at) => {
  class Meeting {
    @Type(() => Date) @Validated(isDateObject()) at?: Date;
  }
  expect(() => validatePlain(Meeting, { at })).toThrow('at: Must be a valid date');
});
