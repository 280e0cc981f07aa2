// The classes that every adapter is tested with. The Nest specs copy this file into their projects.
import { Transform, Type } from 'class-transformer';
import { PartialType, Validated, customAsync, discriminated, each, equals, isEmail, isIn } from 'classvalid';
import { Computed, anyOf, isBoolean, isDateObject, recordOf } from 'classvalid';
import { isInteger, isRequired, isString, maxValue, minLength, minValue, nested } from 'classvalid';

export class SignUp {
  @Validated(isRequired(), isEmail()) email!: string;
  @Validated(isRequired(), minLength(8), { exclude: true }) password!: string;
  @Validated(isIn(['admin', 'user'])) role: string = 'user';
}

export class Patch extends PartialType(SignUp) {}

export class Search {
  @Validated(isInteger(), minValue(1), maxValue(100), { description: 'From 1' }) page: number = 1;
  @Validated({ alias: 'in_stock' }) inStock?: boolean;
  @Validated(each(isString())) tags?: string[];
}

export class ItemParams {
  @Validated(isInteger(), minValue(1)) id!: number;
}

export class Item {
  @Validated(isRequired(), isInteger(), minValue(1)) quantity!: number;
}

export class Card {
  @Validated(isRequired(), equals('card')) kind!: 'card';
  @Validated(isRequired(), minLength(4)) last4!: string;
}

export class Cash {
  @Validated(isRequired(), equals('cash')) kind!: 'cash';
}

export class Tag {
  @Transform(({ value }) => value.toLowerCase()) @Validated(isRequired()) name!: string;
}

export class Article {
  @Type(() => Tag) @Validated(isRequired()) tag!: Tag;
}

export class Tree {
  @Validated(nested(() => Tree)) child?: Tree;
}

export class Names {
  async isTaken(name: string) {
    if (name === 'outage') throw new Error('The database is down');
    return name === 'ann';
  }
}

const isFree = customAsync<string>(async (name, _, scope) => !(await scope.get(Names).isTaken(name!)), 'Is taken');

export class Claim {
  @Validated(isRequired(), isFree) name!: string;
}

export class Title {
  @Validated(isRequired()) en!: string;
  @Validated(isInteger()) words?: number;
}

export class Listing {
  @Validated(isRequired(), isInteger(), minValue(1)) n!: number;
  @Validated(isBoolean()) open?: boolean;
  @Validated(isDateObject()) until?: Date;
  @Validated(nested(() => Title)) title?: Title;
  @Validated(each(isInteger())) ids?: number[];
  @Validated(anyOf(isInteger(), isString())) code?: number | string;
  @Validated(isInteger(), { coerce: false }) exact?: number;
}

export class Lookup {
  @Validated(anyOf(isInteger(), isString())) id?: number | string;
}

export class Filter {
  @Validated(each(isInteger())) ids?: number[];
  @Validated(each(isInteger()), { separator: ',' }) years?: number[];
  @Validated(nested(() => Title)) title?: Title;
}

export class Client {
  @Validated(isRequired(), isInteger(), { alias: 'X-Api-Version' }) version!: number;
  @Validated(isBoolean()) DNT?: boolean;
  @Validated(each(isString()), { alias: 'x-features', separator: ',' }) features?: string[];
}

export const optionalLookup = [nested(() => Lookup)];
export const items = each(nested(() => Item));
export const payment = discriminated('kind', { card: () => Card, cash: () => Cash });

/** What a handler answers with: the value that it got, and its class. */
export const echo = (value: unknown) => ({ class: (value as object | undefined)?.constructor?.name, value });

export class Owner {
  @Validated(isRequired(), isEmail()) email!: string;
  @Validated(isInteger(), { visibleTo: ['admin'] }) salary?: number;
}

export class Account {
  @Validated(isRequired(), isInteger()) id!: number;
  @Validated(isRequired(), nested(() => Owner)) owner!: Owner;
  @Computed({ visibleTo: ['admin', 'support'] }) get label(): string {
    return `#${this.id}`;
  }
}

export const accountsByName = recordOf(nested(() => Account));
export const account = { id: 1, hash: 'H', owner: { email: 'ann@example.com', salary: 5, hash: 'H' } };

export const audience = ({ headers }: { headers: any }): string[] | undefined => headers['x-roles']?.split(',');

/** What each handler answers with, by its path. */
export const RESULTS = {
  account,
  accounts: [account],
  set: new Set([account]),
  page: { items: [account], total: 1 },
  'one-for-list': account,
  'list-for-one': [account],
  payment: { kind: 'card', last4: '4242', number: 'H' },
  record: { ann: account },
  broken: { id: 1, owner: { email: 'not-an-address' } },
  'not-scalar': { id: { hash: 'H' }, owner: account.owner },
};

export const TARGETS = {
  account: Account,
  accounts: [Account],
  set: [Account],
  page: [Account],
  'one-for-list': [Account],
  'list-for-one': Account,
  payment,
  record: accountsByName,
  broken: Account,
  'not-scalar': Account,
} as const;

/** For a route that declares `Account` for 200 and `Item` for 202, and sets the status that it is asked for. */
export const job = { ...account, quantity: 2 };
