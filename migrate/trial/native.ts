// Rewrites a copy of an application with --native, and looks for new type errors and for differences that the report lacks.
// Usage, after `npm run build`: npx tsx migrate/trial/native.ts <application> <10|11>
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { execFileSync } from 'node:child_process';
import { join, relative } from 'node:path';
import { planNative } from '../src/native/native';
import { isKnown } from '../src/native/read/static-values';
import { markdownOf, nativeSummaryOf } from '../src/native/report';
import { moduleValuesFor } from '../src/native/set-up/pipes';
import { save } from '../src/save';
import { groupBy } from '../src/support';
import { countNewTypeErrors, scratchFor } from './scratch';

const [application, nest] = process.argv.slice(2) as [string, string];
const scratch = scratchFor(application, nest);
const migration = planNative([join(scratch, 'after')], false);
save(migration.changes);
console.log(nativeSummaryOf(migration, false).split('\n').slice(-2).join('\n'));
const inCopy = (file: string): string => relative(join(scratch, 'after'), file);
const typeErrors = countNewTypeErrors(
  scratch,
  migration.changes.map(({ file }) => inCopy(file)),
);

// No entry point of the application is run. Each class is tried under the options of its application's pipe.
const known = (values: object): object =>
  Object.fromEntries(Object.entries(values).filter(([, value]) => isKnown(value)));
const { families, setUpsFor } = migration.plan;
const dtos = families.flatMap(({ shapes }) => shapes.flatMap(({ dto }) => dto ?? []));
const groups = [...groupBy(dtos, ({ node }) => setUpsFor(node)[0]!)].map(([{ node, options }, all]) => ({
  options: node ? known(options.values) : { transform: true },
  moduleOptions: known(moduleValuesFor(options, false)),
  classes: all
    .map(({ name, node }) => [inCopy(node.getSourceFile().fileName), name])
    .filter(([file]) => !/\.(spec|e2e|test)\./.test(file!)),
}));
writeFileSync(join(scratch, 'groups.json'), JSON.stringify(groups));
writeFileSync(join(scratch, 'report.md'), markdownOf(migration, false));
execFileSync(process.execPath, [...process.execArgv, join(import.meta.dirname, 'native-answers.ts'), scratch], {
  stdio: 'inherit',
});
const faults = Number(readFileSync(join(scratch, 'faults'), 'utf8'));
if (!process.env['TRIAL_KEEP']) rmSync(scratch, { recursive: true });
else console.log(scratch);
process.exitCode = typeErrors + faults > 0 ? 1 : 0;
