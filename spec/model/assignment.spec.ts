import { Model, ModelValidator, Validated, ValidatedModel, custom, customAsync, greaterThanField } from 'classvalid';
import { isDateObject, isIn, isInteger, isRequired, isSecret, isString, maxValue, minLength } from 'classvalid';
import { PartialType, nested, requiredWhen, sameAs, transform, when, type Secret } from 'classvalid';
import { codesOf } from './failures';

class Address {
  @Validated(isRequired()) city!: string;
}

class User extends ValidatedModel {
  @Validated(isRequired(), minLength(2), { alias: 'user_name' }) name!: string;
  @Validated(isIn(['admin', 'user'])) role: string = 'user';
  @Validated(isDateObject()) born?: Date;
  @Validated(nested(() => Address)) address?: Address;
  @Validated(isSecret(), minLength(3)) key?: Secret;
}

class Range extends ValidatedModel {
  @Validated(isRequired(), isInteger()) from!: number;
  @Validated(isRequired(), greaterThanField('from')) to!: number;
  width?: number;
  @ModelValidator() measure() {
    this.width = this.to - this.from;
    return this.width <= 10 || 'Too wide';
  }
}

const ann = (): any => User.from({ user_name: 'Ann' });

describe('an assignment', () => {
  it('is converted like input', () => {
    const user = Object.assign(ann(), { name: ' Bo ', born: '1970-01-01', address: { city: 'Oslo' }, key: ' abc' });
    expect([user.name, user.born, user.key.reveal()]).toEqual(['Bo', new Date(0), ' abc']);
    expect(user.address).toBeInstanceOf(Address);
  });

  it.each([
    ['name', '', { name: 'required' }],
    ['name', undefined, { name: 'required' }],
    ['name', 5, { name: 'type' }],
    ['role', null, { role: 'not_null' }],
    ['address', {}, { 'address.city': 'required' }],
    ['key', 'a', { key: 'min_length' }],
  ])('of %s = %j throws, and the old value stays', (field, value, codes) => {
    const user = ann();
    expect(codesOf(() => (user[field] = value))).toEqual(codes);
    expect(user).toEqual({ name: 'Ann', role: 'user' });
  });

  it('of undefined brings back the default, or clears the field', () => {
    const user = User.from({ user_name: 'Ann', role: 'admin', born: '2000-01-01' });
    expect(Object.assign(user, { role: undefined, born: undefined })).toEqual({ name: 'Ann', role: 'user' });
  });

  it('runs before and after on its own field only', () => {
    class Note extends ValidatedModel {
      @Validated(isString(), { before: String, after: (text) => `${text}!` }) title!: string;
      @Validated(isString(), { before: (text) => `<${text}`, after: (text) => `${text}>` }) body!: string;
    }
    const note: any = Note.from({ title: 'a', body: 'b' });
    note.title = 5;
    expect(note).toEqual({ title: '5!', body: '<b>' });
  });

  it('runs the rules that name the field, and the model validators', () => {
    const range = Range.from({ from: 1, to: 5 });
    expect(codesOf(() => (range.from = 5))).toEqual({ to: 'greater_than_field' });
    expect(() => (range.from = -20)).toThrow('_root: Too wide');
    expect(range).toEqual({ from: 1, to: 5, width: 4 });
    range.from = 2;
    expect(range).toEqual({ from: 2, to: 5, width: 3 });
  });

  it('runs conditions, and no other rule of an unchanged field', () => {
    const unrelated = jest.fn(() => true);
    class Order extends ValidatedModel {
      @Validated(isString()) kind?: string;
      @Validated(custom(unrelated), when({ kind: 'small' }, maxValue(5))) count?: number;
      @Validated(requiredWhen(({ kind }) => kind === 'gift')) card?: string;
    }
    const order = Order.from({ count: 9 });
    expect(codesOf(() => (order.kind = 'small'))).toEqual({ count: 'max_value' });
    expect(codesOf(() => (order.kind = 'gift'))).toEqual({ card: 'required_when' });
    expect(unrelated).toHaveBeenCalledTimes(1);
    const patch = PartialType(Order).from({});
    patch.kind = 'gift';
    expect(Object.keys(patch)).toEqual(['kind']);
  });

  it('compares secrets by what they hold', () => {
    class Login extends ValidatedModel {
      @Validated(isSecret()) password!: Secret;
      @Validated(isSecret(), sameAs('password')) again!: Secret;
    }
    const login: any = Login.from({ password: 'a', again: 'a' });
    expect(codesOf(() => (login.password = 'b'))).toEqual({ again: 'same_as' });
    expect(login.update({ password: 'b', again: 'b' }).password.reveal()).toBe('b');
  });

  it('to a transformed field takes its input or its output', () => {
    class Id {
      constructor(readonly hex: string) {}
    }
    class Row extends ValidatedModel {
      @Validated(minLength(2), transform((hex) => new Id(hex))) id!: Id;
    }
    const row: any = Row.from({ id: 'aa' });
    row.id = 'bb';
    expect(row.id).toStrictEqual(new Id('bb'));
    row.id = new Id('cc');
    expect(row.id).toStrictEqual(new Id('cc'));
    expect(codesOf(() => (row.id = { hex: 'dd' }))).toEqual({ id: 'type' });
  });

  it('is not checked under validateAssignment: false, though update is', () => {
    @Model({ validateAssignment: false })
    class Loose extends User {}
    const user = new Loose({ user_name: 'Ann' });
    user.name = ' ';
    expect(user.name).toBe(' ');
    expect(codesOf(() => user.update({ role: 'root' }))).toEqual({ role: 'in' });
    expect(codesOf(() => user.validate())).toEqual({ name: 'required' });
  });

  it('is guarded in a nested model too', () => {
    class Team {
      @Validated(nested(() => User)) lead!: User;
    }
    class Club extends ValidatedModel {
      @Validated(nested(() => Team)) team!: Team;
    }
    const { team } = Club.from({ team: { lead: { user_name: 'Ann' } } });
    expect(codesOf(() => (team.lead.name = ''))).toEqual({ name: 'required' });
  });
});

