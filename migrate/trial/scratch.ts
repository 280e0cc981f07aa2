import { cpSync, mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { installIn } from '../../spec/support/install-with-nest';
import { typeErrorsIn } from './type-errors';

export const SIDES = ['before', 'after'] as const;

/** A folder with two copies of the application, and with the built library and one version of Nest installed. */
export function scratchFor(application: string, nest: string, classValidator?: string): string {
  const scratch = mkdtempSync(join(tmpdir(), 'trial-'));
  for (const side of SIDES)
    cpSync(application, join(scratch, side), {
      recursive: true,
      filter: (path) => !/\/(node_modules|\.git)$/.test(path),
    });

  installIn(scratch, Number(nest), classValidator);
  return scratch;
}

/** Prints the compiler's errors that only the changed copy has in these files, and gives their number. */
export function countNewTypeErrors(scratch: string, files: readonly string[]): number {
  const [old, now] = SIDES.map((side) => typeErrorsIn(join(scratch, side), files, join(scratch, 'home.ts')));
  const added = now!.filter((error) => !old!.includes(error) || !old!.splice(old!.indexOf(error), 1));
  console.log(`${added.length} new type errors`, added.slice(0, 20));
  return added.length;
}
