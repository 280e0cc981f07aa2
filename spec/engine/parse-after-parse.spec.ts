import * as v from 'classvalid';
import { isString, maxLength, OmitType, parse, transform, when } from 'classvalid';
import { validatePlain, validatePlainAsync } from 'classvalid/transformer';
import { HOLDERS } from '../support/holders';
import { boxOf, parseCodes } from '../support/issue-codes';

const hash = (text: string) => `#${text}`;
const hashed = v.allOf(maxLength(2), transform(hash));
const classOf = (fields: Record<string, any[]>): any => v.decorate(class {}, fields as any);

const READERS: [string, (model: any, data: unknown) => any][] = [
  ['parse', parse],
  ['parseAsync', v.parseAsync],
  ['validatePlain', validatePlain],
  ['validatePlainAsync', validatePlainAsync],
];

describe.each(READERS)('%s, given what an earlier parse has built,', (_, read) => {
  it.each(HOLDERS)('does not run again a transform in $name', async ({ around, hold, take }) => {
    const Account = classOf({ id: [v.isInteger()], pin: [around(hashed)] });
    const dto = parse(OmitType(Account, ['id']), { pin: hold('12') });
    expect(take((await read(Account, dto)).pin)).toBe('#12');
  });

  it.each([
    ['before', [isString(), { before: hash }]],
    ['after', [isString(), { after: hash }]],
  ])('does not run %s again', async (_, pin) => {
    expect((await read(classOf({ pin }), parse(classOf({ pin }), { pin: '12' }))).pin).toBe('#12');
  });

  it('does not run again a transform in a nested class', async () => {
    const [First, Second] = [boxOf(hashed), boxOf(hashed)];
    const dto = parse(boxOf(v.each(v.nested(() => First))), { value: [{ value: '12' }] });
    expect(await read(boxOf(v.each(v.nested(() => Second))), dto)).toEqual({ value: [{ value: '#12' }] });
  });

  it('remembers a transform through a class that lacks it', async () => {
    const passedOn = await read(boxOf(isString()), parse(boxOf(hashed), { value: '12' }));
    expect((await read(boxOf(hashed), passedOn)).value).toBe('#12');
  });

  it('runs only the after that the earlier class lacked, and once', async () => {
    const after = (text: string) => `${text}!`;
    const second = await read(boxOf(hashed, { after }), parse(boxOf(hashed), { value: '12' }));
    expect(second.value).toBe('#12!');
    expect((await read(boxOf(hashed, { after }), second)).value).toBe('#12!');
  });

  it('runs another transform', async () => {
    const doubled = transform((text: string) => text + text);
    expect((await read(boxOf(doubled), parse(boxOf(hashed), { value: '1' }))).value).toBe('#1#1');
  });

  it('converts a value that was put there since', async () => {
    const dto = Object.assign(parse(boxOf(hashed), { value: '12' }), { value: '34' });
    expect((await read(boxOf(hashed), dto)).value).toBe('#34');
  });

  describe.each(HOLDERS)('with a when around $name', ({ around, hold, take }) => {
    const fields = { kind: [isString()], pin: [when({ kind: 'user' }, around(hashed))] };

    it('runs the transform that its condition skipped', async () => {
      const dto = Object.assign(parse(classOf(fields), { kind: 'guest', pin: hold('12') }), { kind: 'user' });
      expect(take((await read(classOf(fields), dto)).pin)).toBe('#12');
    });

    it('does not run again the transform that has run', async () => {
      const dto = parse(classOf(fields), { kind: 'user', pin: hold('12') });
      expect(take((await read(classOf(fields), dto)).pin)).toBe('#12');
    });
  });

  it('runs a conditional transform that a class without the deciding field could not', async () => {
    const Account = classOf({ kind: [isString(), { default: 'user' }], pin: [v.each(when({ kind: 'user' }, hashed))] });
    const dto = parse(OmitType(Account, ['kind']), { pin: ['12'] });
    expect((await read(Account, dto)).pin).toEqual(['#12']);
  });

  it('runs the transform of an alternative that the earlier parse did not take', async () => {
    const isGuest = v.custom((_value, { kind }) => kind === 'guest');
    const fields = { kind: [isString()], pin: [v.anyOf(isGuest, hashed)] };
    const dto = Object.assign(parse(classOf(fields), { kind: 'guest', pin: '12' }), { kind: 'user' });
    expect((await read(classOf(fields), dto)).pin).toBe('#12');
    expect((await read(boxOf(hashed), parse(boxOf(v.anyOf(isString(), hashed)), { value: '12' }))).value).toBe('#12');
  });

  it('gives the output of one alternative to the transform of no other', async () => {
    const rule = v.anyOf([v.isInteger(), transform(hash)], [isString(), transform((text: string) => text.length)]);
    expect((await read(boxOf(rule), parse(boxOf(rule), { value: 'abc' }))).value).toBe(3);
  });
});

describe('a value that has been converted', () => {
  it('must pass the output rules of the next class', () => {
    const dto = parse(boxOf(transform(hash)), { value: '12' });
    expect(parseCodes(boxOf(transform(hash, maxLength(2))), dto)).toEqual(['value max_length']);
  });

  it('is input again in a plain copy', () => {
    expect(parse(boxOf(hashed), { ...parse(boxOf(hashed), { value: '1' }) }).value).toBe('##1');
  });
});

describe("a transform among a transform's output rules", () => {
  const split = (text: string) => text.split(' ');
  const Words = boxOf(isString(), transform(split, v.each(hashed)));

  it.each(HOLDERS.filter(({ name }) => !['a field', 'allOf', 'serverOnly'].includes(name)))(
    'runs in $name',
    async ({ around, hold, take }) => {
      const Box = boxOf(transform(hold, around(hashed)));
      expect(take(parse(Box, { value: '12' }).value)).toBe('#12');
      expect(take((await v.parseAsync(Box, { value: '12' })).value)).toBe('#12');
    },
  );

  it('is a mistake where it stands among them by itself', () => {
    expect(() => boxOf(transform(split, transform(hash)))).toThrow('a chain ends with one transform()');
    expect(() => boxOf(transform(split, v.serverOnly(transform(hash))))).toThrow('a chain ends with one transform()');
  });

  it('is guarded by the rules ahead of it', () => {
    expect(parseCodes(Words, { value: 'a long' })).toEqual(['value.1 max_length']);
  });

  it('runs neither in validate nor in the next parse', () => {
    const words = parse(Words, { value: '12 34' });
    expect(v.validate(words).value).toEqual(['#12', '#34']);
    expect(parse(v.PartialType(Words), words).value).toEqual(['#12', '#34']);
  });

  it('waits for an async rule ahead of it', async () => {
    const Box = boxOf(
      transform(
        split,
        v.each(
          v.customAsync(async (word) => word !== 'no'),
          transform(hash),
        ),
      ),
    );
    expect((await v.parseAsync(Box, { value: 'a b' })).value).toEqual(['#a', '#b']);
    await expect(v.parseAsync(Box, { value: 'a no' })).rejects.toThrow('value.1');
  });
});
