// How long tsc takes to check 500 classes with the strict `Validated`, and with the main entry's. Build first.
// Usage: node bench/type-check.mjs [6|5.9] [standard|experimental] [rounds]
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const CLASSES = 500;
const MOST_RATIO = 2;

const root = fileURLToPath(new URL('..', import.meta.url));
const [version = '6', mode = 'standard', rounds = '3'] = process.argv.slice(2);
const home = { 6: '.', 5.9: 'spec/majors/typescript-5' }[version];
if (!home || !['standard', 'experimental'].includes(mode) || !(rounds > 0)) {
  throw new Error('Usage: node bench/type-check.mjs [6|5.9] [standard|experimental] [rounds]');
}

// Literals, options and nested classes differ from class to class, as in an application, so that no cache answers for all.
const classSource = (n) => `
export class Dto${n} {
  @Validated(v.isRequired(), v.isUuid()) id!: string;
  @Validated(v.isRequired(), v.minLength(2), v.maxLength(80), { description: 'Name ${n}' }) name!: string;
  @Validated(v.isEmail()) email?: string;
  @Validated(v.isInteger(), v.minValue(1), { default: ${n} }) limit!: number;
  @Validated(v.isRequired(), v.isIn(['a${n}', 'b${n}'])) kind!: 'a${n}' | 'b${n}';
  @Validated(v.isDateObject(), v.nullable()) seen?: Date | null;
  @Validated(v.each(v.isString()), v.maxItems(9)) tags?: string[];
  @Validated(v.each(v.nested(() => Dto${n >> 1}))) parts?: Dto${n >> 1}[];
}`;

function writeProject(folder, entry) {
  const compilerOptions = {
    target: 'ES2022',
    module: 'node16',
    types: [],
    strict: true,
    skipLibCheck: true,
    noEmit: true,
    experimentalDecorators: mode === 'experimental',
  };
  const classes = Array.from({ length: CLASSES }, (_, n) => classSource(n));
  mkdirSync(folder);
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  writeFileSync(
    join(folder, 'dtos.ts'),
    `import * as v from 'classvalid';\nimport { Validated } from '${entry}';\n${classes.join('\n')}`,
  );
}

/** The compiler's own figure for checking, which leaves out the start-up and parsing that both sides share. */
function secondsFor(cwd) {
  const tsc = join(root, home, 'node_modules/typescript/bin/tsc');
  const report = execFileSync(process.execPath, [tsc, '--diagnostics'], { cwd, encoding: 'utf8' });
  return Number(/Check time:\s+([\d.]+)s/.exec(report)[1]);
}

const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

mkdirSync(join(root, '.scratch'), { recursive: true });
const scratch = mkdtempSync(join(root, '.scratch', 'type-check-'));
try {
  const folders = [join(scratch, 'plain'), join(scratch, 'strict')];
  writeProject(folders[0], 'classvalid');
  writeProject(folders[1], 'classvalid/strict');
  const pairs = Array.from({ length: Number(rounds) }, () => folders.map(secondsFor));
  const [plain, strict] = [0, 1].map((side) => median(pairs.map((pair) => pair[side])));
  const ratio = median(pairs.map((pair) => pair[1] / pair[0]));
  console.log(
    `TypeScript ${version}, ${mode} decorators, ${CLASSES} classes: plain ${plain} s, strict ${strict} s, ` +
      `ratio ${ratio.toFixed(2)} (at most ${MOST_RATIO})`,
  );
  if (!(ratio <= MOST_RATIO)) process.exitCode = 1;
} finally {
  rmSync(scratch, { recursive: true });
}
