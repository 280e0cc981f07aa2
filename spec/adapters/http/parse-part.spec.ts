import * as v from 'classvalid';
import { parsePart } from '../../../lib/adapters/http/parse-part';
import { surelyFails } from '../../../lib/adapters/http/sure-failure';
import { Listing, Lookup, payment, Title } from './models';

const FORM = { part: 'body', isForm: true } as const;

const FIELDS: Record<string, any[]> = {
  integer: [v.isInteger()],
  bigint: [v.isBigInt()],
  date: [v.isDateObject()],
  choices: [v.isIn([1, 'a', ' b '])],
  enum: [v.isEnum({ One: 1, A: 'a' })],
  secret: [v.isSecret()],
  union: [v.anyOf(v.isInteger(), v.isString())],
  transformed: [v.transform(Number), v.isInteger()],
  'transformed to a choice': [v.transform((text: string) => text.toLowerCase()), v.isIn(['a'])],
  'transformed to a list': [v.transform((text: string) => [text].flat().map(Number)), v.each(v.isInteger())],
  'transformed to an object': [v.transform(() => ({ en: 'a' })), v.nested(() => Title)],
  conditional: [v.when({ other: 'set' }, v.isInteger())],
  negated: [v.not(v.isInteger())],
  before: [v.isInteger(), { before: Number }],
  coerced: [v.isInteger(), { coerce: true }],
  separated: [v.each(v.isString()), { separator: ',' }],
  'conditional on a function': [v.when(() => false, v.isInteger())],
  'a union with a custom rule': [
    v.anyOf(
      v.isInteger(),
      v.custom(() => true),
    ),
  ],
  'a list with a transform': [v.each(v.transform(Number)), { separator: ',' }],
  'separated and transformed': [v.each(v.isString()), v.transform(String), { separator: ',' }],
  'a list with a custom rule': [
    v.each(
      v.isInteger(),
      v.custom(() => true),
    ),
  ],
  'a nullable custom alternative': [v.anyOf(v.isInteger(), [v.nullable(), v.custom(() => true)])],
  'a union with a transform': [v.anyOf([v.isString(), v.transform(Number)]), v.isIn([1])],
  'a list under a condition': [v.when(() => true, v.each(v.isString()))],
  list: [v.each(v.isInteger())],
  nested: [v.nested(() => Title)],
  'nested and coerced': [v.nested(() => Title), { coerce: true }],
  tagged: [payment],
};
const TEXTS = ['', ' ', '1', 'a', 'A', ' a ', 'b', '2020-02-03T00:00:00Z', '{"en":"a"}'];
const VALUES = [...TEXTS, ['1'], ['a'], { en: 'a', words: '1' }, { kind: 'cash' }, { other: '1' }];
const OPTIONS = [
  {},
  { coerce: true },
  { emptyAsAbsent: true },
  { extra: 'ignore' },
  { trim: false },
  { partial: true },
] as const;

describe('surelyFails', () => {
  it.each(Object.entries(FIELDS))('says so of no form that passes, for a field that is %s', (_, rules) => {
    class Form {}
    v.decorate(Form, { field: rules, other: [v.isString()] } as any);
    const wrong = OPTIONS.flatMap((options) =>
      VALUES.filter((field) => surelyFails(Form, { field }, options) && v.safeParse(Form, { field }, options).success),
    );
    expect(wrong).toEqual([]);
  });

  it.each([
    [
      'a list',
      [
        v.each(
          v.isInteger(),
          v.custom(() => true),
        ),
      ],
    ],
    ['a condition', [v.isInteger(), v.when(() => true, v.minValue(1))]],
    ['a transform', [v.isInteger(), v.transform(String)]],
  ])("says so of text for a number beside the user's function in %s", (_, rules) => {
    expect(surelyFails(v.decorate(class {}, { field: rules } as any), { field: '7' }, {})).toBe(true);
  });

  it('says so of text for a number, and not of text for text', () => {
    expect([surelyFails(Listing, { n: '1' }, {}), surelyFails(Lookup, { id: '1' }, {})]).toEqual([true, false]);
  });
});

