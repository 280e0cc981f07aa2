import * as v from 'classvalid';
import { toJsonSchema } from 'classvalid';
import { boxOf, codesOf, instanceOf, parseCodes, validateCodes } from '../support/issue-codes';

const { each, isEmail, isInteger, isString, maxLength, nested, Validated } = v;
const LONG = `${'a'.repeat(30)}@example.com`;

class Profile {
  @Validated(isString()) bio?: string;
}
class AdminProfile {
  @Validated(v.isBoolean()) isAdmin?: boolean;
}

describe('structures of one kind that one class puts on a field', () => {
  const KINDS: [string, (rule: any) => any, (text: string) => unknown, string][] = [
    ['each', each, (text) => [text], 'value.0'],
    ['setOf', v.setOf, (text) => new Set([text]), 'value.0'],
    ['tupleOf', v.tupleOf, (text) => [text], 'value.0'],
    ['recordOf', v.recordOf, (text) => ({ a: text }), 'value.a'],
    ['mapOf', v.mapOf, (text) => new Map([['a', text]]), 'value.a'],
    ['each in each', (rule) => each(each(rule)), (text) => [[text]], 'value.0.0'],
    ['each in allOf', (rule) => v.allOf(each(rule)), (text) => [text], 'value.0'],
    ['each in when', (rule) => v.when(() => true, each(rule)), (text) => [text], 'value.0'],
  ];

  it.each(KINDS)('all apply where they hold structures of two kinds: %s', (_, around, hold, path) => {
    const profile = around(nested(() => Profile));
    const union = around(
      v.anyOf(
        isString(),
        nested(() => Profile),
      ),
    );
    for (const Box of [boxOf(profile, union), boxOf(union, profile)]) {
      expect(parseCodes(Box, { value: hold('a') })).toEqual([`${path} type`]);
      expect(v.parse(Box, { value: hold({ bio: ' a ' }) }).value).toEqual(hold({ bio: 'a' }));
    }
  });

  it.each(KINDS)('all apply: %s', async (_, around, hold, path) => {
    const Box = boxOf(around(isEmail()), around(maxLength(30)));
    const Waiting = boxOf(around(v.retry(isEmail())), around(maxLength(30)));
    for (const [text, codes] of [
      ['nope', [`${path} email`]],
      [LONG, [`${path} max_length`]],
      ['a@example.com', []],
    ] as const) {
      const data = { value: hold(text) };
      expect(parseCodes(Box, data)).toEqual(codes);
      expect(validateCodes(instanceOf(Box, data))).toEqual(codes);
      expect(codesOf(await v.safeParseAsync(Waiting, data))).toEqual(codes);
    }
  });

  it('all apply from stacked decorators, and in an intersection', () => {
    class Mail {
      @Validated(each(isEmail())) @Validated(each(maxLength(30))) value?: string[];
    }
    const Both = v.IntersectionType(boxOf(each(isEmail())), boxOf(each(maxLength(30))));
    for (const model of [Mail, Both]) {
      expect(parseCodes(model, { value: ['nope', LONG] })).toEqual(['value.0 email', 'value.1 max_length']);
    }
  });

  it('all apply to the keys', () => {
    const Box = boxOf(v.recordOf(isInteger(), { keys: v.minLength(2) }), v.recordOf({ keys: maxLength(3) }));
    expect(parseCodes(Box, { value: { a: 1, abc: 1, abcd: 1 } })).toEqual([
      'value.a min_length',
      'value.abcd max_length',
    ]);
  });

  it('all apply as unions, each to what the one before has made', () => {
    const Box = boxOf(
      v.anyOf(v.isDateObject(), isInteger()),
      v.anyOf(v.minDate('2024-01-01'), v.minValue(5), isString()),
    );
    expect(v.parse(Box, { value: '2024-06-01' }).value).toEqual(new Date('2024-06-01'));
    expect([4, 5, 'text'].map((value) => parseCodes(Box, { value }))).toEqual([['value any_of'], [], ['value any_of']]);
  });

  it('all apply as tagged unions and as tuples of two lengths', () => {
    const narrow = v.discriminated('kind', { a: () => Profile });
    const wide = v.discriminated('kind', { a: () => Profile, b: () => AdminProfile });
    for (const Box of [boxOf(narrow, wide), boxOf(wide, narrow)]) {
      expect(parseCodes(Box, { value: { kind: 'a', bio: 'x' } })).toEqual([]);
      expect(parseCodes(Box, { value: { kind: 'b' } })).toEqual(['value.kind discriminated']);
    }
    const Tuples = boxOf(v.tupleOf(isString()), v.tupleOf(isString(), isString()));
    expect([['a'], ['a', 'b']].flatMap((value) => parseCodes(Tuples, { value }))).toEqual([
      'value tuple_of',
      'value tuple_of',
    ]);
  });

  it('convert the elements, whichever gives their type', () => {
    const Box = boxOf(each(v.minDate('2024-01-01')), each(v.isDateObject()));
    expect(v.parse(Box, { value: ['2024-06-01'] }).value).toEqual([new Date('2024-06-01')]);
  });

  it('take null for an element only if all do', () => {
    const [open, closed] = [each(v.nullable(), isString()), each(maxLength(3))];
    expect(parseCodes(boxOf(open, closed), { value: [null] })).toEqual(['value.0 required']);
    expect(parseCodes(boxOf(closed, open), { value: [null] })).toEqual(['value.0 required']);
    expect(parseCodes(boxOf(open, open), { value: [null] })).toEqual([]);
  });

  it('all show in JSON Schema', () => {
    expect(toJsonSchema(boxOf(each(isEmail()), each(maxLength(30)))).properties!.value!.items).toEqual({
      type: 'string',
      format: 'email',
      maxLength: 30,
    });
  });

  it('give way to a later nested, and to a subclass', () => {
    const Box = boxOf(
      nested(() => Profile),
      nested(() => AdminProfile),
    );
    expect(v.parse(Box, { value: {} }).value).toBeInstanceOf(AdminProfile);
    const Child = v.decorate(class extends boxOf(each(isEmail())) {}, {
      value: [each(maxLength(4)), each(v.minLength(2))],
    });
    expect(parseCodes(Child, { value: ['nope', 'a', LONG] })).toEqual(['value.1 min_length', 'value.2 max_length']);
  });
});

