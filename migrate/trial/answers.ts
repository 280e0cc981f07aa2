import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { loaderFor, realIn } from './load';
import { requestsWith } from './requests';

// Writes what one side of the trial answers. The first side also makes the requests.

const [scratch, side] = process.argv.slice(2) as [string, 'before' | 'after'];
const home = join(scratch, 'home.js');
const real = realIn(home);

const PIPES = [
  {},
  { transform: true },
  { whitelist: true },
  { transform: true, whitelist: true, forbidNonWhitelisted: true, forbidUnknownValues: true, errorHttpStatusCode: 422 },
  { transform: true, transformOptions: { enableImplicitConversion: true } },
];

const read = <T>(name: string): T => JSON.parse(readFileSync(join(scratch, name), 'utf8')) as T;

function shown(value: unknown): unknown {
  if (typeof value !== 'object' || value === null || value instanceof Date) return `${typeof value} ${String(value)}`;
  return [value.constructor?.name, ...Object.entries(value).map(([key, part]) => [key, shown(part)])];
}

const load = loaderFor(join(scratch, side), home);
const classes = new Map<string, new () => object>(
  read<string[]>('files.json').flatMap((file) =>
    Object.entries(load(join(scratch, side, file))).map(
      ([name, value]) => [`${file} ${name}`, value as new () => object] as const,
    ),
  ),
);

if (!existsSync(join(scratch, 'requests.json'))) {
  const validator = real('class-validator');
  const requestsFor = requestsWith({ validator, plainToInstance: real('class-transformer').plainToInstance });
  const requests = [...classes].flatMap(([name, model]) => {
    try {
      const hasRules = validator.getMetadataStorage().getTargetValidationMetadatas(model, '', false, false).length > 0;
      return hasRules ? [[name, requestsFor(model, Number(process.env['TRIAL_INPUTS'] ?? 60))]] : [];
    } catch {
      // It is no class, or one that cannot be built without arguments.
      return [];
    }
  });
  writeFileSync(join(scratch, 'requests.json'), JSON.stringify(requests));
}

const Pipe = side === 'before' ? real('@nestjs/common').ValidationPipe : real('classvalid/nest-classic').ClassicPipe;
const pipes = PIPES.map((options) => new Pipe(options));
const answers = [];
for (const [name, inputs] of read<[string, object[]][]>('requests.json')) {
  for (const input of inputs) {
    for (const pipe of pipes) {
      const answer = await pipe.transform(structuredClone(input), { type: 'body', metatype: classes.get(name) }).then(
        (value: unknown) => [200, shown(value)],
        (error: Error & { getStatus?(): number }) => [
          error.getStatus?.() ?? 500,
          ...(error.getStatus ? [] : [error.message]),
        ],
      );
      answers.push({ name, input, answer });
    }
  }
}
writeFileSync(join(scratch, `${side}.json`), JSON.stringify(answers));
