import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { outputOf, PATIENCE_MS, runNode, scratchFolder, TSC } from '../support/child-process';
import { buildCommand, installIn, readFiles, writeFiles } from './command';
import { generate } from './differential/generate';
import { mainWith } from './differential/main';

// Generates an application, moves a copy of it, and gives both the same requests. MIGRATE_SEED tries other ones.

interface Answer {
  name: string;
  way: number;
  input: unknown;
  status: number | string;
  value?: unknown;
  custom: string[];
}

const SEED = Number(process.env.MIGRATE_SEED ?? 1);
const CLASSES = Number(process.env.MIGRATE_CLASSES ?? 80);

const compilerOptions = {
  ...{ target: 'ES2022', module: 'nodenext', types: ['node'], rootDir: '.', skipLibCheck: true },
  ...{ strict: true, strictPropertyInitialization: false, experimentalDecorators: true, emitDecoratorMetadata: true },
};

const SKIPS =
  '{ skipMissingProperties: true }, { skipNullProperties: true }, { skipUndefinedProperties: true, stopAtFirstError: true }';

const SETUPS = [
  { nest: 12, type: 'module', useDefineForClassFields: true, moreOptions: '' },
  { nest: 11, type: 'commonjs', useDefineForClassFields: false, moreOptions: '' },
  { nest: 10, type: 'commonjs', useDefineForClassFields: false, moreOptions: SKIPS },
] as const;

// The older majors run from spec/majors/jest.config.ts.
const majors = (globalThis as { NEST_MAJORS?: number[] }).NEST_MAJORS ?? [12];

describe.each(SETUPS.filter(({ nest }) => majors.includes(nest)))(
  'on Nest $nest',
  ({ nest, type, useDefineForClassFields, moreOptions }) => {
    const { files: dtos, inputs } = generate(SEED * 100 + nest, CLASSES, 20);
    const files = { ...dtos, 'main.ts': mainWith(moreOptions) };
    let scratch: string;
    let migrate: ReturnType<typeof buildCommand>;
    let summary: string;
    let typeErrors: string[];
    let before: Answer[];
    let after: Answer[];

    beforeAll(async () => {
      scratch = scratchFolder('migrate');
      installIn(scratch, nest);
      migrate = buildCommand(scratch);
      writeFiles(scratch, {
        'inputs.json': JSON.stringify(inputs),
        'tsconfig.json': JSON.stringify({
          compilerOptions: { ...compilerOptions, useDefineForClassFields },
          include: ['before', 'after'],
        }),
      });
      for (const side of ['before', 'after'])
        writeFiles(join(scratch, side), { ...files, 'package.json': JSON.stringify({ type }) });
      summary = await outputOf(migrate(join(scratch, 'after'), '.'));
      typeErrors = (await runNode([TSC, '--outDir', '.out'], scratch)).stdout.split(/\n(?! )/).filter(Boolean);
      const answersOf = async (side: string): Promise<Answer[]> => {
        writeFiles(join(scratch, '.out', side), { 'package.json': JSON.stringify({ type }) });
        await outputOf(runNode([join(scratch, '.out', side, 'main.js')], join(scratch, side)));
        return JSON.parse(readFileSync(join(scratch, side, 'answers.json'), 'utf8'));
      };
      [before, after] = await Promise.all([answersOf('before'), answersOf('after')]);
    }, PATIENCE_MS);

    afterAll(() => process.env.MIGRATE_SEED ?? rmSync(scratch, { recursive: true, force: true }));

    const differing = (differs: (old: Answer, now: Answer) => boolean) =>
      before
        .flatMap((old, index) =>
          differs(old, after[index]!) ? JSON.stringify({ old, now: { ...after[index], input: undefined } }) : [],
        )
        .slice(0, 5);

    it('moves all but one class, most fields to rules of our own, and all the set-up', () => {
      const [, moved, bridged] = /Moved (\d+) fields in \d+ classes, (\d+) of them/.exec(summary)!.map(Number);
      expect(bridged! / moved!).toBeLessThan(0.5);
      expect(summary).toContain('Left 3 fields in 1 class.');
      expect(readFiles(join(scratch, 'after'), ['main.ts'])['main.ts']).not.toMatch(
        /class-validator|new (Validation|ParseArray)Pipe/,
      );
    });

    it('is asked requests of which many pass and many fail', () => {
      const share = before.filter(({ status }) => status === 200).length / before.length;
      expect([share > 0.25, share < 0.75]).toEqual([true, true]);
    });

    it('adds no type error', () => {
      const of = (side: string) =>
        typeErrors
          .filter((error) => error.startsWith(side))
          .map((error) => error.replace(/^\w+\/|\(\d+,\d+\)|\n[^]*/g, ''));
      expect(of('after')).toEqual(of('before'));
    });

    it('gives each request the same status, and the handler the same value', () => {
      expect(
        differing((old, now) => old.status !== now.status || JSON.stringify(old.value) !== JSON.stringify(now.value)),
      ).toEqual([]);
    });

    it('words each custom message as it was', () => {
      expect(after.filter(({ custom }) => custom.length > 0).length).toBeGreaterThan(100);
      // A message starts with the names of its decorator and field.
      const isLike = (first: string, second: string) => first.split(' ', 3).join() === second.split(' ', 3).join();
      const isReworded = (message: string, old: string[]) =>
        !old.includes(message) && old.some((other) => isLike(other, message));
      expect(differing((old, now) => now.custom.some((message) => isReworded(message, old.custom)))).toEqual([]);
      expect(after.flatMap(({ custom }) => custom).filter((message) => /\$property|\{field/.test(message))).toEqual([]);
    });

    it(
      'changes nothing on a second run',
      async () => {
        const moved = readFiles(join(scratch, 'after'), Object.keys(files));
        expect(await outputOf(migrate(join(scratch, 'after'), '.'))).toContain('Changed 0 files');
        expect(readFiles(join(scratch, 'after'), Object.keys(files))).toEqual(moved);
      },
      PATIENCE_MS,
    );
  },
);