it('delete cannot take a field, or its guard, away', () => {
  const user = ann();
  expect(() => delete user.name).toThrow(/Cannot delete property 'name'/);
  expect(codesOf(() => (user.name = ''))).toEqual({ name: 'required' });
});

describe("a class's own accessors", () => {
  class Account extends ValidatedModel {
    #hash?: string;
    _level = 1;
    #visits = 0;
    @Validated(isRequired(), minLength(3)) get password(): string {
      return this.#hash!;
    }
    set password(text: string) {
      this.#hash = `hash(${text})`;
    }
    @Validated(isInteger()) get level(): number {
      return this._level;
    }
    set level(level: number) {
      this._level = level;
    }
    @Validated(maxValue(10)) get double(): number {
      return this.level * 2;
    }
    visit() {
      return ++this.#visits;
    }
  }

  it('are guarded, and given the value that was assigned', () => {
    const account = Account.from({ password: 'one' });
    account.visit();
    account.password = ' two ';
    account.update({ level: 4 });
    expect(codesOf(() => (account.level = 1.5))).toEqual({ level: 'type' });
    expect([account.password, account.level, account.visit()]).toEqual(['hash(two)', 4, 2]);
  });

  it('go back to their default for undefined', () => {
    const account = Account.from({ password: 'one', level: 3 }).update({ level: undefined });
    expect(account.level).toBe(1);
    expect(codesOf(() => account.update({ password: undefined }))).toEqual({ password: 'required' });
  });

  it('have a getter checked again after any change', () => {
    const account = Account.from({ password: 'one' });
    expect(codesOf(() => (account.level = 6))).toEqual({ double: 'max_value' });
    expect(account.level).toBe(1);
  });
});

