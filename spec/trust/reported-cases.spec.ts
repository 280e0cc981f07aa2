// Inputs that users of other validators have reported as handled wrongly.
import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { format, inspect } from 'node:util';
import * as v from 'classvalid';
import { validateRequest, validationErrorHandler } from 'classvalid/express';
import express from 'express';
import { PATIENCE_MS } from '../support/child-process';
import { send } from '../support/http';
import { codesOf } from '../support/issue-codes';
import { modelOn, refusalOf, ROUTES } from './routes';

// Some inputs are large, and the machine may be busy.
jest.setTimeout(PATIENCE_MS);

enum Priority {
  Low = 1,
}

class Id {
  constructor(readonly hex: string) {}
}

const idRules = (toId: (hex: string) => Id) => [v.matchesRegex(/^[0-9a-f]{4}$/), v.transform(toId, v.isInstance(Id))];

describe.each(ROUTES)('through %s', (route, { base, read }) => {
  const model = (fields: Record<string, unknown[]>) => modelOn(base, fields);
  const box = (...rules: unknown[]) => model({ value: rules });
  const refusal = (target: any, data: unknown, options?: v.CallOptions) => refusalOf(() => read(target, data, options));
  const codes = (...args: Parameters<typeof refusal>) => codesOf(refusal(...args) as any);
  const Item = model({ name: [v.isString()] });
  const item = v.nested(() => Item);
  const coerce = { coerce: true };

  it("a subclass that adds a rule keeps its parent's", () => {
    const Child = modelOn(box(v.minLength(8)), { value: [v.matchesRegex(/^[A-Z]+$/)] });
    expect(codes(Child, { value: 'AB' })).toEqual(['value min_length']);
    expect(codes(Child, { value: 'abcdefgh' })).toEqual(['value matches_regex']);
  });

  it('an array is no element of a list of objects', () => {
    expect(codes(box(v.each(item)), { value: [[]] })).toEqual(['value.0 type']);
  });

  it('an array is no nested object', () => {
    expect(codes(box(item), { value: [] })).toEqual(['value type']);
  });

  it('the values of a record are checked', () => {
    expect(codes(box(v.recordOf(v.isInteger())), { value: { a: 'x' } })).toEqual(['value.a type']);
  });

  it.each([{ kind: 'fish' }, {}, { kind: null }, { kind: 'constructor' }, { kind: ['cat'] }])(
    'the tag of %j is refused with the choices',
    (value) => {
      const Owner = box(v.discriminated('kind', { cat: () => Item, dog: () => Item }));
      expect(refusal(Owner, { value }).validations).toEqual({ 'value.kind': 'Must be one of: cat, dog' });
    },
  );

  it("a numeric enum's names are not its values", () => {
    expect(codes(box(v.isEnum(Priority)), { value: 'Low' })).toEqual(['value enum']);
    expect(read(box(v.isEnum(Priority)), { value: 1 }).value).toBe(1);
  });

  it.each(['2023-02-30', '2023'])('%s is no date', (value) => {
    expect(codes(box(v.isDate()), { value })).toEqual(['value date']);
  });

  it('an e-mail address is no URL', () => {
    expect(codes(box(v.isUrl()), { value: 'ann@example.com' })).toEqual(['value url']);
  });

  it.each([true, false])('blank text is missing, with trim: %s', (trim) => {
    expect(codes(box(v.isRequired()), { value: '   ' }, { trim })).toEqual(['value required']);
  });

  it('"false" is coerced to false, and "banana" to no boolean', () => {
    expect(read(box(v.isBoolean()), { value: 'false' }, coerce).value).toBe(false);
    expect(codes(box(v.isBoolean()), { value: 'banana' }, coerce)).toEqual(['value type']);
  });

  it('empty text is a missing number, and not 0', () => {
    expect(codes(box(v.isRequired(), v.isNumber()), { value: '' }, coerce)).toEqual(['value required']);
  });

  it('a single value is coerced to a list', () => {
    expect(read(box(v.each(v.isString())), { value: 'a' }, coerce).value).toEqual(['a']);
  });

  it('a PartialType applies no default', () => {
    const Patch = modelOn(v.PartialType(box(v.isString(), { default: 'user' })), {});
    expect(Object.keys(read(Patch, {}))).toEqual([]);
  });

  it('a transform is not given malformed text', () => {
    const toId = jest.fn((hex) => new Id(hex));
    const error = refusal(box(...idRules(toId)), { value: 'nope' });
    expect([error.statusCode, codesOf(error as any)]).toEqual([400, ['value matches_regex']]);
    expect(toId).not.toHaveBeenCalled();
    expect(read(box(...idRules(toId)), { value: '00ff' }).value).toStrictEqual(new Id('00ff'));
  });

  it('an emoji is one character, and so is each variation selector', () => {
    expect(read(box(v.maxLength(1)), { value: '😀' }).value).toBe('😀');
    expect(codes(box(v.maxLength(1)), { value: `a${'\ufe0f'.repeat(1000)}` })).toEqual(['value max_length']);
  });

  it('a global pattern passes twice', () => {
    const Box = box(v.matchesRegex(/^a$/g));
    expect([read(Box, { value: 'a' }).value, read(Box, { value: 'a' }).value]).toEqual(['a', 'a']);
  });

  it('NaN alone is unique', () => {
    // JSON writes it as null.
    expect(read(box(v.uniqueItems()), { value: [NaN] }).value).toEqual([route === 'parseJson' ? null : NaN]);
  });

  it('uniqueItems ends on 100,000 objects, which make five billion pairs', () => {
    const value = Array.from({ length: 100_000 }, (_, id) => ({ id }));
    expect(codes(box(v.uniqueItems()), { value: [...value, { id: 99_999 }] })).toEqual(['value unique_items']);
  });

  it('a bad field does not hide passwords that differ', () => {
    const SignUp = model({ age: [v.isInteger()], password: [v.isString()], confirm: [v.sameAs('password')] });
    expect(codes(SignUp, { age: 'old', password: 'one', confirm: 'two' })).toEqual(['age type', 'confirm same_as']);
  });

  it('an issue is at the alias', () => {
    const Person = model({ firstName: [v.isString(), { alias: 'first_name' }] });
    expect(codes(Person, { first_name: 1 })).toEqual(['first_name type']);
  });

  it('a key named constructor inside a value gets a verdict', () => {
    const data = { o: { constructor: 'x' } };
    expect(codes(box(), data)).toEqual(['o unknown_field']);
    expect(codes(model({ o: [item] }), data)).toEqual(['o.constructor unknown_field']);
    for (const rules of [[], [v.isDict()], [v.recordOf(v.isString())]])
      expect(Object.entries(read(model({ o: rules }), data).o)).toEqual([['constructor', 'x']]);
  });

  it('10,000 levels of a recursive class are too deep', () => {
    const Link = box(v.nested(() => Link));
    const text = `${'{"value":'.repeat(10_000)}{}${'}'.repeat(10_000)}`;
    // JSON.stringify would run out of stack.
    const error = route === 'parseJson' ? refusalOf(() => v.parseJson(Link, text)) : refusal(Link, JSON.parse(text));
    expect(error.issues.map(({ code }) => code)).toEqual(['too_deep']);
  });

  describe.each(['__proto__', 'constructor', 'toJSON', 'then'])('the key %s', (key) => {
    const data = JSON.parse(`{"${key}":{"isAdmin":true,"prototype":{"isAdmin":true}}}`);

    it('is refused by default', () => {
      const error = refusal(box(), data);
      expect(codesOf(error as any)).toEqual([`${key} unknown_field`]);
      expect(Object.keys(JSON.parse(JSON.stringify(error)).validations)).toEqual([key]);
    });

    it.each(['ignore', 'allow'] as const)('is harmless with extra: %s', async (extra) => {
      const Box = box();
      const instance = await read(Box, { ...data, value: 1 }, { extra });
      expect(Object.getPrototypeOf(instance)).toBe(Box.prototype);
      expect(instance.constructor).toBe(Box);
      expect(JSON.parse(JSON.stringify(instance)).value).toBe(1);
      expect([instance.isAdmin, new Box().isAdmin, ({} as any).isAdmin]).toEqual([undefined, undefined, undefined]);
    });

    it('is plain data in a record or a free-form value', () => {
      for (const rules of [[], [v.isDict()], [v.recordOf(v.isDict())]]) {
        const { value } = read(box(...rules), { value: data });
        expect([Object.keys(value), value.isAdmin, ({} as any).isAdmin]).toEqual([[key], undefined, undefined]);
      }
    });
  });

  it('a password is in no error or log output', () => {
    const Login = model({ email: [v.isRequired(), v.isEmail()], password: [v.minLength(8)] });
    const onFailure = jest.fn();
    v.configure({ onFailure });
    const error = refusal(Login, { password: 'correct horse' });
    v.configure({ onFailure: undefined });
    expect(error.validations).toEqual({ email: 'This field is required' });
    expect(onFailure).toHaveBeenCalledTimes(1);
    const everything = inspect([error, onFailure.mock.calls], { showHidden: true, depth: Infinity });
    expect(everything + format('%s %o %j', error, error, error)).not.toContain('horse');
  });

  it.each(['author', 'book'])('classes in two files name each other, with %s loaded first', (first) => {
    let Author: any;
    jest.isolateModules(() => {
      jest.requireActual(`./circular/${first}`);
      Author = modelOn(jest.requireActual('./circular/author').Author, {});
    });
    const books = [{ author: { name: 'Bo' } }];
    expect(read(Author, { name: 'Ann', books }).books[0].author.constructor.name).toBe('Author');
    expect(codes(Author, { name: 'Ann', books: [{ author: {} }] })).toEqual(['books.0.author.name required']);
  });
});

it('uniqueItems reads each of 100,000 items once', () => {
  let reads = 0;
  const items = Array.from({ length: 100_000 }, (_, id) => ({
    get id() {
      reads++;
      return id;
    },
  }));
  expect([v.uniqueItems()(items), reads]).toEqual([true, 100_000]);
});

it('Express answers 400 to a malformed id, and the transform is not called', async () => {
  const toId = jest.fn((hex) => new Id(hex));
  const params = modelOn(class {}, { id: idRules(toId) });
  const server = express()
    .get('/:id', validateRequest({ params }), (request, response) => response.json(request.validated.params))
    .use(validationErrorHandler())
    .listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  try {
    const { status, body } = await send(port, 'GET /nope');
    expect([status, Object.keys(body.validations), toId.mock.calls]).toEqual([400, ['id'], []]);
    expect((await send(port, 'GET /00ff')).body).toEqual({ id: { hex: '00ff' } });
  } finally {
    server.close();
  }
});
