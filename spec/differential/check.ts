// The seeded run of .ci/run. `npm run fuzz` goes on with fresh seeds.
import { runRound, SEED } from '../properties/rounds';
import { counts, DIFFERENTIAL } from './differential';
import { propertiesThatPassReleased, stopReleased } from './released';

const SEEDS = [1, 2, 3];

/** A correction that matched much of the work would leave little of it compared. */
const LEAST_SAME = 0.95;

async function check() {
  for (const seed of SEEDS) await runRound(DIFFERENTIAL, seed);
  console.table(counts);
  const total = Object.values(counts).reduce((sum, count) => sum + count);
  if (counts.same! < total * LEAST_SAME) throw new Error(`Only ${counts.same} of ${total} steps gave the same`);
  const toothless = await propertiesThatPassReleased(SEED);
  if (toothless.length > 0) throw new Error(`These find none of the release's known faults: ${toothless.join('; ')}`);
}

check()
  .catch((error) => {
    console.error(error.message);
    process.exitCode = 1;
  })
  .finally(stopReleased);
