import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { outputOf, PATIENCE_MS, scratchFolder } from '../support/child-process';
import { buildCommand, readFiles, writeFiles } from './command';

// Each case is a file, before and after. One run moves them all.

const CASES: Record<string, [before: string, after: string]> = {
  'keeps comments, other decorators and what it does not touch': [
    `// A header.
import { ApiProperty } from '@nestjs/swagger';
import { IsEmail, IsInt, IsOptional, IsString, isUUID } from 'class-validator';

export   class User {
  /** The address. */
  @ApiProperty()
  @IsEmail({} /* any */) // first
  // second
  @IsString()
  email: string;

  @IsOptional() @ApiProperty() @IsString() nick?: string;
  @IsOptional() free = isUUID('a');
}
`,
    `// A header.
import { ApiProperty } from '@nestjs/swagger';
import { isUUID } from 'class-validator';
import { isDefined, isString } from 'classvalid';
import { Validated } from 'classvalid/classic';
import * as classic from 'classvalid/classic-rules';

export   class User {
  /** The address. */
  @ApiProperty()
  @Validated(isDefined(), isString(), classic.isEmail({} /* any */)) // first
  // second
  email: string;

  @Validated(isString()) @ApiProperty() nick?: string;
  @Validated() free = isUUID('a');
}
`,
  ],
  'keeps a byte order mark, line ends, tabs and quotes, and avoids the names in use': [
    '\uFEFFimport * as v from "class-validator"\r\nconst isString = 1\r\nclass A {\r\n\t@v.IsOptional()\r\n\t@v.IsString()\r\n\ta?: string\r\n}\r\n',
    '\uFEFFimport { isString as cvIsString } from "classvalid"\r\nimport { Validated } from "classvalid/classic"\r\nconst isString = 1\r\nclass A {\r\n\t@Validated(cvIsString())\r\n\ta?: string\r\n}\r\n',
  ],
  'follows a re-export, and takes the name of a computed field': [
    `import { IsBoolean } from './barrel';
enum Key { On = 'on' }
class A { @IsBoolean() [Key.On]: boolean; }
`,
    `import { isBoolean, isDefined } from 'classvalid';
import { Validated } from 'classvalid/classic';
enum Key { On = 'on' }
class A { @Validated(isDefined(), isBoolean()) [Key.On]: boolean; }
`,
  ],
  'lets the custom message report a missing value, and keeps an optional field optional': [
    `import { IsEmail, IsNotEmpty, IsOptional } from 'class-validator';
class A {
  @IsNotEmpty() @IsEmail({}, { message: '$property?' }) a: string;
  @IsOptional() @IsNotEmpty() b?: string;
}
`,
    `import { evenIfAbsent, ifPresent, Validated } from 'classvalid/classic';
import * as classic from 'classvalid/classic-rules';
class A {
  @Validated(evenIfAbsent(classic.isEmail({}, { message: '$property?' })), classic.isNotEmpty()) a: string;
  @Validated(ifPresent(classic.isNotEmpty())) b?: string;
}
`,
  ],
  'names a nested class, and gives a subclass the rules that it inherited': [
    `import { Type } from 'class-transformer';
import { IsBoolean, IsOptional, ValidateNested } from 'class-validator';
class A { @IsBoolean() on: boolean; }
class B extends A { @IsOptional() on: boolean; }
class C { @ValidateNested() @Type(() => A) a?: A; }
`,
    `import { Type } from 'class-transformer';
import { isBoolean, isDefined, nested, notNull } from 'classvalid';
import { Validated } from 'classvalid/classic';
class A { @Validated(isDefined(), isBoolean()) on: boolean; }
class B extends A { @Validated(isBoolean(), { override: true }) on: boolean; }
class C { @Validated(notNull(), nested(() => A)) @Type(() => A) a?: A; }
`,
  ],
  'bridges a constraint, and keeps a decorator that does more': [
    `import { IsOptional } from 'class-validator';
import { IsFile } from 'some-upload-package';
import { IsEven, NumberField } from './own';
class A {
  @IsOptional() @IsEven() a?: number;
  @NumberField()
  b: number;
  @IsOptional() @IsFile() c?: object;
}
`,
    `import { IsOptional } from 'class-validator';
import { IsFile } from 'some-upload-package';
import { IsEven, NumberField } from './own';
import { fromDecorator, keptDecorators } from 'classvalid/class-validator';
import { Validated } from 'classvalid/classic';
class A {
  @Validated(fromDecorator(IsEven())) a?: number;
  @Validated(keptDecorators())
  @NumberField()
  b: number;
  @Validated(keptDecorators()) @IsOptional() @IsFile() c?: object;
}
`,
  ],
  'imports the classic rules of an earlier move from their own entry, and adds to the imports that are there': [
    `import { IsBoolean } from 'class-validator';
import { isDefined } from 'classvalid';
import { classic, Validated } from 'classvalid/classic';
class A { @Validated(isDefined(), classic.isEmail()) a: string; }
class B { @IsBoolean() b: boolean; }
`,
    `import { isBoolean, isDefined } from 'classvalid';
import { Validated } from 'classvalid/classic';
import * as classic from 'classvalid/classic-rules';
class A { @Validated(isDefined(), classic.isEmail()) a: string; }
class B { @Validated(isDefined(), isBoolean()) b: boolean; }
`,
  ],
  'moves pipes, calls and mapped types, and no other function of the same name': [
    `import { ParseArrayPipe as Many, UsePipes, ValidationPipe } from '@nestjs/common';
import { PartialType } from '@nestjs/swagger';
import { Allow, validate } from 'class-validator';
class A { @Allow() a: unknown; }
@UsePipes(ValidationPipe, new Many({ items: A }))
class B extends PartialType(A) {}
export const calls = { validate, other: (ValidationPipe: () => void) => ValidationPipe() };
`,
    `import { UsePipes } from '@nestjs/common';
import { PartialType } from '@nestjs/swagger';
import { keepRules, validate, Validated } from 'classvalid/classic';
import { ClassicArrayPipe as Many, ClassicPipe } from 'classvalid/nest-classic';
class A { @Validated() a: unknown; }
@UsePipes(ClassicPipe, new Many({ items: A }))
class B extends keepRules(PartialType)(A) {}
export const calls = { validate, other: (ValidationPipe: () => void) => ValidationPipe() };
`,
  ],
};

