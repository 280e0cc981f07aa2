import { buildSync, type BuildOptions } from 'esbuild';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { outputOf, PATIENCE_MS, ROOT, runNode, scratchFolder } from '../support/child-process';

jest.setTimeout(PATIENCE_MS);

const outside = mkdtempSync(join(tmpdir(), 'classvalid-'));
const inside = scratchFolder('derived');
afterAll(() => [inside, outside].forEach((folder) => rmSync(folder, { recursive: true })));

const PROGRAM = `
  import { Exclude, Expose, instanceToPlain } from 'class-transformer';
  import { IntersectionType, OmitType, PartialType, ValidatedModel, decorate, parse } from 'classvalid';

  const classOf = (Base) => decorate(class extends Base {}, { id: [], name: [], hash: [] });
  const [User, Account, Closed] = [class {}, ValidatedModel, class {}].map(classOf);
  for (const model of [User, Account]) Exclude()(model.prototype, 'hash');
  Exclude()(Closed);
  Expose()(Closed.prototype, 'name');

  const models = [
    OmitType(User, ['id']),
    class extends PartialType(OmitType(Account, ['id'])) {},
    OmitType(Closed, ['id']),
    IntersectionType(decorate(class {}, { page: [] }), OmitType(User, ['id'])),
  ];
  const written = models.map((model) => instanceToPlain(parse(model, { name: 'Ann', hash: 'HASH' })));
  console.log(JSON.stringify(written));`;

async function writtenBy(options: BuildOptions, folder = outside): Promise<object[]> {
  const outfile = join(folder, options.format === 'esm' ? 'main.mjs' : 'main.cjs');
  buildSync({ stdin: { contents: PROGRAM, resolveDir: ROOT }, bundle: true, minify: true, outfile, ...options });
  return JSON.parse(await outputOf(runNode([outfile])));
}

const ann = { name: 'Ann' };

it.each<BuildOptions>([
  { platform: 'node', format: 'cjs' },
  { platform: 'node', format: 'esm' },
  { platform: 'browser', format: 'esm' },
])("instanceToPlain of a derived class hides its source's excluded fields, in the bundle %j", async (options) => {
  expect((await writtenBy(options)).slice(0, 2)).toEqual([ann, ann]);
});

it('heeds an excluded class and a second source too, where class-transformer is left out of the bundle', async () => {
  const written = await writtenBy({ platform: 'node', format: 'cjs', external: ['class-transformer'] }, inside);
  expect(written).toEqual([ann, ann, ann, ann]);
});
