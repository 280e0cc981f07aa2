// DOCS=<part of a path in lib> narrows these checks to some files.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { outputOf, PATIENCE_MS, runNode, scratchFolder, TSC } from '../../support/child-process';
import { allExamples } from './doc-comments';
import { CHECKS, withChecks } from './stated-results';

const compilerOptions = {
  target: 'ES2022',
  lib: ['ES2023', 'DOM'],
  module: 'nodenext',
  types: ['node'],
  strict: true,
  skipLibCheck: true,
  experimentalDecorators: true,
  emitDecoratorMetadata: true,
};

/** Each of these shows that a wrong example would be caught, with a part of what is then reported. */
const WRONG = [
  ['does not compile', "import { nothing } from 'classvalid';", 'TS2305'],
  ['throws', "JSON.parse('{');", 'SyntaxError'],
  ['states a wrong result', '[1 + 1]; // => [3]', 'AssertionError'],
  ['states another error', "JSON.parse('{'); // throws TypeError", 'SyntaxError'],
  ['states an error that does not come', "JSON.parse('1'); // throws", '0 of 1'],
  ['states the result of no expression', 'const two = 1 + 1; // => 2', '0 of 1'],
  ['states a result that is never reached', 'if (Date.now() < 0) 1 + 1; // => 2', '0 of 1'],
] as const;

let count = 0;
function prepare({ file = 'wrong', line = 0, code = '' }) {
  // What an example only declares is not there at run time.
  const runs = !/^declare /m.test(code);
  return { file, line, runs, module: `example-${count++}`, ...withChecks(code) };
}

const examples = allExamples()
  .filter(({ file }) => file.includes(process.env.DOCS ?? ''))
  .map(prepare);
const wrongExamples = WRONG.map(([fault, code, report]) => ({ fault, report, ...prepare({ code }) }));

let scratch: string;
let diagnostics: string[];
let outcomes: Record<string, { claimsHeld?: number; error?: string }>;

beforeAll(async () => {
  scratch = scratchFolder('examples');
  const all = [...examples, ...wrongExamples];
  // The blank lines make the compiler's line numbers those of the source file.
  for (const { module, line, code } of all) writeFileSync(join(scratch, `${module}.mts`), '\n'.repeat(line) + code);
  writeFileSync(join(scratch, 'checks.d.ts'), CHECKS);
  writeFileSync(join(scratch, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  const { stdout, stderr } = await runNode([TSC, '--pretty', 'false'], scratch);
  diagnostics = (stdout + stderr).split(/\n(?! )/).filter(Boolean);
  const modules = all.filter(({ runs }) => runs).map(({ module }) => `${module}.mjs`);
  await outputOf(runNode([join(__dirname, 'run-examples.mjs'), ...modules], scratch));
  outcomes = JSON.parse(readFileSync(join(scratch, 'outcomes.json'), 'utf8'));
}, PATIENCE_MS);

afterAll(() => rmSync(scratch, { recursive: true, force: true }));

function faultsOf({ file, module, claims }: ReturnType<typeof prepare>): string[] {
  const errors = diagnostics.filter((text) => text.startsWith(`${module}.mts`));
  if (errors.length > 0) return errors.map((text) => text.replace(/^.*?\((\d+),\d+\)/, `${file}:$1`));
  const { error, claimsHeld = 0 } = outcomes[`${module}.mjs`] ?? {};
  if (error) return [error];
  return claimsHeld === claims ? [] : [`${claimsHeld} of ${claims} stated results were seen`];
}

it('finds examples, and no compiler error outside them', () => {
  expect(examples).not.toEqual([]);
  expect(diagnostics.filter((text) => !text.startsWith('example-'))).toEqual([]);
});

for (const example of examples) {
  it(`${example.file}:${example.line} compiles${example.runs ? ', and does what it says' : ''}`, () => {
    expect(faultsOf(example)).toEqual([]);
  });
}

it.each(wrongExamples)('catches an example that $fault', (example) => {
  expect(faultsOf(example)).toEqual([expect.stringContaining(example.report)]);
});
