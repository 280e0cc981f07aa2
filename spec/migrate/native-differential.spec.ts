import { cpSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { ancestryIn, announcedIn, covers, type Announced } from './differential/announced';
import type { Comparison } from '../../migrate/trial/differences';
import { outputOf, PATIENCE_MS, runNode, scratchFolder, TSC } from '../support/child-process';
import { buildCommand, installIn, readFiles, writeFiles } from './command';
import { generate } from './differential/generate';

// Generates applications, rewrites copies with --native, and holds the report against what both sides really answer.
// MIGRATE_SEED tries other ones.

jest.setTimeout(PATIENCE_MS);

const SEED = Number(process.env.MIGRATE_SEED ?? 1);
const CLASSES = Number(process.env.MIGRATE_CLASSES ?? 24);

const compilerOptions = {
  ...{ target: 'ES2022', module: 'nodenext', types: ['node'], rootDir: '.', outDir: '.out', skipLibCheck: true },
  ...{ strict: true, strictPropertyInitialization: false, experimentalDecorators: true, emitDecoratorMetadata: true },
};

const APPLICATIONS = [
  { name: 'strict', options: '{ transform: true, whitelist: true, forbidNonWhitelisted: true }', runs: [['--native']] },
  { name: 'moved', options: '{ whitelist: true }', runs: [[], ['--native', '--trim']] },
  {
    name: 'implicit',
    options: '{ transform: true, transformOptions: { enableImplicitConversion: true } }',
    runs: [['--native']],
  },
  { name: 'skipping', options: '{ transform: true, skipMissingProperties: true }', runs: [['--native']] },
].map((application, index) => ({ ...application, dtos: generate(SEED * 100 + index, CLASSES, 0).files }));

const setUpWith = (options: string) => ({
  'package.json': '{ "type": "module" }',
  'app.module.ts': `import { Module } from '@nestjs/common';
import './dtos.js';

@Module({})
export class AppModule {}
`,
  'main.ts': `import 'reflect-metadata';
import { ValidationPipe } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { AppModule } from './app.module.js';

export async function bootstrap() {
  const app = await NestFactory.create(AppModule, { logger: false, abortOnError: false });
  app.useGlobalPipes(new ValidationPipe(${options}));
  return app;
}
`,
});

let scratch: string;
let migrate: ReturnType<typeof buildCommand>;
let typeErrors: string[];

beforeAll(async () => {
  scratch = scratchFolder('migrate');
  installIn(scratch, 12);
  migrate = buildCommand(scratch);
  for (const { name, options, runs, dtos } of APPLICATIONS) {
    const folder = writeFiles(join(scratch, name, 'after'), { ...dtos, ...setUpWith(options) });
    for (const [index, flags] of runs.entries()) {
      cpSync(folder, join(scratch, name, `before${index}`), { recursive: true });
      await outputOf(migrate(folder, ...flags, ...(flags.length > 0 ? ['--report', '../report.md'] : []), '.'));
    }
  }
  writeFiles(scratch, {
    'tsconfig.json': JSON.stringify({ compilerOptions }),
    '.out/package.json': '{ "type": "module" }',
  });
  typeErrors = (await runNode([TSC], scratch)).stdout.split(/\n(?! )/).filter(Boolean);
  const runner = {
    entryPoints: [join(__dirname, 'differential/native-runner.ts')],
    outfile: join(scratch, '.out/runner.js'),
  };
  buildSync({ ...runner, bundle: true, packages: 'external', platform: 'node', format: 'esm' });
});

afterAll(() => process.env.MIGRATE_SEED ?? rmSync(scratch, { recursive: true, force: true }));

/** Compares a side with the application as it was just ahead of --native. */
async function comparisonOf(name: string, side = 'after'): Promise<Comparison> {
  const output = join(scratch, name, `${side}.json`);
  const { runs } = APPLICATIONS.find((each) => each.name === name)!;
  const folders = ['before0', `before${runs.length - 1}`, side].map((each) => join(scratch, '.out', name, each));
  await outputOf(runNode(['.out/runner.js', ...folders, join(scratch, name, 'report.md'), output], scratch));
  return JSON.parse(readFileSync(output, 'utf8'));
}

describe.each(APPLICATIONS)('under $options', ({ name, dtos }) => {
  const ancestry = ancestryIn(Object.values(dtos));
  const unannounced = ({ differences }: Comparison, lines: Announced[]) =>
    differences.filter((difference) => !lines.some((line) => covers(line, difference, ancestry)));
  let comparison: Comparison;
  let report: string;

  beforeAll(async () => {
    comparison = await comparisonOf(name);
    report = readFileSync(join(scratch, name, 'report.md'), 'utf8');
  });

  it('rewrites most fields, and finds a request that passes for most classes', () => {
    const [, rewritten, left] = /Rewrote (\d+) fields.* Left (\d+)/.exec(report)!.map(Number);
    expect(rewritten).toBeGreaterThan(left!);
    expect(comparison.unreached.length).toBeLessThan(CLASSES / 3);
  });

  it('adds no type error', () => {
    const of = (side: string) =>
      typeErrors
        .filter((error) => error.startsWith(`${name}/${side}`))
        .map((error) => error.replace(/^\w+\/\w+\/|\(\d+,\d+\)|\n[^]*/g, ''));
    expect(of('after')).toEqual(of('before0'));
  });

  it('announces every difference', () => {
    expect(comparison.differences.length).toBeGreaterThan(100);
    const found = unannounced(comparison, announcedIn(report)).map(
      (each) => [each.model + each.field + each.effect, JSON.stringify(each)] as const,
    );
    expect([...new Map(found).values()]).toEqual([]);
  });

  it('gives examples that do what it says', () => {
    expect(comparison.untrue.map((line) => JSON.stringify(line))).toEqual([]);
    expect(comparison.confirmed).toBeGreaterThan(10);
  });

  it('would notice if the report lacked a cause', () => {
    const lines = announcedIn(report);
    const causes = [...new Set(lines.map(({ cause }) => cause))];
    const missed = causes.filter(
      (cause) =>
        unannounced(
          comparison,
          lines.filter((line) => line.cause !== cause),
        ).length > 0,
    );
    expect(missed.length).toBeGreaterThanOrEqual(3);
  });

  if (name !== 'strict') return;

  it('would notice if a rewritten class lost a rule', async () => {
    const planted = join(scratch, '.out', name, 'planted');
    cpSync(join(scratch, '.out', name, 'after'), planted, { recursive: true });
    const shared = readFileSync(join(planted, 'shared.js'), 'utf8');
    writeFiles(planted, { 'shared.js': shared.replace('isRequired(), minLength(2)', 'minLength(2)') });
    expect(unannounced(await comparisonOf(name, 'planted'), announcedIn(report))).toContainEqual({
      model: 'Leaf',
      field: 'code',
      part: 'body',
      effect: 'accepts',
      value: null,
    });
  });

  it('changes nothing on a second run', async () => {
    const folder = join(scratch, name, 'after');
    const rewritten = readFiles(folder, Object.keys(dtos));
    expect(await outputOf(migrate(folder, '--native', '.'))).toContain('Changed 0 files');
    expect(readFiles(folder, Object.keys(dtos))).toEqual(rewritten);
  });
});
