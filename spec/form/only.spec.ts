import { ModelValidator, Validated, custom, customAsync, discriminated, each, isEmail, isInteger } from 'classvalid';
import { isRequired, isString, minItems, minLength, nested, parse, recordOf, safeParse } from 'classvalid';
import { safeParseAsync, safeValidate, sameAs, schemaOf, transform } from 'classvalid';
import { issuesOf } from './support';

class Person {
  @Validated(isRequired(), minLength(2)) name!: string;
  @Validated(isRequired(), isInteger()) age!: number;
}

class Team {
  @Validated(isRequired(), isEmail(), { alias: ['e_mail', 'mail'] }) email!: string;
  @Validated(isRequired(), nested(() => Person)) boss!: Person;
  @Validated(minItems(5), each(nested(() => Person))) people?: Person[];
  @Validated(recordOf(isInteger(), { keys: minLength(2) })) scores?: Record<string, number>;
}

const BAD = { e_mail: 'x', boss: { name: 'a', z: 1 }, people: [{}, { name: 'b' }], scores: { a: 1, bb: 'x' }, y: 1 };

it.each([
  [[], []],
  [['e_mail'], ['e_mail email']],
  [['email'], ['e_mail email']],
  [['boss.name'], ['boss.name min_length']],
  [['boss'], ['boss.name min_length', 'boss.age required', 'boss.z unknown_field']],
  [['people'], ['people min_items']],
  [['people.1'], ['people.1.name min_length', 'people.1.age required']],
  [
    ['people.0.age', 'email'],
    ['e_mail email', 'people.0.age required'],
  ],
  [['people.10.age'], []],
  [['scores.bb'], ['scores.bb type']],
])('checks only %j', (only, expected) => {
  expect(issuesOf(safeParse(Team, BAD, { only }))).toEqual(expected);
});

it('finds a field under whichever key was sent', () => {
  expect(issuesOf(safeParse(Team, { mail: 'x' }, { only: ['e_mail'] }))).toEqual(['mail email']);
});

it('reports a missing or mistyped object on the way to a named path', () => {
  expect(issuesOf(safeParse(Team, {}, { only: ['boss.name'] }))).toEqual(['boss required']);
  expect(issuesOf(safeParse(Team, { boss: 1 }, { only: ['boss.name'] }))).toEqual(['boss type']);
  expect(issuesOf(safeParse(Team, 1, { only: ['boss.name'] }))).toEqual([' type']);
});

it('applies in validate, and to an instance that a parse keeps', () => {
  const boss = Object.assign(new Person(), { name: 'a' });
  const only = ['boss.name'];
  expect(issuesOf(safeValidate(Object.assign(new Team(), { boss }), { only }))).toEqual(['boss.name min_length']);
  expect(issuesOf(safeParse(Team, { boss }, { only }))).toEqual(['boss.name min_length']);
});

it('refuses a name that is no field, even where the data is good, and a value that is no list', () => {
  const ann = { name: 'Ann', age: 3 };
  expect(() => parse(Person, ann, { only: ['nmae'] })).toThrow('"only" names "nmae", which is no field of Person');
  expect(() => parse(Team, { boss: ann }, { only: ['boss.x'] })).toThrow(
    '"only" names "x", which is no field of Person',
  );
  expect(() => parse(Person, ann, { only: 'name' as never })).toThrow('the option "only" must be a list of paths');
});

it('lets a path be meant for another member of a union', () => {
  const rule = discriminated('kind', { person: () => Person, team: () => Team });
  expect(issuesOf(safeParse(rule, { kind: 'person' }, { only: ['email', 'age'] }))).toEqual(['age required']);
});

it("shows the rest of the object, converted, and runs none of the other fields' functions", () => {
  const other = jest.fn(() => true);
  class Pin {
    @Validated(isInteger(), custom(other), { after: other }) first?: number;
    @Validated(isInteger(), sameAs('first'), { after: (pin: number) => pin + 1 }) second?: number;
    @Validated(transform(other)) third?: unknown;
    @Validated(custom(other), nested(() => Person), transform(other)) owner?: unknown;
  }
  const options = { coerce: true, only: ['second', 'owner.name'] };
  const rest = { third: 'x', owner: { name: 'Ann' } };
  expect(parse(Pin, { first: '1', second: '1', ...rest }, options)).toEqual({ first: 1, second: 2, ...rest });
  expect(issuesOf(safeParse(Pin, { first: '1', second: '2' }, options))).toEqual(['second same_as']);
  expect(other).not.toHaveBeenCalled();
});

it('runs a model validator only if all the fields that it reads are named', () => {
  class Range {
    @Validated(isRequired(), isString()) from!: string;
    @Validated(isRequired(), isString()) to!: string;
    @Validated(isString()) note?: string;
    @ModelValidator({ fields: ['from', 'to'] }) inOrder() {
      return this.from.localeCompare(this.to) < 0 || { to: 'Is too early' };
    }
    @ModelValidator() whole() {
      return 'Never';
    }
  }
  const check = (input: object, ...only: string[]) => issuesOf(safeParse(Range, input, { only }));
  expect(check({ to: 'a' }, 'to')).toEqual([]);
  expect(check({ from: 'b', to: 'a' }, 'from', 'to')).toEqual(['to model_validator']);
  expect(check({ from: 'a', to: 'b' }, 'from', 'to', 'note')).toEqual([' model_validator']);
});

describe('beside async rules', () => {
  const ask = jest.fn(async () => false);
  class Login {
    @Validated(minLength(3)) name?: string;
    @Validated(isEmail(), customAsync(ask)) email?: string;
    @Validated(each(customAsync(ask))) others?: string[];
    @ModelValidator({ async: true, fields: ['note'] }) async isKnown() {
      return false;
    }
    @Validated(isString()) note?: string;
  }
  class Visit {
    @Validated(nested(() => Login)) login?: Login;
  }
  const login = { name: 'a', email: 'a@example.com', others: ['x'] };

  it('needs no async call unless a named field is async', () => {
    expect(issuesOf(safeParse(Login, login, { only: ['name'] }))).toEqual(['name min_length']);
    const kept = { login: Object.assign(new Login(), login) };
    expect(issuesOf(safeParse(Visit, kept, { only: ['login.name'] }))).toEqual(['login.name min_length']);
    for (const path of ['login', 'login.email', 'login.others.0', 'login.note']) {
      expect(() => safeParse(Visit, { login: { ...login, email: 'x' } }, { only: [path] })).toThrow(
        /Login.\w+ is async/,
      );
    }
    expect(ask).not.toHaveBeenCalled();
  });

  it('waits for those that are named', async () => {
    expect(issuesOf(await safeParseAsync(Visit, { login }, { only: ['login.email'] }))).toEqual(['login.email custom']);
    expect(ask).toHaveBeenCalledTimes(1);
    const verdict = await schemaOf(Login, { only: ['others.0'] })['~standard'].validate(login);
    expect(issuesOf(verdict)).toEqual(['others.0 custom']);
  });
});
