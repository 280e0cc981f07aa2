import {
  decorate,
  each,
  isIn,
  isRequired,
  isString,
  minItems,
  minLength,
  minValue,
  nested,
  parse,
  requiredIf,
  safeParse,
  sameAs,
  transform,
  Validated,
} from 'classvalid';
import { boxOf, instanceOf, parseCodes, validateCodes } from '../support/issue-codes';

class Line {
  @Validated(isRequired(), minLength(2)) name!: string;
  @Validated(each(minValue(1))) counts?: number[];
}

describe('abortEarly', () => {
  it('ends the call at its first issue', () => {
    const later = jest.fn(() => false);
    const Pair = decorate(class {}, { lines: [each(nested(() => Line))], other: [later] });
    const data = { lines: [{ name: 'ab', counts: [0, 0] }, {}], unknown: 1 };
    expect(parseCodes(Pair, data, { abortEarly: true })).toEqual(['lines.0.counts.0 min_value']);
    expect(later).not.toHaveBeenCalled();
  });

  it('holds for unknown keys, and in validate', () => {
    expect(parseCodes(Line, { name: 'ab', a: 1, b: 1 }, { abortEarly: true })).toEqual(['a unknown_field']);
    expect(validateCodes(instanceOf(Line, { a: 1 }), { abortEarly: true })).toEqual(['name required']);
  });
});

describe('fromAttributes', () => {
  class Row {
    hidden = 1;
    get name() {
      return ' ab ';
    }
  }

  it('reads getters too, at every depth, and ignores the rest', () => {
    const box = parse(boxOf(each(nested(() => Line))), { value: [new Row()], other: 1 }, { fromAttributes: true });
    expect(box).toEqual({ value: [{ name: 'ab' }] });
  });

  it('reads any object but a collection', () => {
    expect(parse(Line, new RangeError(), { fromAttributes: true })).toEqual({ name: 'RangeError' });
    expect(parseCodes(Line, [], { fromAttributes: true })).toEqual(['_root type']);
  });

  it('is off by default', () => {
    expect(parseCodes(Line, new Row())).toEqual(['name required', 'hidden unknown_field']);
  });
});

describe('statusCode', () => {
  it('is the status of the exception', () => {
    expect(safeParse(Line, {}, { statusCode: 422 }).error).toMatchObject({ statusCode: 422, status: 422 });
  });
});

describe('options', () => {
  it('do not outlast their call', () => {
    expect(parseCodes(Line, { a: 1 }, { extra: 'ignore', partial: true, abortEarly: true })).toEqual([]);
    expect(parseCodes(Line, { a: 1 })).toEqual(['name required', 'a unknown_field']);
  });

  it.each<[any, string]>([
    [{ extra: 'strip' }, 'the option "extra" must be'],
    [{ groups: 'admin' }, 'the option "groups" must be a list of names'],
    [{ limits: { maxDepth: 0 } }, 'maxDepth must be a whole number from 1 up'],
    [{ limits: { depth: 1 } }, 'there is no option "depth"'],
  ])('such as %j are a TypeError', (options, message) => {
    expect(() => safeParse(Line, {}, options)).toThrow(TypeError);
    expect(() => safeParse(Line, {}, options)).toThrow(message);
  });
});

describe('groups', () => {
  class User {
    @Validated(minLength(2))
    @Validated(isRequired(), { groups: ['create'] })
    name?: string;

    @Validated(isRequired(), isIn(['user', 'admin']), { groups: ['admin', 'import'] }) role: string = 'user';
  }

  it("run a decorator's rules only in a call that names one, and rules without groups always", () => {
    expect(parseCodes(User, {})).toEqual([]);
    expect(parseCodes(User, {}, { groups: ['other', 'create'] })).toEqual(['name required']);
    expect(parseCodes(User, { name: 'a' }, { groups: ['other'] })).toEqual(['name min_length']);
    expect(parseCodes(User, { role: 'x' }, { groups: ['import'] })).toEqual(['role in']);
  });

  it('make a field with no active decorator undeclared as input', () => {
    expect(parseCodes(User, { role: 'admin' })).toEqual(['role unknown_field']);
    expect(parse(User, { role: 'admin' }, { extra: 'ignore' }).role).toBe('user');
    expect(parse(User, { role: 'admin' }, { extra: 'allow' }).role).toBe('user');
  });

  it('spare such a field in validate, but for its type', () => {
    expect(validateCodes(instanceOf(User, { role: 'x' }))).toEqual([]);
    expect(validateCodes(instanceOf(User, { role: 1 }))).toEqual(['role type']);
    expect(validateCodes(instanceOf(User, { role: 'x' }), { groups: ['admin'] })).toEqual(['role in']);
  });

  it('hold for the output rules of a transform', () => {
    const box = instanceOf(boxOf(transform(Number, minValue(5)), { groups: ['admin'] }), { value: 1 });
    expect([validateCodes(box), validateCodes(box, { groups: ['admin'] })]).toEqual([[], ['value min_value']]);
  });

  it('never turn a structure rule off, and reach every depth', () => {
    const Box = decorate(boxOf(), { value: [minItems(2), each(nested(() => User)), { groups: ['bulk'] }] });
    expect(parseCodes(Box, { value: [{}] }, { groups: ['create'] })).toEqual(['value.0.name required']);
    expect(parseCodes(Box, { value: [{}] }, { groups: ['bulk'] })).toEqual(['value min_items']);
  });
});

