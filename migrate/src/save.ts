import { chmodSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { Change } from './migrate';
import type { Failure } from './project/project';

const draftOf = (file: string): string => join(dirname(file), `.${basename(file)}.${process.pid}.tmp`);

/** Writes every file beside its original first, so that a full disk changes none of them, and then swaps them in. */
export function save(changes: readonly Change[]): Failure | undefined {
  let file = '';
  let outcome = 'so no file was changed';
  try {
    for (const change of changes) {
      file = change.file;
      writeFileSync(draftOf(file), change.after, { flag: 'wx' });
      chmodSync(draftOf(file), statSync(file).mode);
    }
    for (const change of changes) {
      file = change.file;
      renameSync(draftOf(file), file);
      outcome = 'and other files have changed; restore them before you run the application';
    }
    return undefined;
  } catch (error) {
    for (const change of changes) rmSync(draftOf(change.file), { force: true });
    return { file, reason: `it cannot be written (${(error as Error).message}), ${outcome}` };
  }
}
