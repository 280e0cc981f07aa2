import * as v from 'classvalid';
import { Computed, dump, dumpJson, each, isInteger, isRequired, isString, nested, parse, Validated } from 'classvalid';
import { boxOf, instanceOf } from '../support/issue-codes';

class Employee {
  @Validated(isString()) name?: string;
  @Validated(isInteger(), { visibleTo: ['admin', 'payroll'] }) salary?: number;
  @Computed({ visibleTo: ['admin'] }) get yearly(): number {
    return this.salary! * 12;
  }
}
const data = { name: 'Ann', salary: 10 };
const ann = parse(Employee, data);
const admin = { audience: ['admin'] };
const OPEN = { name: 'Ann' };
const ALL = { name: 'Ann', salary: 10, yearly: 120 };

it.each([
  [undefined, OPEN],
  [[], OPEN],
  [['guest', 'adm'], OPEN],
  [['guest', 'payroll'], data],
  [['admin'], ALL],
])('writes for the audience %j what it may see', (audience, expected) => {
  expect(dump(ann, { audience })).toStrictEqual(expected);
  expect(dump([data], { as: Employee, audience })).toStrictEqual([expected]);
  expect(dumpJson(ann, { audience })).toBe(JSON.stringify(expected));
});

it('stores every field with roundTrip, whatever the audience', () => {
  expect(dump(ann, { roundTrip: true })).toStrictEqual(data);
  expect(dump(ann, { roundTrip: true, audience: ['guest'] })).toStrictEqual(data);
});

it('lets no other option show a hidden field, and does not read it', () => {
  const source = {
    name: 'Ann',
    get salary(): number {
      throw new Error('read');
    },
  };
  expect(dump(source, { as: Employee, include: ['name', 'salary', 'yearly'], revealSecrets: true })).toEqual(OPEN);
});

it.each<[string, any[], (employee: object) => unknown]>([
  ['nested', [nested(() => Employee)], (one) => one],
  ['each', [each(each(nested(() => Employee)))], (one) => [[one]]],
  ['recordOf', [v.recordOf(nested(() => Employee))], (one) => ({ a: one })],
  ['mapOf', [v.mapOf(nested(() => Employee))], (one) => new Map([['a', one]])],
  ['setOf', [v.setOf(nested(() => Employee))], (one) => new Set([one])],
  [
    'tupleOf',
    [
      v.tupleOf(
        isString(),
        nested(() => Employee),
      ),
    ],
    (one) => ['a', one],
  ],
  [
    'anyOf',
    [
      v.anyOf(
        isString(),
        nested(() => Employee),
      ),
    ],
    (one) => one,
  ],
  ['serialize', [nested(() => Employee), { serialize: (one) => one }], (one) => one],
])('holds inside %s, for instances and plain objects', (_, rules, wrap) => {
  const Box = boxOf(...rules);
  for (const value of [wrap(ann), wrap(data)]) {
    for (const as of [undefined, Box]) {
      expect(dump(instanceOf(Box, { value }), { as })).toEqual({ value: wrap(OPEN) });
      expect(dump(instanceOf(Box, { value }), { as, ...admin })).toEqual({ value: wrap(ALL) });
    }
  }
});

it('holds for an instance in free-form content, and in an object of a foreign class', () => {
  class Page {
    constructor(readonly items: unknown[]) {}
  }
  class Envelope {
    readonly page = new Page([ann]);
    toJSON(): unknown {
      return this.page.items;
    }
  }
  const Box = boxOf(v.isDict());
  const plain = new Page([1]);
  const box = instanceOf(Box, { value: { list: [ann], page: new Page([ann]), envelope: new Envelope(), plain } });
  const expected = { value: { list: [OPEN], page: { items: [OPEN] }, envelope: [OPEN], plain: { items: [1] } } };
  expect(dump(box)).toEqual(expected);
  expect(dump(box, { mode: 'json' })).toEqual(expected);
  expect((dump(box).value as any).plain).toBe(plain);
});

