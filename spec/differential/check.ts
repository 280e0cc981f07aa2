// The seeded run of .ci/run. `npm run fuzz` goes on with fresh seeds.
import { isDeepStrictEqual } from 'node:util';
import type { Step } from '../properties/programs/program';
import { runRound } from '../properties/rounds';
import { CORRECTIONS } from './corrections';
import { differential, type Compared } from './differential';
import { REGRESSIONS } from './regressions';
import { stopReleased } from './released';

const SEEDS = [1, 2];

/** Of the regressions that are planted in one route's steps, the share that the corrections may excuse. */
const MOST_EXCUSED = 0.01;

const routes: Record<string, { steps: number; corrected: number; planted: number; excused: number }> = {};
const uses = new Map(CORRECTIONS.map((correction) => [correction, 0]));

/** Each entry alone has too few steps to measure a hundredth. */
const routeOf = ({ route, via }: Step) =>
  via === undefined ? route : via.startsWith('classic') ? 'classic entries' : 'other entries';

async function plantIn(compared: Compared) {
  const { step, today, corrections, judge } = compared;
  const route = (routes[routeOf(step)] ??= { steps: 0, corrected: 0, planted: 0, excused: 0 });
  route.steps++;
  if (corrections.length > 0) route.corrected++;
  for (const correction of corrections) uses.set(correction, uses.get(correction)! + 1);
  for (const regression of Object.values(REGRESSIONS)) {
    const faulty = regression(compared);
    if (!faulty || isDeepStrictEqual(faulty, today)) continue;
    route.planted++;
    if (await judge(faulty)) route.excused++;
  }
}

async function check() {
  for (const seed of SEEDS) await runRound(differential(plantIn), seed);
  console.table(routes);
  for (const [{ was, is }, steps] of uses) console.log(`${steps} steps. Was: ${was}. Is: ${is}.`);
  const lax = Object.entries(routes).filter(([, { planted, excused }]) => excused >= planted * MOST_EXCUSED);
  if (lax.length > 0) throw new Error(`The corrections excuse too much of: ${lax.map(([route]) => route).join(', ')}`);
}

check()
  .catch((error) => {
    console.error(error.message);
    process.exitCode = 1;
  })
  .finally(stopReleased);
