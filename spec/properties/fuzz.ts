import { randomInt } from 'node:crypto';
import { parseArgs } from 'node:util';
import { differential } from '../differential/differential';
import { stopReleased } from '../differential/released';
import { PROPERTIES, runRound } from './rounds';

const USAGE = 'Usage: npm run fuzz -- [seconds] [--only <part of a name>] [--seed <number>]';

function readArguments() {
  const options = { only: { type: 'string', default: '' }, seed: { type: 'string' } } as const;
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  const seconds = Number(positionals[0] ?? 60);
  const seed = values.seed === undefined ? undefined : Number(values.seed);
  const properties = [...PROPERTIES, differential()].filter(({ name }) => name.includes(values.only));
  if (!(seconds > 0) || !Number.isInteger(seed ?? 0) || properties.length === 0) throw new Error(USAGE);
  return { seconds, seed, properties };
}

/** Runs rounds with fresh seeds until the time is up, or one round with the given seed. */
async function fuzz() {
  const { seconds, seed: replayed, properties } = readArguments();
  const rows = properties.map((property) => ({ property, cases: 0, accepted: 0, refused: 0, failed: false }));
  const end = Date.now() + seconds * 1000;
  do {
    for (const row of rows.filter(({ failed }) => !failed)) {
      const { name, runs } = row.property;
      const seed = replayed ?? randomInt(2 ** 31);
      try {
        const { accepted, refused } = await runRound(row.property, seed);
        row.cases += runs;
        row.accepted += accepted;
        row.refused += refused;
      } catch (error) {
        row.failed = true;
        process.exitCode = 1;
        console.error(`FAILED: ${name}\n${(error as Error).message}`);
        console.error(`Replay: npm run fuzz -- --seed ${seed} --only "${name}"\n`);
      }
    }
  } while (replayed === undefined && Date.now() < end && rows.some(({ failed }) => !failed));
  console.table(Object.fromEntries(rows.map(({ property, ...counts }) => [property.name, counts])));
}

fuzz()
  .catch((error) => {
    console.error(error.message);
    process.exitCode = 2;
  })
  .finally(stopReleased);
