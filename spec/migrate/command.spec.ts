import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as theirs from 'class-validator';
import { classic } from 'classvalid/classic';
import { transformSync } from 'esbuild';
import { ARGUMENTS } from '../compat/class-validator/samples';
import { outputOf, PATIENCE_MS, ROOT, run, runNode, scratchFolder, TSC } from '../support/child-process';
import { buildCommand, readFiles, writeFiles, type Files } from './command';

jest.setTimeout(PATIENCE_MS);

const dto = (name: string, more = '') =>
  `import { IsString } from 'class-validator';\n${more}\nexport class ${name} {\n  @IsString() name: string;\n}\n`;
const MAIN = "import { ValidationPipe } from '@nestjs/common';\nimport './users/user';\nnew ValidationPipe();\n";

let scratch: string;
let migrate: ReturnType<typeof buildCommand>;
let count = 0;

const project = (files: Files) => writeFiles(join(scratch, `app${count++}`), { 'package.json': '{}', ...files });

beforeAll(() => {
  migrate = buildCommand((scratch = scratchFolder('migrate')));
});
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

it('knows each built-in decorator, the place of its options and its rule', () => {
  // The command is an ES module, which jest cannot import.
  const source = readFileSync(join(ROOT, 'migrate/src/read/built-ins.ts'), 'utf8');
  const { code } = transformSync(source, { loader: 'ts', format: 'iife', globalName: 'builtIns' });
  const { ARITIES, classicNameOf } = new Function(`${code} return builtIns;`)();
  const decorators = Object.keys(theirs).filter((name) =>
    /^(?!Allow|IsOptional|Validat|Metadata)[A-Z][a-z]/.test(name),
  );
  const arities = decorators.map((name) => [name, Math.max(...(ARGUMENTS[name] ?? [[]]).map((args) => args.length))]);
  expect(Object.fromEntries(ARITIES)).toEqual(Object.fromEntries(arities));
  expect([...decorators.map(classicNameOf), 'nested', 'when'].sort()).toEqual(Object.keys(classic).sort());
});

it('prints the diff and the summary under --dry, and writes nothing', async () => {
  const folder = project({ 'user.ts': dto('User') });
  const { status, stdout, stderr } = await migrate(folder, '--dry', '.');
  expect([status, readFiles(folder, ['user.ts'])]).toEqual([0, { 'user.ts': dto('User') }]);
  expect(stdout).toContain('-  @IsString() name: string;\n+  @Validated(isDefined(), isString()) name: string;');
  expect(stdout).toContain('Default messages that change:\n  @IsString (1)');
  expect(stdout).toContain('Would move 1 field in 1 class');
  expect(stderr).toContain('Reading 1 of 1 files');
});

it('reports the files that it cannot parse or write back, leaves them whole, moves the rest and exits with 1', async () => {
  const folder = project({ 'broken.ts': `${dto('Broken')}const = ;\n`, 'user.ts': dto('User') });
  const latin = Buffer.from(dto('Latin', '// año'), 'latin1');
  writeFileSync(join(folder, 'latin.ts'), latin);
  const { status, stdout } = await migrate(folder, '.');
  expect(status).toBe(1);
  expect(stdout).toMatch(/broken\.ts:6 it does not parse.*\n.*latin\.ts it is not UTF-8/);
  expect(readFileSync(join(folder, 'latin.ts'))).toEqual(latin);
  expect(readFiles(folder, ['broken.ts', 'user.ts'])).toEqual({
    'broken.ts': `${dto('Broken')}const = ;\n`,
    'user.ts': expect.stringContaining('@Validated'),
  });
  expect(readdirSync(folder)).toHaveLength(4);
});

it.each([[[]], [['missing']], [['--wet', '.']]])('refuses the arguments %j', async (args) => {
  expect(await migrate(project({}), ...args)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('classvalid-migrate'),
  });
});

it('keeps a class whose pipe is outside the paths, and moves it once the pipe has moved', async () => {
  const folder = project({ 'main.ts': MAIN, 'users/user.ts': dto('User') });
  expect(await outputOf(migrate(folder, 'users'))).toContain(
    'user.ts:3 User: main.ts:3 would not see its rules: this ValidationPipe is outside the given paths',
  );
  expect(readFiles(folder, ['main.ts', 'users/user.ts'])).toEqual({ 'main.ts': MAIN, 'users/user.ts': dto('User') });
  expect(await outputOf(migrate(folder, 'main.ts'))).toContain(
    'Moved 0 fields in 0 classes, 0 of them through a bridge, and 1 pipe',
  );
  expect(await outputOf(migrate(folder, 'users'))).toContain('Moved 1 field in 1 class');
});

