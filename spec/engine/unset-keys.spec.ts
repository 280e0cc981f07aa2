import * as v from 'classvalid';
import { isInteger, isRequired, isString, parse, PartialType, Validated } from 'classvalid';
import { BOTH_CALLS, CLASS_HOLDERS } from '../support/holders';
import { parseCodes } from '../support/issue-codes';

/** A class whose instances have these keys from the start, as ES2022 class fields give them. */
const withFields = <Base extends new () => object>(base: Base, ...names: string[]): new () => any =>
  class extends (base as new () => object) {
    constructor() {
      super();
      Object.assign(this, Object.fromEntries(names.map((name) => [name, undefined])));
    }
  };

const User = v.decorate(withFields(class {}, 'id', 'name', 'role'), {
  id: [isInteger()],
  name: [isString()],
  role: [isString(), { default: 'user' }],
});
const ownKeys = (object: object) => Object.keys(object).filter((key) => key !== 'kind');

describe('a subclass of a partial', () => {
  const Update = v.decorate(withFields(PartialType(User), 'id', 'note', 'tags'), {
    id: [isRequired()],
    note: [isString()],
    tags: [v.each(isString())],
  });

  it('demands a field that it requires', () => {
    expect(parseCodes(Update, {})).toEqual(['id required']);
  });

  it('has no key for a field of its own that was not sent, and neither has its subclass', () => {
    const Later = v.decorate(withFields(Update, 'more'), { more: [isString()] });
    expect(Object.keys(parse(Update, { id: 1 }))).toEqual(['id']);
    expect(Object.keys(parse(Later, { id: 1, note: undefined }))).toEqual(['id']);
  });

  it('keeps null, and the default of a field of its own', () => {
    const Dated = v.decorate(withFields(Update, 'day'), { day: [isInteger(), { default: 1 }] });
    expect({ ...parse(Dated, { id: 1, note: null }) }).toStrictEqual({ id: 1, note: null, day: 1 });
  });

  describe.each(BOTH_CALLS)('in a %s call', (_, call) => {
    it.each(CLASS_HOLDERS)('has only the sent keys in $name', async ({ around, hold, take }) => {
      const { data } = await call([around(Update)], hold({ id: 1 }));
      expect(ownKeys(take(data.value))).toEqual(['id']);
    });
  });
});

describe('omitUnset', () => {
  const omitUnset = true;

  it('leaves out a field that was not sent and has no default', () => {
    expect(Object.keys(parse(User, { id: 1 }))).toEqual(['id', 'name', 'role']);
    expect({ ...parse(User, { id: 1 }, { omitUnset }) }).toStrictEqual({ id: 1, role: 'user' });
  });

  it('keeps null, and drops what counts as missing', () => {
    const options = { omitUnset, emptyAsAbsent: true };
    expect({ ...parse(User, { id: null, name: '' }, options) }).toStrictEqual({ id: null, role: 'user' });
  });

  it('leaves out a field of a group that the call does not name', () => {
    const Grouped = v.decorate(withFields(User, 'level'), { level: [isInteger(), { groups: ['admin'] }] });
    expect(Object.keys(parse(Grouped, {}, { omitUnset }))).toEqual(['role']);
  });

  it('still demands a required field', () => {
    const Named = v.decorate(withFields(User), { name: [isRequired()] });
    expect(parseCodes(Named, {}, { omitUnset })).toEqual(['name required']);
  });

  it('comes ahead of freezing', () => {
    const frozen = parse(v.Model({ frozen: true })(withFields(User)), {}, { omitUnset });
    expect([Object.keys(frozen), Object.isFrozen(frozen)]).toEqual([['role'], true]);
  });

  it('works behind a before validator', () => {
    class Wrapped extends User {
      @v.ModelValidator({ mode: 'before' })
      static unwrap(input: any) {
        return input.user;
      }
    }
    expect(Object.keys(parse(Wrapped, { user: { id: 1 } }, { omitUnset }))).toEqual(['id', 'role']);
  });

  it('leaves an instance in the input as it is', () => {
    expect(Object.keys(parse(User, new User(), { omitUnset }))).toEqual(['id', 'name', 'role']);
  });

  it('gives a model whose missing field is still checked when it is assigned', () => {
    class Account extends v.ValidatedModel {
      @Validated(isInteger()) id?: number = undefined;
      @Validated(isString()) name?: string = undefined;
    }
    const account = parse(Account, { id: 1 }, { omitUnset });
    expect(Object.keys(account)).toEqual(['id']);
    expect(() => (account.name = 5 as never)).toThrow(v.ValidationException);
    account.name = 'Ann';
    expect({ ...account }).toStrictEqual({ id: 1, name: 'Ann' });
  });

  describe.each(BOTH_CALLS)('in a %s call', (_, call) => {
    it.each(CLASS_HOLDERS)('reaches a class in $name', async ({ around, hold, take }) => {
      const { data } = await call([around(User)], hold({ id: 1 }), { omitUnset });
      expect(ownKeys(take(data.value))).toEqual(['id', 'role']);
    });
  });
});
