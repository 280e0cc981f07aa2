import * as v from 'classvalid';
import { es } from 'classvalid/locales';
import { boxOf, instanceOf, parseCodes, validateCodes } from '../support/issue-codes';

const MASK = '**********';
const password = v.isSecret({ refuseMask: true });

it('refuses what a client sends when it stringifies a parsed secret', () => {
  const Login = boxOf(v.isRequired(), password, v.minLength(8));
  const sent = JSON.stringify(v.parse(Login, { value: 'correct horse' }));
  expect(v.safeParseJson(Login, sent).issues).toEqual([
    {
      path: ['value'],
      code: 'type',
      message: 'Must be a secret string, not its mask',
      params: { expected: 'secret', cause: 'mask' },
    },
  ]);
  expect(v.safeParseJson(Login, sent, { messages: es }).issues?.[0]?.message).toMatch(/, no su máscara$/);
  expect(validateCodes(instanceOf(Login, { value: new v.Secret(MASK) }))).toEqual(['value type']);
});

it.each(['*********', '***********', ` ${MASK}`, ''])('takes %p, untrimmed and masked', (value) => {
  const login = v.parse(boxOf(password), { value });
  expect([login.value.reveal(), v.dump(login)]).toEqual([value, { value: MASK }]);
});

it.each([v.isSecret(), v.isSecret({ refuseMask: false })])('takes the mask unless it is asked not to: %#', (rule) => {
  expect(v.parse(boxOf(rule), { value: MASK }).value.reveal()).toBe(MASK);
});

it.each<[any[], unknown, string]>([
  [[v.isSecret(), password], MASK, 'value type'],
  [[password, v.isSecret()], MASK, 'value type'],
  [[v.when(() => true, password)], MASK, 'value type'],
  [[v.each(password)], ['a', MASK], 'value.1 type'],
  [[v.anyOf(v.isInteger(), password)], MASK, 'value any_of'],
  [[password, v.transform((text: string) => text.length)], MASK, 'value type'],
])('holds wherever it stands: %#', (rules, value, issue) => {
  expect(parseCodes(boxOf(...rules), { value })).toEqual([issue]);
});

it('can be added by a subclass, called alone, and given a message', () => {
  const Strict = v.decorate(class extends boxOf(v.isSecret()) {}, { value: [password] });
  expect(parseCodes(Strict, { value: MASK })).toEqual(['value type']);
  expect([new v.Secret(MASK), new v.Secret('a'), 'a'].map((value) => password(value))).toEqual([false, true, false]);
  expect(v.safeParse([v.isSecret({ refuseMask: true, message: 'Mine' })], MASK).issues?.[0]?.message).toBe('Mine');
});

it('has the schema of any secret, and names an option that is not a flag', () => {
  expect(v.toJsonSchema(boxOf(password))).toEqual(v.toJsonSchema(boxOf(v.isSecret())));
  expect(() => boxOf(v.isSecret({ refuseMask: 'yes' as never }))).toThrow('"refuseMask" must be true or false');
});