const OTHERS = {
  'barrel.ts': "export * from 'class-validator';\n",
  'own.ts': `import { applyDecorators } from '@nestjs/common';
import { Type } from 'class-transformer';
import { IsInt, ValidateBy } from 'class-validator';
export const IsEven = () => ValidateBy({ name: 'isEven', validator: { validate: (value) => value % 2 === 0 } });
export const NumberField = () => applyDecorators(Type(() => Number), IsInt());
`,
};

const names = Object.keys(CASES);
const fileOf = (name: string) => `case${names.indexOf(name)}.ts`;
let scratch: string;

beforeAll(async () => {
  scratch = scratchFolder('migrate');
  const files = Object.fromEntries(names.map((name) => [fileOf(name), CASES[name]![0]]));
  await outputOf(buildCommand(scratch)(writeFiles(join(scratch, 'app'), { ...files, ...OTHERS }), '.'));
}, PATIENCE_MS);

afterAll(() => rmSync(scratch, { recursive: true, force: true }));

it.each(names)('%s', (name) => {
  expect(readFiles(join(scratch, 'app'), [fileOf(name)])[fileOf(name)]).toBe(CASES[name]![1]);
});

it('leaves the files that declare decorators as they are', () => {
  expect(readFiles(join(scratch, 'app'), Object.keys(OTHERS))).toEqual(OTHERS);
});
