import { cpSync, existsSync, readdirSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';

/** Gives a folder the built library, one major of Nest and one class-validator. It runs from the project's root. */
export function installIn(folder: string, nest: number, classValidator = 'node_modules/class-validator'): void {
  const modules = join(folder, 'node_modules');
  const home = nest === 12 ? 'node_modules' : `spec/majors/nest-${nest}/node_modules`;
  // These are copies, so that each of them finds the others here, and not in the checkout.
  for (const part of ['dist', 'package.json']) cpSync(part, join(modules, 'classvalid', part), { recursive: true });
  cpSync(classValidator, join(modules, 'class-validator'), { recursive: true });
  for (const name of ['common', 'core', 'mapped-types', 'swagger', 'graphql'])
    cpSync(join(home, '@nestjs', name), join(modules, '@nestjs', name), { recursive: true });
  for (const source of [home, 'node_modules']) {
    for (const name of readdirSync(source))
      if (!existsSync(join(modules, name))) symlinkSync(resolve(source, name), join(modules, name));
  }
}
