import {
  allOf,
  contains,
  custom,
  customAsync,
  decorate,
  each,
  isDateObject,
  isDefined,
  isInstance,
  isList,
  isNumber,
  isRequired,
  isSecret,
  isString,
  minLength,
  minValue,
  Model,
  nested,
  not,
  nullable,
  parse,
  parseAsync,
  safeParse,
  safeParseAsync,
  sameAs,
  startsWith,
  transform,
  uniqueItems,
  validate,
  Validated,
  ValidatedModel,
  when,
} from 'classvalid';
import { describeMistakes } from '../support/factory-tables';
import { boxOf, codesOf, instanceOf, parseCodes, validateCodes } from '../support/issue-codes';

describe('allOf', () => {
  const username = allOf(isRequired(), minLength(2), startsWith('u', 'Own'));

  it('lets each rule report its own issue, and imply its type', () => {
    expect(parseCodes(each(username), ['', 'a', 'ab', 1, 'ub'])).toEqual([
      '0 required',
      '1 min_length',
      '2 starts_with',
      '3 type',
    ]);
    expect([username('ub'), username('ab'), username(undefined)]).toEqual([true, false, false]);
  });

  it('gives its message to the rules that have none', () => {
    const { error } = safeParse(each(allOf(username, 'Shared')), ['a', 'ab']);
    expect(error?.validations).toEqual({ 0: 'Shared', 1: 'Own' });
  });

  it('may hold a structure and async rules', async () => {
    const list = allOf(
      each(isString()),
      customAsync(async (value: any) => value.length === 1),
    );
    expect(await parseAsync([list], [' a '])).toEqual(['a']);
    expect(await list(['a', 'b'])).toBe(false);
  });
});

describe('when', () => {
  const modelOf = (...rules: any[]): any => decorate(class {}, { on: [], value: rules });
  const on = { on: true };

  it("runs its rules only under its condition, and reports the failing rule's issue", () => {
    for (const condition of [on, (context: any) => context.on]) {
      const Form = modelOf(when(condition as any, isRequired(), minLength(2, 'Short')));
      expect(parseCodes(Form, { on: false, value: 1 })).toEqual([]);
      expect(parseCodes(Form, on)).toEqual(['value required']);
      expect(safeParse(Form, { ...on, value: 'a' }).error?.validations).toEqual({ value: 'Short' });
    }
  });

  it('converts by a structure or a type rule, if the field has no type of its own', () => {
    const Inner = boxOf(isRequired());
    const Form = modelOf(
      when(
        on,
        nested(() => Inner),
      ),
      when({ on: false }, isDateObject()),
    );
    expect(parse(Form, { ...on, value: { value: 1 } })).toHaveProperty('value', expect.any(Inner));
    expect(parse(Form, { on: false, value: '1970-01-01' })).toHaveProperty('value', new Date(0));
    expect(parseCodes(Form, { ...on, value: {} })).toEqual(['value.value required']);
  });

  it('hands a structure the content as it was sent, and copies what none has taken', () => {
    const Verbatim = boxOf(isString(), { trim: false });
    const rule = when(on, each(nested(() => Verbatim)));
    const value = [{ value: ' a ' }];
    for (const Form of [modelOf(rule), modelOf(isList(), rule)]) {
      expect(parse(Form, { ...on, value })).toEqual({ on: true, value: [{ value: ' a ' }] });
      expect(parse(Form, { value })).toEqual({ value: [{ value: 'a' }] });
    }
    expect(value).toEqual([{ value: ' a ' }]);
  });

  it('converts inside another when', () => {
    const Inner = boxOf({ alias: 'v' });
    const Form = modelOf(
      when(
        on,
        when(
          () => true,
          nested(() => Inner),
        ),
      ),
    );
    expect(parse(Form, { ...on, value: { v: 1 } })).toHaveProperty('value', expect.any(Inner));
  });

  it("leaves no '' behind that it has taken for missing", () => {
    expect(parse(modelOf(when(on, isNumber())), { ...on, value: '' }, { coerce: true })).toEqual(on);
  });

  it('may end in a transform, after the rules before it', () => {
    const Form = modelOf(when(on, minLength(2), transform(Number, isNumber())));
    expect(validate(parse(Form, { ...on, value: '12' }))).toEqual({ on: true, value: 12 });
    expect(parse(Form, { value: '12' })).toEqual({ value: '12' });
    expect(parseCodes(Form, { ...on, value: '1' })).toEqual(['value min_length']);
  });

  it('may make the value a secret, untrimmed', () => {
    const form: any = parse(modelOf(when(on, isSecret())), { ...on, value: ' a ' });
    expect(form.value.reveal()).toBe(' a ');
  });
});

describe('not', () => {
  it('gives the scope to the rules of a class inside it', () => {
    const Inner = boxOf(custom((_value, _context, scope) => scope.meta.ok === true));
    const Outer = boxOf(not(nested(() => Inner)));
    expect(parseCodes(Outer, { value: {} }, { meta: { ok: true } })).toEqual(['value not']);
    expect(parseCodes(Outer, { value: {} }, { meta: { ok: false } })).toEqual([]);
  });

  it('passes what its rule refuses, and an absent value', () => {
    const rule = not(contains('admin'), 'Reserved');
    expect(['admin', 'ann', 1, null].map((value) => rule(value))).toEqual([false, true, true, true]);
    expect(safeParse([rule], 'admin').issues).toEqual([
      { path: [], code: 'not', message: 'Reserved', params: { rule: 'contains' } },
    ]);
  });

  it('takes a cross-field rule, a structure or an async rule', async () => {
    const isOne = customAsync(async (value) => value === 1);
    const Form = decorate(class {}, { a: [not(isOne)], b: [not(sameAs('a'))], c: [not(each(isString()))] });
    expect(codesOf(await safeParseAsync(Form, { a: 1, b: 1, c: ['a'] }))).toEqual(['a not', 'b not', 'c not']);
    expect(codesOf(await safeParseAsync(Form, { a: 2, b: 1, c: [1] }))).toEqual([]);
  });
});

