// Times ClassicPipe against Nest's ValidationPipe, on the request classes of an application.
// Usage, after `npm run build`: npx tsx bench/classic/run.ts <application> [--nest 10|11|12] [--options JSON]
//   [--sides untouched,moved] [--rounds 3] [--slice 10] [--only PATTERN] [--each] [--work FOLDER]
// With --rounds 0 it only compares the answers. A --work folder is kept, and its rewritten copies are used again.
import { fork, type ChildProcess } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { installIn } from '../../spec/support/install-with-nest';
import type { Answer } from '../../spec/classic/answer';
import { replyOf } from '../compare.mjs';
import { geometricMean, median } from '../timing.mjs';
import { prepare, REWRITES } from './prepare';
import type { Request } from './worker';

const text = (fallback: string) => ({ type: 'string', default: fallback }) as const;
const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    nest: text('11'),
    options: text('{"transform":true,"whitelist":true}'),
    sides: text(['untouched', ...Object.keys(REWRITES)].join()),
    rounds: text('3'),
    slice: text('10'),
    only: text(''),
    each: { type: 'boolean' },
    work: { type: 'string' },
  },
});
if (positionals.length !== 1) throw new Error('Give the folder of one application');

const INPUTS = 60;
const WARM_UP = 2;
const KINDS = ['valid', 'invalid'] as const;
const sides = ['nest', ...flags.sides.split(',')];
const work = flags.work ?? mkdtempSync(join(tmpdir(), 'classic-'));
mkdirSync(work, { recursive: true });
rmSync(join(work, 'node_modules'), { recursive: true, force: true });
prepare(positionals[0]!, work, sides);
installIn(work, Number(flags.nest), undefined, true);

const workers = sides.map((side) => fork(join(import.meta.dirname, 'worker.ts'), [work, side, flags.options]));
await Promise.all(workers.map(replyOf));

const ask = <T>(worker: ChildProcess, request: Request): Promise<T> => (worker.send(request), replyOf(worker));

async function askInTurn<T>(request: Request): Promise<T[]> {
  const replies = [];
  for (const worker of workers) replies.push(await ask<T>(worker, request));
  return replies;
}

interface Row {
  readonly name: string;
  readonly kind: string;
  readonly inputs: string[];
  /** For each round, the nanoseconds of each side. */
  readonly samples: number[][];
}

/** The microseconds of Nest's pipe, and how many times faster each other side is. */
function figuresOf({ samples }: Row): number[] {
  const [nest, ...others] = sides.map((_, side) => median(samples.slice(WARM_UP).map((round) => round[side])));
  return [nest / 1000, ...others.map((time) => nest / time)];
}

const measured: Row[] = [];
const drawn = await ask<[string, string[]][]>(workers[0]!, { draw: INPUTS });
const chosen = drawn.filter(([name]) => new RegExp(flags.only).test(name));
let differences = 0;
for (const [name, inputs] of chosen) {
  const answers = await askInTurn<Answer[]>({ name, inputs });
  const [expected, untouched] = [answers[0]!, answers[sides.indexOf('untouched')]];
  for (const [index, answer] of untouched?.entries() ?? []) {
    if (JSON.stringify(answer) === JSON.stringify(expected[index])) continue;
    if (differences++ < 5) console.log(name, inputs[index], JSON.stringify([expected[index], answer]));
  }
  for (const kind of Number(flags.rounds) > 0 ? KINDS : []) {
    // An input counts only where all sides do the same work with it.
    const fits = ({ outcome }: Answer): boolean => outcome === (kind === 'valid' ? 'accepted' : 'refused');
    const pool = inputs.filter((_, index) => answers.every((all) => fits(all[index]!)));
    if (pool.length > 0) measured.push({ name, kind, inputs: pool, samples: [] });
  }
}
// Each round visits every class, so that all are timed in a process that has seen all the others.
for (let round = 0; round < WARM_UP + Number(flags.rounds); round++) {
  for (const { name, inputs, samples } of measured)
    samples.push(await askInTurn({ name, inputs, milliseconds: Number(flags.slice) }));
}
const rows = measured.map((row) => ({ ...row, figures: figuresOf(row) }));
workers.forEach((worker) => worker.kill());
if (!flags.work) rmSync(work, { recursive: true });

console.log(
  `${chosen.length} classes, ${chosen.length * INPUTS} requests, ${differences} other answers when untouched`,
);
for (const { name, kind, figures } of flags.each ? rows : [])
  console.log(kind.padEnd(8), figures.map((figure) => figure.toFixed(1).padStart(7)).join(''), name);
for (const kind of rows.length > 0 ? KINDS : []) {
  const own = rows.filter((row) => row.kind === kind);
  const column = (side: number): number[] => own.map(({ figures }) => figures[side]!);
  const gains = sides.slice(1).map((side, index) => {
    const ratios = column(index + 1);
    return `${side} ${geometricMean(ratios).toFixed(1)} times as fast (least ${Math.min(...ratios).toFixed(1)})`;
  });
  console.log(`${kind}, ${own.length} classes: Nest ${geometricMean(column(0)).toFixed(1)} µs; ${gains.join('; ')}`);
}
process.exitCode = differences > 0 ? 1 : 0;
