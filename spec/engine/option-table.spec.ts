import { isInteger, parse } from 'classvalid';
import { CALL_OPTIONS, modeFor, PARSE, SKIP_ASYNC, VALIDATE, WAITING, type OptionRow } from '../../lib/engine';
import { boxOf, parseCodes } from '../support/issue-codes';

const VALUES: Record<string, unknown[]> = {
  extra: ['forbid', 'ignore', 'allow'],
  trim: [true, false],
  coerce: [true, false],
  emptyAsAbsent: [true, 'deep'],
  only: [['a']],
  groups: [['a'], ['b'], ['a', 'b']],
};

const settings = Object.entries<OptionRow>(CALL_OPTIONS).flatMap(([name, { key }]) =>
  key ? (VALUES[name] ?? [true]).map((value) => ({ [name]: value })) : [],
);

it('gives each action, and each pair of options that change what is linked, a mode of its own', () => {
  const pairs = settings.flatMap((first, index) =>
    settings.slice(index).map((second) => JSON.stringify({ ...first, ...second })),
  );
  const distinct = [...new Set(['{}', ...pairs])].map((text) => JSON.parse(text));
  const modes = [VALIDATE, PARSE, PARSE | SKIP_ASYNC].flatMap((action) =>
    distinct.flatMap((options) => [modeFor(action, options), modeFor(action, options, WAITING)]),
  );
  expect(new Set(modes).size).toBe(distinct.length * 6);
});

it('shares a mode between calls whose options link alike', () => {
  expect(modeFor(PARSE, { partial: false, groups: [], abortEarly: true })).toBe(modeFor(PARSE, undefined));
  expect(modeFor(PARSE, { trim: true, groups: ['a'] })).toBe(modeFor(PARSE, { groups: ['a'], trim: true }));
});

it('reads options that are inherited, or that a getter gives', () => {
  class Coercing {
    get coerce() {
      return true;
    }
  }
  const Box = boxOf(isInteger());
  expect(parse(Box, { value: '1' }, new Coercing()).value).toBe(1);
  expect(parse(Box, { value: '1' }, Object.create({ coerce: true })).value).toBe(1);
  expect(parseCodes(Box, { value: '1' }, {})).toEqual(['value type']);
});
