import { inspect } from 'node:util';
import { plainToInstance } from 'class-transformer';
import { Model, ModelValidator, Validated, ValidatedModel, customAsync, each, isDateObject, isIn } from 'classvalid';
import { isInteger, isRequired, isSecret, isString, minLength, nested, parse, type Secret } from 'classvalid';
import { codesOf } from './failures';

@Model()
class User extends ValidatedModel {
  @Validated(isRequired(), minLength(2)) name!: string;
  @Validated(isIn(['admin', 'user'])) role: string = 'user';
}

describe('creation', () => {
  it.each([
    ['new', () => new User({ name: ' Ann ' })],
    ['from', () => User.from({ name: ' Ann ' })],
    ['fromAsync', () => User.fromAsync({ name: ' Ann ' })],
    ['fromJson', () => User.fromJson('{"name":" Ann "}')],
    ['parse', () => parse(User, { name: ' Ann ' })],
  ])('%s gives a converted, guarded instance', async (_, create) => {
    const user = await create();
    expect(user).toBeInstanceOf(User);
    expect({ ...user }).toEqual({ name: 'Ann', role: 'user' });
    expect(codesOf(() => (user.name = ''))).toEqual({ name: 'required' });
  });

  it('reports every bad field and unknown key', () => {
    expect(codesOf(() => new User({ name: 'A', role: 'root', age: 1 }))).toEqual({
      name: 'min_length',
      role: 'in',
      age: 'unknown_field',
    });
  });

  it.each([[undefined], [null], ['Ann'], [[]], [7]])('refuses %j in place of the data', (data) => {
    expect(codesOf(() => new User(data))).toEqual({ _root: 'type' });
  });

  it('takes call options', () => {
    expect({ ...new User({ name: 'Ann', age: 1 }, { extra: 'ignore' }) }).toEqual({ name: 'Ann', role: 'user' });
  });

  it('runs a before validator once', () => {
    const seen: unknown[] = [];
    @Model()
    class Tag extends ValidatedModel {
      @Validated(isRequired()) label!: string;
      @ModelValidator({ mode: 'before' }) static read(input: unknown) {
        seen.push(input);
        return typeof input === 'string' ? { label: input } : input;
      }
    }
    expect(new Tag('new').label).toBe('new');
    expect(codesOf(() => new Tag(5))).toEqual({ _root: 'type' });
    expect(seen).toEqual(['new', 5]);
  });

  it('copies an instance without converting it again or losing a field', () => {
    @Model()
    class Account extends ValidatedModel {
      @Validated(isString(), { after: (text) => `#${text}`, exclude: true }) hash!: string;
      @Validated(isInteger()) age?: number;
      read = () => this.age;
    }
    const original = new Account({ hash: 'a', age: 1 });
    const copy = new Account(original);
    copy.age = 2;
    expect([copy.hash, copy.read(), original.age]).toEqual(['#a', 2, 1]);
    expect(codesOf(() => (copy.age = 1.5))).toEqual({ age: 'type' });
    expect(codesOf(() => new User(new User()))).toEqual({ name: 'required' });
  });

  it('sends an async model to fromAsync', async () => {
    @Model()
    class Handle extends ValidatedModel {
      @Validated(customAsync(async (name) => name !== 'taken', 'Is taken')) name!: string;
    }
    expect(() => new Handle({ name: 'a' })).toThrow('Handle.name is async; use await Handle.fromAsync(data)');
    await expect(Handle.fromAsync({ name: 'taken' })).rejects.toMatchObject({ validations: { name: 'Is taken' } });
  });
});

describe('subclasses', () => {
  class Bare extends User {
    @Validated(isInteger()) level: number = 1;
  }

  it('need @Model() for the constructor, and nothing for from', () => {
    expect(() => new Bare({ name: 'Ann' })).toThrow(
      new TypeError('new Bare(data) needs @Model() on Bare; add it, or use Bare.from(data)'),
    );
    const bare = Bare.from({ name: 'Ann' });
    expect({ ...bare }).toEqual({ name: 'Ann', role: 'user', level: 1 });
    expect(codesOf(() => (bare.level = 0.5))).toEqual({ level: 'type' });
  });

  it('are checked once, with their own default for an inherited field', () => {
    let checks = 0;
    @Model()
    class Admin extends Bare {
      override role = 'admin';
      @ModelValidator() count() {
        checks++;
      }
    }
    const admin = new Admin({ name: 'Ann', level: 3 });
    expect({ ...admin }).toEqual({ name: 'Ann', role: 'admin', level: 3 });
    expect([checks, Admin.name, admin instanceof User]).toEqual([1, 'Admin', true]);
  });

  it('leave their own fields behind when copied into the parent', () => {
    expect({ ...new User(Bare.from({ name: 'Ann' })) }).toEqual({ name: 'Ann', role: 'user' });
  });
});