describe('partial', () => {
  const partial = { partial: true };
  class Profile {
    @Validated(isRequired(), minLength(2)) name!: string;
    @Validated() theme: string = 'dark';
    @Validated({ default: 1, before: (value) => value ?? 2 }) level!: number;
    @Validated() password?: string;
    @Validated(isRequired(), sameAs('password')) confirmation!: string;
    @Validated() line?: Line;
  }

  it('holds only the keys that were sent, with no default and no before', () => {
    expect(Object.keys(parse(Profile, { name: undefined }, partial))).toEqual([]);
    expect(Object.entries(parse(Profile, { name: ' ab ' }, partial))).toEqual([['name', 'ab']]);
  });

  it('checks what was sent, null included', () => {
    expect(parseCodes(Profile, { name: 'a', other: 1 }, partial)).toEqual(['name min_length', 'other unknown_field']);
    expect(parseCodes(Profile, { name: null, theme: null }, partial)).toEqual(['name required', 'theme not_null']);
  });

  it('still runs a rule that names a sent field', () => {
    expect(parseCodes(Profile, { password: 'a' }, partial)).toEqual(['confirmation same_as']);
    expect(parseCodes(Profile, { password: 'a', confirmation: 'a' }, partial)).toEqual([]);
  });

  it('reaches nested objects, and validate', () => {
    expect(parse(Profile, { line: {} }, partial)).toEqual({ line: {} });
    expect(validateCodes(new Profile(), partial)).toEqual([]);
  });
});

describe('the option extra', () => {
  it('has its own effect in each call on one class', () => {
    const Box = boxOf(isString());
    const results = (['forbid', 'ignore', 'allow'] as const).map((extra) => safeParse(Box, { other: 1 }, { extra }));
    expect(results.map(({ data }) => data)).toEqual([undefined, {}, { other: 1 }]);
  });
});

describe('an instance in the input', () => {
  it.each([
    ['extra', boxOf(isString()), { other: 1 }, { extra: 'ignore' as const }, ['other unknown_field'], []],
    ['partial', boxOf(isRequired()), {}, { partial: true }, ['value required'], []],
    ['groups', boxOf(isRequired(), { groups: ['new'] }), {}, { groups: ['new'] }, [], ['value required']],
  ])('is checked with the option %s', (_, model, values, options, without, within) => {
    expect(parseCodes(model, instanceOf(model, values))).toEqual(without);
    expect(parseCodes(model, instanceOf(model, values), options)).toEqual(within);
  });
});

describe('in a partial,', () => {
  it('null gets the message of the presence rule, even where there is a default', () => {
    const Box = boxOf(isRequired(), { default: 'a' });
    expect(parseCodes(Box, { value: null }, { partial: true })).toEqual(['value required']);
  });

  it('before is called for a field that was sent', () => {
    const Box = boxOf(isString(), { before: (value: unknown) => `${value}!` });
    expect(parse(Box, { value: 'a' }, { partial: true })).toEqual({ value: 'a!' });
  });
});

it('a field outside the groups of the call takes nothing from its before', () => {
  expect(parse(boxOf(isString(), { groups: ['admin'], before: () => 'root' }), {})).toEqual({});
});

it('in a partial whose fields all name each other, one cannot come alone', () => {
  const Range = decorate(class {} as any, { from: [requiredIf('to', 1)], to: [requiredIf('from', 1)] });
  expect(parseCodes(Range, { from: 1 }, { partial: true })).toEqual(['to required_if']);
});
