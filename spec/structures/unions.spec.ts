import {
  anyOf,
  custom,
  decorate,
  discriminated,
  each,
  equals,
  isBigInt,
  isDateObject,
  isDict,
  isEmail,
  isInteger,
  isNumber,
  isPhone,
  isRequired,
  isString,
  minLength,
  minValue,
  Model,
  nested,
  nullable,
  parse,
  safeParse,
  setOf,
  toSnake,
  transform,
  Validated,
} from 'classvalid';
import { boxOf, instanceOf, parseCodes, validateCodes } from '../support/issue-codes';

class Cat {
  @Validated(isRequired(), { alias: 'lives_left' }) lives!: number;
}
class Dog {
  @Validated(equals('dog')) kind?: string;
  @Validated(isRequired(), minLength(2)) name!: string;
}

describe('anyOf', () => {
  const pet = anyOf(
    nested(() => Cat),
    nested(() => Dog),
  );

  it('converts by the first chain that matches', () => {
    expect(parse(anyOf(isDateObject(), isString()), '1970-01-01')).toEqual(new Date(0));
    expect(parse(anyOf(isString(), isDateObject()), ' 1970-01-01 ')).toBe('1970-01-01');
    const limit = each(anyOf([isInteger(), minValue(1)], isString()));
    expect(parse(limit, ['1', '0'], { coerce: true })).toEqual([1, '0']);
  });

  it('gives one issue if none does', () => {
    expect(parseCodes(each(pet), [{ lives: 1 }, { name: 'a' }, 1])).toEqual(['0 any_of', '1 any_of', '2 any_of']);
  });

  it('builds the class that matches, by its aliases', () => {
    expect(parse(each(pet), [{ name: 'Rex' }, { lives_left: 9 }])).toStrictEqual([
      instanceOf(Dog, { name: 'Rex' }),
      instanceOf(Cat, { lives: 9 }),
    ]);
  });

  it('leaves no trace of a chain that failed', () => {
    const First = decorate(class {}, { a: [transform(Number)], b: [isNumber()] });
    const data = { a: ' 1 ', b: 'x' };
    expect(
      parse(
        anyOf(
          nested(() => First),
          isDict(),
        ),
        data,
        { trim: false },
      ),
    ).toEqual({ a: ' 1 ', b: 'x' });
  });

  it('judges an instance by its own class, however well another would fit', () => {
    const Open = Model({ extra: 'allow' })(boxOf());
    const Box = boxOf(
      anyOf(
        nested(() => Open),
        nested(() => Dog),
      ),
    );
    expect(parseCodes(Box, { value: new Dog() })).toEqual(['value any_of']);
    expect(validateCodes(instanceOf(Box, { value: new Dog() }))).toEqual(['value any_of']);
  });

  it('allows null by a nullable() alternative, and nothing else by it', () => {
    expect(parseCodes(each(anyOf(isString(), nullable())), [null, 'a', 1])).toEqual(['2 any_of']);
    expect(parseCodes(each(anyOf(isString())), [null])).toEqual(['0 required']);
  });

  it("keeps to the field's own type", () => {
    class Contact {
      @Validated(anyOf(isEmail(), isPhone())) address!: string;
    }
    expect([1, 'a', 'a@example.com'].map((address) => parseCodes(Contact, { address }))).toEqual([
      ['address type'],
      ['address any_of'],
      [],
    ]);
  });

  it('converts in a field whose own type is a collection', () => {
    class Query {
      @Validated(anyOf(each(isNumber()), each(isString()))) list!: (number | string)[];
      @Validated(anyOf(setOf(isNumber()), setOf(isString()))) set!: Set<number | string>;
    }
    expect(parse(Query, { list: '1', set: [' a '] }, { coerce: true })).toEqual({ list: [1], set: new Set(['a']) });
  });

  it('hands the converted value to the rules after it', () => {
    expect(parse([anyOf(isBigInt()), custom((value) => value === 1n)], '1')).toBe(1n);
  });
});

