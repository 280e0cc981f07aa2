// Moves a copy of an application, and compares its type errors and its answers with the original's.
// Usage, after `npm run build`: npx tsx migrate/trial/run.ts <application> <10|11> [folder of another class-validator]
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { planMigration } from '../src/migrate';
import { summaryOf } from '../src/report/summary';
import { save } from '../src/save';
import { installIn } from './install';
import { typeErrorsIn } from './type-errors';

const [application, nest, classValidator] = process.argv.slice(2) as [string, string, string?];
const scratch = mkdtempSync(join(tmpdir(), 'trial-'));
const sides = ['before', 'after'] as const;
for (const side of sides)
  cpSync(application, join(scratch, side), {
    recursive: true,
    filter: (path) => !/\/(node_modules|\.git)$/.test(path),
  });

const migration = planMigration([join(scratch, 'after')]);
save(migration.changes);
console.log(summaryOf(migration, false).split('\n').slice(-3, -1).join('\n'));
const files = migration.changes.map(({ file }) => relative(join(scratch, 'after'), file));

installIn(scratch, Number(nest), classValidator);

const [old, now] = sides.map((side) => typeErrorsIn(join(scratch, side), files, join(scratch, 'home.ts')));
const added = now!.filter((error) => !old!.includes(error) || !old!.splice(old!.indexOf(error), 1));
console.log(`${added.length} new type errors`, added.slice(0, 20));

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
const [before, after] = sides.map((side) => {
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
process.exitCode = added.length + differences.length > 0 ? 1 : 0;
