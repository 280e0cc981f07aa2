import { decorate, each, isRequired, Model, nested, parse, toCamel, toPascal, toSnake, Validated } from 'classvalid';
import { boxOf, instanceOf, parseCodes, validateCodes } from '../support/issue-codes';

describe('the alias generators', () => {
  it.each([
    ['firstName', 'firstName', 'first_name', 'FirstName'],
    ['first_name', 'firstName', 'first_name', 'FirstName'],
    ['first-name', 'firstName', 'first_name', 'FirstName'],
    ['FIRST_NAME', 'firstName', 'first_name', 'FirstName'],
    ['userID', 'userId', 'user_id', 'UserId'],
    ['HTTPServer', 'httpServer', 'http_server', 'HttpServer'],
    ['line2Text', 'line2Text', 'line2_text', 'Line2Text'],
    ['_id', '_id', '_id', '_Id'],
    ['añoÚltimo', 'añoÚltimo', 'año_último', 'AñoÚltimo'],
    ['', '', '', ''],
  ])('write %j as %j, %j and %j', (name, ...expected) => {
    expect([toCamel(name), toSnake(name), toPascal(name)]).toEqual(expected);
  });
});

describe('alias', () => {
  class Person {
    @Validated(isRequired(), { alias: ['first_name', 'given'] }) firstName!: string;
  }

  it('is the input key, the first preferred', () => {
    expect(parse(Person, { given: 'B', first_name: 'A' })).toEqual({ firstName: 'A' });
    expect(parse(Person, { given: 'B' })).toEqual({ firstName: 'B' });
  });

  it('shows in a path as it was sent', () => {
    expect(parseCodes(Person, { first_name: 1 })).toEqual(['first_name type']);
    expect(parseCodes(boxOf(each(nested(() => Person))), { value: [{ given: 1 }, {}] })).toEqual([
      'value.0.given type',
      'value.1.first_name required',
    ]);
  });

  it("makes the field's own name unknown", () => {
    expect(parseCodes(Person, { firstName: 'A' })).toEqual(['first_name required', 'firstName unknown_field']);
  });

  it('plays no part in validate', () => {
    expect(validateCodes(instanceOf(Person, { given: 'A' }))).toEqual(['firstName required', 'given unknown_field']);
  });

  it('lets two fields swap names', () => {
    const Swapped = decorate(class {}, { a: [{ alias: 'b' }], b: [{ alias: 'a' }] });
    expect(parse(Swapped, { a: 1, b: 2 })).toEqual({ a: 2, b: 1 });
  });

  it('may be __proto__', () => {
    const Box = boxOf(isRequired(), { alias: '__proto__' });
    expect(parse(Box, JSON.parse('{"__proto__":1}'))).toEqual({ value: 1 });
    expect(parseCodes(Box, {})).toEqual(['__proto__ required']);
  });
});

describe('aliasGenerator', () => {
  @Model({ aliasGenerator: toSnake })
  class Person {
    @Validated() firstName?: string;
    @Validated({ alias: 'surname' }) lastName?: string;
  }

  it('gives the key of each field that has no alias', () => {
    expect(parse(Person, { first_name: 'A', surname: 'B' })).toEqual({ firstName: 'A', lastName: 'B' });
    expect(parseCodes(Person, { firstName: 'A', last_name: 'B' })).toEqual([
      'firstName unknown_field',
      'last_name unknown_field',
    ]);
  });

  it('accepts the names too under populateByName, and prefers the alias', () => {
    @Model({ populateByName: true })
    class Either extends Person {}
    const data = { firstName: 'A', lastName: 'B', surname: 'C' };
    expect(parse(Either, data)).toEqual({ firstName: 'A', lastName: 'C' });
    expect(parseCodes(Either, { firstName: 1 })).toEqual(['firstName type']);
  });
});
