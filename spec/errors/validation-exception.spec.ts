import { inspect } from 'node:util';
import { each, isBigInt, isEmail, minValue, safeParse, Validated, ValidationException } from 'classvalid';

class Order {
  @Validated(isEmail()) email!: string;
  @Validated(each(minValue(1))) counts!: number[];
}

describe('a ValidationException', () => {
  const error = safeParse(Order, { email: 'hunter2', counts: [1, -77] }).error!;
  const validations = { email: 'Invalid email format', 'counts.1': 'Must be at least 1' };

  it('is an Error that frameworks answer with 400', () => {
    expect(error).toBeInstanceOf(Error);
    expect(error).toMatchObject({ name: 'ValidationException', statusCode: 400, status: 400, expose: true });
  });

  it('has issues, validations and a JSON form', () => {
    expect(error.issues).toEqual([
      { path: ['email'], code: 'email', message: 'Invalid email format', params: {} },
      { path: ['counts', 1], code: 'min_value', message: 'Must be at least 1', params: { min: 1 } },
    ]);
    expect(error.validations).toEqual(validations);
    expect(JSON.parse(JSON.stringify(error))).toEqual({ statusCode: 400, validations });
  });

  it('names the model, the count and each issue', () => {
    expect(error.message).toBe(
      'Validation failed for Order with 2 issues\n  email: Invalid email format\n  counts.1: Must be at least 1',
    );
  });

  it('holds no input value', () => {
    expect(inspect(error, { depth: null, showHidden: true })).not.toMatch(/hunter2|-77/);
  });

  it('escapes and shortens input keys in its message', () => {
    const { message } = safeParse(Order, { 'a\n\u001b[0m': 1, ['k'.repeat(500)]: 1 }).error!;
    expect(message.split('\n').slice(1)).toEqual([
      '  a\\u{a}\\u{1b}[0m: Unknown field',
      `  ${'k'.repeat(60)}…: Unknown field`,
    ]);
  });

  it('shortens a long message', () => {
    const messages = { unknown_field: '{field}{field}' };
    const { message } = safeParse(Order, { ['k'.repeat(300)]: 1 }, { messages }).error!;
    expect(message.split('\n')[1]).toBe(`  ${'k'.repeat(60)}…: ${'k'.repeat(500)}…`);
  });

  it('lists the key __proto__ like any other', () => {
    const { validations } = safeParse(Order, JSON.parse('{"__proto__":1}')).error!;
    expect(Object.entries(validations)).toEqual([['__proto__', 'Unknown field']]);
  });

  it('has issues that can be logged as JSON, even with a bigint bound', () => {
    expect(JSON.stringify(safeParse([isBigInt(), minValue(5n)], 1).issues?.[0]?.params)).toBe('{"min":"5"}');
  });
});

describe('new ValidationException', () => {
  it('takes messages by dotted path', () => {
    const error = new ValidationException({ 'items.2.sku': 'Gone', _root: 'No' }, 409);
    expect(error.status).toBe(409);
    expect(error.issues).toEqual([
      { path: ['items', 2, 'sku'], code: 'custom', message: 'Gone', params: {} },
      { path: [], code: 'custom', message: 'No', params: {} },
    ]);
  });

  it('takes issues, of which the first for a path gives its validation', () => {
    const error = new ValidationException(['First', 'Second'].map((message) => ({ path: ['a'], message })));
    expect([error.validations, error.issues.length]).toEqual([{ a: 'First' }, 2]);
  });

  it('refuses anything else', () => {
    expect(() => new ValidationException('Bad' as any)).toThrow('ValidationException takes { field: message }');
  });

  it('can be subclassed', () => {
    class Conflict extends ValidationException {}
    expect(new Conflict({})).toBeInstanceOf(ValidationException);
    expect(new Conflict({})).toBeInstanceOf(Conflict);
    expect(new ValidationException({})).not.toBeInstanceOf(Conflict);
    expect(new Error()).not.toBeInstanceOf(ValidationException);
  });
});
