import * as v from 'classvalid';
import { anyOf, dump, each, isInteger, isString, nested, parse, Validated } from 'classvalid';
import { boxOf, instanceOf } from '../support/issue-codes';

class Cat {
  @Validated(isString()) name?: string;
  @Validated(isInteger()) lives?: number;
}
class Dog {
  @Validated(isString()) name?: string;
  @Validated(isString()) breed?: string;
}
const [cat, dog] = [nested(() => Cat), nested(() => Dog)];
const pet = anyOf(cat, dog);
const either = (...models: (new () => object)[]) => anyOf(...models.map((model) => nested(() => model)));

describe.each([
  ['a field', pet, (part: object) => part],
  ['each', each(pet), (part: object) => [part]],
  ['setOf', v.setOf(pet), (part: object) => new Set([part])],
  ['tupleOf', v.tupleOf(pet), (part: object) => [part]],
  ['recordOf', v.recordOf(pet), (part: object) => ({ key: part })],
  ['mapOf', v.mapOf(pet), (part: object) => new Map([['key', part]])],
  ['a union of lists', anyOf(each(cat), each(dog)), (part: object) => [part]],
  ['a union in a union', anyOf(anyOf(isString(), cat), anyOf(dog)), (part: object) => part],
  ['a condition', v.when(() => true, pet), (part: object) => part],
])('a plain object in %s', (_, rule, hold) => {
  it.each([[{ breed: 'pug' }], [{ name: 'Rex', breed: 'pug' }], [{ name: 'Tom', lives: 9 }]])('keeps %j', (part) => {
    const Box = boxOf(rule);
    const value = hold({ ...part, hash: 'HASH' });
    expect(dump(instanceOf(Box, { value }))).toEqual({ value: hold(part) });
    expect(dump({ value }, { as: Box })).toEqual({ value: hold(part) });
  });
});

it.each([
  ['a list of a union', each(pet)],
  ['a union of lists', anyOf(each(cat), each(dog))],
])('keeps the fields of an object that is pushed into %s after the parse', (_, rule) => {
  const box = parse(boxOf(rule), { value: [{ lives: 9 }] });
  box.value.push({ breed: 'pug' }, { lives: 1 });
  expect(dump(box)).toEqual({ value: [{ lives: 9 }, { breed: 'pug' }, { lives: 1 }] });
});

it('finds the member of a tagged union for an object that has no tag', () => {
  const Box = boxOf(each(v.discriminated('kind', { cat: () => Cat, dog: () => Dog })));
  const value = [{ breed: 'pug' }, { lives: 9 }, { kind: 'cat', breed: 'pug' }];
  expect(dump({ value }, { as: Box }).value).toEqual([
    { kind: 'dog', breed: 'pug' },
    { kind: 'cat', lives: 9 },
    { kind: 'cat' },
  ]);
});

it('tells classes with the same fields apart by what the fields hold', () => {
  const owners = boxOf(either(boxOf(each(cat)), boxOf(each(dog))));
  expect(dump({ value: { value: [{ breed: 'pug' }] } }, { as: owners }).value).toEqual({ value: [{ breed: 'pug' }] });
  const sizes = boxOf(either(boxOf(isInteger(), { alias: 'count' }), boxOf(isString(), { alias: 'label' })));
  expect(dump({ value: { value: 'big' } }, { as: sizes, byAlias: true }).value).toEqual({ label: 'big' });
});

it('passes over a class whose required field is missing, though it would keep more', () => {
  class Admin extends Dog {
    @Validated(v.isRequired()) role!: string;
    @Validated(isString()) hash?: string;
  }
  const value = { name: 'Rex', hash: 'HASH' };
  expect(dump({ value }, { as: boxOf(either(Admin, Dog)) }).value).toEqual({ name: 'Rex' });
});

it('goes by the class whose `when` holds', () => {
  const Owner = v.decorate(class {}, { kind: [], pet: [v.when({ kind: 'cat' }, cat), v.when({ kind: 'dog' }, dog)] });
  const owners = ['dog', 'cat'].map((kind) => ({ kind, pet: { lives: 9, breed: 'pug' } }));
  expect(dump(owners, { as: Owner }).map((owner) => owner.pet)).toEqual([{ breed: 'pug' }, { lives: 9 }]);
});

it("prefers the class that needs no group, but writes an instance of a group's class as such", () => {
  class Owner {
    @Validated(cat) @Validated(dog, { groups: ['admin'] }) pet?: object;
  }
  expect(dump({ pet: { name: 'Rex', breed: 'pug' } }, { as: Owner })).toEqual({ pet: { name: 'Rex' } });
  const parsed = parse(Owner, { pet: { breed: 'pug' } }, { groups: ['admin'] });
  expect(dump(parsed, { as: Owner })).toEqual({ pet: { breed: 'pug' } });
});
