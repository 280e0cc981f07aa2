import { plainToInstance } from 'class-transformer';
import { IntersectionType, OmitType, PartialType, PickType, RequiredType } from 'classvalid';
import { Computed, Model, ModelValidator, Validated, ValidatedModel, anyOf, atLeastOneOf, decorate } from 'classvalid';
import { discriminated, dump, each, isIn, isInteger, isRequired, isString, maxLength, minLength } from 'classvalid';
import { nested, nullable, parse, requiredUnless, sameAs, toSnake, validate } from 'classvalid';
import { sourcesOf } from '../../lib/model/derived/derived';
import { codesOf } from './failures';

class User {
  @Validated(isRequired('Name, please'), minLength(2)) name!: string;
  @Validated(isIn(['admin', 'user'])) role: string = 'user';
  @Validated(each(isString())) tags: string[] = [];
  @Validated(isString(), { alias: 'about' }) bio?: string;
  #greeting = 'Hi';
  greet() {
    return `${this.#greeting} ${this.name}`;
  }
  @Computed() get loud() {
    return this.name?.toUpperCase();
  }
}

class SignUp {
  @Validated(isRequired()) password!: string;
  @Validated(isRequired(), sameAs('password')) again!: string;
}

class Range {
  @Validated(isRequired()) low!: number;
  @Validated(isRequired()) high!: number;
  @Validated(isString()) label?: string;
  @ModelValidator() check() {
    return this.low <= this.high || { high: 'Too low' };
  }
}

describe('PartialType', () => {
  const Patch = PartialType(User);

  it('holds only the keys that were sent, converted', () => {
    expect(Object.keys(parse(Patch, {}))).toEqual([]);
    expect({ ...parse(Patch, { about: ' x ' }) }).toStrictEqual({ bio: 'x' });
  });

  it('checks what was sent, null too', () => {
    expect(codesOf(() => parse(Patch, { name: null, role: null, tags: [1], age: 1 }))).toEqual({
      name: 'required',
      role: 'not_null',
      'tags.0': 'type',
      age: 'unknown_field',
    });
  });

  it('applies no default from an option or a parent', () => {
    class Child extends User {
      @Validated(isInteger(), { default: 3 }) level!: number;
    }
    expect({ ...parse(PartialType(Child), {}) }).toStrictEqual({});
  });

  it('keeps undeclared state for methods, and out of the patch', () => {
    class Entity extends User {
      id!: number;
      isBanned = false;
    }
    const patch = parse(PartialType(Entity), { name: 'Bo' });
    expect({ ...patch }).toStrictEqual({ name: 'Bo' });
    expect(patch.isBanned).toBe(false);
  });

  it('lets no password come without its confirmation', () => {
    expect(codesOf(() => parse(PartialType(SignUp), { password: 'a' }))).toEqual({ again: 'same_as' });
  });

  it('runs a model validator once the fields it relies on are there', () => {
    expect(codesOf(() => parse(PartialType(Range), { low: 5 }))).toEqual({});
    expect(() => parse(PartialType(Range), { low: 5, high: 1 })).toThrow('high: Too low');
  });

  it('reads an alias inside a union', () => {
    class Card {
      @Validated(isRequired(), { alias: 'card_number' }) number!: string;
    }
    class Order {
      @Validated(isRequired(), discriminated('type', { card: () => Card }), { alias: 'pay_by' }) payment!: Card;
      @Validated(
        anyOf(
          isInteger(),
          nested(() => Card),
        ),
      )
      spare?: unknown;
    }
    const data = { pay_by: { type: 'card', card_number: '1' }, spare: { card_number: '2' } };
    const patch = parse(PartialType(Order), data);
    expect(patch).toEqual({ payment: { type: 'card', number: '1' }, spare: { number: '2' } });
    expect(dump(patch, { roundTrip: true })).toEqual(data);
    expect(codesOf(() => parse(PartialType(Order), { pay_by: { type: 'card' } }))).toEqual({
      'pay_by.card_number': 'required',
    });
  });
});

describe('RequiredType', () => {
  it('asks for each field that has no default, and keeps the message of one that asked already', () => {
    expect(() => parse(RequiredType(User), {})).toThrow(
      'RequiredUser with 2 issues\n  name: Name, please\n  about: This field is required',
    );
  });

  it('passes empty text and lists, and null only if it is nullable', () => {
    class Note {
      @Validated(isString()) text?: string;
      @Validated(each(isString())) tags?: string[];
      @Validated(isString(), nullable()) due?: string | null;
    }
    expect(codesOf(() => parse(RequiredType(Note), { text: '', tags: [], due: null }))).toEqual({});
    expect(codesOf(() => parse(RequiredType(Note), { text: null, tags: [] }))).toEqual({
      text: 'required',
      due: 'required',
    });
  });

  it('undoes a partial, defaults and all', () => {
    const Whole = RequiredType(PartialType(User));
    expect(codesOf(() => parse(Whole, {}))).toEqual({ name: 'required', about: 'required' });
    expect(parse(Whole, { name: 'Bo', about: '' })).toEqual({ name: 'Bo', role: 'user', tags: [], bio: '' });
  });

  it('leaves a grouped field closed to other calls', () => {
    const Staff = RequiredType(decorate(class {}, { rank: [isString(), { groups: ['staff'] }] }));
    expect(codesOf(() => parse(Staff, { rank: 'a' }))).toEqual({ rank: 'unknown_field' });
    expect(codesOf(() => parse(Staff, {}, { groups: ['staff'] }))).toEqual({ rank: 'required' });
  });
});

