// Moves a copy of an application, and compares its type errors and its answers with the original's.
// Usage, after `npm run build`: npx tsx migrate/trial/run.ts <application> <10|11> [folder of another class-validator]
import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { planMigration } from '../src/migrate';
import { summaryOf } from '../src/report/summary';
import { save } from '../src/save';
import { countNewTypeErrors, scratchFor, SIDES } from './scratch';

const [application, nest, classValidator] = process.argv.slice(2) as [string, string, string?];
const scratch = scratchFor(application, nest, classValidator);
const migration = planMigration([join(scratch, 'after')]);
save(migration.changes);
console.log(summaryOf(migration, false).split('\n').slice(-2).join('\n'));
const files = migration.changes.map(({ file }) => relative(join(scratch, 'after'), file));

const typeErrors = countNewTypeErrors(scratch, files);

// Only files that declare classes with rules are loaded, and no entry point of the application.
const withRules = new Set(
  migration.moves.map(({ field }) => relative(join(scratch, 'after'), field.node.getSourceFile().fileName)),
);
const derived = migration.changes
  .filter(({ after }) => after.includes('keepRules'))
  .map(({ file }) => relative(join(scratch, 'after'), file));
writeFileSync(
  join(scratch, 'files.json'),
  JSON.stringify([...new Set([...withRules, ...derived])].filter((file) => !/\.(spec|e2e|test)\./.test(file))),
);
const [before, after] = SIDES.map((side) => {
  execFileSync(process.execPath, [...process.execArgv, join(import.meta.dirname, 'answers.ts'), scratch, side], {
    stdio: 'inherit',
  });
  return JSON.parse(readFileSync(join(scratch, `${side}.json`), 'utf8')) as { name: string; answer: [number] }[];
});
const differences = before!.flatMap((one, index) =>
  JSON.stringify(one) === JSON.stringify(after![index]) ? [] : { ...one, now: after![index]!.answer },
);
const accepted = before!.filter(({ answer }) => answer[0] === 200).length;
console.log(
  `${new Set(before!.map(({ name }) => name)).size} classes, ${before!.length} requests, ${accepted} accepted, ${differences.length} differ`,
);
console.log(`${differences.filter(({ answer }) => answer[0] === 500).length} of those were answered with a 500 before`);
for (const one of new Map(differences.map((one) => [one.name + one.answer[0], one])).values())
  console.log(JSON.stringify(one).slice(0, 700));
rmSync(scratch, { recursive: true });
process.exitCode = typeErrors + differences.length > 0 ? 1 : 0;
