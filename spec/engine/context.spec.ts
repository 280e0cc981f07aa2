import {
  anyOf,
  custom,
  decorate,
  each,
  equals,
  isBoolean,
  isList,
  isNumber,
  isSecret,
  isString,
  minLength,
  minValue,
  nested,
  parse,
  safeValidate,
  sameAs,
  Secret,
  transform,
  Validated,
  when,
  type CallOptions,
  type Scope,
} from 'classvalid';
import { boxOf, instanceOf, parseCodes, validateCodes } from '../support/issue-codes';

describe('the context of a rule', () => {
  const seen: any[] = [];
  const record = (_: unknown, context: object) => seen.push({ ...context }) > 0;
  class Form {
    @Validated(minLength(3), { alias: 'first' }) earlier?: string;
    @Validated(record) probe?: unknown;
    @Validated() later: number = 5;
    @Validated(each(isNumber())) list?: number[];
  }
  beforeEach(() => (seen.length = 0));

  it('has every field under its own name, trimmed, coerced and defaulted', () => {
    parse(Form, { first: ' abc ', list: '1' }, { coerce: true });
    expect(seen).toEqual([{ earlier: 'abc', later: 5, list: [1] }]);
  });

  it('shows an invalid sibling, but none of the wrong type', () => {
    const values = { later: 'x', list: [1, 'x'] };
    const instance = instanceOf(Form, { earlier: 'a', ...values });
    expect(parseCodes(Form, { first: 'a', ...values })).toEqual(['first min_length', 'later type', 'list.1 type']);
    safeValidate(instance);
    expect(seen).toEqual([{ earlier: 'a' }, { earlier: 'a' }]);
    expect(instance.later).toBe('x');
  });

  it('is the owning object for an element, and the inner one in a nested class', () => {
    const Inner = boxOf(record);
    parse(
      boxOf(
        each(
          record,
          nested(() => Inner),
        ),
      ),
      { value: [{ value: 1 }] },
    );
    expect(seen).toEqual([{ value: [{ value: 1 }] }, { value: 1 }]);
  });

  it('is the same for every rule, whatever a transform or a union makes of a field', () => {
    const Trio = decorate(class {}, { a: [transform(Number)], b: [anyOf(isNumber(), isBoolean())], c: [record] });
    expect(parse(Trio, { a: '1', b: '2' }, { coerce: true })).toEqual({ a: 1, b: 2 });
    expect(seen).toEqual([{ a: '1', b: 2 }]);
  });

  it('lets a cross-field issue come with the others', () => {
    const SignUp = decorate(class {}, { age: [minValue(18)], password: [], again: [sameAs('password')] });
    expect(parseCodes(SignUp, { age: 1, password: 'a', again: 'b' })).toEqual(['age min_value', 'again same_as']);
  });
});

describe('the scope of a rule', () => {
  function scopesIn(options?: CallOptions) {
    const scopes: Scope[] = [];
    const Inner = boxOf(
      custom((_value, _context, scope) => scopes.push(scope) > 0),
      { alias: 'v' },
    );
    const root = parse(boxOf(each(nested(() => Inner))), { value: [{}, {}] }, options);
    return { root, scopes, scope: scopes[0]! };
  }

  it('has its own path, and the root', () => {
    const { root, scopes, scope } = scopesIn();
    expect(scopes.map(({ path }) => path)).toEqual([
      ['value', 0, 'v'],
      ['value', 1, 'v'],
    ]);
    expect(scope.root).toBe(root);
  });

  it("has the call's meta and signal", () => {
    const { signal } = new AbortController();
    expect(scopesIn({ meta: { user: 1 }, signal }).scope).toMatchObject({ meta: { user: 1 }, signal });
    expect(scopesIn().scope).toMatchObject({ meta: {}, signal: undefined });
  });

  it('gets services from the container, and says so if there is none', () => {
    const { get } = scopesIn({ container: new Map([['db', 7]]) }).scope;
    expect(get('db')).toBe(7);
    expect(() => scopesIn().scope.get('db')).toThrow('scope.get() needs a call with the container option');
  });
});

describe('a sibling of the wrong type', () => {
  function siblingSeen(rules: unknown[], sibling: unknown) {
    let seen: unknown = 'nothing';
    const Pair = decorate(class {} as any, {
      sibling: rules as any,
      reader: [custom((_, context) => ((seen = context.sibling), true))],
    });
    safeValidate(instanceOf(Pair, { sibling }), { limits: { maxItems: 2 } });
    return seen;
  }

  it.each([
    ['text for a list', [isList()], 'a'],
    ['a list that is too large', [isList()], [1, 2, 3]],
    ['bare text for a secret', [isSecret()], 'a'],
    ['secret bytes for secret text', [isSecret(), minLength(1)], new Secret(new Uint8Array(1))],
  ])('shows as undefined: %s', (_, rules, sibling) => {
    expect(siblingSeen(rules, sibling)).toBeUndefined();
  });

  it('hides no list or secret of the right type', () => {
    const secret = new Secret('a');
    expect(siblingSeen([isList()], [1, 2])).toEqual([1, 2]);
    expect(siblingSeen([isSecret(), minLength(1)], secret)).toBe(secret);
  });

  it('leaves a getter that reads private state readable', () => {
    class Account {
      #owner = 'Ann';
      @Validated(isNumber()) age: unknown = 'old';
      @Validated(sameAs('owner')) signature = 'Ann';
      @Validated(custom(() => true)) get owner(): string {
        return this.#owner;
      }
    }
    expect(validateCodes(new Account())).toEqual(['age type']);
  });
});

describe('a nested sibling', () => {
  const Inner = boxOf(isString());
  const Outer = decorate(class {} as any, {
    inner: [nested(() => Inner)],
    reader: [custom((_, { inner }) => inner !== undefined)],
  });

  it('shows as undefined if it is no object', () => {
    expect(parseCodes(Outer, { inner: 'a' })).toEqual(['inner type', 'reader custom']);
    expect(validateCodes(instanceOf(Outer, { inner: 'a' }))).toEqual(['inner type', 'reader custom']);
  });

  it('shows in validate if it is a plain object', () => {
    expect(validateCodes(instanceOf(Outer, { inner: { value: 'a' } }))).toEqual([]);
  });
});

describe('a sibling of the wrong type is hidden from', () => {
  const read = (rule: unknown) =>
    parseCodes(decorate(class {} as any, { age: [isNumber()], reader: [rule as any] }), { age: 'old', reader: 1 });

  it('the condition of a when', () => {
    expect(read(when({ age: 'old' }, isString()))).toEqual(['age type']);
  });

  it('a transform', () => {
    expect(read(transform((_, { age }) => typeof age, equals('undefined')))).toEqual(['age type']);
  });
});
