import * as theirs from 'class-validator';
import { each, isRequired, nested, parse, safeParse, safeParseAsync, Validated } from 'classvalid';
import { fromDecorator, keptDecorators } from 'classvalid/class-validator';

const { IsInt, IsMongoId, IsNotEmpty, IsOptional, IsString, Min, Validate, ValidateIf, ValidatorConstraint } = theirs;

const SameAs = (other: string) => (prototype: object, propertyName: string) =>
  theirs.registerDecorator({
    name: 'sameAs',
    target: prototype.constructor,
    propertyName,
    validator: {
      validate: (value, args) => value === (args!.object as any)[other],
      defaultMessage: () => `${propertyName} must repeat {${other}}`,
    },
  });

@ValidatorConstraint({ name: 'isFree', async: true })
class IsFree {
  constructor(private readonly taken = 'root') {}
  validate = async (name: string) => name !== this.taken;
  defaultMessage = () => '$value is taken';
}

describe('fromDecorator', () => {
  it('gives the message and name of a built-in decorator, and passes an absent value', () => {
    class Lookup {
      @Validated(fromDecorator(IsMongoId())) id?: string;
      @Validated(each(fromDecorator(Min(2, { message: '$property: $constraint1 or more' })))) sizes?: number[];
    }
    expect(safeParse(Lookup, {}).success).toBe(true);
    expect(safeParse(Lookup, { id: '7', sizes: [2, 1] }).issues).toMatchObject([
      { path: ['id'], code: 'isMongoId', message: 'id must be a mongodb id' },
      { path: ['sizes', 1], code: 'min', message: 'sizes: 2 or more' },
    ]);
  });

  it('lets IsNotEmpty refuse an absent value', () => {
    class Form {
      @Validated(fromDecorator(IsNotEmpty())) name!: string;
    }
    expect(safeParse(Form, {}).error?.validations).toEqual({ name: 'name should not be empty' });
  });

  it("shows a team's own decorator its field and object, and leaves nothing with class-validator", () => {
    class Form {
      @Validated(isRequired()) password!: string;
      @Validated(fromDecorator(SameAs('password'))) repeat!: string;
    }
    expect(safeParse(Form, { password: 'a', repeat: 'a' }).success).toBe(true);
    expect(safeParse(Form, { password: 'a', repeat: 'b' }).error?.validations).toEqual({
      repeat: 'repeat must repeat {password}',
    });
    expect(theirs.getMetadataStorage().getTargetValidationMetadatas(Form, '', false, false)).toEqual([]);
  });

  describe('with an async constraint', () => {
    class User {
      @Validated(fromDecorator(Validate(IsFree))) name!: string;
    }
    class Team {
      @Validated(nested(() => User)) owner!: User;
    }

    it('waits for it, in a nested class too', async () => {
      expect((await safeParseAsync(Team, { owner: { name: 'ann' } })).success).toBe(true);
      expect((await safeParseAsync(Team, { owner: { name: 'root' } })).error?.validations).toEqual({
        'owner.name': 'root is taken',
      });
    });

    it("takes it from the call's container", async () => {
      const container = { get: () => new IsFree('ann') };
      expect((await safeParseAsync(User, { name: 'ann' }, { container })).error?.validations).toEqual({
        name: 'ann is taken',
      });
    });

    it('throws in a call that cannot wait', () => {
      expect(() => parse(User, { name: 'root' })).toThrow('the constraint "isFree" is async');
    });
  });

  it.each<[string, unknown, string]>([
    ['no decorator', 'IsEmail', 'give it a decorator'],
    ['a factory that was not called', IsString, 'call the decorator'],
    ['a condition', ValidateIf(() => true), 'a condition alone guards no rule'],
    ['groups', IsString({ groups: ['a'] }), 'give the groups to @Validated'],
    ['a constraint that is not registered', Validate(class Bare {}), 'Bare would never run'],
  ])('refuses %s', (_, decorator, advice) => {
    expect(() => fromDecorator(decorator as never)('a')).toThrow(advice);
  });
});

describe('keptDecorators', () => {
  class Page {
    @Validated(keptDecorators()) @IsInt() size!: number;
  }
  class LoosePage extends Page {
    @IsOptional() declare size: number;
  }

  it("runs the field's decorators, on an absent value too", () => {
    expect(safeParse(Page, { size: 1 }).success).toBe(true);
    expect(safeParse(Page, {}).error?.validations).toEqual({ size: 'size must be an integer number' });
  });

  it('inherits them as class-validator does', () => {
    expect([{}, { size: 1.5 }].map((input) => safeParse(LoosePage, input).success)).toEqual([true, false]);
  });

  it('throws where an alias hides the field from it', () => {
    class Renamed {
      @Validated(keptDecorators(), { alias: 'page_size' }) @IsInt() size!: number;
    }
    expect(() => parse(Renamed, { page_size: 1.5 })).toThrow('must stand on a field that has no alias');
  });
});
