import {
  decorate,
  endsWith,
  isEmail,
  isNumber,
  isRequired,
  isString,
  isValid,
  maxLength,
  maxValue,
  minLength,
  minValue,
  nested,
  not,
  parse,
  safeParse,
  safeValidate,
  startsWith,
  transform,
  Validated,
  when,
  type Ref,
} from 'classvalid';
import { boxOf, instanceOf, parseCodes, validateCodes } from '../support/issue-codes';

describe('a chain', () => {
  class Account {
    @Validated(isRequired(), minLength(3), startsWith('u')) name!: string;
    @Validated(isEmail()) email?: string;
  }

  it('stops at its first failure, and every field is checked', () => {
    expect(parseCodes(Account, { name: 'x', email: 'x' })).toEqual(['name min_length', 'email email']);
    expect(parseCodes(Account, { name: 'xyz' })).toEqual(['name starts_with']);
  });

  it.each([undefined, null])('is optional until it says otherwise: %p', (absent) => {
    expect(parseCodes(Account, { name: absent, email: absent })).toEqual(['name required']);
  });

  it('runs stacked decorators from the top down, and merges their options', () => {
    class Stacked {
      @Validated(minLength(3), { alias: 'a' })
      @Validated(startsWith('u'), { default: 'user' })
      @Validated(endsWith('r'))
      name!: string;
    }
    expect(['x', 'xyz', 'uyz'].flatMap((a) => parseCodes(Stacked, { a }))).toEqual([
      'a min_length',
      'a starts_with',
      'a ends_with',
    ]);
    expect(parse(Stacked, {})).toEqual({ name: 'user' });
  });
});

describe('the implied type', () => {
  class Inner {
    @Validated(isRequired()) id!: number;
  }
  class Typed {
    @Validated() text?: string;
    @Validated() count?: number;
    @Validated() flag?: boolean;
    @Validated() big?: bigint;
    @Validated() date?: Date;
    @Validated() list?: unknown[];
    @Validated() inner?: Inner;
    @Validated() anything?: unknown;
  }

  it.each([
    ['text', { $gt: '' }, 'string'],
    ['count', '1', 'number'],
    ['count', Infinity, 'number'],
    ['count', NaN, 'number'],
    ['flag', 0, 'boolean'],
    ['big', 1.5, 'bigint'],
    ['date', new Date(NaN), 'date'],
    ['list', {}, 'array'],
    ['inner', [], 'object'],
  ])('of %s, from design:type, refuses %p', (field, value, expected) => {
    const issue = { path: [field], code: 'type', params: { expected } };
    expect(safeParse(Typed, { [field]: value }).issues).toMatchObject([issue]);
    expect(safeValidate(instanceOf(Typed, { [field]: value })).issues).toMatchObject([issue]);
  });

  it('makes a field whose type is a decorated class a nested one', () => {
    expect(parse(Typed, { inner: { id: 1 } }).inner).toBeInstanceOf(Inner);
    expect(parseCodes(Typed, { inner: {} })).toEqual(['inner.id required']);
  });

  it('is that of the output in a field with a transform', () => {
    class Converted {
      @Validated(isString(), transform((text) => Number(text))) count?: number;
    }
    expect(parse(Converted, { count: '2' }).count).toBe(2);
    expect(parseCodes(Converted, { count: 'two' })).toEqual(['count type']);
    expect(validateCodes(instanceOf(Converted, { count: { $gt: '' } }))).toEqual(['count type']);
  });

  it('does not look into an instance that a transform gives', () => {
    const loaded = Object.assign(new Inner(), { cached: true });
    class Lookup {
      @Validated(isString(), transform(() => loaded)) inner?: Inner;
    }
    expect(parse(Lookup, { inner: 'id' }).inner).toBe(loaded);
  });

  it('is nothing where the compiler emits Object', () => {
    expect(parse(Typed, { anything: { a: [1] } }).anything).toEqual({ a: [1] });
  });

  it('comes from the rules, and is checked ahead of them all', () => {
    expect(parseCodes(boxOf(isRequired(), minLength(1)), { value: [] })).toEqual(['value type']);
    expect(parseCodes(boxOf(minValue(1)), { value: '2' })).toEqual(['value type']);
    expect(parseCodes(boxOf(isRequired()), { value: {} })).toEqual([]);
  });

  it('gives way to an explicit type rule, which runs in its own place', () => {
    const Box = boxOf(isRequired(), isString('Text, please'), minLength(1));
    expect(parseCodes(Box, { value: [] })).toEqual(['value required']);
    expect(safeParse(Box, { value: 1 }).error?.validations).toEqual({ value: 'Text, please' });
  });

  it('does not come from the rules inside when or not', () => {
    expect(parseCodes(boxOf(when(() => false, minLength(3))), { value: 1 })).toEqual([]);
    expect(parseCodes(boxOf(not(minLength(3))), { value: 1 })).toEqual([]);
  });

  it('lets Ref name a class that is not yet defined', () => {
    class Early {
      @Validated(nested(() => Late)) late?: Ref<Late>;
    }
    class Late {
      @Validated() id?: number;
    }
    expect(parse(Early, { late: { id: 1 } }).late).toBeInstanceOf(Late);
  });
});

