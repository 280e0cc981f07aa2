import { inspect } from 'node:util';
import * as v from 'classvalid';
import { each, isEmail, isSecret, isString, minLength, parse, transform } from 'classvalid';
import { boxOf, instanceOf, parseCodes, validateCodes } from '../support/issue-codes';

const lower = (text: string) => text.toLowerCase();
const hash = (text: unknown) => `#${String(text).length}-characters-long`;
const hashInside = (secret: v.Secret) => new v.Secret(hash(secret.reveal()));
const classOf = (fields: Record<string, any[]>): any => v.decorate(class {}, fields as any);

describe('a rule that the earlier parse lacked', () => {
  it.each<[string, (...rules: any[]) => any]>([
    ['transform', (...rules) => boxOf(...rules, transform(hash))],
    ['after', (...rules) => boxOf(...rules, { after: hash })],
    ['both', (...rules) => boxOf(...rules, transform(lower), { after: hash })],
  ])('runs on the input of %s', (_, make) => {
    const [Loose, Strict] = [make(isString()), make(minLength(8), v.maxLength(9))];
    expect(parseCodes(Strict, parse(Loose, { value: 'AB' }))).toEqual(['value min_length']);
    expect(parse(Strict, parse(Loose, { value: 'ABCDEFGH' })).value).toBe('#8-characters-long');
  });

  it('runs in a subclass that repeats the transform, in a fresh parse too', () => {
    const Loose = boxOf(isString(), transform(hash));
    const Strict = v.decorate(class extends Loose {}, { value: [minLength(8), transform(hash)] });
    expect(parseCodes(Strict, { value: 'AB' })).toEqual(['value min_length']);
    expect(parseCodes(Strict, parse(Loose, { value: 'AB' }))).toEqual(['value min_length']);
  });

  it('runs under another group, which validate leaves to the output rules', () => {
    const Box = v.decorate(boxOf(minLength(8), { groups: ['strict'] }), { value: [isString(), transform(hash)] });
    const dto = parse(Box, { value: 'AB' });
    expect(parse(Box, dto)).toBe(dto);
    expect(parseCodes(Box, dto, { groups: ['strict'] })).toEqual(['value min_length']);
    expect(validateCodes(dto, { groups: ['strict'] })).toEqual([]);
  });

  it('runs in the copy of a model', () => {
    const Base = v.decorate(class extends v.ValidatedModel {}, { value: [minLength(8), { groups: ['strict'] }] });
    const Box = v.Model()(v.decorate(Base, { value: [isString(), transform(hash)] }));
    expect(() => new Box(new Box({ value: 'AB' }), { groups: ['strict'] })).toThrow('at least 8');
  });

  it('runs where its condition has come to hold', () => {
    const Box = classOf({ kind: [isString()], pin: [v.when({ kind: 'user' }, minLength(4)), transform(hash)] });
    const dto: any = parse(Box, { kind: 'guest', pin: '1' });
    expect(parseCodes(Box, Object.assign(dto, { kind: 'user' }))).toEqual(['pin min_length']);
  });

  it('sees the other fields as they were sent', () => {
    const hashed = [isString(), transform(hash)];
    const Strict = classOf({ old: hashed, next: [v.differentFrom('old'), transform(hash)] });
    const sent = (next: string) => parse(classOf({ old: hashed, next: hashed }), { old: 'ab', next }) as object;
    expect([parseCodes(Strict, sent('ab')), parseCodes(Strict, sent('cd'))]).toEqual([['next different_from'], []]);
  });

  it('runs for a class ahead of the transform, under another group', () => {
    const Inner = v.decorate(boxOf(isString()), { value: [minLength(8), { groups: ['strict'] }] });
    const Outer = boxOf(
      v.nested(() => Inner),
      transform(({ value }) => value),
    );
    const dto = parse(Outer, { value: { value: 'AB' } });
    expect(parseCodes(Outer, dto, { groups: ['strict'] })).toEqual(['value.value min_length']);
  });
});

describe('a rule that has passed the input', () => {
  it('is not asked again, so it needs no container the second time', async () => {
    const isFree = v.customAsync(async (_value, _context, scope) => scope.get<boolean>('free'));
    const Box = boxOf(isFree, transform(hash));
    const dto = await v.parseAsync(Box, { value: 'a' }, { container: new Map([['free', true]]) });
    expect(await v.parseAsync(Box, dto)).toBe(dto);
    expect((await v.parseAsync(v.PartialType(Box), dto)).value).toBe(dto.value);
  });

  it('does not stand for one whose options differ where its params do not', () => {
    const dto = parse(boxOf(each(v.isDict()), v.uniqueItems('a'), transform(String)), {
      value: [
        { a: 1, b: 1 },
        { a: 2, b: 1 },
      ],
    });
    expect(parseCodes(boxOf(each(v.isDict()), v.uniqueItems('b'), transform(String)), dto)).toEqual([
      'value unique_items',
    ]);
  });

  it('does not count if it stood behind the transform', () => {
    const dto = parse(
      boxOf(
        v.when(() => true, transform(hash)),
        minLength(8),
      ),
      { value: 'AB' },
    );
    expect(parseCodes(boxOf(minLength(8), transform(hash)), dto)).toEqual(['value min_length']);
  });
});

