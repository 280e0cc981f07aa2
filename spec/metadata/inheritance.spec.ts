import {
  contains,
  decorate,
  each,
  endsWith,
  isDefined,
  isIn,
  isNumber,
  isRequired,
  isString,
  maxLength,
  minItems,
  minLength,
  nested,
  parse,
  transform,
  Validated,
} from 'classvalid';
import { boxOf, parseCodes, validateCodes } from '../support/issue-codes';

class Parent {
  @Validated(isRequired(), minLength(8), { alias: 'pass' }) password!: string;
  @Validated(isIn(['user', 'admin']), { default: 'user' }) role!: string;
}

describe('a subclass', () => {
  class Child extends Parent {
    @Validated(isRequired()) name!: string;
    @Validated(contains('!')) declare password: string;
  }
  class Sibling extends Parent {
    @Validated(endsWith('?')) declare password: string;
  }

  it("has its parent's fields first", () => {
    expect(parseCodes(Child, { role: 'x' })).toEqual(['pass required', 'role in', 'name required']);
  });

  it('appends to an inherited chain, and keeps its options', () => {
    expect(parseCodes(Child, { name: 'a', pass: 'AB' })).toEqual(['pass min_length']);
    expect(parseCodes(Child, { name: 'a', pass: 'ABCDEFGH' })).toEqual(['pass contains']);
  });

  it('changes neither its parent nor its siblings', () => {
    expect(parseCodes(Child, { name: 'a', pass: 'ABCDEFG!' })).toEqual([]);
    expect(parseCodes(Sibling, { pass: 'ABCDEFG?' })).toEqual([]);
    expect(parseCodes(Parent, { pass: 'ABCDEFGH', name: 'a' })).toEqual(['name unknown_field']);
  });

  it('needs no decorator of its own, and is what parse builds', () => {
    class Bare extends Child {}
    expect(parse(Bare, { name: 'a', pass: 'ABCDEFG!' })).toBeInstanceOf(Bare);
    expect(validateCodes(new Bare())).toEqual(['password required', 'name required']);
  });

  it('inherits a default, and may give another, which the inherited rules check', () => {
    class Admin extends Parent {
      @Validated({ default: 'admin' }) declare role: string;
    }
    class Wrong extends Parent {
      @Validated({ default: 'root' }) declare role: string;
    }
    const data = { pass: 'ABCDEFG?' };
    expect([parse(Sibling, data).role, parse(Admin, data).role]).toEqual(['user', 'admin']);
    expect(parseCodes(Wrong, data)).toEqual(['role in']);
  });

  it('gives an inherited field a default by an initialiser', () => {
    class Preset extends boxOf(isNumber()) {
      override value = 5;
    }
    expect(parse(Preset, {})).toEqual({ value: 5 });
    expect(parseCodes(Preset, { value: null })).toEqual(['value not_null']);
  });

  it('replaces rules and options with override, for its own subclasses too', () => {
    class Loose extends Parent {
      @Validated(maxLength(2), { override: true }) declare password: string;
    }
    class Below extends Loose {}
    expect(parseCodes(Below, {})).toEqual([]);
    expect(parseCodes(Below, { role: 'x', password: 'abc' })).toEqual(['password max_length', 'role in']);
  });

  it('replaces an earlier structure rule, and keeps the other rules', () => {
    const Child = decorate(class extends boxOf(minItems(1), each(isString())) {}, { value: [each(isNumber())] });
    expect([[1], ['a'], []].map((value) => parseCodes(Child, { value }))).toEqual([
      [],
      ['value.0 type'],
      ['value min_items'],
    ]);
  });

  it('replaces an earlier transform', () => {
    const Child = decorate(class extends boxOf(isString(), transform(Number)) {}, { value: [transform(BigInt)] });
    expect(parse(Child, { value: '7' }).value).toBe(7n);
  });
});

describe('a generic model', () => {
  function Page<T extends object>(item: new () => T) {
    class Page {
      @Validated(isDefined(), each(nested(() => item))) items!: T[];
    }
    return Page;
  }

  it('is a function that returns a class, a separate one at each call', () => {
    const [Text, Count] = [boxOf(isString()), boxOf(isNumber())];
    const data = { items: [{ value: 'a' }] };
    expect(parse(Page(Text), data).items[0]).toBeInstanceOf(Text);
    expect(parseCodes(Page(Count), data)).toEqual(['items.0.value type']);
  });

  it('can be made inside a lazy class', () => {
    const Outer = boxOf(nested(() => Page(Parent)));
    expect(parseCodes(Outer, { value: { items: [{}] } })).toEqual(['value.items.0.pass required']);
  });
});
