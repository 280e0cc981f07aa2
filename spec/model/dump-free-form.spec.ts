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

  it('if it fits', () => {
    const box = instanceOf(boxOf(v.anyOf(person, v.isDict())), { value: { firstName: 'Ann', hash: 'x' } });
    expect(dump(box)).toEqual({ value: written });
  });

  it('where no alternative takes free-form content', () => {
    const Box = boxOf(v.anyOf(person, v.isString(), v.isIn([1]), v.isSecret(), v.nullable()));
    expect(dump(instanceOf(Box, { value: entity }))).toEqual({ value: written });
  });

  it('under `as`', () => {
    expect(dump({ value: entity }, { as: boxOf(v.anyOf(person, v.isDict())) })).toEqual({ value: written });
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
