// DOCS='guide|recipes' narrows these checks to the pages whose names match.
import { existsSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { outputOf, PATIENCE_MS, ROOT, runNode, scratchFolder, TSC } from '../support/child-process';
import { anchorsIn, allPages, readPage, relativeLinksIn, samplesIn } from './markdown';

jest.setTimeout(PATIENCE_MS);

const SAMPLE_TIMEOUT_MS = 60_000;
const compilerOptions = {
  target: 'ES2022',
  lib: ['ES2023', 'DOM'],
  module: 'nodenext',
  types: ['node'],
  rootDir: '.',
  strict: true,
  inlineSourceMap: true,
  skipLibCheck: true,
  experimentalDecorators: true,
  emitDecoratorMetadata: true,
};

const filter = process.env.DOCS ?? '';
const pages = allPages().filter((page) => new RegExp(filter).test(page));
// The samples of this page need `npm ci --prefix spec/orms`, so they run only under DOCS=orms, as in .ci/run.
const ORM_PAGE = 'docs/orms.md';
const hasOrms = filter === 'orms';
const samples = pages
  .filter((page) => hasOrms || page !== ORM_PAGE)
  .flatMap((page) => samplesIn(readPage(page)).map((sample) => ({ ...sample, page })))
  .map((sample, index) => ({ ...sample, folder: `sample-${index}` }));

const JEST = join(ROOT, 'node_modules/jest/bin/jest.js');
const isJestTest = (code: string) => code.includes("from '@jest/globals'");

/** Jest runs a sample that is itself a test, and fails if it finds no test there. */
const commandFor = (code: string) =>
  isJestTest(code)
    ? [JEST, '--config', JSON.stringify({ rootDir: '.', testRegex: 'sample.cjs$', transform: {} })]
    : ['--enable-source-maps', 'sample.mjs'];

let scratch: string;
let diagnostics: string[] = [];

beforeAll(async () => {
  scratch = scratchFolder('docs');
  if (samples.length === 0) return;
  if (hasOrms) symlinkSync(join(ROOT, 'spec/orms/node_modules'), join(scratch, 'node_modules'));
  for (const { folder, line, code } of samples) {
    mkdirSync(join(scratch, folder));
    // The blank lines make the compiler's line numbers those of the page.
    writeFileSync(join(scratch, folder, isJestTest(code) ? 'sample.cts' : 'sample.mts'), '\n'.repeat(line) + code);
  }
  writeFileSync(join(scratch, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  const { status, stdout, stderr } = await runNode([TSC, '--pretty', 'false'], scratch);
  if (status !== 0 && !stdout) throw new Error(`tsc ended with ${status}\n${stderr}`);
  diagnostics = stdout.split(/\n(?! )/).filter(Boolean);
});

afterAll(() => rmSync(scratch, { recursive: true, force: true }));

describe('the samples', () => {
  it('are found', () => {
    expect(filter ? pages : samples).not.toEqual([]);
  });

  it('raise no compiler error in another file', () => {
    expect(diagnostics.filter((text) => !text.startsWith('sample-'))).toEqual([]);
  });

  for (const { page, line, folder, code, output } of samples) {
    it(`${page}:${line} compiles and ${output === undefined ? 'runs' : 'prints what the page says'}`, async () => {
      const errors = diagnostics
        .filter((text) => text.startsWith(`${folder}/`))
        .map((text) => text.replace(/^.*?\((\d+),(\d+)\)/, `${page}:$1:$2`));
      expect(errors).toEqual([]);
      const printed = await outputOf(runNode(commandFor(code), join(scratch, folder), SAMPLE_TIMEOUT_MS));
      if (output !== undefined) expect(printed).toBe(output);
    });
  }
});

function resolves(page: string, target: string): boolean {
  const [path, anchor] = decodeURI(target).split('#');
  const file = path ? join(dirname(page), path) : page;
  if (!existsSync(join(ROOT, file))) return false;
  return !anchor || !file.endsWith('.md') || anchorsIn(readPage(file)).includes(anchor);
}

it('has no relative link to a missing file or heading', () => {
  const broken = pages.flatMap((page) =>
    relativeLinksIn(readPage(page))
      .filter(({ target }) => !resolves(page, target))
      .map(({ line, target }) => `${page}:${line} ${target}`),
  );
  expect(broken).toEqual([]);
});

it('keeps the guide within 8,000 words', () => {
  expect(readPage('docs/guide.md').match(/\S+/g)!.length).toBeLessThanOrEqual(8000);
});
