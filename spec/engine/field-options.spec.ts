import {
  anyOf,
  each,
  isDateObject,
  isDict,
  isInstance,
  isList,
  isNumber,
  isRequired,
  isString,
  maxLength,
  minLength,
  minValue,
  nested,
  nullable,
  parse,
  parseAsync,
  safeParse,
  transform,
  Validated,
} from 'classvalid';
import { boxOf, instanceOf, parseCodes } from '../support/issue-codes';

describe('default', () => {
  it('fills a missing or undefined key, and no other', () => {
    const Box = boxOf({ default: 5 });
    expect([{}, { value: undefined }, { value: 0 }, { value: '' }].map((data) => parse(Box, data).value)).toEqual([
      5,
      5,
      0,
      '',
    ]);
  });

  it('is called for each instance that needs it, if it is a function', () => {
    let count = 0;
    const Box = boxOf({ default: () => ++count });
    expect([{}, { value: 9 }, {}].map((data) => parse(Box, data).value)).toEqual([1, 9, 2]);
  });

  it('is converted and checked like input', () => {
    const Inner = boxOf({ default: 1 });
    expect(parse(boxOf(isDateObject(), { default: '1970-01-01' }), {}).value).toEqual(new Date(0));
    expect(
      parse(
        boxOf(
          nested(() => Inner),
          { default: {} },
        ),
        {},
      ).value,
    ).toStrictEqual(instanceOf(Inner, { value: 1 }));
    expect(parse(boxOf(transform(Number), { default: '2' }), {}).value).toBe(2);
    expect(parseCodes(boxOf(minValue(1), { default: 0 }), {})).toEqual(['value min_value']);
  });

  it.each([
    ['text', isString(), ', '],
    ['a list', each(isString()), [' ']],
    ['free-form content', isDict(), { separator: ' ' }],
    ['a union', anyOf(isNumber(), isString()), ' a '],
  ])('is not trimmed in %s', (_, rule, value) => {
    expect(parse(boxOf(rule, { default: value }), {}).value).toEqual(value);
  });

  it.each([
    ['an array', []],
    ['an object', { tags: [] }],
    ['a Date', new Date(0)],
    ['a Set', new Set([1])],
    ['a Map', new Map([[1, 2]])],
    ['bytes', new Uint8Array([1])],
    ['an instance of a model', instanceOf(boxOf(), { value: 1 })],
  ])('never shares %s', (_, value) => {
    const box = parse(boxOf({ default: value }), {});
    expect(box.value).toStrictEqual(value);
    expect(box.value).not.toBe(value);
  });

  it('may be a class field initialiser', () => {
    class Page {
      @Validated(minValue(1)) size: number = 20;
      @Validated(minValue(1)) number: number = 0;
    }
    expect(parse(Page, { number: 1 })).toEqual({ size: 20, number: 1 });
    expect(parseCodes(Page, { size: null })).toEqual(['size not_null', 'number min_value']);
  });

  it('refuses null, unless it is null itself or the chain holds nullable()', () => {
    const data = { value: null };
    expect(parseCodes(boxOf({ default: 1 }), data)).toEqual(['value not_null']);
    expect(parse(boxOf(nullable(), { default: 1 }), data)).toEqual({ value: null });
    expect(parse(boxOf({ default: null }), data)).toEqual({ value: null });
    expect(parse(boxOf(isString(), { default: null }), {})).toEqual({ value: null });
  });
});

describe('before', () => {
  it('replaces the raw value ahead of trimming, conversion and checks', () => {
    const before = jest.fn((text) => text.split(','));
    const Box = boxOf(each(minLength(1)), { before });
    expect(parse(Box, { value: ' a, b ' }).value).toEqual(['a', 'b']);
    expect(before.mock.calls).toEqual([[' a, b ', { value: ' a, b ' }]]);
    expect(parseCodes(Box, { value: 'a,' })).toEqual(['value.1 min_length']);
  });

  it('is called for a missing key, and the default fills what it leaves missing', () => {
    const Box = boxOf({ default: 'none', before: (value: unknown, input: any) => value ?? input.old });
    expect([{ old: 'a' }, {}].map((data) => parse(Box, data, { extra: 'ignore' }).value)).toEqual(['a', 'none']);
  });
});

describe('after', () => {
  const after = jest.fn((name, { title }) => `${title} ${name}`);
  class Person {
    @Validated(maxLength(3), { after }) name?: string;
    @Validated(isRequired()) title!: string;
  }
  beforeEach(() => after.mockClear());

  it('replaces a value once all the chains have passed, and is not checked again', () => {
    expect(parse(Person, { name: 'Ann', title: ' Dr ' }).name).toBe('Dr Ann');
    expect(after).toHaveBeenCalledTimes(1);
  });

  it('is not called for an absent value, nor if any field has failed', () => {
    expect(parse(Person, { name: null, title: 'Dr' }).name).toBeNull();
    expect(parseCodes(Person, { name: 'Ann' })).toEqual(['title required']);
    expect(after).not.toHaveBeenCalled();
  });
});

describe.each(['before', 'after', 'default'])('the function of %s', (hook) => {
  const data = hook === 'default' ? {} : { value: 1 };

  it('must not be async, even in an async call', async () => {
    await expect(parseAsync(boxOf({ [hook]: async () => 1 }), data)).rejects.toThrow(
      `Box.value: its ${hook} function must not be async`,
    );
  });

  it('throws to the caller', () => {
    const fail = () => {
      throw new RangeError('mine');
    };
    expect(() => safeParse(boxOf({ [hook]: fail }), data)).toThrow(RangeError);
  });
});

describe('a default with parts', () => {
  it('is copied at every depth, even where no rule copies it', () => {
    const Inner = boxOf(isList());
    const Box = boxOf(
      nested(() => Inner),
      { default: instanceOf(Inner, { value: [[1]] }) },
    );
    parse(Box, {}).value.value[0].push(2);
    expect(parse(Box, {}).value.value).toEqual([[1]]);
  });

  it('is kept as it is if its class is no model', () => {
    class Clock {}
    const clock = new Clock();
    expect(parse(boxOf(isInstance(Clock), { default: clock }), {}).value).toBe(clock);
  });
});

it('after is not called for a field that has only a getter', () => {
  class Total {
    @Validated(isNumber(), { after: () => 2 }) get sum(): number {
      return 1;
    }
  }
  expect(parse(Total, {}).sum).toBe(1);
});

describe('null for a field with a setter', () => {
  function boxWithSetter(options: object) {
    const received: unknown[] = [];
    class Box {
      @Validated(isString(), options) set value(value: string | null) {
        received.push(value);
      }
      get value() {
        return received.at(-1) as string | null;
      }
    }
    return { Box, received };
  }

  it('goes through the setter', () => {
    const { Box, received } = boxWithSetter({});
    expect(Object.keys(parse(Box, { value: null }))).toEqual([]);
    expect(received).toEqual([null]);
  });

  it('never reaches the setter if it is refused', () => {
    const { Box, received } = boxWithSetter({ default: 'a' });
    expect(parseCodes(Box, { value: null })).toEqual(['value not_null']);
    expect(received).toEqual([]);
  });
});

it('what a setter makes of a value is checked, not what it was given', () => {
  class Code {
    #text = '';
    @Validated(minLength(3)) set text(text: string) {
      this.#text = text.replaceAll('-', '');
    }
    get text() {
      return this.#text;
    }
  }
  expect(parseCodes(Code, { text: 'a-b' })).toEqual(['text min_length']);
});