describe('PickType and OmitType', () => {
  it.each([
    ['PickUserNameTags', PickType(User, ['name', 'tags'])],
    ['OmitUserRoleBio', OmitType(User, ['role', 'bio'])],
  ])('%s has the kept fields, with fresh defaults, and refuses the rest', (name, Derived) => {
    const first = parse(Derived, { name: 'Bo' });
    expect(Derived.name).toBe(name);
    expect({ ...first }).toStrictEqual({ name: 'Bo', tags: [] });
    expect(new Derived().tags).not.toBe(new Derived().tags);
    expect(codesOf(() => parse(Derived, { role: 'admin' }))).toEqual({ name: 'required', role: 'unknown_field' });
    expect(codesOf(() => validate(plainToInstance(Derived, { name: 'B', role: 'admin' })))).toEqual({
      name: 'min_length',
      role: 'unknown_field',
    });
  });

  it('choose computed getters as they choose fields', () => {
    const user = { name: 'Bo' };
    expect(dump(user, { as: PickType(User, ['name']) })).toEqual({ name: 'Bo' });
    expect(dump(user, { as: PickType(User, ['loud']) })).toEqual({ loud: 'BO' });
    expect(dump(user, { as: OmitType(User, ['role']) })).toEqual({ name: 'Bo', loud: 'BO' });
    expect(dump(user, { as: OmitType(User, ['loud']) })).toEqual({ name: 'Bo' });
  });

  it('keep a model validator only with the fields that it relies on', () => {
    expect(() => parse(OmitType(Range, ['label']), { low: 5, high: 1 })).toThrow('high: Too low');
    expect(codesOf(() => parse(OmitType(Range, ['low']), { high: 1 }))).toEqual({});
  });

  it('keep a before validator', () => {
    class Wrapped extends User {
      static #key = 'data';
      @ModelValidator({ mode: 'before' }) static unwrap(input: any) {
        return input[this.#key];
      }
    }
    expect(parse(PartialType(PickType(Wrapped, ['name'])), { data: { name: 'Bo' } })).toEqual({ name: 'Bo' });
  });

  it('suspend a rule whose fields are all gone, until a subclass brings one back', () => {
    const Rest = OmitType(SignUp, ['password']);
    class Again extends Rest {
      @Validated(minLength(1)) password?: string;
    }
    expect(codesOf(() => parse(Rest, { again: 'a' }))).toEqual({});
    expect(codesOf(() => parse(Again, { password: 'b', again: 'a' }))).toEqual({ again: 'same_as' });
  });

  it('let a rule with a field left see the others as absent', () => {
    class Contact {
      @Validated(atLeastOneOf(['email', 'phone'])) email?: string;
      @Validated(isString()) phone?: string;
      @Validated(requiredUnless('phone', 'none')) hours?: string;
    }
    expect(codesOf(() => parse(OmitType(Contact, ['phone']), {}))).toEqual({ email: 'at_least_one_of' });
  });
});

describe('IntersectionType', () => {
  it('has the fields, defaults and methods of each', () => {
    class Page {
      @Validated(isInteger()) page = 1;
      next() {
        return this.page + 1;
      }
    }
    const All = IntersectionType(User, Page, SignUp);
    const all = parse(All, { name: 'Bo', password: 'a', again: 'a' });
    expect([All.name, all.greet(), all.next(), all.role]).toEqual(['UserAndPageAndSignUp', 'Hi Bo', 2, 'user']);
    expect(codesOf(() => parse(All, { page: 'x' }))).toEqual({
      name: 'required',
      page: 'type',
      password: 'required',
      again: 'required',
    });
  });

  it('gives a field that is in both the rules of both', () => {
    class Short {
      @Validated(maxLength(3)) name?: string;
    }
    const codes = (Source: any, data: object) => codesOf(() => parse(IntersectionType(Source, Short), data));
    expect([{}, { name: 'a' }, { name: 'abcd' }].map((data) => codes(User, data).name)).toEqual([
      'required',
      'min_length',
      'max_length',
    ]);
    expect(codes(PartialType(User), {})).toEqual({});
    expect(codesOf(() => parse(IntersectionType(PartialType(User), User), {}))).toEqual({ name: 'required' });
  });

  it('runs the rules and validators of a common parent once', () => {
    const calls: string[] = [];
    class Parent {
      @Validated(() => calls.push('rule') > 0) id?: number;
      @ModelValidator({ mode: 'before' }) static read(input: unknown) {
        calls.push('before');
        return input;
      }
      @ModelValidator() check() {
        calls.push('after');
      }
    }
    parse(IntersectionType(class extends Parent {}, class extends Parent {}), {});
    expect(calls).toEqual(['before', 'rule', 'after']);
  });

  it('runs two validators that have one name', () => {
    class Even {
      @Validated(isRequired()) count!: number;
      @ModelValidator() check() {
        return this.count % 2 === 0 || { count: 'Is odd' };
      }
    }
    const Both = IntersectionType(Range, Even);
    for (const Derived of [Both, PartialType(Both)]) {
      expect(() => parse(Derived, { low: 5, high: 1, count: 1 })).toThrow('high: Too low\n  count: Is odd');
    }
  });

  it("reads each source's fields as that source does", () => {
    @Model({ coerce: true, trim: false, aliasGenerator: toSnake })
    class Query {
      @Validated(isInteger()) pageSize?: number;
      @Validated(isString()) rawText?: string;
    }
    class Body {
      @Validated(isInteger()) itemCount?: number;
      @Validated(isString()) fullName?: string;
    }
    for (const Both of [IntersectionType(Query, Body), IntersectionType(Body, Query)]) {
      expect(parse(Both, { page_size: '2', raw_text: ' a ', fullName: ' b ' })).toEqual({
        pageSize: 2,
        rawText: ' a ',
        fullName: 'b',
      });
      expect(codesOf(() => parse(Both, { itemCount: '2' }))).toEqual({ itemCount: 'type' });
      expect(parse(Both, { itemCount: '2' }, { coerce: true }).itemCount).toBe(2);
    }
  });
});

describe('a derived class', () => {
  it('keeps methods, getters and private state, and is no subclass', () => {
    const patch = parse(PartialType(User), { name: 'Bo' });
    expect([patch.greet(), patch.loud, patch instanceof User]).toEqual(['Hi Bo', 'BO', false]);
    expect(parse(User, patch)).toEqual({ name: 'Bo', role: 'user', tags: [] });
  });

  it('keeps the config', () => {
    @Model({ extra: 'ignore', frozen: true })
    class Strict extends User {}
    const picked = parse(PickType(Strict, ['name']), { name: 'Bo', role: 'admin' });
    expect([{ ...picked }, Object.isFrozen(picked)]).toEqual([{ name: 'Bo' }, true]);
  });

  it('can be extended and derived again', () => {
    class Update extends PartialType(OmitType(User, ['role'])) {
      @Validated(isRequired(), isInteger()) id!: number;
    }
    expect(codesOf(() => parse(Update, { role: 'user' }))).toEqual({ id: 'required', role: 'unknown_field' });
    expect({ ...parse(PickType(Update, ['id', 'tags']), { id: 1 }) }).toStrictEqual({ id: 1 });
    expect({ ...plainToInstance(Update, { id: 1 }) }).toStrictEqual({ id: 1 });
  });

  it('follows a later decoration of its source', () => {
    class Late extends User {}
    const Patch = PartialType(Late);
    expect(codesOf(() => parse(Patch, { name: 'Anna' }))).toEqual({});
    decorate(Late, { name: [maxLength(3)] });
    expect(codesOf(() => parse(Patch, { name: 'Anna' }))).toEqual({ name: 'max_length' });
  });

  it('of a ValidatedModel is one', () => {
    @Model()
    class Account extends ValidatedModel {
      @Validated(isRequired(), minLength(2)) owner!: string;
    }
    const patch = new (PartialType(Account))({});
    expect([patch instanceof ValidatedModel, patch instanceof Account]).toEqual([true, false]);
    expect(codesOf(() => (patch.owner = 'a'))).toEqual({ owner: 'min_length' });
    expect(Object.keys(patch)).toEqual([]);

    class Both extends IntersectionType(User, Account) {}
    expect(Both.from({ name: 'Bo', owner: 'Ann' }).update({ role: 'admin' }).role).toBe('admin');
    expect(() => new Both({})).toThrow('new Both(data) needs @Model() on Both');
  });

  it('lists its sources, in a subclass too', () => {
    expect(sourcesOf(class extends IntersectionType(User, Range) {})).toEqual([User, Range]);
    expect(sourcesOf(User)).toEqual([]);
  });

  it.each([
    [() => PickType(User, ['nmae' as any]), 'PickType(): User has no declared field "nmae"'],
    [() => OmitType(User, ['toString' as any]), 'OmitType(): User has no declared field "toString"'],
    [() => OmitType(User, 'name' as any), 'OmitType() takes a class and a list of its fields'],
    [() => PartialType(undefined as any), 'PartialType() takes a class, but got undefined; look for a circular import'],
    [() => (IntersectionType as any)(User), 'IntersectionType() takes two or more classes'],
    [() => parse(RequiredType(class Bare {}), {}), 'Bare has no declared fields'],
  ])('names a mistake (%#)', (work, message) => {
    expect(work).toThrow(TypeError);
    expect(work).toThrow(message);
  });
});
