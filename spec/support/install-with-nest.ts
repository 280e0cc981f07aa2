import { cpSync, existsSync, readdirSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';

/** Most of the files to copy, which a program does not read when it runs. */
const FOR_TOOLS = /\.(map|d\.[cm]?ts)$|[\\/](esm5|esm2015|bundles|types)$/;

/**
 * Gives a folder the built library, one major of Nest and one class-validator. It runs from the project's root.
 *
 * @param onlyToRun Leaves out what only a compiler or a bundler needs.
 */
export function installIn(
  folder: string,
  nest: number,
  classValidator = 'node_modules/class-validator',
  onlyToRun = false,
): void {
  const modules = join(folder, 'node_modules');
  const home = nest === 12 ? 'node_modules' : `spec/majors/nest-${nest}/node_modules`;
  // These are copies, so that each of them finds the others here, and not in the checkout.
  const copy = (from: string, to: string) =>
    cpSync(from, join(modules, to), { recursive: true, filter: (path) => !(onlyToRun && FOR_TOOLS.test(path)) });
  for (const part of ['dist', 'package.json']) copy(part, join('classvalid', part));
  copy(classValidator, 'class-validator');
  copy('node_modules/class-transformer', 'class-transformer');
  for (const name of ['common', 'core', 'mapped-types', 'swagger', 'graphql'])
    copy(join(home, '@nestjs', name), join('@nestjs', name));
  for (const source of [home, 'node_modules']) {
    const missing = readdirSync(source).filter((name) => !existsSync(join(modules, name)));
    for (const name of missing) symlinkSync(resolve(source, name), join(modules, name));
  }
}
