import { buildSync, type BuildOptions } from 'esbuild';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { outputOf, PATIENCE_MS, ROOT, runNode, scratchFolder } from '../support/child-process';

jest.setTimeout(PATIENCE_MS);

const inside = scratchFolder('transformer');
const outside = mkdtempSync(join(tmpdir(), 'classvalid-'));
afterAll(() => [inside, outside].forEach((folder) => rmSync(folder, { recursive: true })));

const MODEL = `class Page {}; decorate(Page, { size: [isInteger()] });`;
const DECORATED = `${MODEL} Type(() => Number)(Page.prototype, 'size');`;

const PUBLIC = `
  import { Type } from 'class-transformer';
  import { decorate, isInteger } from 'classvalid';
  import { validatePlain } from 'classvalid/transformer';
  ${DECORATED}
  console.log(JSON.stringify(validatePlain(Page, { size: '2' })));`;

const adapter = (model: string) => `
  import { decorate, isInteger } from './lib/index';
  import { libraryFor } from './lib/compat/class-transformer/detect';
  import { parseValue } from './lib/adapters/http/parse-value';
  ${model}
  Promise.resolve().then(() => parseValue(Page, { size: '2' }, {})).catch((error) => error.validations)
    .then((result) => console.log(!!libraryFor(Page), JSON.stringify(result)));`;

const WITH_DECORATORS = adapter(`import { Type } from 'class-transformer'; ${DECORATED}`);

function runBundle(contents: string, folder: string, options: BuildOptions) {
  const outfile = join(folder, options.format === 'esm' ? 'main.mjs' : 'main.cjs');
  buildSync({ stdin: { contents, resolveDir: ROOT }, bundle: true, platform: 'node', outfile, ...options });
  return outputOf(runNode([outfile]));
}

describe.each(['cjs', 'esm'] as const)('as %s', (format) => {
  const external = ['class-transformer'];

  it('validatePlain runs from the built package', async () => {
    expect(await runBundle(PUBLIC, inside, { format, bundle: false })).toBe('{"size":2}\n');
  });

  it('an adapter finds the decorators', async () => {
    expect(await runBundle(WITH_DECORATORS, inside, { format, external })).toBe('true {"size":2}\n');
  });

  it('an adapter works without class-transformer', async () => {
    expect(await runBundle(adapter(MODEL), outside, { format, external })).toBe(
      'false {"size":"Must be an integer"}\n',
    );
  });
});

describe('in a bundle that takes the ES module build of class-transformer', () => {
  const mainFields = ['module', 'main'];

  it('validatePlain finds the decorators', async () => {
    expect(await runBundle(PUBLIC, outside, { platform: 'browser', mainFields })).toBe('{"size":2}\n');
  });

  it('an adapter finds them', async () => {
    expect(await runBundle(WITH_DECORATORS, outside, { mainFields })).toBe('true {"size":2}\n');
  });
});
