import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { outputOf, PATIENCE_MS, runNode, scratchFolder, TSC } from '../support/child-process';
import { buildCommand, installIn, readFiles, writeFiles } from './command';

// Each case is a file, before and after. One run rewrites them all, in an application that has no pipe.

const CASES: Record<string, [before: string, after: string]> = {
  'writes plain rules, and isRequired() only where empty values were refused': [
    `import { IsArray, IsEmail, IsEnum, IsInt, IsMongoId, IsNotEmpty, IsOptional, IsString, IsUrl, IsUUID, Length, Min } from 'class-validator';
enum Role { Admin = 'admin' }
export class A {
  /** The address. */
  @IsString() @IsEmail({} /* any */)
  email: string;
  @IsString() note: string;
  @IsString() @IsNotEmpty() name: string;
  @IsOptional() @IsString() @IsNotEmpty() nick?: string;
  @IsOptional() @IsInt() @Min(1) page: number = 1;
  @IsString() @IsEnum(Role) role: Role;
  @IsOptional() @IsArray() @IsUUID('4', { each: true }) ids?: string[];
  @IsOptional() @IsUrl({ protocols: ['https'], require_tld: false }) site?: string;
  @IsOptional() @IsMongoId() owner?: string;
  @Length(8, 64) password: string;
}
`,
    `import {
  each,
  isDefined,
  isEmail,
  isEnum,
  isInteger,
  isRequired,
  isString,
  isUrl,
  isUuid,
  lengthBetween,
  minLength,
  minValue,
  nullable,
  Validated,
} from 'classvalid';
import { isMongoId } from 'classvalid/formats';
enum Role { Admin = 'admin' }
export class A {
  /** The address. */
  /* any */
  @Validated(isRequired(), isEmail())
  email: string;
  @Validated(isDefined(), isString()) note: string;
  @Validated(isRequired(), isString()) name: string;
  @Validated(minLength(1)) nick?: string;
  @Validated(isInteger(), minValue(1), nullable()) page: number = 1;
  @Validated(isRequired(), isEnum(Role)) role: Role;
  @Validated(each(isUuid({ version: 4 }))) ids?: string[];
  @Validated(isUrl({ protocols: ['https'] })) site?: string;
  @Validated(isMongoId()) owner?: string;
  @Validated(isRequired(), lengthBetween(8, 64), { trim: false }) password: string;
}
`,
  ],
  'rewrites a class that 0.2.0 has moved': [
    `import { Type } from 'class-transformer';
import { each, isDefined, isString, nested, notNull } from 'classvalid';
import { classic, ifPresent, keepRules, Validated } from 'classvalid/classic';
import { PartialType } from '@nestjs/mapped-types';
export class Line { @Validated(isDefined(), isString(), classic.maxLength(9), ifPresent(classic.isNotEmpty())) sku: string; }
export class Order {
  @Validated(notNull(), each(nested(() => Line)))
  @Type(() => Line)
  lines: Line[];
}
export class Patch extends keepRules(PartialType)(Order) {}
`,
    `import { each, isRequired, maxLength, nested, notNull, PartialType, Validated } from 'classvalid';
export class Line { @Validated(isRequired(), maxLength(9)) sku: string; }
export class Order {
  @Validated(notNull(), each(nested(() => Line)))
  lines: Line[];
}
export class Patch extends PartialType(Order) {}
`,
  ],
  'keeps @Type where class-transformer may still build the class': [
    `import { plainToInstance, Type } from 'class-transformer';
import { IsBoolean, IsDefined, ValidateNested } from 'class-validator';
class Flags { @IsBoolean() on: boolean; }
class Job { @IsDefined() @ValidateNested() @Type(() => Flags) flags: Flags; }
export const job = plainToInstance(Job, {});
`,
    `import { plainToInstance, Type } from 'class-transformer';
import { isBoolean, isRequired, nested, Validated } from 'classvalid';
class Flags { @Validated(isRequired(), isBoolean()) on: boolean; }
class Job { @Validated(isRequired(), nested(() => Flags)) @Type(() => Flags) flags: Flags; }
export const job = plainToInstance(Job, {});
`,
  ],
  'keeps custom messages, and a classic rule where no plain one can do the same': [
    `import { IsOptional, IsUrl, MaxLength, MinLength } from 'class-validator';
export class A {
  @MinLength(3, { message: "$property's least is $constraint1" }) a: string;
  @IsOptional() @MaxLength(3, { message: '$value is long' }) b?: string;
  @IsOptional() @IsUrl({ host_whitelist: ['example.com'] }) c?: string;
}
`,
    `import { isRequired, minLength, Validated } from 'classvalid';
import * as classic from 'classvalid/classic-rules';
export class A {
  @Validated(isRequired("a's least is 3"), minLength(3, "a's least is 3")) a: string;
  @Validated(classic.maxLength(3, { message: '$value is long' })) b?: string;
  @Validated(classic.isUrl({ host_whitelist: ['example.com'] })) c?: string;
}
`,
  ],
  'says with a rule what a condition says of an absent value': [
    `import { IsBoolean, ValidateIf } from 'class-validator';
export class A {
  @ValidateIf((_, value) => value !== null) @IsBoolean() a: boolean | null;
  @ValidateIf((o) => o.b !== undefined) @IsBoolean() b?: boolean;
  @ValidateIf((o: A) => !o.b) @IsBoolean() c?: boolean;
  @ValidateIf((_, d) => d !== 'all') @IsBoolean() d?: boolean | 'all';
}
`,
    `import { isBoolean, isDefined, isRequired, notNull, nullable, Validated, when } from 'classvalid';
export class A {
  @Validated(isDefined(), nullable(), isBoolean()) a: boolean | null;
  @Validated(notNull(), isBoolean()) b?: boolean;
  @Validated(when((o) => !o.b, isRequired(), isBoolean())) c?: boolean;
  @Validated(when(({ d }) => d !== 'all', isRequired(), isBoolean())) d?: boolean | 'all';
}
`,
  ],
  'casts a rule that contradicts the type of its field, and leaves a default valid': [
    `import { IsDateString, IsNotEmpty, IsOptional } from 'class-validator';
export class A {
  @IsOptional() @IsDateString() day?: Date;
  @IsNotEmpty() tags: string[] = [];
}
`,
    `import { isDefined, type Rule, Validated } from 'classvalid';
import { isIso8601 } from 'classvalid/formats';
export class A {
  @Validated(isIso8601() as Rule) day?: Date;
  @Validated(isDefined()) tags: string[] = [];
}
`,
  ],
  "keeps Nest's mapped type for a field whose decorators only it can copy": [
    `import { PartialType, PickType } from '@nestjs/mapped-types';
import { IsBoolean, IsOptional } from 'class-validator';
export class A { @IsBoolean({ groups: ['a'] }) a: boolean; @IsOptional() b?: unknown; }
export class B extends PartialType(A) {}
export class C extends PickType(A, ['b']) {}
`,
    `import { PartialType } from '@nestjs/mapped-types';
import { IsBoolean } from 'class-validator';
import { PickType, Validated } from 'classvalid';
import { keptDecorators } from 'classvalid/class-validator';
import { keepRules } from 'classvalid/classic';
export class A { @Validated(keptDecorators()) @IsBoolean({ groups: ['a'] }) a: boolean; @Validated() b?: unknown; }
export class B extends keepRules(PartialType)(A) {}
export class C extends PickType(A, ['b']) {}
`,
  ],
};

