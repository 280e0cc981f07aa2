import { plainToInstance, Type } from 'class-transformer';
import {
  each,
  isDateObject,
  isNumber,
  isRequired,
  isValid,
  maxLength,
  minValue,
  nested,
  safeValidate,
  validate,
  Validated,
  ValidationException,
} from 'classvalid';
import { boxOf, instanceOf, validateCodes } from '../support/issue-codes';

class Address {
  @Validated(isRequired()) city!: string;
}
class User {
  @Validated(isRequired(), maxLength(3)) name!: string;
  @Validated(nested(() => Address)) address?: Address;
  visits = 0;
}

describe('validate', () => {
  it('returns the instance, or throws', () => {
    const user = instanceOf(User, { name: 'Ann' });
    expect(validate(user)).toBe(user);
    expect(safeValidate(user)).toEqual({ success: true, data: user });
    expect(() => validate(new User())).toThrow(ValidationException);
    expect([isValid(user), isValid(new User())]).toEqual([true, false]);
  });

  it('neither trims nor converts', () => {
    expect(validateCodes(instanceOf(User, { name: ' Ann ' }), { trim: true })).toEqual(['name max_length']);
    expect(validateCodes(instanceOf(boxOf(isNumber()), { value: '1' }), { coerce: true })).toEqual(['value type']);
    expect(validateCodes(instanceOf(boxOf(isDateObject()), { value: '2024-01-01' }))).toEqual(['value type']);
  });

  it('applies no default and calls no hook', () => {
    const hook = jest.fn();
    const Box = boxOf({ default: hook, before: hook, after: hook });
    expect(validate(Object.freeze(new Box()))).toEqual({});
    expect(validate(Object.freeze(instanceOf(Box, { value: 1 })))).toEqual({ value: 1 });
    expect(hook).not.toHaveBeenCalled();
  });

  it("forbids unknown keys, but spares undefined and the class's own state", () => {
    const user = instanceOf(User, { name: 'Ann', visits: 3, unset: undefined, isAdmin: true });
    expect(validateCodes(user)).toEqual(['isAdmin unknown_field']);
    expect(validateCodes(user, { extra: 'ignore' })).toEqual([]);
    expect(user).toHaveProperty('isAdmin');
  });

  it('works on a class whose constructor needs arguments', () => {
    class Point {
      @Validated(minValue(0)) x: number;
      constructor({ x }: { x: number }) {
        this.x = x;
      }
    }
    expect(validateCodes(Object.assign(new Point({ x: -1 }), { y: 1 }))).toEqual(['x min_value', 'y unknown_field']);
  });

  it('throws a TypeError for an object with no rules', () => {
    expect(() => validate({ name: 'Ann' })).toThrow(/^A plain object has no class.*use parse\(Class, data\)/);
    expect(() => isValid(Object.create(null))).toThrow(TypeError);
    expect(() => safeValidate(new (class Bare {})())).toThrow('Bare has no declared fields');
  });

  it.each([[undefined], [null], ['a'], [1], [[new User()]]])('reports %p at the root', (value) => {
    expect(validateCodes(value)).toEqual(['_root type']);
  });
});

describe('a nested field in validate', () => {
  it("checks a plain object by the field's class, and leaves it plain", () => {
    const user = plainToInstance(User, { name: 'Ann', address: { zip: 1 } });
    expect(validateCodes(user)).toEqual(['address.city required', 'address.zip unknown_field']);
    expect(validate(plainToInstance(User, { name: 'Ann', address: { city: 'A' } })).address).toStrictEqual({
      city: 'A',
    });
  });

  it('checks the instances that @Type builds', () => {
    class Route {
      @Type(() => Address) @Validated(each(nested(() => Address))) stops!: Address[];
    }
    expect(validateCodes(plainToInstance(Route, { stops: [{ city: 'A' }, {}, []] }))).toEqual([
      'stops.1.city required',
      'stops.2 type',
    ]);
  });

  it('checks an instance of a subclass by its own rules', () => {
    class Postal extends Address {
      @Validated(isRequired()) zip!: string;
    }
    const userAt = (address: object) => instanceOf(User, { name: 'Ann', address: instanceOf(Postal, address) });
    expect(validateCodes(userAt({ city: 'A' }))).toEqual(['address.zip required']);
    expect(validateCodes(userAt({ city: 'A', zip: '1' }))).toEqual([]);
  });
});