it('leaves each class that it cannot move exactly, and says why', async () => {
  const user = "import './user';\n";
  const cases: Record<string, [Files, reason: string]> = {
    child: [
      {
        '../outside.ts':
          "import { PickType } from '@nestjs/swagger';\nimport { User } from './child/user';\nclass B extends PickType(User, ['name']) {}",
      },
      'its file is outside the given paths',
    ],
    direct: [
      { 'main.ts': `${user}import { Validator } from 'class-validator';\nnew Validator();` },
      'Validator uses class-validator directly',
    ],
    required: [{ 'main.js': `${user}require('class-validator');` }, "require('class-validator') cannot be followed"],
    framework: [
      { 'main.ts': "import { useExpressServer } from 'routing-controllers';\nuseExpressServer();" },
      'routing-controllers calls class-validator itself',
    ],
    mixin: [
      { 'main.ts': "import { User } from './user';\ndeclare const mix: any;\nclass B extends mix(User) {}" },
      'it is not known which rules mix() passes on',
    ],
    called: [
      {
        'main.ts':
          "import { IsInt } from 'class-validator';\nimport { User } from './user';\nIsInt()(User.prototype, 'age');",
      },
      'a call decorates its prototype',
    ],
    old: [
      { 'package.json': '{ "dependencies": { "class-validator": "^0.13.2" } }' },
      'class-validator is older than 0.14',
    ],
    module: [
      { 'main.ts': `${user}import { ValidatedModule } from 'classvalid/nest';\nValidatedModule.forRoot();` },
      'ValidatedModule has no "fallback"',
    ],
  };
  const folder = project({ 'package.json': '{ "workspaces": ["*"] }' });
  // The version is read from the nearest installed copy, which would be the checkout's.
  writeFiles(folder, { 'old/node_modules/class-validator/package.json': '{ "version": "0.13.2" }' });
  for (const [name, [files]] of Object.entries(cases))
    writeFiles(join(folder, name), { 'package.json': '{}', 'user.ts': dto('User'), ...files });
  const lines = (await outputOf(migrate(folder, ...Object.keys(cases)))).split('\n');
  for (const [name, [, reason]] of Object.entries(cases))
    expect(lines.find((line) => line.includes(`  ${join(name, 'user.ts')}:3 User:`))).toContain(reason);
  expect(lines.at(-2)).toBe('Left 8 fields in 8 classes. Changed 0 files.');
});

it('lists the fields that classvalid/strict then refuses, and those that validatePlain would read otherwise', async () => {
  const fields = {
    sound: '@v.IsEmail() sound!: string',
    loose: '@v.IsOptional() @v.IsInt() loose?: number',
    role: "@v.IsIn(['a', 'b']) role!: 'a' | 'b'",
    list: '@v.IsArray() @v.IsString({ each: true }) list!: string[]',
    item: '@v.IsDefined() @v.ValidateNested() @Type(() => Item) item!: Item',
    anything: '@v.IsOptional() anything: any',
    missing: '@v.IsOptional() @v.IsString() missing!: string',
    limit: '@v.IsOptional() @v.IsInt() @Type(() => Number) limit: number = 20',
    untyped: '@v.IsNotEmpty() untyped!: string',
    literal: "@v.IsString() literal!: 'a' | 'b'",
    wrong: '@v.IsString() wrong!: number',
    elements: '@v.IsArray() elements!: string[]',
    content: '@v.IsObject() content!: Item',
    sometimes: '@v.ValidateIf((o) => o.sound) @v.IsString() sometimes?: string',
  };
  const head =
    "import { Type } from 'class-transformer';\nimport * as v from 'class-validator';\nclass Item { @v.IsString() name!: string }\n";
  const compilerOptions = {
    target: 'ES2022',
    module: 'nodenext',
    types: [],
    strict: true,
    skipLibCheck: true,
    experimentalDecorators: true,
  };
  const folder = writeFiles(join(scratch, 'strict'), {
    'a.ts': `${head}class A {\n${Object.values(fields).join(';\n')}\n}\n`,
    'tsconfig.json': JSON.stringify({ compilerOptions }),
  });
  const [holes, conversions] = (await outputOf(migrate(folder, '.')))
    .split('\n\n')
    .map((part) => [...part.matchAll(/ A\.(\w+):/g)].map(([, name]) => name));
  expect(holes).toEqual(Object.keys(fields).slice(6));
  expect(conversions).toEqual(['limit']);

  const strict = readFileSync(join(folder, 'a.ts'), 'utf8')
    .replace(/\bValidated }/, '}')
    .replace(/$/, "import { Validated } from 'classvalid/strict';");
  const { stdout } = await runNode([TSC, '--noEmit'], writeFiles(folder, { 'a.ts': strict }));
  const refused = [...stdout.matchAll(/^a\.ts\((\d+)/gm)].map(
    ([, line]) => /(\w+)[!?]?: [^:]*$/.exec(strict.split('\n')[Number(line) - 1]!)![1],
  );
  expect([...new Set(refused)]).toEqual(holes);
});

it('packs into a package whose command runs', async () => {
  const folder = project({ 'app/user.ts': dto('User'), 'app/package.json': '{}' });
  await outputOf(run('npm', ['pack', '--pack-destination', folder], join(ROOT, 'migrate')));
  await outputOf(run('tar', ['-xzf', readdirSync(folder).find((name) => name.endsWith('.tgz'))!], folder));
  expect(readdirSync(join(folder, 'package')).sort()).toEqual(['LICENSE', 'README.md', 'bin', 'dist', 'package.json']);
  expect(await outputOf(runNode(['package/bin/classvalid-migrate.js', 'app'], folder))).toContain('Moved 1 field');
});