describe('discriminated', () => {
  const pet = discriminated('kind', { cat: () => Cat, dog: () => Dog });
  const Owner = boxOf(pet);

  it('builds the class of the tag, which need not declare it', () => {
    expect(
      parse(each(pet), [
        { kind: ' dog ', name: 'Rex' },
        { kind: 'cat', lives_left: 9 },
      ]),
    ).toStrictEqual([instanceOf(Dog, { kind: 'dog', name: 'Rex' }), instanceOf(Cat, { kind: 'cat', lives: 9 })]);
  });

  it('reports the issues of that class', () => {
    expect(parseCodes(pet, { kind: 'cat', name: 'Rex' })).toEqual(['lives_left required', 'name unknown_field']);
  });

  it.each([undefined, null, 'fox', 'constructor', '__proto__', ['cat'], {}])(
    'lists the choices for the tag %p',
    (kind) => {
      expect(safeParse(Owner, { value: { kind } }).issues).toEqual([
        {
          path: ['value', 'kind'],
          code: 'discriminated',
          message: 'Must be one of: cat, dog',
          params: { values: ['cat', 'dog'] },
        },
      ]);
    },
  );

  it('refuses what is no object', () => {
    expect(parseCodes(each(pet), ['cat', [], null])).toEqual(['0 type', '1 type', '2 required']);
  });

  it('reads the tag by its alias', () => {
    const Card = Model({ aliasGenerator: toSnake })(decorate(class {}, { payType: [], cardNumber: [isRequired()] }));
    const payment = discriminated('payType', { card: () => Card });
    expect(parse(payment, { pay_type: 'card', card_number: 1 })).toEqual({ payType: 'card', cardNumber: 1 });
    expect(parseCodes(payment, { payType: 'card' })).toEqual(['pay_type discriminated']);
  });

  it('takes numeric and boolean tags', () => {
    const versioned = each(discriminated('v', { 1: () => Dog, true: () => Cat }));
    expect(parseCodes(versioned, [{ v: 1 }, { v: true }])).toEqual(['0.name required', '1.lives_left required']);
  });

  it('goes by the tag in validate, or by the class of an instance that has none', () => {
    const codes = (value: object) => validateCodes(instanceOf(Owner, { value }));
    expect([{ kind: 'cat', lives: 1 }, { lives: 1 }, new Cat(), instanceOf(Cat, { kind: 'fox' })].map(codes)).toEqual([
      [],
      ['value.kind discriminated'],
      ['value.lives required'],
      ['value.kind discriminated'],
    ]);
  });

  it('builds members that pass validate on their own', () => {
    const cat = parse(pet, { kind: 'cat', lives_left: 9 });
    expect(validateCodes(cat)).toEqual([]);
    expect([parse(Cat, cat) === cat, parse(pet, cat) === cat]).toEqual([true, true]);
    expect(validateCodes(instanceOf(Cat, { kind: 'cat', lives: 9 }))).toEqual(['kind unknown_field']);
  });

  it('may be recursive', () => {
    const shape: any = discriminated('kind', { dog: () => Dog, pack: () => Pack });
    const Pack = boxOf(each(shape));
    const data = { kind: 'pack', value: [{ kind: 'pack', value: [{ kind: 'dog' }] }] };
    expect(parseCodes(shape, data)).toEqual(['value.0.value.0.name required']);
  });

  it('still demands its tag in a partial', () => {
    expect(parse(pet, { kind: 'cat' }, { partial: true })).toEqual({ kind: 'cat' });
    expect(parseCodes(pet, {}, { partial: true })).toEqual(['kind discriminated']);
  });
});

describe('a tag that the member declares', () => {
  it('is read under its alias alone', () => {
    const Cat = decorate(class {} as any, { kind: [isString(), { alias: 'type' }], name: [isString()] });
    expect(parse(discriminated('type', { cat: () => Cat }), { type: 'cat' })).toEqual({ kind: 'cat' });
  });

  it('keeps what its own hook makes of it', () => {
    const Cat = decorate(class {} as any, { kind: [{ before: () => 'feline' }], name: [isString()] });
    expect(parse(discriminated('kind', { cat: () => Cat }), { kind: 'cat' })).toEqual({ kind: 'feline' });
  });
});
