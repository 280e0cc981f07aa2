// A library of rules and models: with `declaration`, the compiler must be able to name each of these types.
import * as v from 'classvalid';
import * as strict from 'classvalid/strict';

export class Address {
  @v.Validated(v.isRequired()) city!: string;
}

@v.Model()
export class User extends v.ValidatedModel {
  @v.Validated(v.isIn(['admin', 'user'])) role = 'user';
}

export class PartAddress extends v.PartialType(Address) {}
export class FullAddress extends v.RequiredType(PartAddress) {}
export class Role extends v.PickType(User, ['role']) {}
export class Nowhere extends v.OmitType(Address, ['city']) {}
export class Resident extends v.IntersectionType(Role, Address) {}

export const username = v.allOf(v.isRequired(), v.minLength(3), v.differentFrom('email'));
export const chain = [v.isString(), v.nullable(), v.isEnum({ A: 'a' }), v.isPastDate()];
export const nullableText = v.allOf(v.nullable(), v.isString());
export const password = v.allOf(v.isSecret(), v.minLength(8));
export const toDate = v.transform((text: string) => new Date(text));
export const conditional = v.when({ kind: 'card' }, v.isCreditCard());
export const unique = v.cached(v.retry(v.customAsync<string>(async (name) => name !== 'root')));
export const even = v.defineRule({ code: 'even', message: 'Odd', type: 'number', test: (value) => value % 2 === 0 });
export const leaves = [v.isEmail(), v.minValue(1), v.minItems(1), v.isDefined(), v.notNull(), v.isBytes()] as const;
export const spread = v.allOf(...chain, v.sameAs('email'));
export const chosen = v.allOf(Date.now() > 0 ? v.isString() : v.isNumber());
export const guarded = v.custom((value): value is Address | null => value === null || value instanceof Address);
export const split = v.transform((text: string) => text.split(',')[0] ?? null, v.isString());
export const deep = v.each(v.nullable(), v.anyOf(v.mapOf(toDate, { keys: v.isInteger() }), password, conditional));
export const address = v.nested(() => Address);
export const lists = [v.each(address), v.setOf(address), v.recordOf(address), v.mapOf(address)] as const;
export const pair = v.tupleOf(v.isString(), [v.nullable(), address]);
export const either = v.anyOf(address, v.isString());
export const tagged = v.discriminated('kind', { address: () => Address });
export const oneOf = <T extends string>(words: T[]): v.Rule => v.allOf(v.isRequired(), v.isIn(words));

export const read = (data: unknown) => v.safeParse(v.each(address), data);
export const readMany = (rows: unknown[]) => v.parseMany(Address, rows);
export const readUser = (data: unknown) => User.from(data);
export const Name = () => v.Validated(v.isRequired(), v.minItems(1));
export const Checked = () => v.ModelValidator();
export const schema = v.schemaOf(v.each(v.isString()));
export const batch = v.parseMany([v.isString()], []).invalid;
export const path = v.safeParse([v.isString()], 1).issues?.[0]?.path;
export const strictName = strict.Validated(v.isRequired(), v.isString(), { alias: 'n' });
export const trustedList = strict.Validated(v.each(strict.trusted()));
export const trustedField = strict.Validated(strict.trusted());
export const findings = strict.audit(Address);
