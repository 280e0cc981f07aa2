import { PartialType, Validated, each, isBoolean, isDateObject, isEmail, isFile, isInteger, isList } from 'classvalid';
import { isRequired, isString, minItems, nested, nullable, parse, safeParse, setOf, tupleOf } from 'classvalid';
import { issuesOf } from './support';

const DEEP = { emptyAsAbsent: 'deep' } as const;

class Address {
  @Validated(isRequired(), isString()) street!: string;
  @Validated(isInteger()) floor?: number;
  @Validated(isBoolean()) isHome?: boolean;
  @Validated(each(isString())) lines?: string[];
  @Validated(isFile()) map?: unknown;
}

class Settings {
  @Validated(nullable(), isString()) note?: string | null;
  @Validated(isBoolean()) notify?: boolean;
}

class Profile {
  @Validated(isInteger()) age?: number;
  @Validated(isDateObject()) born?: Date;
  @Validated(each(isEmail())) emails?: string[];
  @Validated(nested(() => Address)) address?: Address;
  @Validated(each(nested(() => Address))) others?: Address[];
  @Validated(nested(() => Settings)) settings?: Settings;
}

const BLANK = { street: ' ', floor: NaN, isHome: false, lines: [''], map: new File([], '') };

describe("emptyAsAbsent: 'deep'", () => {
  it('drops NaN, an invalid Date, blank elements and an optional section left blank', () => {
    const input = { age: NaN, born: new Date(''), emails: ['', 'a@example.com', ' '], address: BLANK, others: [BLANK] };
    expect(parse(Profile, input, DEEP)).toEqual({ emails: ['a@example.com'], others: [] });
  });

  it('leaves `true` as it was', () => {
    const input = { age: NaN, emails: [''], address: { street: '' } };
    expect(issuesOf(safeParse(Profile, input, { emptyAsAbsent: true }))).toEqual([
      'age type',
      'emails.0 required',
      'address.street required',
    ]);
  });

  it('gives an issue the index that its element had in the input', () => {
    const input = { emails: ['', 'x', '', 'y'], others: [BLANK, { floor: 0 }] };
    expect(issuesOf(safeParse(Profile, input, DEEP))).toEqual([
      'emails.1 email',
      'emails.3 email',
      'others.1.street required',
    ]);
    expect(issuesOf(safeParse(setOf(isInteger()), [NaN, 1, 1, 'x'], DEEP))).toEqual(['3 type']);
  });

  it('counts a list without its blanks, in any kind of list but a tuple', () => {
    expect(issuesOf(safeParse([minItems(2), each(isString())], ['a', ''], DEEP))).toEqual([' min_items']);
    expect(parse(setOf(isString()), ['a', '', 'a'], DEEP)).toEqual(new Set(['a']));
    expect(parse([isList()], ['a', '', 0, false], DEEP)).toEqual(['a', 0, false]);
    expect(issuesOf(safeParse(tupleOf(isString(), isString()), ['', 'b'], DEEP))).toEqual(['0 required']);
  });

  it('keeps a required section and the target itself, so that their inputs are named', () => {
    class Order {
      @Validated(isRequired(), nested(() => Address)) to!: Address;
    }
    expect(issuesOf(safeParse(Order, { to: BLANK }, DEEP))).toEqual(['to.street required']);
    expect(issuesOf(safeParse(Address, BLANK, DEEP))).toEqual(['street required']);
  });

  it('keeps a section whose false or null may be meant', () => {
    expect(parse(Profile, { settings: { note: '', notify: false } }, DEEP)).toEqual({ settings: { notify: false } });
    expect(parse(Profile, { settings: { note: null } }, DEEP)).toEqual({ settings: { note: null } });
    expect(parse(Profile, { settings: { note: '' } }, DEEP)).toEqual({});
  });

  it('refuses input that is very deep or circular with an issue', () => {
    const circle: Record<string, unknown> = {};
    circle.street = circle;
    const deep = JSON.parse(`${'{"street":'.repeat(5000)}""${'}'.repeat(5000)}`);
    for (const address of [circle, deep]) {
      expect(issuesOf(safeParse(Profile, { address }, DEEP))).toEqual(['address.street type']);
    }
  });
});

describe('emptyAsNull', () => {
  class Member {
    @Validated(nullable(), isEmail()) email: string | null = 'a@example.com';
    @Validated(nullable(), isInteger()) age?: number | null;
    @Validated(nullable(), isFile()) photo?: unknown;
    @Validated(nullable(), nested(() => Address)) address?: Address | null;
    @Validated(nested(() => Settings)) settings?: Settings;
    @Validated(isString()) name?: string;
  }
  const Patch = PartialType(Member);
  const NULL = { emptyAsNull: true };

  it('clears a nullable field that was sent empty, and no other', () => {
    expect({ ...parse(Patch, { email: ' ', age: '', name: '' }, NULL) }).toStrictEqual({
      email: null,
      age: null,
      name: '',
    });
    expect(parse(Member, { email: '' }, NULL)).toEqual({ email: null });
    expect(parse(Member, {}, NULL)).toEqual({ email: 'a@example.com' });
    expect(parse(Patch, new URLSearchParams('age=&name='), { ...NULL, emptyAsAbsent: true })).toEqual({ age: null });
  });

  it('keeps the stored file where no new one was chosen', () => {
    expect(parse(Patch, { photo: new File([], '') }, NULL)).toEqual({});
  });

  it("under 'deep', clears NaN, a nullable section, and a field of a section that is not nullable", () => {
    const input = { age: NaN, address: BLANK, settings: { note: '' } };
    expect(parse(Patch, input, { ...NULL, ...DEEP })).toEqual({ age: null, address: null, settings: { note: null } });
  });
});
