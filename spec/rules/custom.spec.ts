import {
  custom,
  customAsync,
  defineRule,
  each,
  isRequired,
  isValid,
  matchesRegex,
  nullable,
  parse,
  safeParse,
  safeParseAsync,
  toJsonSchema,
  ValidationException,
} from 'classvalid';
import { describeMistakes } from '../support/factory-tables';
import { boxOf, codesOf, parseCodes } from '../support/issue-codes';

describe('custom', () => {
  it('is a rule with a code and a message', () => {
    const rule = custom((value) => value === 1, 'One');
    expect([rule(1), rule(2), rule.code, rule.message, rule.params]).toEqual([true, false, 'custom', 'One', {}]);
    expect(() => Object.assign(rule, { code: 'other' })).toThrow(TypeError);
  });

  it('is called for absent values too', () => {
    const test = jest.fn<boolean, unknown[]>(() => false);
    expect([{}, { value: null }].flatMap((data) => parseCodes(boxOf(custom(test)), data))).toHaveLength(2);
    expect(test.mock.calls.map(([value]) => value)).toEqual([undefined, null]);
  });

  it.each([1, 'true', {}, undefined])('passes only true, and not %p', (result: any) => {
    expect(
      parseCodes(
        boxOf(() => result),
        {},
      ),
    ).toEqual(['value custom']);
    expect(custom(() => result)(1)).toBe(false);
  });

  it("uses the function's own message, and never changes the function", () => {
    const test = Object.freeze(Object.assign(() => false, { message: 'Own' }));
    expect([custom(test, 'Given').message, custom(test).message]).toEqual(['Given', 'Own']);
    expect(safeParse(boxOf(test), {}).error?.validations).toEqual({ value: 'Own' });
  });

  it.each([new Error('outage'), new ValidationException({ a: 'Inner' }), 'text', null])('lets %p through', (thrown) => {
    const Box = boxOf(() => {
      throw thrown;
    });
    return expect(safeParseAsync(Box, {})).rejects.toBe(thrown);
  });

  it('never passes a promise, in any call', async () => {
    const Box = boxOf(async () => true);
    const error = new TypeError(
      'Box.value: a synchronous rule returned a promise; use customAsync(), or { async: true }',
    );
    expect(() => safeParse(Box, {})).toThrow(error);
    expect(() => isValid(new Box())).toThrow(error);
    await expect(safeParseAsync(Box, {})).rejects.toThrow(error);
  });

  it("catches a user's own factory without its ()", () => {
    const isSlug = () => matchesRegex(/^[a-z]+$/);
    expect(() => parse(boxOf(isSlug), {})).toThrow('Box.value: a rule returned another rule; call its factory');
  });
});

describe('customAsync', () => {
  it('gives a promise on its own, and passes only true', async () => {
    const rule = customAsync(async (value: any) => value);
    expect(await Promise.all([true, 1, false].map((value) => rule(value)))).toEqual([true, false, false]);
  });
});

describe('defineRule', () => {
  const spec = { code: 'step', message: 'In steps of {step}', type: 'integer', params: { step: 5 } } as const;
  const test = jest.fn((value: number) => value % 5 === 0);
  const inSteps = defineRule({ ...spec, test });
  beforeEach(() => test.mockClear());

  it('reports its own code, message and params, and follows messages', () => {
    expect(safeParse([inSteps], 4).issues).toEqual([
      { path: [], code: 'step', message: 'In steps of 5', params: { step: 5 } },
    ]);
    expect(safeParse([inSteps], 4, { messages: { step: 'De {step}' } }).issues?.[0]?.message).toBe('De 5');
  });

  it('never tests an absent value, or one of another type', () => {
    expect([inSteps(null), inSteps(undefined), inSteps('5'), inSteps(0.5)]).toEqual([true, true, false, false]);
    expect(parseCodes(each(nullable(), inSteps), [null, '5'])).toEqual(['1 type']);
    expect(test).not.toHaveBeenCalled();
  });

  it('implies its type for coercion', () => {
    expect(parse([inSteps], '10', { coerce: true })).toBe(10);
  });

  it('may be async', async () => {
    const rule = defineRule({ ...spec, async: true, test: async (value) => value === 5 });
    expect(codesOf(await safeParseAsync(each(rule), [5, 6]))).toEqual(['1 step']);
  });

  it.each<[object, string]>([
    [{ code: '' }, 'give it a code'],
    [{ message: undefined }, 'give it a message'],
    [{ test: /a/ }, 'give it a test function'],
    [{ type: 'text' }, 'the type must be one of string, '],
    [{ name: 'step' }, 'there is no option "name"'],
  ])('refuses %p', (change, advice) => {
    expect(() => boxOf(defineRule({ ...spec, test, ...change } as any))).toThrow(`Box.value: defineRule(): ${advice}`);
  });
});

describe('the message of custom', () => {
  it.each([
    [undefined, 'Is not valid'],
    [5, 'Is not valid'],
    [() => 'Mine', 'Mine'],
  ])('is, for a function whose own message is %p, %p', (message, expected) => {
    expect(custom(Object.assign(() => false, { message })).message).toBe(expected);
  });
});

describe('a rule from defineRule', () => {
  it('takes a function as its message, and a JSON Schema', () => {
    const rule = defineRule({
      code: 'even',
      message: () => 'Odd',
      type: 'integer',
      test: (n) => n % 2 === 0,
      jsonSchema: { multipleOf: 2 },
    });
    expect(rule.message).toBe('Odd');
    expect(toJsonSchema([isRequired(), rule])).toMatchObject({ type: 'integer', multipleOf: 2 });
  });

  it('is given the scope', () => {
    const rule = defineRule({
      code: 'open',
      message: 'Closed',
      test: (_value, _context, { meta }) => meta.open === true,
    });
    expect(parseCodes(boxOf(rule), { value: 1 }, { meta: { open: true } })).toEqual([]);
  });
});

it('a rule that is called on its own has no container', () => {
  const rule = custom((_value, _context, { get }) => Boolean(get(Date)));
  expect(() => rule(1)).toThrow('scope.get() needs a call with the container option');
});

describeMistakes([
  [custom('slug' as never), 'custom(): give it a function'],
  [customAsync('slug' as never), 'customAsync(): give it a function'],
  [defineRule('slug' as never), 'defineRule(): give it { code, message, test }'],
  [defineRule({ code: 5 as never, message: 'No', test: () => true }), 'defineRule(): give it a code, such as "slug"'],
]);

it('a bare function may have the word class in its source', () => {
  expect(
    parseCodes(
      boxOf((value: unknown) => value === 'first class'),
      { value: 'first class' },
    ),
  ).toEqual([]);
});
