import { defineRule, each, isEmail, isIn, minLength, minValue, safeParse, type CallOptions } from 'classvalid';
import { boxOf } from '../support/issue-codes';

const messageOf = (rule: unknown, options?: CallOptions) =>
  safeParse(boxOf(each(rule as any)), { value: ['a'] }, options).issues?.[0]?.message;

describe("a rule's message", () => {
  it('is a template of its params and the field', () => {
    expect(messageOf(minLength(2, '{field} needs {min}, {unknown} {constructor}'))).toBe(
      'value.0 needs 2, {unknown} {constructor}',
    );
  });

  it('is filled once: a placeholder inside a value stays text', () => {
    expect(messageOf(isIn(['{field}', '$&'], 'One of {values}'))).toBe('One of {field}, $&');
  });

  it('may be a function, which is told all but the value', () => {
    const message = jest.fn(() => '{min}');
    expect(messageOf(minLength(2, message))).toBe('{min}');
    expect(message.mock.calls).toEqual([
      [{ code: 'min_length', params: { min: 2 }, path: ['value', 0], field: 'value.0' }],
    ]);
  });
});

describe("a call's messages", () => {
  const options: CallOptions = {
    messages: { min_length: 'Al menos {min} caracteres', type: ({ params }) => `No es ${params.expected}` },
  };

  it('replace the defaults by code', () => {
    expect(messageOf(minLength(2), options)).toBe('Al menos 2 caracteres');
    expect(messageOf(minValue(2), options)).toBe('No es number');
    expect(messageOf(isEmail(), options)).toBe('Invalid email format');
  });

  it('lose to a message given to the rule', () => {
    expect(messageOf(minLength(2, 'Mine'), options)).toBe('Mine');
  });

  it("cover the engine's own issues", () => {
    const { error } = safeParse(
      boxOf({ default: 1 }),
      { value: null, a: 1 },
      { messages: { not_null: 'N', unknown_field: 'U' } },
    );
    expect(error?.validations).toEqual({ value: 'N', a: 'U' });
  });

  it('know no code by inheritance', () => {
    expect(messageOf(defineRule({ code: 'toString', message: 'Own', test: () => false }), options)).toBe('Own');
  });
});
