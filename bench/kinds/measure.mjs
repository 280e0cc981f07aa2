import { fork } from 'node:child_process';
import { replyOf, ROUND_MS, ROUNDS, WARM_UP_MS } from '../compare.mjs';
import { geometricMean, median } from '../timing.mjs';
import { KINDS } from './catalog.mjs';
import { CLASS_STYLES } from './define.mjs';

const SIDES = ['zod', ...CLASS_STYLES];

/**
 * Median nanoseconds per call of one kind, for each of SIDES, from interleaved rounds.
 * The proof comes last unless `failFirst` is set, since compiled zod is slower once it has seen a bad input.
 */
async function timeKind(name, { rounds = ROUNDS, failFirst }) {
  const children = SIDES.map((side) => fork(new URL('worker.mjs', import.meta.url), [name, side]));
  async function askEach(request) {
    const replies = [];
    for (const child of children) {
      child.send(request);
      replies.push(await replyOf(child));
    }
    return replies;
  }
  try {
    await Promise.all(children.map(replyOf));
    if (failFirst) await askEach({ prove: true });
    await askEach({ milliseconds: WARM_UP_MS });
    const samples = [];
    while (samples.length < rounds) samples.push(await askEach({ milliseconds: ROUND_MS }));
    await askEach({ prove: true });
    return SIDES.map((_, side) => median(samples.map((round) => round[side])));
  } finally {
    children.forEach((child) => child.kill());
  }
}

const MEAN_MUST = 1.25;
const judged = (ratios, must) => [...ratios, must, Math.max(...ratios) <= must ? 'yes' : 'no'];

/** The headings and rows of the table. `only` lists the kinds to run. */
export async function kindsTable({ only = Object.keys(KINDS), ...options }) {
  const unknown = only.find((name) => !Object.hasOwn(KINDS, name));
  if (unknown !== undefined) throw new Error(`There is no kind "${unknown}"; use ${Object.keys(KINDS).join(', ')}`);
  const rows = [];
  const inMean = [];
  for (const name of only) {
    const { label, must, outsideMean } = KINDS[name];
    const [zod, ...ours] = await timeKind(name, options);
    const ratios = ours.map((time) => time / zod);
    rows.push([label, zod, ...ours, ...judged(ratios, must)]);
    if (!outsideMean) inMean.push(ratios);
  }
  if (inMean.length > 1) {
    const means = CLASS_STYLES.map((_, style) => geometricMean(inMean.map((ratios) => ratios[style])));
    rows.push([
      `geometric mean of ${inMean.length}, without the signup`,
      ...SIDES.map(() => ''),
      ...judged(means, MEAN_MUST),
    ]);
  }
  const ratioHeadings = CLASS_STYLES.map((style) => `÷ zod, ${style}`);
  return [['workload', ...SIDES.map((side) => `ns, ${side}`), ...ratioHeadings, 'must', 'met'], rows];
}
