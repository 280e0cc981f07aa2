import * as v from 'classvalid';
import { parse, type Infer, type Issue, type Secret, type ValidationException } from 'classvalid';
import { expectType } from './expect-type';
import { Address, Cat, Colour, Dog, Id } from './models';
import { pageOf } from './structure-fields';

declare const data: unknown;
const address = v.nested(() => Address);
const pet = v.discriminated('kind', { cat: () => Cat, dog: () => Dog });
const toId = v.transform((hex: string) => new Id(hex));

expectType(parse(Address, data)).toBe<Address>();
expectType(parse(pageOf(Address), data).items).toBe<Address[]>();
expectType(v.parseAsync(Address, data)).toBe<Promise<Address>>();
expectType(v.parseJson(Address, '{}')).toBe<Address>();
expectType(v.parseMany(Address, [data]).valid).toBe<Address[]>();
expectType(v.validate(new Address())).toBe<Address>();
expectType(v.validateAsync(new Address())).toBe<Promise<Address>>();
// @ts-expect-error an instance is no target
parse(new Address(), data);
// @ts-expect-error a misspelt option
parse(Address, data, { extra: 'strip' });

expectType(parse(address, data)).toBe<Address>();
expectType(parse(pet, data)).toBe<Cat | Dog>();
expectType(parse(v.each(address), data)).toBe<Address[]>();
expectType(parse(v.each(pet), data)).toBe<(Cat | Dog)[]>();
expectType(parse(v.each(v.isEmail(), 'A message'), data)).toBe<string[]>();
expectType(parse(v.each(v.minValue(1)), data)).toBe<number[]>();
expectType(parse(v.each(v.isBigInt(), v.minValue(1)), data)).toBe<bigint[]>();
expectType(parse(v.each(v.isDate(), v.isPastDate()), data)).toBe<string[]>();
expectType(parse(v.each(v.allOf(v.nullable(), v.isUuid(), toId)), data)).toBe<(Id | null)[]>();
expectType(parse(v.each(v.isBoolean()), data)).toBe<boolean[]>();
expectType(parse(v.each(v.isRequired()), data)).toBe<unknown[]>();
expectType(parse(v.each(v.nullable(), v.isString()), data)).toBe<(string | null)[]>();
expectType(parse(v.each(v.allOf(v.nullable(), v.isString())), data)).toBe<(string | null)[]>();
expectType(parse(v.each(v.isString(), v.isIn(['a', 'b'])), data)).toBe<('a' | 'b')[]>();
expectType(parse(v.each(v.isPastDate()), data)).toBe<(string | Date)[]>();
expectType(parse(v.each(v.isSecret(), v.minLength(8)), data)).toBe<Secret[]>();
expectType(parse(v.each(v.isSecret(), v.isString()), data)).toBe<Secret[]>();
expectType(parse(v.each(v.isSecret(), v.isBytes()), data)).toBe<Secret<Uint8Array>[]>();
expectType(parse(v.each(v.isUuid(), toId), data)).toBe<Id[]>();
expectType(parse(v.each(v.when({ a: 1 }, v.isString())), data)).toBe<unknown[]>();
expectType(parse(v.each(v.each(v.isNumber()), v.minItems(1)), data)).toBe<number[][]>();
expectType(parse(v.setOf(v.isDateObject()), data)).toBe<Set<Date>>();
expectType(parse(v.recordOf(v.isInteger()), data)).toBe<Record<string, number>>();
expectType(parse(v.mapOf(address), data)).toBe<Map<string, Address>>();
expectType(parse(v.mapOf(v.isString(), { keys: v.isInteger() }), data)).toBe<Map<number, string>>();
expectType(parse(v.tupleOf(v.isString(), [v.nullable(), v.isInteger()]), data)).toBe<[string, number | null]>();
expectType(parse(v.anyOf(address, v.each(address)), data)).toBe<Address | Address[]>();
expectType(parse(v.each(v.anyOf(v.isString(), v.isNumber())), data)).toBe<(string | number)[]>();
expectType(parse(v.each(v.anyOf(v.isString(), v.nullable())), data)).toBe<(string | null)[]>();

expectType(parse(v.anyOf(v.isString(), v.isNumber()), data)!).toBe<string | number>();
expectType(parse([v.isRequired(), v.isEmail()], data)!).toBe<string>();
expectType(parse([v.isUuid(), toId], data)!).toBe<Id>();
expectType(parse(v.minValue(1), data)!).toBe<number>();
// @ts-expect-error a chain is optional, like a field
parse([v.isEmail()], data).toLowerCase();

// An enum and the union of its members are not identical to the compiler, so each is assigned to the other.
const colours = parse(v.each(v.isEnum(Colour)), data);
colours.push(...([] as Colour[]));
export const asEnum: Colour[] = colours;

const addresses = v.each(address);
expectType(parse(addresses, data)).toBe<Infer<typeof addresses>>();

const result = v.safeParse(Address, data);
expectType(result.data).toBe<Address | undefined>();
if (result.success) {
  expectType(result.data).toBe<Address>();
  expectType(result.issues).toBe<undefined>();
} else {
  expectType(result.issues).toBe<readonly Issue[]>();
  expectType(result.error).toBe<ValidationException>();
}

const { success, data: destructured } = v.safeParse(addresses, data);
if (success) expectType(destructured).toBe<Address[]>();

@v.Model()
class User extends v.ValidatedModel {
  @v.Validated(v.isRequired()) name!: string;
  @v.Validated(v.isIn(['admin', 'user'])) role: 'admin' | 'user' = 'user';
  @v.Validated(address) home?: Address;

  rename(name: string) {
    this.name = name;
  }
}

@v.Model({ frozen: true })
class Admin extends User {
  @v.Validated(v.isInteger()) level = 1;
}

expectType(new Admin({ name: 'Ann' })).toBe<Admin>();
expectType(Admin.from(data)).toBe<Admin>();
expectType(Admin.fromJson('{}')).toBe<Admin>();
expectType(Admin.fromAsync(data)).toBe<Promise<Admin>>();
expectType(parse(Admin, data)).toBe<Admin>();

const admin = Admin.from(data);
expectType(admin.update({ role: 'admin', level: 2, home: { city: 'Oslo' } })).toBe<Admin>();
expectType(admin.updateAsync({ name: 'Bo' })).toBe<Promise<Admin>>();
// @ts-expect-error no such field
admin.update({ nope: 1 });
// @ts-expect-error no such role
admin.update({ role: 'root' });
// @ts-expect-error a method is no field
admin.update({ rename: () => admin });

export function load<T extends object>(model: new () => T): T {
  return parse(model, data);
}