describe('update', () => {
  it('makes changes that pass only together', () => {
    const range = Range.from({ from: 1, to: 5 });
    expect(range.update({ from: 20, to: 22 })).toBe(range);
    expect(range).toEqual({ from: 20, to: 22, width: 2 });
  });

  it('changes nothing if any part fails', () => {
    const user = ann();
    expect(codesOf(() => user.update({ name: 'Bo', role: 'root', age: 1 }))).toEqual({
      role: 'in',
      age: 'unknown_field',
    });
    expect(user).toEqual({ name: 'Ann', role: 'user' });
  });

  it('takes a field by name or alias, and reports it as it was given', () => {
    expect(ann().update({ user_name: 'Bo' }).name).toBe('Bo');
    expect(codesOf(() => ann().update({ user_name: 'B' }))).toEqual({ user_name: 'min_length' });
    expect(codesOf(() => ann().update({ name: 'B' }))).toEqual({ name: 'min_length' });
  });

  it('takes a parsed patch', () => {
    const user = User.from({ user_name: 'Ann', role: 'admin' });
    expect(user.update(PartialType(User).from({ user_name: 'Bo' }))).toEqual({ name: 'Bo', role: 'admin' });
  });

  it.each([[null], [[]], ['Bo']])('refuses %j', (changes) => {
    expect(codesOf(() => ann().update(changes))).toEqual({ _root: 'type' });
  });

  it('opens a grouped field only to a call that names the group', () => {
    class Member extends ValidatedModel {
      @Validated(isIn(['a', 'b']), { groups: ['staff'] }) rank?: string;
    }
    const member = Member.from({});
    expect(codesOf(() => member.update({ rank: 'a' }))).toEqual({ rank: 'unknown_field' });
    expect(member.update({ rank: 'a' }, { groups: ['staff'] }).rank).toBe('a');
  });

  it('keeps an allowed extra key, but never over a method or the prototype', () => {
    const user = ann().update(JSON.parse('{"note":1,"update":2,"__proto__":{"x":3}}'), { extra: 'allow' });
    expect([user.note, typeof user.update, user.x]).toEqual([1, 'function', undefined]);
  });
});

describe('with async rules', () => {
  class Handle extends ValidatedModel {
    @Validated(minLength(2), customAsync(async (name) => name !== 'taken', 'Is taken')) name!: string;
    @Validated(isInteger()) low = 1;
    @Validated(greaterThanField('low')) high = 9;
    visits = 0;
  }

  it('an assignment runs the synchronous ones, and updateAsync all', async () => {
    const handle = await Handle.fromAsync({ name: 'ann' });
    expect(codesOf(() => (handle.name = 'a'))).toEqual({ name: 'min_length' });
    await expect(handle.updateAsync({ name: 'taken' })).rejects.toMatchObject({ validations: { name: 'Is taken' } });
    expect(handle.name).toBe('ann');
    handle.name = 'taken';
    await expect(handle.validateAsync()).rejects.toMatchObject({ validations: { name: 'Is taken' } });
  });

  it('updateAsync checks again after a change that got in first', async () => {
    const handle = await Handle.fromAsync({ name: 'ann' });
    const pending = handle.updateAsync({ name: 'bo', high: 3 });
    handle.low = 5;
    await expect(pending).rejects.toMatchObject({ validations: { high: 'Must be greater than low' } });
    expect(handle).toEqual({ name: 'ann', low: 5, high: 9, visits: 0 });
  });

  it('updateAsync undoes nothing that happened while it waited', async () => {
    const handle = await Handle.fromAsync({ name: 'ann' });
    const first = handle.updateAsync({ name: 'bo' });
    handle.visits = 7;
    await first;
    await Promise.all([handle.updateAsync({ low: 2 }), handle.updateAsync({ high: 8 })]);
    expect(handle).toEqual({ name: 'bo', low: 2, high: 8, visits: 7 });
  });
});

it('an assignment runs a function condition again, whatever rules stand under it', () => {
  class Parcel extends ValidatedModel {
    @Validated(isInteger()) weight: number = 1;
    @Validated(when(({ weight }) => weight > 10, isRequired())) carrier?: string;
  }
  const parcel = Parcel.from({});
  expect(codesOf(() => (parcel.weight = 11))).toEqual({ carrier: 'required' });
});
