// npm refuses to install a package beside an optional peer that is out of its range.
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { outputOf, PATIENCE_MS, run } from '../support/child-process';

jest.setTimeout(PATIENCE_MS);

let folder: string;
let tarball: string;

beforeAll(async () => {
  folder = mkdtempSync(join(tmpdir(), 'classvalid-peers-'));
  await outputOf(run('npm', ['pack', '--ignore-scripts', '--pack-destination', folder]));
  tarball = join(folder, readdirSync(folder)[0]!);
});
afterAll(() => rmSync(folder, { recursive: true, force: true }));

function resolveBeside(dependencies: object) {
  const project = mkdtempSync(join(folder, 'project-'));
  writeFileSync(join(project, 'package.json'), JSON.stringify({ private: true, dependencies }));
  return run('npm', ['install', '--package-lock-only', '--prefer-offline', '--no-audit', tarball], project);
}

const nest = (major: number, graphql: number) => ({
  '@nestjs/common': `^${major}`,
  '@nestjs/core': `^${major}`,
  '@nestjs/graphql': `^${graphql}`,
});

it.each([
  ['Nest 10', { ...nest(10, 12), 'reflect-metadata': '^0.1.13' }],
  ['Nest 11', nest(11, 13)],
  ['Nest 12', nest(12, 14)],
  ['Express 4 and Fastify 4', { express: '^4', fastify: '^4' }],
  ['class-transformer 0.4 and RxJS 6', { 'class-transformer': '0.4.0', rxjs: '^6' }],
])('installs beside %s', async (_, dependencies) => {
  const { status, stderr } = await resolveBeside(dependencies);
  expect([status, stderr]).toEqual([0, expect.not.stringContaining('ERESOLVE')]);
});

it('does not install beside a major that is not supported', async () => {
  expect((await resolveBeside({ fastify: '^3' })).stderr).toContain('ERESOLVE');
});
