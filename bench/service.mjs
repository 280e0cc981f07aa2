// The signup workload in the situations of a real service, one to a process.
import assert from 'node:assert';
import { safeParse } from 'classvalid';
import { SignUp, signupFor, usedModels } from './models.mjs';
import { serve, timePerCall } from './timing.mjs';
import { poolOf, pools } from './workloads.mjs';

const plain = { call: (input) => safeParse(SignUp, input), pool: pools.signup };

const SITUATIONS = {
  'one model': () => plain,
  'with options'() {
    const options = { coerce: false, messages: {}, container: new Map() };
    return { ...plain, call: (input) => safeParse(SignUp, input, options) };
  },
  '5,000 other models in use': () => ({ ...plain, others: usedModels(5000, 'A') }),
  '50 models in turn'() {
    const models = usedModels(50, 'M');
    const pool = poolOf((n) => signupFor(`M${n % 50}`, n)).map((input, n) => ({ model: models[n % 50], input }));
    return { pool, call: ({ model, input }) => safeParse(model, input) };
  },
};

const signup = SITUATIONS[process.argv[2]]();
assert.ok(signup.pool.every((input) => signup.call(input).success));
// Each of 50 models gets a fiftieth of the calls, and so needs longer to be optimised.
timePerCall(signup.call, signup.pool, 2000);
serve({ signup });
