import * as v from 'classvalid';
import { instanceOf } from '../support/issue-codes';

class Cat {
  @v.Validated(v.isString()) name?: string;
}
const integer = v.isInteger();
const pet = v.discriminated('kind', { cat: () => Cat });

/** What a rule of another field sees of a field that has `rule`. */
function seenIn(call: (model: any) => unknown, rule: any) {
  let seen: unknown = 'the rule did not run';
  call(v.decorate(class {}, { value: rule, probe: (_, { value }) => ((seen = value), true) }));
  return seen;
}

describe.each([
  ['a Set', v.setOf(integer), [1, 2], new Set([1, 2]), [[1, 'a']]],
  ['a record', v.recordOf(integer), { a: 1 }, { a: 1 }, [{ a: 1, b: 'x' }]],
  ['a Map', v.mapOf(integer, { keys: integer }), { 1: 2 }, new Map([[1, 2]]), [{ 1: 2, a: 2 }, { 1: 'x' }]],
  ['a tuple', v.tupleOf(integer, v.isString()), [1, 'a'], [1, 'a'], [[1], [1, 2]]],
  ['a tagged union', pet, { kind: 'cat' }, instanceOf(Cat, { kind: 'cat' }), [{ kind: 'dog' }, 'cat']],
  ['a union of choices', v.anyOf(v.isIn(['all']), integer), 'all', 'all', ['some']],
  ['a union of structures', v.anyOf(v.each(integer), v.isBoolean()), [1], [1], [{}, 1]],
])('%s, in the context of another field', (_, rule, input, built, wrong) => {
  it('shows as it was built', () => {
    expect(seenIn((model) => v.safeParse(model, { value: input }), rule)).toStrictEqual(built);
    expect(seenIn((model) => v.safeValidate(instanceOf(model, { value: built })), rule)).toBe(built);
  });

  it.each(wrong.map((value) => [value]))('is undefined for %j', (value) => {
    expect(seenIn((model) => v.safeParse(model, { value }), rule)).toBeUndefined();
  });
});
