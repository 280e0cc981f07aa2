import * as v from 'classvalid';
import { anyOf, dump, each, isSecret, isString, mapOf, parse, recordOf, setOf, tupleOf, when } from 'classvalid';
import { boxOf, instanceOf } from '../support/issue-codes';

const MASK = '**********';
const forUsers = (...rules: any[]) => when({ kind: 'user' }, ...rules);
const classOf = (...args: any[]): new () => any => v.decorate(class {} as any, { kind: [], value: args as any });

const STRUCTURES: [string, (rule: any) => any, (text: unknown) => unknown][] = [
  ['a field', (rule) => rule, (text) => text],
  ['each', (rule) => each(rule), (text) => [text]],
  ['setOf', (rule) => setOf(rule), (text) => new Set([text])],
  ['tupleOf', (rule) => tupleOf(isString(), rule), (text) => ['open', text]],
  ['recordOf', (rule) => recordOf(rule), (text) => ({ key: text })],
  ['mapOf', (rule) => mapOf(rule), (text) => new Map([['key', text]])],
  ['allOf', (rule) => v.allOf(each(each(rule))), (text) => [[text]]],
];

describe.each(STRUCTURES)('bare text in %s', (_, structure, hold) => {
  const conditional = [[forUsers(structure(isSecret()))], [structure(forUsers(isSecret()))]];
  const grouped = conditional.map((rules) => [...rules, { groups: ['admin'] }]);

  it.each([...conditional, ...grouped].map((args) => [args]))('is masked unless the `when` is false (%#)', (args) => {
    const Login = classOf(...args);
    for (const text of ['pw', new Uint8Array([1])]) {
      const [user, guest] = ['user', 'guest'].map((kind) => ({ kind, value: hold(text) }));
      expect(dump([user!, guest!], { as: Login }).map(({ value }) => value)).toEqual([hold(MASK), hold(text)]);
      expect(dump(instanceOf(Login, user!)).value).toEqual(hold(MASK));
      expect(dump(user!, { as: Login, revealSecrets: true }).value).toEqual(hold(text));
    }
  });

  it('is masked in a union, unless a parse took another alternative', () => {
    const Box = boxOf(structure(anyOf(v.isEmail(), isSecret())));
    const value = hold('ann@example.com');
    expect(dump({ value }, { as: Box })).toEqual({ value: hold(MASK) });
    expect(dump(instanceOf(Box, { value }))).toEqual({ value: hold(MASK) });
    expect(dump(parse(Box, { value }))).toEqual({ value });
    expect(dump(parse(Box, { value }), { as: Box })).toEqual({ value });
    expect(dump(parse(Box, { value: hold('pw') }))).toEqual({ value: hold(MASK) });
  });

  it("is masked before a transform, unless it is the transform's result", () => {
    const Box = boxOf(
      structure(
        v.allOf(
          isSecret(),
          v.transform((text) => `#${text.length}`),
        ),
      ),
    );
    expect(dump({ value: hold('pw') }, { as: Box })).toEqual({ value: hold(MASK) });
    expect(dump(parse(Box, { value: hold('pw') }))).toEqual({ value: hold('#2') });
  });
});

it('masks what a program has put beside, or in the place of, text that a parse left bare', () => {
  const box = parse(boxOf(each(anyOf(v.isEmail(), isSecret()))), { value: ['ann@example.com'] });
  box.value.push('pw');
  expect(dump(box)).toEqual({ value: ['ann@example.com', MASK] });
  box.value = ['pw'];
  expect(dump(box)).toEqual({ value: [MASK] });
});

it('knows which alternative an assignment to a model took, and so does a copy', () => {
  @v.Model()
  class Contact extends v.ValidatedModel {
    @v.Validated(anyOf(v.isEmail(), isSecret())) value?: unknown;
  }
  const contact = Contact.from({ value: 'pw' });
  contact.value = 'ann@example.com';
  expect(dump([contact, new Contact(contact)])).toEqual([{ value: 'ann@example.com' }, { value: 'ann@example.com' }]);
});

it('leaves a value of another type in a union as it is', () => {
  expect(dump({ value: 7 }, { as: boxOf(anyOf(v.isInteger(), isSecret())) })).toEqual({ value: 7 });
});

it('masks where a condition throws', () => {
  const Box = boxOf(when(({ owner }: any) => owner.isUser, isSecret()));
  expect(dump({ value: 'pw' }, { as: Box })).toEqual({ value: MASK });
});

it.each([
  ['text in the place of a list', each(isSecret()), 'pw', MASK],
  ['a list in the place of text', anyOf(v.isInteger(), isSecret()), ['pw'], [MASK]],
  ['a record in the place of a list', forUsers(each(isSecret())), { key: 'pw' }, { key: MASK }],
  ['text beyond a tuple', tupleOf(isSecret()), ['pw', 'pw'], [MASK, MASK]],
  [
    'an instance in the place of a record',
    recordOf(isSecret()),
    new (class A {
      key = 'pw';
    })(),
    { key: MASK },
  ],
])('masks %s', (_, rule, value, expected) => {
  expect(dump({ kind: 'user', value }, { as: classOf(rule) }).value).toEqual(expected);
});

it('masks a field that is a secret in one of two classes that suit an object equally', () => {
  const [Open, Closed] = [boxOf(isString()), boxOf(isSecret())];
  const Box = boxOf(
    anyOf(
      v.nested(() => Open),
      v.nested(() => Closed),
    ),
  );
  expect(dump({ value: { value: 'pw' } }, { as: Box })).toEqual({ value: { value: MASK } });
  expect(dump(parse(Box, { value: { value: 'open' } }), { as: Box })).toEqual({ value: { value: 'open' } });
});

it('gives serialize a Secret where the `when` holds', () => {
  const Login = classOf(forUsers(isSecret()), { serialize: (value: unknown) => `<${value}>` });
  expect(dump({ kind: 'user', value: 'pw' }, { as: Login }).value).toBe(`<${MASK}>`);
  expect(dump({ kind: 'guest', value: 'pw' }, { as: Login }).value).toBe('<pw>');
});