const STAYING = `import { Type } from 'class-transformer';
import { ValidateNested } from 'class-validator';
export class Chosen { @ValidateNested() @Type((options) => options!.object.kind) value: object; }
export class Holder { @ValidateNested() @Type(() => Chosen) chosen: Chosen; }
`;

const compilerOptions = {
  ...{ target: 'ES2022', module: 'nodenext', types: [], noEmit: true, skipLibCheck: true, noUnusedLocals: true },
  ...{ strict: true, strictPropertyInitialization: false, experimentalDecorators: true, emitDecoratorMetadata: true },
};

const names = Object.keys(CASES);
const fileOf = (name: string) => `case${names.indexOf(name)}.ts`;
let scratch: string;
let app: string;
let summary: string;

beforeAll(async () => {
  scratch = scratchFolder('migrate');
  installIn(scratch, 12);
  app = writeFiles(join(scratch, 'app'), {
    ...Object.fromEntries(names.map((name) => [fileOf(name), CASES[name]![0]])),
    'staying.ts': STAYING,
    'package.json': '{ "type": "module" }',
    'tsconfig.json': JSON.stringify({ compilerOptions }),
  });
  summary = await outputOf(buildCommand(scratch)(app, '--native', '.'));
}, PATIENCE_MS);

afterAll(() => rmSync(scratch, { recursive: true, force: true }));

it.each(names)('%s', (name) => {
  expect(readFiles(app, [fileOf(name)])[fileOf(name)]).toBe(CASES[name]![1]);
});

it('writes what compiles', async () => expect((await runNode([TSC], app)).stdout).toBe(''), PATIENCE_MS);

it('leaves untouched a class that it cannot take all the way, and one that holds it', () => {
  expect(readFiles(app, ['staying.ts'])).toEqual({ 'staying.ts': STAYING });
  expect(summary).toContain('staying.ts:3 Chosen: in Chosen, the class that value holds is chosen at run time');
  expect(summary).toContain('staying.ts:4 Holder: Holder.chosen holds Chosen');
});

it('prints the set-up, since there is no module to edit', () => {
  expect(summary).toMatch(
    /Found no module to edit[^]*forRoot\(\{\s+trim: false,\s+extra: 'allow',[^]*fallback: new ClassicPipe\(\),/,
  );
});

it('announces by cause, with the line that the field is on now, and only what its other rules let through', () => {
  const blank = summary.split('\n\n').find((section) => section.startsWith('isRequired() refuses blank text'))!;
  expect(blank.split('\n').filter((line) => line.includes('case0'))).toEqual([
    '  case0.ts:25 A.name: now refuses " "',
    '  case0.ts:32 A.password: now refuses "        "',
  ]);
});
