import { Validated, custom, each, isRequired, isString, minLength, nested, parse, safeParse } from 'classvalid';
import { codesOf } from '../support/issue-codes';

// Generated code may skip the check of a model that has only built-in rules. These inputs must not slip through.

class Part {
  @Validated(isRequired(), minLength(2)) name!: string;
}

class Machine {
  @Validated(each(nested(() => Part))) parts?: Part[];
}

it.each([
  ['an object with no prototype', Object.assign(Object.create(null), { name: 'x' }), 'parts.0.name min_length'],
  ['an instance', Object.assign(new Part(), { name: 'x' }), 'parts.0.name min_length'],
  ['an unknown key', { name: 'gear', size: 1 }, 'parts.0.size unknown_field'],
  ['a bad part ahead of a good one', { name: 'x' }, 'parts.0.name min_length'],
])('finds the fault in %s', (_, part, code) => {
  expect(codesOf(safeParse(Machine, { parts: [part, { name: 'gear' }] }))).toEqual([code]);
});

it('checks a default', () => {
  class Separated {
    @Validated(isRequired(), isString()) separator = ' ';
  }
  expect(codesOf(safeParse(Separated, {}))).toEqual(['separator required']);
});

it('runs the own rules of a subclass instance, and gives them the root', () => {
  const roots: unknown[] = [];
  class Motor extends Part {
    @Validated(custom((_value, _context, { root }) => roots.push(root) > 0)) power?: number;
  }
  const machine = parse(Machine, { parts: [Object.assign(new Motor(), { name: 'motor' })] });
  expect(roots).toHaveLength(1);
  expect(roots[0]).toBe(machine);
});
