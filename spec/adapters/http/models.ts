// The classes that every adapter is tested with. The Nest specs copy this file into their projects.
import { Transform, Type } from 'class-transformer';
import { PartialType, Validated, customAsync, discriminated, each, equals, isEmail, isIn } from 'classvalid';
import { anyOf, isBoolean, isDateObject } from 'classvalid';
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
