import { cpSync, mkdtempSync, readdirSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { outputOf, run } from '../support/child-process';

/** Makes a project outside the checkout, with the packed dist/ installed and nothing else. */
export async function installPackedAlone(): Promise<string> {
  const project = mkdtempSync(join(tmpdir(), 'classvalid-consumer-'));
  await outputOf(run('npm', ['pack', '--ignore-scripts', '--pack-destination', project]));
  const [tarball] = readdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "private": true }');
  await outputOf(run('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', `./${tarball}`], project));
  return project;
}

/** The same, with the files of consumer/. */
export async function installPacked(): Promise<string> {
  const project = await installPackedAlone();
  cpSync(join(__dirname, 'consumer'), project, { recursive: true });
  return project;
}
