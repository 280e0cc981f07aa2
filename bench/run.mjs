// npm run bench [-- section …] [-- --chart]. It prints Markdown; --chart also redraws docs/performance.svg.
// For the section `kinds`: --only order,dump names the workloads, --rounds 15 shortens the run, and --fail-first times
// processes that have already seen bad input.
import { fork } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { drawChart } from './chart.mjs';
import { compare, LIBRARIES, replyOf, WORKLOADS } from './compare.mjs';
import { bundleSize, loadTimes } from './footprint.mjs';
import { requestRates } from './http.mjs';
import { kindsTable } from './kinds/measure.mjs';

const { values: flags, positionals } = parseArgs({
  options: {
    chart: { type: 'boolean' },
    only: { type: 'string' },
    rounds: { type: 'string' },
    'fail-first': { type: 'boolean' },
  },
  allowPositionals: true,
});

const figure = (value) => value.toLocaleString('en', { maximumSignificantDigits: 3 });

function print(headings, rows) {
  const cells = [headings, headings.map(() => '---'), ...rows];
  const line = (row) => `| ${row.map((cell) => (typeof cell === 'number' ? figure(cell) : cell)).join(' | ')} |`;
  console.log(`${cells.map(line).join('\n')}\n`);
}

const ask = (file, ...execArgv) =>
  replyOf(fork(new URL(file, import.meta.url), { execArgv: ['--expose-gc', ...execArgv] }));

const SITUATIONS = ['one model', 'with options', '5,000 other models in use', '50 models in turn'];

const SECTIONS = {
  async peers() {
    const times = await compare('worker.mjs', Object.keys(LIBRARIES), WORKLOADS);
    const byWorkload = (compute) => WORKLOADS.map(compute);
    print(
      ['ns per call', ...WORKLOADS, 'result'],
      Object.entries(LIBRARIES).map(([name, { label, builds }]) => [
        label,
        ...byWorkload((workload) => times[name][workload]),
        builds ? 'a new object' : 'a verdict',
      ]),
    );
    const ratio = (first, second) => [
      `${LIBRARIES[first].label} ÷ ${LIBRARIES[second].label}`,
      ...byWorkload((workload) => times[first][workload] / times[second][workload]),
    ];
    print(
      ['ratio of times', ...WORKLOADS],
      [
        ratio('class-validator', 'classvalid'),
        ratio('class-validator', 'classvalid-interpreted'),
        ratio('classvalid', 'zod-compiled'),
        ratio('classvalid', 'ajv'),
        ratio('classvalid-validate', 'arktype'),
      ],
    );
    if (flags.chart) writeFileSync('docs/performance.svg', drawChart(times));
  },
  async kinds() {
    const rounds = flags.rounds === undefined ? undefined : Number(flags.rounds);
    if (rounds !== undefined && !(Number.isInteger(rounds) && rounds > 0))
      throw new Error('--rounds takes a whole number above 0');
    print(...(await kindsTable({ only: flags.only?.split(','), rounds, failFirst: flags['fail-first'] })));
  },
  footprint() {
    print(
      ['footprint', 'load and first call, ms', 'browser bundle, kB'],
      Object.entries(loadTimes()).map(([name, time]) => [name, time, bundleSize(name)]),
    );
  },
  async service() {
    const times = await compare('service.mjs', SITUATIONS, ['signup']);
    print(
      ['signup', 'ns per call'],
      SITUATIONS.map((name) => [name, times[name].signup]),
    );
    const megabytes = await ask('heap.mjs');
    print(
      ['heap', 'change in MB'],
      Object.entries(megabytes).map(([name, change]) => [name, change.toFixed(2)]),
    );
  },
  async growth() {
    const cases = await ask('growth.mjs', '--max-old-space-size=256');
    const cell = ({ microseconds, kilobytes }) => `${figure(microseconds)} µs, ${figure(kilobytes)} kB`;
    print(
      ['input at 1×', '1×', '10×', '100×'],
      cases.map(({ name, sizes }) => [name, ...sizes.map(cell)]),
    );
  },
  async http() {
    print(['Nest example', 'requests per second'], Object.entries(await requestRates()));
  },
};

const unknown = positionals.find((name) => !Object.hasOwn(SECTIONS, name));
if (unknown) throw new Error(`There is no section "${unknown}"; use ${Object.keys(SECTIONS).join(', ')}`);

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}\n`);
for (const name of positionals.length > 0 ? positionals : Object.keys(SECTIONS)) await SECTIONS[name]();
