import * as v from 'classvalid';
import { dump, dumpJson, parse, Validated } from 'classvalid';
import { boxOf, instanceOf } from '../support/issue-codes';

class Person {
  @Validated(v.isString(), { alias: 'first_name' }) firstName?: string;
  @Validated(v.isString(), { exclude: true }) hash?: string;
}
const person = v.nested(() => Person);

describe('content that passed beside a class, and not as one', () => {
  it.each([
    ['isDict', v.anyOf(person, v.isDict()), { other: 1 }],
    ['recordOf', v.anyOf(person, v.recordOf(v.isInteger())), { other: 1 }],
    [
      'a custom rule',
      v.anyOf(
        person,
        v.custom(() => true),
      ),
      { other: 1 },
    ],
    [
      'a record beside a tagged union',
      v.anyOf(v.discriminated('kind', { a: () => Person }), v.recordOf(v.isInteger())),
      {},
    ],
    ['isList', v.anyOf(v.each(person), v.isList()), [{ other: 1 }]],
    ['a list of isDict', v.anyOf(v.each(person), v.each(v.isDict())), [{ other: 1 }]],
    ['isDict beside a record of classes', v.anyOf(v.recordOf(person), v.isDict()), { key: { other: 1 } }],
    [
      'the other of two conditions',
      v.allOf(
        v.when(() => false, person),
        v.when(() => true, v.recordOf(v.isInteger())),
      ),
      { other: 1 },
    ],
    ['an unmet condition', v.when(() => false, person), { other: 1 }],
  ])('is written whole, for %s', (_, rule, value) => {
    const box = parse(boxOf(rule), { value });
    expect(dump(box)).toEqual({ value });
    expect(JSON.parse(dumpJson(box, { roundTrip: true }))).toEqual({ value });
  });

  it("keeps its keys under roundTrip, even if they are the class's", () => {
    const value = { firstName: 'Ann', hash: 'x' };
    expect(dump(parse(boxOf(v.anyOf(v.isDict(), person)), { value }), { roundTrip: true })).toEqual({ value });
  });
});

describe('a plain object is written by its class', () => {
  const entity = { firstName: 'Ann', hash: 'x', other: 1 };
  const written = { firstName: 'Ann' };

  it.each([
    ['in a union', v.anyOf(person, v.isDict())],
    ['under a condition', v.when(() => true, person)],
  ])('where the program has put it %s', (_, rule) => {
    const box = instanceOf(boxOf(rule), { value: entity });
    expect(dump(box)).toEqual({ value: written });
    expect(dump(box, { roundTrip: true })).toEqual({ value: { first_name: 'Ann' } });
  });

  it('where the program has added it to a parsed list of that class', () => {
    const box = parse(boxOf(v.anyOf(v.each(person), v.isList())), { value: [] });
    box.value.push(entity);
    expect(dump(box)).toEqual({ value: [written] });
  });

  it('in a field that allows nothing else, wherever it came from', () => {
    const { value } = parse(boxOf(v.anyOf(person, v.isDict())), { value: entity });
    expect(dump(instanceOf(boxOf(person), { value }))).toEqual({ value: written });
  });

  it('where no alternative takes free-form content', () => {
    const Box = boxOf(v.anyOf(person, v.isString(), v.isIn([1]), v.isSecret(), v.nullable()));
    expect(dump(instanceOf(Box, { value: entity }))).toEqual({ value: written });
  });

  it('under `as`', () => {
    const Box = boxOf(v.anyOf(person, v.isDict()));
    expect(dump(parse(Box, { value: entity }), { as: Box })).toEqual({ value: written });
  });

  it('in an instance that stands in an open union, and after free-form content', () => {
    const Inner = boxOf(person);
    const Box = boxOf(
      v.tupleOf(
        v.anyOf(
          v.nested(() => Inner),
          v.isDict(),
        ),
        v.isDict(),
        person,
      ),
    );
    const box = instanceOf(Box, { value: [instanceOf(Inner, { value: entity }), {}, entity] });
    expect(dump(box)).toEqual({ value: [{ value: written }, {}, written] });
  });
});