describe('nullable', () => {
  it('lets null through isDefined, but not through isRequired', () => {
    expect([{ value: null }, {}].map((data) => parseCodes(boxOf(isDefined(), nullable()), data))).toEqual([
      [],
      ['value defined'],
    ]);
    expect(parseCodes(boxOf(nullable(), isRequired()), { value: null })).toEqual(['value required']);
  });
});

describe('transform', () => {
  class Id {
    constructor(readonly text: string) {}
  }
  const toId = jest.fn((text: string) => new Id(text));
  class Ticket {
    @Validated(isRequired(), minLength(2), transform(toId, isInstance(Id))) id!: Id;
  }
  beforeEach(() => toId.mockClear());

  it('turns valid input into another type', () => {
    expect(parse(Ticket, { id: ' ab ' }).id).toStrictEqual(new Id('ab'));
    expect(toId).toHaveBeenCalledTimes(1);
  });

  it('is not called for invalid or absent input', () => {
    expect(['a', 1].flatMap((id) => parseCodes(Ticket, { id }))).toEqual(['id min_length', 'id type']);
    expect(parse(boxOf(transform(toId)), { value: null })).toEqual({ value: null });
    expect(toId).not.toHaveBeenCalled();
  });

  it('has its result checked by its output rules', () => {
    expect(parseCodes(each(transform(Number, minValue(1))), ['1', '0', 'x'])).toEqual(['1 min_value', '2 type']);
  });

  it.each([undefined, null])('replaces the input even by %p', (result) => {
    expect(parse(boxOf(transform(() => result)), { value: 'a' }).value).toBe(result);
  });

  it('leaves validate its output rules, and a missing required value', () => {
    expect([new Id('a'), 'ab', undefined].map((id) => validateCodes(instanceOf(Ticket, { id })))).toEqual([
      [],
      ['id type'],
      ['id required'],
    ]);
    expect(toId).not.toHaveBeenCalled();
  });

  it('takes an initialiser for output', () => {
    class Preset extends Ticket {
      override id = new Id('a');
    }
    expect(parse(Preset, {}).id.text).toBe('a');
    expect(toId).not.toHaveBeenCalled();
  });

  it('must not be async', () => {
    expect(() => parse(boxOf(transform(async () => 1)), { value: 1 })).toThrow(
      'Box.value: the function of transform() must not be async',
    );
  });
});

describe('a combined rule on its own', () => {
  it('awaits each async rule of allOf', async () => {
    const rule = allOf(
      customAsync(async (value) => value !== 'taken'),
      minLength(2),
    );
    expect(await Promise.all(['free', 'taken', 'a'].map((value) => rule(value)))).toEqual([true, false, false]);
  });

  it('asks the condition of when', () => {
    const rule = when({ kind: 'long' }, minLength(2));
    expect([rule('a', { kind: 'long' }), rule('a', { kind: 'short' })]).toEqual([false, true]);
  });

  it('passes anything for nullable', () => {
    expect([nullable()(null), allOf(nullable(), isString())('a')]).toEqual([true, true]);
  });

  it('has its code and message', () => {
    expect([allOf(isString()).code, when({ a: 1 }, isString()).code]).toEqual(['all_of', 'when']);
    expect([not(isString()).message, transform(Number).message]).toEqual(['Is not allowed', 'Could not be converted']);
  });
});

describe('not', () => {
  it.each([
    ['a rule that walks a value', uniqueItems()],
    ['a group that holds one', allOf(isDefined(), uniqueItems())],
    ['a structure', each(isString())],
  ])('keeps the limits ahead of %s', (_, rule) => {
    const box = instanceOf(boxOf(not(rule)), { value: [[1, 2, 3]] });
    expect(validateCodes(box, { limits: { maxItems: 2 } })).toEqual(['value.0 too_large']);
  });

  it('hands on the scope to a custom rule', () => {
    const Box = boxOf(not(custom((_value, _context, { meta }) => meta.banned === true)));
    expect(parseCodes(Box, { value: 1 }, { meta: { banned: true } })).toEqual(['value not']);
  });

  it('is checked again when the field that its rule names is assigned', () => {
    @Model()
    class Passwords extends ValidatedModel {
      @Validated(isString()) old!: string;
      @Validated(not(sameAs('old'))) fresh!: string;
    }
    const passwords = new Passwords({ old: 'a', fresh: 'b' });
    expect(() => (passwords.old = 'b')).toThrow('fresh: Is not allowed');
  });
});

describeMistakes([
  [allOf('Only a message' as never), 'allOf(): give it at least one rule'],
  [transform(1 as never), 'transform(): give it a function'],
]);

it('a transform inside allOf counts as the one transform of its chain', () => {
  expect(() => parse(boxOf(allOf(transform(Number)), transform(String)), {})).toThrow(
    'a chain ends with one transform()',
  );
});
