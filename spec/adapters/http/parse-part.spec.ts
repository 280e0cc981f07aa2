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
  list: [v.each(v.isInteger())],
  nested: [v.nested(() => Title)],
  'nested and coerced': [v.nested(() => Title), { coerce: true }],
  tagged: [payment],
};
const TEXTS = ['', ' ', '1', 'a', 'A', ' a ', 'b', '2020-02-03T00:00:00Z', '{"en":"a"}'];
const VALUES = [...TEXTS, ['1'], ['a'], { en: 'a', words: '1' }, { kind: 'cash' }, { other: '1' }];
const OPTIONS = [{}, { emptyAsAbsent: true }, { extra: 'ignore' }, { trim: false }, { partial: true }] as const;

describe('surelyFails', () => {
  it.each(Object.entries(FIELDS))('says so of no form that passes, for a field that is %s', (_, rules) => {
    class Form {}
    v.decorate(Form, { field: rules, other: [v.isString()] } as any);
    const wrong = OPTIONS.flatMap((options) =>
      VALUES.filter((field) => surelyFails(Form, { field }, options) && v.safeParse(Form, { field }, options).success),
    );
    expect(wrong).toEqual([]);
  });

  it('says so of text for a number, and not of text for text', () => {
    expect([surelyFails(Listing, { n: '1' }, {}), surelyFails(Lookup, { id: '1' }, {})]).toEqual([true, false]);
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
    expect(parsePart(Pair, { pair: ['1', '2'] }, {}, FORM)).toEqual({ pair: [1, 2] });
    expect(onFailure).not.toHaveBeenCalled();
  });

  it('hears once of a form that fails', () => {
    expect(() => parsePart(Pair, { pair: ['1', 'x'] }, {}, FORM)).toThrow('pair.1: Must be an integer');
    expect(onFailure).toHaveBeenCalledTimes(1);
  });
});
