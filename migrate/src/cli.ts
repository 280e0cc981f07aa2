import { existsSync } from 'node:fs';
import { relative } from 'node:path';
import { parseArgs } from 'node:util';
import { createTwoFilesPatch } from 'diff';
import { planMigration, type Change } from './migrate';
import { summaryOf } from './report/summary';
import { save } from './save';

const USAGE = `Usage: classvalid-migrate [--dry] <paths>

Moves the files and folders from class-validator to classvalid, in place.
Give it the file that sets up the pipe too: a class stays if its pipe cannot move.

  --dry   Prints the diff, and writes nothing.
  --help  Prints this text.`;

function showProgress(): (done: number, total: number) => void {
  let shown = -1;
  return (done, total) => {
    // A log gets a few lines, and a terminal one line that keeps changing.
    const step = Math.floor((done / total) * (process.stderr.isTTY ? 100 : 4));
    if (step === shown || total === 0) return;
    shown = step;
    process.stderr.write(`Reading ${done} of ${total} files${process.stderr.isTTY && done < total ? '\r' : '\n'}`);
  };
}

function diffOf({ file, before, after }: Change): string {
  const path = relative('.', file);
  return createTwoFilesPatch(`a/${path}`, `b/${path}`, before, after, undefined, undefined, { context: 3 }).replace(
    /^=+\n/,
    '',
  );
}

function main(): number {
  const options = { dry: { type: 'boolean' }, help: { type: 'boolean', short: 'h' } } as const;
  const { values, positionals: paths } = parseArgs({ options, allowPositionals: true });
  if (values.help || paths.length === 0) {
    console[values.help ? 'log' : 'error'](USAGE);
    return values.help ? 0 : 2;
  }
  const missing = paths.find((path) => !existsSync(path));
  if (missing) throw Object.assign(new Error(`${missing} does not exist`), { code: 'ENOENT' });

  const migration = planMigration(paths, showProgress());
  console.error(`${values.dry ? 'Comparing' : 'Writing'} ${migration.changes.length} files`);
  if (values.dry) for (const change of migration.changes) console.log(diffOf(change));
  const failure = values.dry ? undefined : save(migration.changes);
  if (failure) console.error(`${relative('.', failure.file)} ${failure.reason}`);
  else console.log(summaryOf(migration, !!values.dry));
  return failure || migration.failures.length > 0 ? 1 : 0;
}

try {
  process.exitCode = main();
} catch (error) {
  // An error with a code is about the arguments or the disk. Any other is a fault of ours, and its stack helps.
  if (!(error instanceof Error) || !('code' in error)) throw error;
  console.error(`classvalid-migrate: ${error.message}`);
  process.exitCode = 2;
}
