import * as v from 'classvalid';
import { dump, each, isString, nested, Validated } from 'classvalid';
import { dumpOmitting, type Omissions } from '../../lib/dump/dump';
import { boxOf, instanceOf } from '../support/issue-codes';

class User {
  @Validated(isString()) name?: string;
  @Validated(isString()) hash?: string;
  @v.Computed() get size() {
    return 1;
  }
}
const Team = boxOf(each(nested(() => User)));
const team = { value: [{ name: 'Ann', hash: 'HASH' }] };

it('leaves out the fields that the library names for a class, at depth, and for that call only', () => {
  const omissions: Omissions = (model) => (model === User ? new Set(['hash', 'size']) : undefined);
  expect(dumpOmitting(team, { as: Team }, omissions)).toEqual({ value: [{ name: 'Ann' }] });
  expect(dump(team, { as: Team })).toEqual({ value: [{ name: 'Ann', hash: 'HASH', size: 1 }] });
});

it('sees a field that is declared after the first dump', () => {
  const Box = boxOf(isString());
  const box = instanceOf(Box, { value: 'a', late: 'b' });
  expect(dump(box)).toEqual({ value: 'a' });
  Validated(isString())(Box.prototype, 'late');
  expect(dump(box)).toEqual({ value: 'a', late: 'b' });
});

it('follows a list of paths that has changed since the last call', () => {
  const exclude = ['value.hash'];
  expect(dump(team, { as: Team, exclude })).toEqual({ value: [{ name: 'Ann', size: 1 }] });
  exclude[0] = 'value.name';
  expect(dump(team, { as: Team, exclude })).toEqual({ value: [{ hash: 'HASH', size: 1 }] });
});

it('writes keys that every object inherits, and keys that look like code, as data', () => {
  const Odd = v.decorate(class {} as any, { constructor: [], toString: [], '"];throw 1;//': [] } as any);
  const json = '{"constructor":1,"toString":2,"\\"];throw 1;//":3}';
  expect(v.dumpJson(JSON.parse(json), { as: Odd })).toBe(json);
  expect(v.dumpJson({}, { as: Odd })).toBe('{}');
  const record = '{"value":{"__proto__":{"a":1},"toString":2}}';
  expect(v.dumpJson(JSON.parse(record), { as: boxOf(v.recordOf(v.isDefined())) })).toBe(record);
});

it('does not write one object by what it has learnt from another', () => {
  class Admin extends User {
    @Validated(isString()) role = 'root';
  }
  const value = [new User(), new Admin(), { role: 'root' }, Object.create(null), new Date(0), new Admin()];
  const expected = [
    { size: 1 },
    { role: 'root', size: 1 },
    { size: 1 },
    { size: 1 },
    new Date(0),
    { role: 'root', size: 1 },
  ];
  const mixed = instanceOf(Team, { value });
  expect(dump([mixed, mixed])).toEqual([{ value: expected }, { value: expected }]);
});

it("lets a getter's own error pass as it is", () => {
  const error = new RangeError('Not now');
  const entity = {
    get name() {
      throw error;
    },
  };
  expect(() => dump({ value: [entity] }, { as: Team })).toThrow(error);
});