describe('a form that passes only as text', () => {
  const calls: string[] = [];
  const noting = (name: string) => (value: any) => (calls.push(name), value);

  class Line {
    @v.Validated(v.isInteger(), v.transform(noting('inner transform'))) count!: number;
  }
  class Order {
    @v.Validated(v.isString(), v.transform(noting('transform'))) password!: string;
    @v.Validated(v.isString(), v.customAsync(async () => noting('async rule')(true))) name!: string;
    @v.Validated(v.isString(), { before: noting('before'), after: noting('after') }) note!: string;
    @v.Validated(v.isString(), { default: () => noting('default')('x') }) id!: string;
    @v.Validated(v.tupleOf(v.nested(() => Line))) lines!: [Line];
    @v.Validated(v.isString()) set code(value: string) {
      noting('setter')(value);
    }
  }

  it("runs each of the user's functions once", async () => {
    const form = { password: 'p', name: 'n', note: 'a', code: 'c', lines: [{ count: '2' }] };
    expect(await parsePart(Order, form, {}, FORM, console)).toMatchObject({ lines: [{ count: 2 }] });
    expect(calls.sort()).toEqual([
      'after',
      'async rule',
      'before',
      'default',
      'inner transform',
      'setter',
      'transform',
    ]);
  });
});

describe("a secret's mask", () => {
  const MASK = '**********';
  const warningsFor = async (target: v.Target, ...inputs: unknown[]) => {
    const warn = jest.fn();
    for (const input of inputs) await parsePart(target, input, {}, { part: 'body' }, { warn, error: warn });
    return warn.mock.calls.map(([line]) => line.split(' as its value')[0]);
  };

  it('is named once, at any depth, under an alias and ahead of a transform', async () => {
    const Login = v.decorate(class Login {}, { password: [v.isSecret(), v.transform(() => 'hash'), { alias: 'pw' }] });
    const input = [{ pw: 'real' }, { pw: MASK }];
    expect(await warningsFor(v.each(v.nested(() => Login)), input, input)).toEqual([
      `A request gave Login.password the mask ${MASK}`,
    ]);
  });

  it('is named at the root, and in a list', async () => {
    const Keys = v.decorate(class Keys {}, { keys: [v.each(v.isSecret())] });
    expect(await warningsFor([v.isSecret()], MASK)).toEqual([`A request gave a secret the mask ${MASK}`]);
    expect(await warningsFor(Keys, { keys: [MASK] })).toEqual([`A request gave Keys.keys the mask ${MASK}`]);
  });

  it('is not looked for in other fields', async () => {
    const Note = v.decorate(class Note {}, { pin: [v.isSecret()], text: [v.isString()] });
    expect(await warningsFor(Note, { pin: '1234', text: MASK })).toEqual([]);
  });
});

describe('onFailure', () => {
  const onFailure = jest.fn();
  beforeEach(() => v.configure({ onFailure: onFailure.mockClear() }));
  afterAll(() => v.configure({ onFailure: undefined }));

  class Pair {
    @v.Validated(v.tupleOf(v.isInteger(), v.isInteger())) pair!: [number, number];
  }

  it('does not hear of a form that passes at its second reading', () => {
    expect(parsePart(Pair, { pair: ['1', '2'] }, {}, FORM, console)).toEqual({ pair: [1, 2] });
    expect(onFailure).not.toHaveBeenCalled();
  });

  it('hears once of a form that fails', () => {
    expect(() => parsePart(Pair, { pair: ['1', 'x'] }, {}, FORM, console)).toThrow('pair.1: Must be an integer');
    expect(onFailure).toHaveBeenCalledTimes(1);
  });
});

describe("a dotted key under extra: 'ignore'", () => {
  const read = (rules: any[], form: object) => {
    const Form = v.decorate(class {}, {
      n: [v.isInteger()],
      ids: [v.isList()],
      title: [...rules, v.nested(() => Title)],
    });
    return parsePart(Form, form, { extra: 'ignore' }, FORM, console);
  };

  it('stays ignored where the form passes without it', () => {
    expect(read([], { n: '1', 'title.en': 'x' })).toEqual({ n: 1 });
    expect(read([], { n: '1', 'ids[]': 'a', 'title.words': 'x' })).toEqual({ n: 1, ids: ['a'] });
  });

  it('is read where the form needs it', () => {
    expect(read([v.isRequired()], { n: '1', 'title.en': 'x' })).toEqual({ n: 1, title: { en: 'x' } });
  });
});
