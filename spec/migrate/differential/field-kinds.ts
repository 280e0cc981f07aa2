// What the generated classes are made of. A field's name tells its kind, so a subclass can declare it again.

export interface FieldKind {
  readonly type: string;
  /** Each of these passes the first of `values`, so that many inputs are accepted. `#` stands for the options. */
  readonly decorators: readonly string[];
  /** One of these is always there. */
  readonly always?: readonly string[];
  readonly initial?: string;
  readonly values: readonly unknown[];
}

const LEAF = { code: 'ab' };
const LEAVES = [
  {},
  { code: '' },
  { code: ' ab ', junk: 1 },
  { junk: 1 },
  { code: null },
  { code: 5 },
  { code: 'ab', rank: '2' },
];

export const KINDS: Record<string, FieldKind> = {
  text: {
    type: 'string',
    decorators: [
      'IsString(#)',
      'IsString(#)',
      'MinLength(2, #)',
      'MaxLength(4, #)',
      'Length(1, LIMIT, #)',
      'Matches(/^a/, #)',
      "Matches('^A', 'i', #)",
      "IsIn(['abc', 'b'], #)",
      'IsIn(WORDS, #)',
      "NotEquals('b', #)",
      "Equals('abc', #)",
      'IsShort(#)',
      'Validate(IsFree, #)',
      'TrimmedText()',
      "Transform(({ value }) => (typeof value === 'string' ? value.toLowerCase() : value))",
    ],
    initial: "'abc'",
    values: ['abc', 'b', 'ABC', ' abc ', 'a❤️❤️❤️', 'abcde', 'admin', 5, ['abc']],
  },
  email: {
    type: 'string',
    decorators: ['IsEmail({}, #)', 'IsEmail(undefined, #)', 'IsString(#)', 'MaxLength(20, #)', "Contains('@', #)"],
    values: ['a@b.co', 'año@example.com', ' a@b.co', 'a@localhost', 5],
  },
  link: {
    type: 'string',
    decorators: ['IsUrl({}, #)', 'IsUrl({ require_tld: false }, #)', 'IsString(#)'],
    values: ['https://example.com', 'example.com', 'http://localhost', 'ftp://example.com'],
  },
  id: {
    type: 'string',
    decorators: ['IsUUID(undefined, #)', 'IsUUID(4, #)', 'IsString(#)', 'Length(36, 36, #)'],
    values: ['3f2504e0-4f89-41d3-9a0c-0305e82c3301', '11111111-1111-0111-1111-111111111111', 'abc'],
  },
  count: {
    type: 'number',
    decorators: [
      'IsInt(#)',
      'IsInt(#)',
      'IsNumber(undefined, #)',
      'IsNumber()',
      'Min(1, #)',
      'Max(LIMIT, #)',
      'IsPositive(#)',
      'Type(() => Number)',
      'IsEnum(Level, #)',
    ],
    initial: '1',
    values: [1, 0, 1.5, 9, 2 ** 53, -(2 ** 53), '1', 'Infinity', '0x1', 'High', true],
  },
  flag: {
    type: 'boolean',
    decorators: ['IsBoolean(#)', 'IsBoolean(#)', 'Type(() => Boolean)', 'Equals(true, #)'],
    initial: 'false',
    values: [true, false, 'false', 0],
  },
  day: {
    type: 'Date',
    always: ['Type(() => Date)'],
    decorators: ['IsDate(#)', 'MinDate(new Date(0), #)'],
    values: ['2024-01-02T03:04:05Z', '2023-02-30', 'May 1 2020', 'never', -5],
  },
  colour: {
    type: 'Colour',
    decorators: ['IsEnum(Colour, #)', 'IsString(#)', 'IsIn(Object.values(Colour), #)', 'IsNotIn([null], #)'],
    values: ['red', 'Red', 'blue', ' red'],
  },
  tags: {
    type: 'string[]',
    decorators: [
      'IsArray(#)',
      'IsArray()',
      'IsString({ each: true })',
      'IsString({ each: true })',
      'IsEnum(Colour, { each: true })',
      'MaxLength(3, { each: true })',
      'IsNotEmpty({ each: true })',
      'ArrayNotEmpty(#)',
      'ArrayMinSize(1, #)',
      'ArrayMaxSize(2, #)',
      'ArrayUnique()',
      'IsShort({ each: true })',
    ],
    initial: '[]',
    values: [['red'], [], ['red', 'red'], ['blue', 'red', 'b'], [null], [''], [' red'], [1], 'red'],
  },
  extras: {
    type: 'Record<string, unknown>',
    decorators: ['IsObject(#)', 'IsNotEmptyObject({}, #)'],
    values: [{ a: ' b ' }, {}, [], 'text'],
  },
  leaf: {
    type: 'Leaf',
    always: [
      'ValidateNested(#) @Type(() => Leaf)',
      'ValidateNested() @Type(() => Leaf)',
      'ValidateNested()',
      'Type(() => Leaf)',
      'ValidateNested() @Type(() => Twig)',
      'ValidateNested() @Type(() => Stayer)',
    ],
    decorators: ['IsObject(#)', 'IsNotEmptyObject({}, #)'],
    values: [LEAF, ...LEAVES, 'text', 5],
  },
  leaves: {
    type: 'Leaf[]',
    always: [
      'ValidateNested({ each: true }) @Type(() => Leaf)',
      'ValidateNested(#) @Type(() => Leaf)',
      'ValidateNested({ each: true })',
    ],
    decorators: ['IsArray(#)', 'ArrayMinSize(1, #)', 'ArrayMaxSize(2, #)'],
    values: [[LEAF], [], [null], ['text'], [LEAF, LEAF, LEAF], ...LEAVES.map((leaf) => [LEAF, leaf])],
  },
};