it('holds for what a computed getter gives, by the class that it declares', () => {
  class Team {
    @Validated(isString()) id?: string;
    @Computed() get boss(): Employee {
      return { ...data, hash: 'H' } as never;
    }
  }
  Reflect.defineMetadata('design:type', Employee, Team.prototype, 'boss');
  expect(dump({}, { as: Team })).toEqual({ boss: OPEN });
  expect(dump({}, { as: Team, ...admin })).toEqual({ boss: ALL });
});

it('holds for a model with a toJSON of its own, and for what validate() returns', () => {
  class Account extends v.ValidatedModel {
    @Validated(isString()) name?: string;
    @Validated(isInteger(), { visibleTo: ['admin'] }) salary?: number;
    toJSON(): object {
      return { ...this };
    }
  }
  const account = Account.from(data);
  expect(account.validate()).toEqual(OPEN);
  expect(dumpJson(instanceOf(boxOf(), { value: account }))).toBe('{"value":{"name":"Ann"}}');
});

it('is kept by subclasses and derived classes', () => {
  class Manager extends Employee {
    @Validated(v.minValue(1)) override salary?: number = undefined;
    @Computed({ required: true }) override get yearly(): number {
      return 1;
    }
  }
  class Named {
    @Validated(isInteger()) salary?: number;
  }
  const models = [
    Manager,
    v.PartialType(Employee),
    v.RequiredType(Employee),
    v.PickType(Employee, ['name', 'salary', 'yearly']),
    v.OmitType(Employee, []),
    v.IntersectionType(Employee, Named),
    v.IntersectionType(Named, Employee),
  ];
  for (const as of models) {
    expect(dump(data, { as })).toEqual(OPEN);
    expect(dump(data, { as, ...admin })).toMatchObject(data);
  }
});

it('shows a field that both sources of an intersection restrict only to the names that they share', () => {
  class Audited {
    @Validated({ visibleTo: ['auditor', 'payroll'] }) salary?: number;
  }
  const as = v.IntersectionType(Employee, Audited);
  expect(dump(data, { as, audience: ['auditor'] })).toEqual(OPEN);
  expect(dump(data, { as, audience: ['payroll'] })).toEqual(data);
});

it('hides a getter that is a field too, in a partial class as well', () => {
  class Report {
    @Validated(isInteger()) @Computed({ visibleTo: ['admin'] }) get total(): number {
      return 3;
    }
  }
  for (const model of [Report, v.PartialType(Report)]) {
    expect(dump(new model())).toEqual({});
    expect(dump(new model(), admin)).toEqual({ total: 3 });
  }
});

it('hides a field where a plain object may as well be of a class that hides it', () => {
  class Contractor {
    @Validated(isString()) name?: string;
    @Validated(isInteger()) salary?: number;
  }
  class Intern extends Employee {
    @Validated(isRequired()) school?: string;
  }
  const either = (other) =>
    v.anyOf(
      nested(() => Contractor),
      nested(() => other),
    );
  expect(dump(data, { as: either(Employee) })).toEqual(OPEN);
  expect(dump(data, { as: either(Employee), ...admin })).toEqual(data);
  expect(dump(parse(Contractor, data), { as: either(Employee) })).toEqual(data);
  expect(dump(data, { as: either(Intern) })).toEqual(data);
});

it('leaves input and groups as they are', () => {
  const Box = boxOf(isString(), { groups: ['admin'] });
  expect(dump({ value: 'a' }, { as: Box })).toEqual({ value: 'a' });
  expect(ann.salary).toBe(10);
});

it('refuses options of the wrong type', () => {
  expect(() => dump(ann, { audience: 'admin' as never })).toThrow('the option "audience" must be a list of names');
  expect(() => boxOf({ visibleTo: 'admin' })).toThrow('the option "visibleTo" must be a list of names');
  const getter = { get: () => 1 };
  expect(() => Computed({ visibleto: ['a'] } as never)(class A {}.prototype, 'x', getter)).toThrow(
    'A.x: there is no option "visibleto"',
  );
});
