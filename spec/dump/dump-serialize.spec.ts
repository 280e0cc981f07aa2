import * as v from 'classvalid';
import { dump, Validated } from 'classvalid';
import { boxOf } from '../support/issue-codes';

class Member {
  @Validated(v.isString()) name?: string;
  @Validated(v.isString(), { exclude: true }) note?: string;
  @Validated(v.isSecret()) token?: v.Secret;
}
const member = v.nested(() => Member);
const Team = boxOf(v.each(member));
const entity = { name: 'Ann', note: 'x', token: 'x', hash: 'x' };
const shown = { name: 'Ann', token: '**********' };

it.each([
  ['the entity', member, entity, (value) => value, shown],
  ['part of a list', v.each(member), [entity, {}], (list) => list.slice(0, 1), [shown]],
  ['one element', v.each(member), [entity], (list) => list[0], shown],
  ['a wrapper', v.setOf(member), new Set([entity]), (set) => ({ all: [...set] }), { all: [shown] }],
  ['the values of a record', v.recordOf(member), { a: entity }, (record) => Object.values(record), [shown]],
  ['the values of a Map', v.mapOf(v.each(member)), new Map([['a', [entity]]]), (map) => map.get('a')[0], shown],
  ['a field of the entity', v.nested(() => Team), { value: [entity] }, (team) => team.value, [shown]],
  ['a secret', v.isSecret(), 'x', (secret) => secret, '**********'],
  ['what a secret reveals', v.isSecret(), 'abcd', (secret) => secret.reveal().slice(-2), 'cd'],
  ['an object of its own', member, entity, ({ name }) => ({ label: name }), { label: 'Ann' }],
])('under `as`, writes no more than it should when serialize gives %s', (_, rule, value, serialize, expected) => {
  expect(dump({ value }, { as: boxOf(rule, { serialize }) })).toEqual({ value: expected });
});

it('lets no class reach from a serialized field into the next', () => {
  const Pair = v.decorate(class {}, { first: [member, { serialize: (value) => value }], second: [v.isDict()] });
  expect(dump({ first: entity, second: entity }, { as: Pair })).toEqual({ first: shown, second: entity });
});

it('leaves out a null from serialize under excludeNull', () => {
  expect(dump({ value: 1 }, { as: boxOf({ serialize: () => null }), excludeNull: true })).toEqual({});
});
