import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ancestryIn, announcedIn, covers } from '../../spec/migrate/differential/announced';
import { compare, type Sides } from './differences';
import { loaderFor, realIn } from './load';
import { modulePipe } from './module-pipe';

// Compares the two sides of native.ts, in a process that has loaded no other copy of classvalid.

interface Group {
  readonly options: Sides['options'];
  readonly moduleOptions: object;
  readonly classes: readonly [file: string, name: string][];
}

const [scratch] = process.argv.slice(2) as [string];
const read = (name: string): string => readFileSync(join(scratch, name), 'utf8');
const home = join(scratch, 'home.js');
const real = realIn(home);
const [loadBefore, loadAfter] = ['before', 'after'].map((side) => {
  const load = loaderFor(join(scratch, side), home);
  return (file: string, name: string) => load(join(scratch, side, file))[name] as new () => object;
});
const groups = JSON.parse(read('groups.json')) as Group[];
const announced = announcedIn(read('report.md'));
const ancestry = ancestryIn(
  [...new Set(groups.flatMap(({ classes }) => classes.map(([file]) => file)))].map((file) =>
    read(join('before', file)),
  ),
);

let faults = 0;
for (const { options, moduleOptions, classes } of groups) {
  const fallback = new (real('classvalid/nest-classic').ClassicPipe)(options);
  const sides: Sides = {
    classes: classes
      .map(([file, name]) => [name, loadBefore!(file, name), loadAfter!(file, name), loadBefore!(file, name)] as const)
      .filter(([, before]) => before),
    pipes: [
      new (real('@nestjs/common').ValidationPipe)(options),
      await modulePipe(real, { ...moduleOptions, fallback }),
    ],
    validator: real('class-validator'),
    plainToInstance: real('class-transformer').plainToInstance,
    options,
    announced,
  };
  const { requests, accepted, unreached, differences, confirmed, untrue } = await compare(sides);
  const unannounced = differences.filter((difference) => !announced.some((line) => covers(line, difference, ancestry)));
  console.log(
    `${sides.classes.length} classes (${unreached.length} never accepted), ${requests} requests, ${accepted} accepted, ` +
      `${differences.length} differ, ${unannounced.length} unannounced; ${confirmed} examples hold, ${untrue.length} do not`,
  );
  for (const one of new Map(unannounced.map((each) => [each.model + each.field + each.effect, each])).values())
    console.log(JSON.stringify(one).slice(0, 300));
  for (const line of untrue) console.log('untrue', JSON.stringify(line).slice(0, 300));
  faults += unannounced.length + untrue.length;
}
writeFileSync(join(scratch, 'faults'), String(faults));
