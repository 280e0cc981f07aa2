// What `allFailures` costs beside the plain call: node bench/all-failures.mjs, after a build.
import { configure, decorate, isEmail, isInteger, isRequired, matchesRegex, maxLength } from 'classvalid';
import { minLength, minValue, safeParse } from 'classvalid';
import { median, timePerCall } from './timing.mjs';

const ROUNDS = 15;
const SLICE_MS = 25;

class SignUp {}
decorate(SignUp, {
  name: [isRequired(), minLength(2), maxLength(50)],
  email: [isRequired(), isEmail(), maxLength(100)],
  age: [isInteger(), minValue(13)],
  password: [isRequired(), minLength(8), matchesRegex(/\d/), matchesRegex(/[A-Z]/), matchesRegex(/[a-z]/)],
});

const poolWith = (password) =>
  Array.from({ length: 64 }, (_, n) =>
    JSON.parse(JSON.stringify({ name: `User ${n}`, email: `user${n}@example.com`, age: 20 + n, password })),
  );

const POOLS = { valid: poolWith('Long enough 1'), 'one rule fails': poolWith('Ab1'), 'three fail': poolWith('abc') };
const ALL = { allFailures: true };
const CALLS = [(input) => safeParse(SignUp, input), (input) => safeParse(SignUp, input, ALL)];

for (const jit of [true, false]) {
  configure({ jit });
  for (const [name, pool] of Object.entries(POOLS)) {
    const rounds = Array.from({ length: ROUNDS }, () => CALLS.map((call) => timePerCall(call, pool, SLICE_MS)));
    const [plain, all] = CALLS.map((_, side) => median(rounds.map((round) => round[side])).toFixed(0));
    const ratio = median(rounds.map(([first, second]) => second / first)).toFixed(2);
    console.log(`${jit ? 'generated' : 'interpreted'}, ${name}: ${plain} ns, and ${all} ns with it: ${ratio} times`);
  }
}
