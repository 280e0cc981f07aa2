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

it('writes a Date as its toJSON does', () => {
  class Day extends Date {
    override toJSON() {
      return 'a day';
    }
  }
  const texts = [
    '2024-02-29T23:59:58.007Z',
    '1000-01-01T00:00:00.000Z',
    '0999-10-10T10:10:10.099Z',
    '1969-12-31T09:05:01.100Z',
    '+010000-01-01T00:00:00.010Z',
    '9999-12-31T23:59:59.010Z',
  ];
  const value = [...texts.map((text) => new Date(text)), new Date(NaN), new Day()];
  const Dates = boxOf(each(v.isDateObject()));
  expect(dump({ value }, { as: Dates, mode: 'json' }).value).toEqual([...texts, null, 'a day']);
});

it('writes the tag of an instance whose class was dumped before any union had built it', () => {
  const Plain = boxOf(isString());
  expect(dump(instanceOf(Plain, { value: 'a' }))).toEqual({ value: 'a' });
  const box = v.parse(boxOf(v.discriminated('kind', { plain: () => Plain })), { value: { kind: 'plain', value: 'a' } });
  expect(dump(box.value)).toEqual({ kind: 'plain', value: 'a' });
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
