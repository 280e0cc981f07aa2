import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { outputOf, PATIENCE_MS, runNode, scratchFolder } from '../support/child-process';
import { buildCommand, installIn, writeFiles } from './command';

const FORM = `import 'reflect-metadata';
import { plainToInstance, Type } from 'class-transformer';
import { ArrayNotEmpty, IsDateString, IsEmail, IsIn, IsInt, IsNotEmpty, IsOptional, IsUrl, IsUUID, Length, Matches, Min, validateSync, ValidateNested } from 'class-validator';

class Address {
  @IsNotEmpty() @Length(2, 40) city: string;
  @Matches(/^\\d{5}$/, { message: 'Five digits' }) zip: string;
}

class SignUp {
  @IsEmail() email: string;
  @IsOptional() @IsUrl() site?: string;
  @IsOptional() @IsUUID() referrer?: string;
  @IsOptional() @IsDateString() born?: string;
  @IsOptional() @IsInt() @Min(1) seats?: number;
  @IsOptional() @IsIn(['free', 'paid']) plan?: string;
  @ArrayNotEmpty() @ValidateNested({ message: 'Give addresses' }) @Type(() => Address) addresses: Address[];
}

const form = plainToInstance(SignUp, { email: 'ann', site: 'example.com', addresses: [{ city: 'Oslo' }] });
console.log(validateSync(form).map(({ property }) => property).join());
`;

let scratch: string;

afterAll(() => rmSync(scratch, { recursive: true, force: true }));

it(
  'leaves a small application that bundles to under 70 kB gzipped',
  async () => {
    scratch = scratchFolder('migrate');
    installIn(scratch, 12);
    const app = writeFiles(join(scratch, 'app'), { 'form.ts': FORM, 'package.json': '{}' });
    expect(await outputOf(buildCommand(scratch)(app, '.'))).toContain('Moved 9 fields');

    const [bundle] = buildSync({
      entryPoints: [join(app, 'form.ts')],
      tsconfigRaw: { compilerOptions: { experimentalDecorators: true } },
      bundle: true,
      minify: true,
      write: false,
    }).outputFiles;
    writeFiles(app, { 'bundle.js': bundle!.text });
    expect(await outputOf(runNode(['bundle.js'], app))).toBe('email,addresses\n');
    expect(gzipSync(bundle!.contents).length).toBeLessThan(70_000);
  },
  PATIENCE_MS,
);
