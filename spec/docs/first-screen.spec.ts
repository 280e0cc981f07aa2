import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { installPackedAlone } from '../package/install';
import { outputOf, PATIENCE_MS, runNode, TSC } from '../support/child-process';
import { allPages, firstBlockOf, readPage } from './markdown';

jest.setTimeout(PATIENCE_MS);

const readme = readPage('README.md');
let project: string;

beforeAll(async () => {
  project = await installPackedAlone();
});

afterAll(() => rmSync(project, { recursive: true, force: true }));

it("compiles the README's first sample with its tsconfig in an empty CommonJS package, and prints its output", async () => {
  writeFileSync(join(project, 'tsconfig.json'), firstBlockOf(readme, 'json'));
  writeFileSync(join(project, 'main.ts'), firstBlockOf(readme, 'ts'));
  expect(await runNode([TSC], project)).toEqual({ status: 0, stdout: '', stderr: '' });
  expect(await outputOf(runNode(['main.js'], project))).toBe(firstBlockOf(readme, 'text'));
});

it('ships every page in the package', () => {
  expect(allPages()).toContain('docs/guide.md');
  expect(allPages().filter((page) => !existsSync(join(project, 'node_modules/classvalid', page)))).toEqual([]);
});