/** Decorators for a field of any kind. */
export const GENERAL = [
  ...[
    'IsOptional()',
    'IsOptional()',
    'IsOptional()',
    'IsOptional()',
    'IsNotEmpty(#)',
    'IsNotEmpty(#)',
    'IsDefined(#)',
    'Allow()',
  ],
  ...[
    "ValidateIf((o) => o.mode === 'on')",
    'ValidateIf((_, value) => value !== null)',
    'ValidateIf((o) => o.text !== undefined)',
  ],
  ...['NotEquals(null, #)', "IsDefined({ groups: ['admin'] })", 'ApiProperty()'],
];

export const SHARED = `
import { applyDecorators } from '@nestjs/common';
import { Transform, Type } from 'class-transformer';
import { IsInt, IsOptional, IsString, MinLength, registerDecorator, ValidateNested, ValidatorConstraint, type ValidationOptions } from 'class-validator';

export const LIMIT = 5;
export const WORDS = ['abc', null];
export enum Colour { Red = 'red', Blue = 'blue' }
export enum Level { Low, High }

export const IsShort = (options?: ValidationOptions) => (prototype: object, propertyName: string) =>
  registerDecorator({
    name: 'isShort',
    target: prototype.constructor,
    propertyName,
    options,
    validator: { validate: (value) => String(value).length < 5 },
  });

@ValidatorConstraint({ async: true })
export class IsFree {
  async validate(value: unknown) {
    return value !== 'admin';
  }
}

export const TrimmedText = () =>
  applyDecorators(IsString(), Transform(({ value }) => (typeof value === 'string' ? value.trim() : value)));

export class Leaf {
  @IsString() @MinLength(2) code: string;
}

export class Twig extends Leaf {
  @IsOptional() @IsInt() rank?: number;
}

// A static member with a decorator keeps its class from moving.
export class Stayer {
  @IsString() static label: string;
  @IsString() code: string;
  @ValidateNested() @Type(() => Leaf) junk?: Leaf;
}
`;
