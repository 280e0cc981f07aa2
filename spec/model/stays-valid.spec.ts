import * as v from 'classvalid';
import { Model, Validated, ValidatedModel } from 'classvalid';
import { codesOf } from './failures';

class Address {
  @Validated(v.isRequired()) city!: string;
  @Validated(v.isString()) zip?: string;
}

describe('an update with partial: true', () => {
  class User extends ValidatedModel {
    @Validated(v.isRequired()) name!: string;
    @Validated(v.nested(() => Address)) address?: Address;
    @Validated(v.each(v.nested(() => Address))) others?: Address[];
    @Validated(v.isString()) role: string = 'user';
    @Validated(v.requiredWhen(({ role }) => role === 'admin')) badge?: string;
  }
  const partial = { partial: true };
  const ann = (): any => User.from({ name: 'Ann', address: { city: 'Oslo' } });

  it.each([
    [{ address: { zip: '2' } }, { 'address.city': 'required' }],
    [{ address: v.parse(Address, { zip: '2' }, partial) }, { 'address.city': 'required' }],
    [{ others: [{ zip: '2' }] }, { 'others.0.city': 'required' }],
    [{ name: undefined }, { name: 'required' }],
    [{ role: 'admin' }, { badge: 'required_when' }],
  ])('cannot make a valid model invalid by %j', async (changes, codes) => {
    const user = ann();
    expect(codesOf(() => user.update(changes, partial))).toEqual(codes);
    await expect(user.updateAsync(changes, partial)).rejects.toBeInstanceOf(v.ValidationException);
    expect(user).toEqual({ name: 'Ann', address: { city: 'Oslo' }, role: 'user' });
  });

  it('may leave an incomplete model incomplete, and reports no failure for it', () => {
    const onFailure = jest.fn();
    v.configure({ onFailure });
    const patch = User.from({}, partial).update({ address: { zip: '2' } }, partial);
    v.configure({ onFailure: undefined });
    expect([v.dump(patch), onFailure.mock.calls]).toEqual([{ address: { zip: '2' } }, []]);
  });
});

describe("a user's rule that reads another field", () => {
  const below = (value: any, { limit }: any) => value === undefined || value <= limit;
  const modelOf = (rule: any): any => v.decorate(class extends ValidatedModel {}, { limit: v.isInteger(), used: rule });

  it.each<[string, unknown, unknown, string]>([
    ['custom', v.custom(below), 5, 'used'],
    ['a rest parameter', v.custom((...args: [any, any]) => below(...args)), 5, 'used'],
    ['a default parameter', v.custom((value, context = {}) => below(value, context)), 5, 'used'],
    ['defineRule', v.defineRule({ code: 'custom', message: 'Too much', test: below }), 5, 'used'],
    ['each', v.each(v.custom(below)), [5], 'used.0'],
    ['an output rule', v.transform(Number, v.custom(below)), '5', 'used'],
  ])('runs again when that field changes: %s', async (_, rule, used, path) => {
    const quota = modelOf(rule).from({ limit: 9, used });
    expect(codesOf(() => (quota.limit = 1))).toEqual({ [path]: 'custom' });
    await expect(quota.updateAsync({ limit: 1 })).rejects.toBeInstanceOf(v.ValidationException);
    expect(quota.update({ limit: 6 }).limit).toBe(6);
  });

  it('does not stop the assignment of another field for want of its container', () => {
    const rule = v.custom((_value, _context, { get }) => get(Number) === 1);
    const quota = modelOf(rule).from({ used: 5 }, { container: { get: () => 1 } });
    quota.limit = 1;
    expect(quota.limit).toBe(1);
  });
});

it('an update is refused if its converted value breaks a rule that its input passed', () => {
  class Plan extends ValidatedModel {
    @Validated(
      v.uniqueItems(),
      v.each(
        v.isString(),
        v.transform((text: string) => text.toLowerCase()),
      ),
    )
    tags?: string[];
  }
  const plan = Plan.from({ tags: ['A'] });
  expect(codesOf(() => plan.update({ tags: ['B', 'b'] }))).toEqual({ tags: 'unique_items' });
  expect(plan.update({ tags: ['B', 'c'] }).tags).toEqual(['b', 'c']);
});

describe('a field that is not enumerable', () => {
  @Model()
  class Account extends ValidatedModel {
    @Validated(v.isString()) name?: string;
    @Validated(v.isRequired(), v.differentFrom('name')) token!: string;
  }
  const draft = () =>
    Object.defineProperty(new Account(), 'token', {
      value: 't',
      writable: true,
      configurable: true,
      enumerable: false,
    });

  it('lets updateAsync of a draft end, and is seen by its rules', async () => {
    expect((await draft().updateAsync({ name: 'Ann' })).name).toBe('Ann');
    expect(codesOf(() => draft().update({ name: 't' }))).toEqual({ token: 'different_from' });
  });

  it('stays so, and is guarded, in a model and in its copy', () => {
    const account = draft();
    account.validate();
    for (const each of [new Account(account), account]) {
      expect(each.token).toBe('t');
      each.token = 'u';
      expect(codesOf(() => (each.token = ''))).toEqual({ token: 'required' });
      expect([each.update({ name: 'Ann' }).token, JSON.stringify(each)]).toEqual(['u', '{"name":"Ann"}']);
    }
  });
});

describe('what stands in for a model', () => {
  @Model()
  class User extends ValidatedModel {
    @Validated(v.isString()) nick?: string;
    @Validated(v.isRequired()) name!: string;
    @Validated(v.isInteger()) age?: number;
  }

  it.each<[string, (user: User) => User]>([
    ['a Proxy', (user) => new Proxy(user, {})],
    ['an heir', (user) => Object.create(user)],
    [
      'a copy of its descriptors',
      (user) => Object.defineProperties({} as User, Object.getOwnPropertyDescriptors(user)),
    ],
  ])('reads and assigns its fields: %s', (_, standIn) => {
    const [user, other] = [new User({ name: 'Ann', age: 1 }), new User({ name: 'Bo', age: 7 })];
    const view = standIn(user);
    view.age = 2;
    expect(codesOf(() => (view.name = ''))).toEqual({ name: 'required' });
    expect([view.name, view.age, user.age, other.age]).toEqual(['Ann', 2, 2, 7]);
  });

  it('updates and validates it through a Proxy', () => {
    const user = new User({ name: 'Ann' });
    expect(new Proxy(user, {}).update({ age: 3 }).validate()).toEqual({ name: 'Ann', age: 3 });
    expect(user.age).toBe(3);
  });
});

it('a copy does not put the property behind an accessor through the setter again', () => {
  @Model()
  class Login extends ValidatedModel {
    _hash = '';
    @Validated(v.isString())
    get password(): string {
      return this._hash;
    }
    set password(text: string) {
      this._hash = `#${text}`;
    }
  }
  expect(new Login(new Login({ password: 'a' })).password).toBe('#a');
});