describe('structures and transforms in groups', () => {
  const grouped = (user: unknown, admin: unknown) =>
    v.decorate(boxOf(user, { groups: ['user'] }), { value: [admin as any, { groups: ['admin'] }] });
  const [asUser, asAdmin] = [{ groups: ['user'] }, { groups: ['admin'] }];

  it.each<[string, (rule: any) => any, (value: unknown) => unknown, string]>([
    ['nested', (rule) => rule, (value) => value, 'value.isAdmin unknown_field'],
    ['each', each, (value) => [value], 'value.0.isAdmin unknown_field'],
    ['recordOf', v.recordOf, (value) => ({ a: value }), 'value.a.isAdmin unknown_field'],
    ['anyOf', v.anyOf, (value) => value, 'value any_of'],
  ])('go by the active group: %s', (_, around, hold, issue) => {
    const Box = grouped(around(nested(() => Profile)), around(nested(() => AdminProfile)));
    expect(parseCodes(Box, { value: hold({ isAdmin: true }) }, asUser)).toEqual([issue]);
    expect(parseCodes(Box, { value: hold({ bio: 'x' }) }, asUser)).toEqual([]);
    expect(parseCodes(Box, { value: hold({ isAdmin: true }) }, asAdmin)).toEqual([]);
  });

  it("let no subclass's idle group replace the structure of its parent", () => {
    const Child = v.decorate(class extends boxOf(nested(() => Profile)) {}, {
      value: [nested(() => AdminProfile), asAdmin],
    });
    expect(parseCodes(Child, { value: { isAdmin: true } })).toEqual(['value.isAdmin unknown_field']);
    expect(parseCodes(Child, { value: { isAdmin: true } }, asAdmin)).toEqual([]);
  });

  it('run the transform of the active group', () => {
    const Box = grouped(
      v.transform(() => 'hashed'),
      v.transform((text) => text),
    );
    expect([asUser, asAdmin].map((options) => v.parse(Box, { value: 'a' }, options).value)).toEqual(['hashed', 'a']);
  });
});

describe('a decorator with no rules', () => {
  const Guarded = () => boxOf(v.isIn(['admin']), { groups: ['admin'] });

  it.each<[string, () => any]>([
    ['a subclass', () => v.decorate(class extends Guarded() {}, { value: [{ description: 'The role' }] })],
    ['a subclass, bare', () => v.decorate(class extends Guarded() {}, { value: [] })],
    ['the same class', () => v.decorate(Guarded(), { value: [{ description: 'The role' }] })],
    [
      'a subclass of a partial',
      () => v.decorate(class extends v.PartialType(Guarded()) {}, { value: [{ title: 'Role' }] }),
    ],
  ])('in %s opens no field that has groups', (_, make) => {
    expect(parseCodes(make(), { value: 'admin' })).toEqual(['value unknown_field']);
    expect(parseCodes(make(), { value: 'admin' }, { groups: ['admin'] })).toEqual([]);
  });

  it('still declares a field that has no other', () => {
    expect(v.parse(boxOf({ description: 'Anything' }), { value: 1 }).value).toBe(1);
  });
});
