import { decorate, each, isString, minLength, Model, nested, parse, transform, validate, Validated } from 'classvalid';
import { boxOf, parseCodes } from '../support/issue-codes';

describe('extra', () => {
  const data = { value: 1, other: { a: 1 } };

  it('forbids undeclared keys by default, after the issues of the fields', () => {
    expect(parseCodes(boxOf(isString()), { b: 1, value: 1, a: null, c: undefined })).toEqual([
      'value type',
      'b unknown_field',
      'a unknown_field',
    ]);
  });

  it('drops them with ignore', () => {
    expect(parse(Model({ extra: 'ignore' })(boxOf()), data)).toEqual({ value: 1 });
  });

  it('keeps a copy of them with allow', () => {
    const box: any = parse(Model({ extra: 'allow' })(boxOf()), data);
    expect(box).toEqual({ value: 1, other: { a: 1 } });
    expect(box.other).not.toBe(data.other);
  });

  it('never lets one replace a method, an accessor, the prototype or an aliased field', () => {
    @Model({ extra: 'allow' })
    class Open {
      @Validated({ alias: 'user_id' }) userId?: number;
      greet() {}
      get size() {
        return 1;
      }
    }
    const text = '{"greet":1,"size":2,"toString":3,"constructor":4,"__proto__":{"a":1},"userId":"x","kept":5}';
    const open = parse(Open, JSON.parse(text));
    expect(Object.entries(open)).toEqual([
      ['userId', undefined],
      ['kept', 5],
    ]);
    expect(Object.getPrototypeOf(open)).toBe(Open.prototype);
  });

  it.each(['__proto__', 'constructor', 'toJSON', 'then'])('refuses the key %s like any other', (key) => {
    expect(parseCodes(boxOf(), JSON.parse(`{"${key}":{"value":1}}`))).toEqual([`${key} unknown_field`]);
  });
});

describe('trim', () => {
  it('is on by default, in collections and free-form content too', () => {
    const Texts = decorate(class {}, { text: [minLength(1)], list: [each(isString())], free: [] });
    expect(parse(Texts, { text: '\u00a0a b\n', list: [' a'], free: { ' k ': [' a '] } })).toEqual({
      text: 'a b',
      list: ['a'],
      free: { ' k ': ['a'] },
    });
    expect(parseCodes(Texts, { text: ' ' })).toEqual(['text min_length']);
  });

  it.each([
    [false, undefined, undefined, ' a '],
    [false, true, undefined, 'a'],
    [true, false, undefined, ' a '],
    [true, true, false, ' a '],
    [false, false, true, 'a'],
  ])('of model %p, call %p and field %p gives %j', (model, call, field, expected) => {
    const Box = Model({ trim: model })(boxOf(isString(), { trim: field }));
    expect(parse(Box, { value: ' a ' }, { trim: call }).value).toBe(expected);
  });
});

describe('@Model', () => {
  it('is inherited key by key, and leaves the parent alone', () => {
    const Parent = Model({ extra: 'ignore', trim: false })(boxOf(isString()));
    @Model({ trim: true })
    class Child extends Parent {}
    const data = { value: ' a ', other: 1 };
    expect([parse(Child, data), parse(Parent, data)]).toEqual([{ value: 'a' }, { value: ' a ' }]);
  });

  it("does not reach a nested class, though a call's option does", () => {
    const Inner = Model({ extra: 'forbid' })(boxOf());
    const Outer = Model({ extra: 'ignore' })(boxOf(nested(() => Inner)));
    const data = { value: { other: 1 }, other: 1 };
    expect(parseCodes(Outer, data)).toEqual(['value.other unknown_field']);
    expect(parse(Outer, data, { extra: 'allow' })).toEqual({ value: { other: 1 }, other: 1 });
  });

  it('returns an ordinary class itself, and makes one with no fields a model', () => {
    class Empty {}
    expect(Model()(Empty)).toBe(Empty);
    expect(parseCodes(Empty, { a: 1 })).toEqual(['a unknown_field']);
  });

  it('freezes a parsed instance under frozen, after its hooks, but none that is only validated', () => {
    const Box = Model({ frozen: true })(boxOf(transform(Number), { after: (value: number) => value + 1 }));
    const box = parse(Box, { value: '1' });
    expect([box.value, Object.isFrozen(box)]).toEqual([2, true]);
    expect(Object.isFrozen(validate(new Box()))).toBe(false);
    expect(parse(Box, box)).toBe(box);
  });
});
