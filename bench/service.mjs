// What changes when the library is used as a real service uses it. Run with --expose-gc.
import assert from 'node:assert';
import { setImmediate } from 'node:timers/promises';
import { parse, safeParse } from 'classvalid';
import { defineSignUp, SignUp } from './models.mjs';
import { median, timePerCall } from './timing.mjs';
import { poolOf, pools } from './workloads.mjs';

function time(call, pool) {
  assert.ok(pool.every((input) => call(input).success));
  timePerCall(call, pool, 1000);
  return median(Array.from({ length: 15 }, () => timePerCall(call, pool, 60)));
}

async function heapInMegabytes() {
  for (let pass = 0; pass < 8; pass++) {
    await setImmediate();
    globalThis.gc();
  }
  return process.memoryUsage().heapUsed / 1e6;
}

const withSuffix = (input, suffix) =>
  Object.fromEntries(Object.entries(input).map(([key, value]) => [key + suffix, value]));

function defineAndUse(count, prefix) {
  return Array.from({ length: count }, (_, n) => {
    const model = defineSignUp(`${prefix}${n}`);
    parse(model, withSuffix(pools.signup[0], `${prefix}${n}`));
    return model;
  });
}

const plain = (input) => safeParse(SignUp, input);
const options = { coerce: false, messages: {}, container: new Map() };
const nanoseconds = { 'one model': time(plain, pools.signup) };

const before = await heapInMegabytes();
for (let call = 0; call < 1e6; call++) plain((call % 2 ? pools.signup : pools.invalid)[call % pools.signup.length]);
const megabytes = { 'after a million calls': (await heapInMegabytes()) - before };

nanoseconds['with options'] = time((input) => safeParse(SignUp, input, options), pools.signup);

const models = defineAndUse(50, 'M');
const inputs = poolOf((n) => withSuffix(pools.signup[n], `M${n % 50}`));
const turns = inputs.map((input, n) => ({ model: models[n % 50], input }));
// Each of the 50 gets a fiftieth of the calls, and so needs longer to be optimised.
timePerCall(({ model, input }) => safeParse(model, input), turns, 4000);
nanoseconds['50 models in turn'] = time(({ model, input }) => safeParse(model, input), turns);

const others = defineAndUse(5000, 'A');
nanoseconds['one model, with 5,000 others in use'] = time(plain, pools.signup);
others.length = 0;

// The first 5,000 have grown the tables that hold classes weakly, so what a second 5,000 leave would be a leak.
const settled = await heapInMegabytes();
defineAndUse(5000, 'B');
megabytes['after 5,000 more classes are used and dropped'] = (await heapInMegabytes()) - settled;

process.send({ nanoseconds, megabytes });
