// One library in a process of its own. It checks the library's verdicts, then times whichever workload it is told to.
import assert from 'node:assert';
import { serve } from './timing.mjs';
import { mustRefuse, pools } from './workloads.mjs';

const name = process.argv[2];
const { signup, order, issuesOf, prepare = (_, input) => input } = await import(`./libraries/${name}.mjs`);

const workloads = {
  signup: { call: signup, pool: pools.signup.map((input) => prepare('signup', input)) },
  order: { call: order, pool: pools.order.map((input) => prepare('order', input)) },
  invalid: { call: (input) => issuesOf(signup(input)), pool: pools.invalid.map((input) => prepare('signup', input)) },
};

for (const [model, inputs] of Object.entries(mustRefuse)) {
  const { call, pool } = workloads[model];
  for (const input of pool) assert.ok(!issuesOf(call(input)), `${name} refuses a valid ${model}`);
  for (const input of inputs) {
    const text = JSON.stringify(input);
    assert.ok(issuesOf(call(prepare(model, JSON.parse(text)))), `${name} accepts ${text}`);
  }
}
for (const input of workloads.invalid.pool) {
  const issues = workloads.invalid.call(input);
  assert.ok((issues.length ?? issues.count) >= 4, `${name} misses one of four bad fields`);
}

serve(workloads);
