import { inspect } from 'node:util';
import {
  anyOf,
  decorate,
  each,
  isBytes,
  isEmail,
  isNumber,
  isRequired,
  isSecret,
  minLength,
  nested,
  parse,
  safeParse,
  sameAs,
  Secret,
  Validated,
} from 'classvalid';
import { boxOf, instanceOf, parseCodes, validateCodes } from '../support/issue-codes';

class Login {
  @Validated(isRequired(), isSecret(), minLength(4)) password!: Secret;
  @Validated(isSecret(), sameAs('password')) again?: Secret;
}
const revealedBy = (rules: unknown[], value: unknown) => parse(boxOf(...rules), { value }).value.reveal();

describe('a Secret', () => {
  const secret = new Secret('hunter2');

  it('gives its value only by reveal()', () => {
    expect(secret.reveal()).toBe('hunter2');
    expect([`${secret}`, JSON.stringify(secret), inspect(secret)]).toEqual([
      '**********',
      '"**********"',
      'Secret(**********)',
    ]);
    expect(inspect(secret, { customInspect: false, showHidden: true, getters: true })).not.toContain('hunter2');
  });
});

describe('isSecret', () => {
  it('wraps text untrimmed, bytes, or the value of a Secret', () => {
    expect([' a ', new Uint8Array([1]), new Secret('b')].map((value) => revealedBy([isSecret()], value))).toEqual([
      ' a ',
      new Uint8Array([1]),
      'b',
    ]);
    expect(revealedBy([isSecret(), isBytes()], 'AQ==')).toEqual(new Uint8Array([1]));
  });

  it.each([1, {}, [['a']], new Secret(1)])('refuses %p', (value) => {
    expect(parseCodes(boxOf(isSecret()), { value })).toEqual(['value type']);
  });

  it("lets the field's other rules see the value inside, before it or after", () => {
    expect(parseCodes(Login, { password: '' })).toEqual(['password required', 'again same_as']);
    expect(parseCodes(Login, { password: 'abc', again: 'abc' })).toEqual(['password min_length']);
    expect(parseCodes(Login, { password: 'abcd', again: 'abcd ' })).toEqual(['again same_as']);
  });

  it('wants a Secret in validate', () => {
    const codes = (password: unknown) => validateCodes(instanceOf(Login, { password, again: password }));
    expect([new Secret('abcd'), new Secret('a'), 'abcd'].map(codes)).toEqual([
      [],
      ['password min_length'],
      ['password type', 'again type'],
    ]);
  });

  it('wraps a default, an element and an alternative', () => {
    expect(parse(boxOf(isSecret(), { default: ' a ' }), {}).value.reveal()).toBe(' a ');
    expect(parse(each(isSecret()), [' a '])[0]!.reveal()).toBe(' a ');
    expect(revealedBy([anyOf(isNumber(), isSecret())], ' a ')).toBe(' a ');
    expect(revealedBy([isSecret(), anyOf(minLength(3), isEmail())], ' a ')).toBe(' a ');
  });

  it('stays out of the output of a nested model, valid or not', () => {
    const Account = decorate(class {}, { login: [nested(() => Login)], email: [isRequired()] });
    const login = { password: 'hunter2', again: 'hunter2' };
    const account = parse(Account, { login, email: 'a' });
    expect(JSON.stringify(account)).toBe('{"login":{"password":"**********","again":"**********"},"email":"a"}');
    expect(inspect([account, safeParse(Account, { login }).error], { depth: null })).not.toContain('hunter2');
  });
});
