import { Validated, custom, each, isRequired, isString, minLength, nested, parse, safeParse } from 'classvalid';
import { anyOf, isInteger, isList, Model, ModelValidator, recordOf, tupleOf, uniqueItems } from 'classvalid';
import { code } from '../../lib/codegen/code';
import { prepare } from '../../lib/engine';
import { ARRAY } from '../../lib/rules/core/value-types';
import { structure } from '../../lib/structures/create';
import { boxOf, codesOf, parseCodes } from '../support/issue-codes';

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

it('checks the initial value that is left where a default function gives nothing', () => {
  class Named {
    @Validated(minLength(3), { default: () => undefined }) name = 'x';
  }
  expect(parseCodes(Named, {})).toEqual(['name min_length']);
});

describe.each([
  ['each', each, [1]],
  ['tupleOf', tupleOf, [1]],
  ['recordOf', recordOf, { a: 1 }],
] as [string, (rule: any) => any, unknown][])('a frozen object with a union in %s', (_, around, value) => {
  const Frozen = Model({ frozen: true })(boxOf(around(anyOf(isInteger(), isString()))));
  class Owner {
    @Validated(nested(() => Frozen)) frozen?: object;
    @Validated(isList(), uniqueItems()) later?: number[];
  }

  it('is built where a later field needs the full check', () => {
    const { frozen } = parse(Owner, { frozen: { value }, later: [1] });
    expect([frozen, Object.isFrozen(frozen)]).toEqual([{ value }, true]);
  });

  it('lets the issue of a later field through', () => {
    expect(parseCodes(Owner, { frozen: { value }, later: 1 })).toEqual(['later type']);
  });
});

it('lets the before validator of an alternative read a primitive ahead of the next alternative', () => {
  class Tag {
    @Validated(isRequired(), minLength(2)) name!: string;

    @ModelValidator({ mode: 'before' })
    static fromText(input: unknown) {
      return typeof input === 'string' ? { name: input } : input;
    }
  }
  const tags = each(
    anyOf(
      nested(() => Tag),
      isString(),
    ),
  );
  expect(parse(tags, ['news', 'x'])).toEqual([{ name: 'news' }, 'x']);
});

it('checks a structure that writes out its building, unless it has opted in to being skipped', () => {
  const refusing = structure({
    code: 'refusing',
    type: ARRAY,
    shape: { name: 'list', element: [] },
    message: undefined,
    link: (_, plan) => ({
      build: (raw) => raw,
      emitBuild: () => code``,
      check: (_value, _context, run, depth) => run.fail(prepare(plan), depth),
    }),
  });
  expect(parseCodes(boxOf(refusing), { value: [] })).toEqual(['value refusing']);
  expect(parseCodes(boxOf(each(refusing)), { value: [[]] })).toEqual(['value.0 refusing']);
});