describe('the remembered input', () => {
  it('shows in no dump, log or copy', () => {
    const dto = parse(boxOf(isString(), transform(hash)), { value: 'hunter2' });
    const shown = [v.dump(dto), v.dump(dto, { roundTrip: true }), dto, structuredClone(dto), Reflect.ownKeys(dto)];
    expect(inspect(shown, { showHidden: true, depth: null, getters: true })).not.toContain('hunter2');
  });

  it('does not come back where the condition of its transform no longer holds', () => {
    const fields = { kind: [isString()], pin: [v.when({ kind: 'user' }, transform(hash))] };
    const dto = Object.assign(parse(classOf(fields), { kind: 'user', pin: 'hunter2' }) as object, { kind: 'guest' });
    expect(parse(classOf(fields), dto)).toEqual({ kind: 'guest', pin: '#7-characters-long' });
  });

  describe.each<[string, (...rules: any[]) => any, unknown]>([
    ['transform', (...rules) => boxOf(isSecret(), ...rules, transform(hash)), 'hunter2'],
    ['after', (...rules) => boxOf(isSecret(), ...rules, { after: hashInside }), 'hunter2'],
    ['each', (...rules) => boxOf(each(isSecret(), ...rules, transform(hash))), ['hunter2']],
  ])('of a secret under %s', (_, make, value) => {
    it('is not needed where the same built-in rules have passed', () => {
      const dto = parse(make(minLength(3), v.matchesRegex(/h/), minLength(4)), { value });
      expect(
        parseCodes(make(v.matchesRegex(/h/, 'No h'), minLength(3, { message: 'Short' }), minLength(4)), dto),
      ).toEqual([]);
    });

    it('is not kept, so a call that needs it is refused', () => {
      const call = () => v.safeParse(make(minLength(8)), parse(make(minLength(3)), { value }));
      expect(call).toThrow(TypeError);
      expect(call).toThrow(/^Box.value: its rule "min_length" cannot run.*secret.*parse the original input/);
    });
  });
});

it('counts the rules of a when that held for passed by a secret, and no others', () => {
  const Box = classOf({
    kind: [isString()],
    pin: [isSecret(), v.when({ kind: 'user' }, minLength(4)), transform(hash)],
  });
  const holding = (kind: string, pin: string) => Object.assign(parse(Box, { kind, pin }) as object, { kind: 'user' });
  expect(parseCodes(Box, holding('user', '1234'))).toEqual([]);
  expect(() => parse(Box, holding('guest', '1'))).toThrow('its rule "min_length" cannot run');
});

it('keeps what a transform under when makes of a secret, once', () => {
  const Box = classOf({ kind: [isString()], pin: [isSecret(), v.when({ kind: 'user' }, transform(hash))] });
  const user: any = parse(Box, { kind: 'user', pin: 'ab' });
  expect([v.validate(user), parse(Box, user), parse(v.PartialType(Box), user)]).toMatchObject(
    Array(3).fill({ pin: '#2-characters-long' }),
  );
  expect((parse(Box, { kind: 'guest', pin: 'ab' }) as any).pin.reveal()).toBe('ab');
});

describe('a parsed instance that has been changed', () => {
  const rules = [each(isEmail(), transform(lower))];

  it.each<[string, any]>([
    ['a plain class', boxOf(...rules)],
    ['a frozen class', v.Model({ frozen: true })(boxOf(...rules))],
    ['a model', v.decorate(class extends v.ValidatedModel {}, { value: rules as any })],
  ])('has an added element checked and converted, in %s', (_, Box) => {
    const dto: any = parse(Box, { value: ['A@B.CO'] });
    dto.value.push('nope');
    expect(parseCodes(Box, dto)).toEqual(['value.1 email']);
    dto.value[1] = ' C@D.CO';
    expect(parse(Box, dto)).toBe(dto);
    expect(dto.value).toEqual(['a@b.co', 'c@d.co']);
  });

  it('has a replaced value checked as input, and left as it is', () => {
    const Box = boxOf(isEmail(), transform(lower));
    const holding = (value: string) => Object.assign(parse(Box, { value: 'a@b.co' }), { value });
    expect(parseCodes(Box, holding('nope'))).toEqual(['value email']);
    expect(parse(Box, holding('A@B.CO')).value).toBe('A@B.CO');
  });

  it("takes an added element of the transform's own type for an output", () => {
    const Box = boxOf(
      each(
        v.isUrl(),
        transform((text) => new URL(text), v.isInstance(URL)),
      ),
    );
    const dto = parse(Box, { value: ['https://a.example'] });
    dto.value.push(new URL('https://b.example'));
    expect(parse(Box, dto).value.map(String)).toEqual(['https://a.example/', 'https://b.example/']);
  });

  it('does not take for added what its own after or initialiser has put there', () => {
    const Mapped = boxOf(each(transform(hash)), { after: (list: string[]) => list.map((text) => `${text}!`) });
    expect(parse(Mapped, parse(Mapped, { value: ['a'] })).value).toEqual(['#1-characters-long!']);
    const Initial = v.decorate(
      class {
        value = ['X'];
      },
      { value: rules as any },
    );
    expect(parse(Initial, parse(Initial, {})).value).toEqual(['X']);
  });
});

it('checks an instance that was built by hand as validate does', () => {
  const Box = boxOf(each(isEmail(), transform(lower, v.maxLength(4))));
  expect(parse(Box, instanceOf(Box, { value: ['NOPE'] })).value).toEqual(['NOPE']);
  expect(parseCodes(Box, instanceOf(Box, { value: ['too long'] }))).toEqual(['value.0 max_length']);
});

it('does not take the transform of an alternative that failed for done', () => {
  const dto = parse(boxOf(v.anyOf(transform(hash, v.maxLength(1)), isString())), { value: 'ab' });
  expect(parse(boxOf(transform(hash)), dto).value).toBe('#2-characters-long');
});
