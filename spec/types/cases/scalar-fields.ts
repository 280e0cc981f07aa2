import * as v from 'classvalid';
import { Validated, type Secret } from 'classvalid';
import { Colour, Id, Level, type Email, type Point } from './models';

export class Fitting {
  @Validated() noRules!: string;
  @Validated({ alias: 'o' }) optionsAlone!: string;
  @Validated(v.isRequired(), v.minLength(1), { alias: 'n', after: (name) => name.trim() }) name!: string;
  @Validated(v.minLength(1)) optional?: string;
  @Validated(v.nullable(), v.minLength(1)) nullable!: string | null;
  @Validated(v.minLength(1)) initialised = '';
  @Validated(v.minLength(1)) readonly constant = 'a';
  @Validated(v.minLength(1)) literal!: 'a' | 'b';
  @Validated(v.minLength(1)) template!: `id-${string}`;
  @Validated(v.isEmail()) branded!: Email;
  @Validated(v.minLength(1)) union!: string | number;
  @Validated(v.minLength(1)) unknown: unknown;
  @Validated(v.minLength(1)) any: any;
  @Validated(v.minValue(1), v.isInteger()) count!: number;
  @Validated(v.isBigInt(), v.isPositive()) big!: bigint;
  @Validated(v.isBoolean(), v.equals(true)) accepted!: boolean;
  @Validated(v.isBoolean()) alwaysTrue!: true;
  @Validated(v.isEnum(Colour), v.isString()) colour!: Colour;
  @Validated(v.isEnum(Colour)) colourText!: string;
  @Validated(v.isEnum(Level), v.minValue(1)) level?: Level;
  @Validated(v.isEnum({ A: 'a', B: 'b' } as const)) constEnum!: 'a' | 'b';
  @Validated(v.isIn(['a', 'b'])) choice!: 'a' | 'b';
  @Validated(v.isIn(['a', 1, null])) mixedChoice!: 'a' | 1 | null;
  @Validated(v.isIn(Object.values(Colour)), v.isNotIn([Colour.Red])) member!: Colour;
  @Validated(v.isIn(new Set([1, 2]))) fromSet!: number;
  @Validated(v.equals(null)) onlyNull!: null;
  @Validated(v.isPastDate(), v.isDateObject()) date!: Date;
  @Validated(v.isPastDate(), v.isDate()) dateText!: string;
  @Validated(v.isBytes()) bytes!: Uint8Array;
  @Validated(v.isBytes()) buffer!: Buffer;
  @Validated(v.isInstance(Id)) id!: Id;
  @Validated(v.isDict(), v.isNotEmpty()) point!: Point;
  @Validated(v.isSecret(), v.minLength(8), v.isNotEmpty()) password!: Secret;
  @Validated(v.isSecret(), v.isBytes()) key?: Secret<Uint8Array>;
  @Validated(v.isSecret(), v.minLength(8)) nullableSecret!: Secret | null;
  @Validated(v.isSecret()) @Validated(v.minLength(8)) stackedSecret!: Secret;
  @Validated(v.minLength(1)) private hidden!: string;
  @Validated(v.minLength(1)) protected inherited!: string;
  @Validated(v.minLength(1)) accessor automatic = '';

  @Validated(v.minLength(1)) get text(): string {
    return this.hidden;
  }
}

export class Misfitting {
  // @ts-expect-error a text rule on a number
  @Validated(v.minLength(1)) count!: number;
  // @ts-expect-error on an optional one
  @Validated(v.minLength(1)) optional?: number;
  // @ts-expect-error on a nullable one
  @Validated(v.nullable(), v.minLength(1)) nullable!: number | null;
  // @ts-expect-error on a union without text
  @Validated(v.minLength(1)) union!: number | boolean;
  // @ts-expect-error on a numeric enum
  @Validated(v.minLength(1)) level!: Level;
  // @ts-expect-error the last of several rules, before options
  @Validated(v.isRequired(), v.minLength(1), v.isPositive(), { alias: 'n' }) name!: string;
  // @ts-expect-error a number rule on literals
  @Validated(v.minValue(1)) literal!: 'a' | 'b';
  // @ts-expect-error a number is no bigint
  @Validated(v.isInteger()) big!: bigint;
  // @ts-expect-error words for a number
  @Validated(v.isIn(['a', 'b'])) choice!: number;
  // @ts-expect-error a text enum for a numeric one
  @Validated(v.isEnum(Colour)) colour!: Level;
  // @ts-expect-error isDate is for text
  @Validated(v.isDate()) date!: Date;
  // @ts-expect-error another class
  @Validated(v.isInstance(Id)) id!: Date;
  // @ts-expect-error the field will hold a Secret
  @Validated(v.isSecret()) password!: string;
  // @ts-expect-error the secret holds text
  @Validated(v.isSecret(), v.minValue(1)) pin!: Secret;
  // @ts-expect-error a factory that was not called
  @Validated(v.isRequired) uncalled!: string;
  // @ts-expect-error a misspelt option
  @Validated(v.isRequired(), { alais: 'a' }) option!: string;
}

export class Generic<T, Text extends string> {
  @Validated(v.isRequired()) data!: T;
  @Validated(v.isList(), v.minItems(1)) items!: T[];
  @Validated(v.minLength(1)) cursor?: string;
  @Validated(v.isRequired(), v.minLength(1)) label!: Text;
}

export abstract class Base {
  @Validated(v.isUuid()) id!: string;
}

export class Derived extends Base {
  @Validated(v.isRequired()) override id = '';
}
