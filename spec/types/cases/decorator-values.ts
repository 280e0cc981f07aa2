import { decorate, isRequired, minLength, sameAs, Validated } from 'classvalid';
import { expectType } from './expect-type';
import { Address } from './models';

const Name = (shortest: number) => Validated(isRequired(), minLength(shortest));

export class Person {
  @Name(1) name!: string;
  // @ts-expect-error a decorator of one's own keeps the check
  @Name(1) age!: number;
}

export const asProperty: PropertyDecorator = Validated(isRequired(), minLength(1), sameAs('other'));
Name(1)(Address.prototype, 'city');

expectType(decorate(Address, { city: [isRequired(), minLength(1), { alias: 'town' }], zip: minLength(4) })).toBe<
  typeof Address
>();
