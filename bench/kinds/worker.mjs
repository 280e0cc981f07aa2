// One side of one kind, in a process of its own: node bench/kinds/worker.mjs KIND SIDE.
// Run by itself, as under --cpu-prof, it times the side for three seconds.
import assert from 'node:assert';
import { timePerAsyncCall, timePerCall } from '../timing.mjs';
import { KINDS } from './catalog.mjs';
import { sideOf } from './sides.mjs';

const [name, sideName = 'with fields'] = process.argv.slice(2);
const kind = KINDS[name];
const { expected = (input) => input } = kind;
const { call, prepare, dataOf } = await sideOf(kind, sideName);

/** The data without its classes, and without the `undefined` that a class field holds. */
function plain(value) {
  if (typeof value !== 'object' || value === null || value instanceof Date) return value;
  if (Array.isArray(value)) return value.map(plain);
  const present = Object.entries(value).filter(([, item]) => item !== undefined);
  return Object.fromEntries(present.map(([key, item]) => [key, plain(item)]));
}

const pool = kind.pool.map(prepare);
const time = (milliseconds) => (kind.isAsync ? timePerAsyncCall : timePerCall)(call, pool, milliseconds);

async function prove() {
  for (const input of kind.pool) {
    assert.deepStrictEqual(plain(await dataOf(input)), expected(input), `${name}, ${sideName}: not the expected data`);
  }
  for (const text of kind.refuse.map((input) => JSON.stringify(input))) {
    assert.strictEqual(await dataOf(JSON.parse(text)), undefined, `${name}, ${sideName}: accepts ${text}`);
  }
  return 'proved';
}

if (process.send) {
  process.on('message', async ({ milliseconds }) => process.send(await (milliseconds ? time(milliseconds) : prove())));
  process.send('ready');
} else {
  await time(400);
  console.log(`${Math.round(await time(3000))} ns per call, ${await prove()}`);
}