describe('drafts', () => {
  it.each([
    ['new with no argument', () => new User()],
    ['plainToInstance', () => plainToInstance(User, { role: 'admin' })],
  ])('from %s are unguarded until validate() passes', (_, create) => {
    const draft = create();
    draft.name = 'A';
    expect(codesOf(() => draft.validate())).toEqual({ name: 'min_length' });
    draft.name = 'B';
    Object.assign(draft, { name: 'Bo', role: 'user' });
    expect(draft.validate()).toStrictEqual({ name: 'Bo', role: 'user' });
    expect(codesOf(() => (draft.name = 'A'))).toEqual({ name: 'min_length' });
  });

  it('are guarded by validateAsync() and from() too', async () => {
    const [first, second] = plainToInstance(User, [{ name: 'Ann' }, { name: 'Bo' }]);
    expect(await first!.validateAsync()).toEqual({ name: 'Ann', role: 'user' });
    expect(User.from(second)).toBe(second);
    expect(codesOf(() => (first!.name = ''))).toEqual({ name: 'required' });
    expect(codesOf(() => (second!.name = ''))).toEqual({ name: 'required' });
  });
});

it('validate() finds a change made inside a value', () => {
  class Post extends ValidatedModel {
    @Validated(each(minLength(2))) tags: string[] = [];
  }
  const post = Post.from({});
  post.tags.push('a');
  expect(codesOf(() => post.validate())).toEqual({ 'tags.0': 'min_length' });
});

describe('an instance behaves like a plain object', () => {
  const ann = () => new User({ name: 'Ann' });

  it('when spread, cloned and stringified', () => {
    expect({ ...ann() }).toStrictEqual({ name: 'Ann', role: 'user' });
    expect(structuredClone(ann())).toEqual({ name: 'Ann', role: 'user' });
    expect(JSON.stringify(ann())).toBe('{"name":"Ann","role":"user"}');
    expect(Reflect.ownKeys(ann())).toEqual(['name', 'role']);
  });

  it('when jest compares it', () => {
    expect(ann()).toEqual({ name: 'Ann', role: 'user' });
    expect(ann()).toStrictEqual(ann());
    expect(ann()).toMatchObject({ name: 'Ann' });
    expect(ann()).not.toEqual(new User({ name: 'Bo' }));
    expect(() => expect(ann()).toEqual(new User({ name: 'Bo' }))).toThrow(/"name": "Ann"/);
  });

  it('when logged, with secrets masked and cycles marked', () => {
    class Link extends ValidatedModel {
      @Validated(isSecret()) key!: Secret;
      @Validated(nested(() => Link)) next?: object;
    }
    const link = Link.from({ key: 'hunter2' });
    link.next = link;
    expect(inspect(ann())).toBe("User { name: 'Ann', role: 'user' }");
    expect(inspect(link)).toBe('<ref *1> Link { key: Secret(**********), next: [Circular *1] }');
  });
});

describe('frozen', () => {
  @Model({ frozen: true })
  class Point extends ValidatedModel {
    @Validated(isInteger()) x!: number;
  }

  it('refuses every change', async () => {
    const point = new Point({ x: 1 });
    expect(() => (point.x = 2)).toThrow(/read only property 'x'/);
    expect(() => point.update({ x: 2 })).toThrow(new TypeError('Point is frozen, and cannot be changed'));
    await expect(point.updateAsync({ x: 2 })).rejects.toThrow('Point is frozen');
    expect(point.validate()).toEqual({ x: 1 });
  });

  it('freezes a draft once it has passed', () => {
    const point = new Point().update({ x: 2 });
    expect(Object.isFrozen(point)).toBe(false);
    point.validate();
    expect(Object.isFrozen(point)).toBe(true);
  });

  it('holds for Object.freeze too', () => {
    const user = Object.freeze(new User({ name: 'Ann' })) as User;
    expect(() => (user.name = 'Bo')).toThrow('User is frozen');
  });
});

describe('the class', () => {
  it('is a Standard Schema of itself, not of its parent', () => {
    class Event extends User {
      @Validated(isRequired(), isDateObject()) at!: Date;
    }
    const { validate, jsonSchema } = Event['~standard'];
    expect(validate({ name: 'Ann' })).toMatchObject({ issues: [{ path: ['at'], code: 'required' }] });
    expect(validate({ name: 'Ann', at: '1970-01-01' })).toEqual({
      value: { name: 'Ann', role: 'user', at: new Date(0) },
    });
    expect(jsonSchema.input({ target: 'draft-07' }).required).toEqual(['name', 'at']);
  });

  it('has no static that tRPC would take for a parser', () => {
    expect(['parse', 'parseAsync', 'create', 'assert', 'validateSync'].filter((name) => name in User)).toEqual([]);
  });
});
