import { existsSync, writeFileSync } from 'node:fs';
import { relative } from 'node:path';
import { parseArgs } from 'node:util';
import { createTwoFilesPatch } from 'diff';
import { planMigration, type Change } from './migrate';
import { planNative } from './native/native';
import { markdownOf, nativeSummaryOf } from './native/report';
import { summaryOf } from './report/summary';
import { save } from './save';

const USAGE = `Usage: classvalid-migrate [--dry] [--native [--trim] [--report FILE]] <paths>

Moves the files and folders from class-validator to classvalid, in place.

  --native       Writes classvalid's own rules, and sets up ValidatedModule. The summary lists
                 each verdict that changes. Without it none does: give it the file that sets up
                 the pipe too, since a class stays if its pipe cannot move.
  --trim         Has outer spaces trimmed, except in passwords and secrets.
  --report FILE  Writes the summary as Markdown too.
  --dry          Prints the diff, and changes no source file.
  --help         Prints this text.`;

const OPTIONS = {
  native: { type: 'boolean' },
  trim: { type: 'boolean' },
  report: { type: 'string' },
  dry: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
} as const;

const misuse = (message: string): Error => Object.assign(new Error(message), { code: 'EINVAL' });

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
  const { values, positionals: paths } = parseArgs({ options: OPTIONS, allowPositionals: true });
  const { native, trim = false, report, dry = false, help } = values;
  if (help || paths.length === 0) {
    console[help ? 'log' : 'error'](USAGE);
    return help ? 0 : 2;
  }
  if (!native && (trim || report !== undefined)) throw misuse(`${trim ? '--trim' : '--report'} needs --native`);
  if (/\.[cm]?[jt]sx?$/.test(report ?? ''))
    throw misuse(`--report would overwrite ${report}; give it a file such as report.md`);
  const missing = paths.find((path) => !existsSync(path));
  if (missing) throw misuse(`${missing} does not exist`);

  const migration = native ? planNative(paths, trim, showProgress()) : planMigration(paths, showProgress());
  // The report comes first, so that no class changes unannounced if it cannot be written.
  if (report !== undefined && 'plan' in migration) writeFileSync(report, markdownOf(migration, dry));
  console.error(`${dry ? 'Comparing' : 'Writing'} ${migration.changes.length} files`);
  if (dry) for (const change of migration.changes) console.log(diffOf(change));
  const failure = dry ? undefined : save(migration.changes);
  if (failure) console.error(`${relative('.', failure.file)} ${failure.reason}`);
  else console.log('plan' in migration ? nativeSummaryOf(migration, dry) : summaryOf(migration, dry));
  if (!failure && !dry && migration.changes.length > 0)
    console.log('Next, install classvalid if you have not, and run your formatter and your tests.');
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