describe('a field with an accessor', () => {
  class Label {
    #text = '';

    @Validated(maxLength(3))
    get text(): string {
      return this.#text;
    }
    set text(text: string) {
      this.#text = text.toUpperCase();
    }

    @Validated(maxValue(2))
    get size(): number {
      return this.#text.length;
    }
  }

  it('is written through its setter, which never sees a value of the wrong type', () => {
    expect(parse(Label, { text: ' ab ' }).text).toBe('AB');
    expect(parseCodes(Label, { text: 1 })).toEqual(['text type']);
  });

  it('is checked, but is no input, if it has only a getter', () => {
    expect(parseCodes(Label, { text: 'abc' })).toEqual(['size max_value']);
    expect(parseCodes(Label, { size: 1 })).toEqual(['size unknown_field']);
  });

  it('leaves what a getter gives unchanged', () => {
    const settings = { value: 1 };
    const Settings = boxOf(isNumber(), { after: (value: number) => value + 1 });
    class Owner {
      @Validated(nested(() => Settings))
      get settings(): object {
        return settings;
      }
    }
    parse(Owner, {});
    expect(settings).toEqual({ value: 1 });
  });
});

describe('decorate', () => {
  it('declares fields from a rule or a list, and returns the class', () => {
    class Plain {}
    expect(decorate(Plain, { name: isRequired(), age: [minValue(0), { default: 1 }], note: [] })).toBe(Plain);
    expect(parse(Plain, { name: 'Ann', note: 2 })).toEqual({ name: 'Ann', age: 1, note: 2 });
    expect(parseCodes(Plain, { age: -1 })).toEqual(['name required', 'age min_value']);
  });

  it('applies to a class that is already in use, and to those that extend or hold it', () => {
    const Box = boxOf(isString());
    class Child extends Box {}
    const Outer = boxOf(nested(() => Box));
    const codes = () => [
      ...parseCodes(Box, { value: 'a' }),
      ...validateCodes(instanceOf(Child, { value: 'a' })),
      ...parseCodes(Outer, { value: { value: 'a' } }),
    ];
    expect(codes()).toEqual([]);
    decorate(Box, { value: [minLength(2)] });
    expect(codes()).toEqual(['value min_length', 'value min_length', 'value.value min_length']);
  });

  it('makes a model of a class that was refused before', () => {
    class Late {}
    expect(() => parse(Late, {})).toThrow(TypeError);
    decorate(Late, { id: [isRequired()] });
    expect(parseCodes(Late, {})).toEqual(['id required']);
  });

  it('overrides a declaration of the same class, in its place', () => {
    const Pair = decorate(class {}, { first: [isString(), { default: 'a' }], second: [isRequired()] });
    decorate(Pair, { first: [isRequired(), isNumber(), { override: true }] });
    expect(parseCodes(Pair, {})).toEqual(['first required', 'second required']);
    expect(parseCodes(Pair, { first: 1, second: 1 })).toEqual([]);
  });

  it('keeps the groups of an override', () => {
    const Box = decorate(boxOf(isString()), { value: [isString(), { override: true, groups: ['admin'] }] });
    expect(parseCodes(Box, { value: 'a' })).toEqual(['value unknown_field']);
  });
});

describe.each(['toString', 'constructor', 'a.b', 'a"];throw 1;//', '${x}`\u2028', '0'])('a field named %j', (name) => {
  const Odd = decorate(class {}, { [name]: [isRequired(), isString()] });

  it('is a field like any other', () => {
    const odd = parse(Odd, { [name]: 'x' });
    expect(Object.entries(odd)).toEqual([[name, 'x']]);
    expect(isValid(odd)).toBe(true);
    expect(safeParse(Odd, {}).issues).toMatchObject([{ path: [name], code: 'required' }]);
    expect(safeValidate(new Odd()).issues).toMatchObject([{ path: [name], code: 'required' }]);
  });
});
