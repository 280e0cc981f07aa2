// One side of the benchmark, in a process of its own. It answers the parent's requests one at a time.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { moduleValuesFor } from '../../migrate/src/native/set-up/pipes';
import { loaderFor, STAND_IN } from '../../migrate/trial/load';
import { modulePipe } from '../../migrate/trial/module-pipe';
import { requestsWith } from '../../migrate/trial/requests';
import { answerOf } from '../../spec/classic/answer';
import { folderOf, type Sources } from './prepare';

type Class = new (...services: unknown[]) => object;

export type Request =
  | { readonly draw: number }
  | { readonly name: string; readonly inputs: readonly string[]; readonly milliseconds?: number };

const [work, side, optionsJson] = process.argv.slice(2) as [string, string, string];
const home = join(work, 'home.js');
const real = createRequire(home);
real('reflect-metadata');
const validator = real('class-validator');
// A constraint that needs services gets stand-ins. All others come from class-validator's own container.
const injected = new Map<Class, object>();
const inject = (type: Class) =>
  injected.get(type) ?? injected.set(type, new type(...Array(type.length).fill(STAND_IN))).get(type);
validator.useContainer({ get: (type: Class) => type.length > 0 && inject(type) }, { fallback: true });

const { files, requestClasses } = JSON.parse(readFileSync(join(work, 'sources.json'), 'utf8')) as Sources;
const folder = join(work, folderOf(side));
const load = loaderFor(folder, home);
const classes = new Map(
  files.flatMap((file) =>
    Object.entries(load(join(folder, file)))
      .filter(([name]) => requestClasses.includes(name))
      .map(([name, value]) => [`${name} (${file})`, value as Class] as const),
  ),
);

const options: Record<string, unknown> = JSON.parse(optionsJson);
const classic = new (
  side === 'nest' ? real('@nestjs/common').ValidationPipe : real('classvalid/nest-classic').ClassicPipe
)(options);
// The module gets the options that the command would write for that pipe.
const moduleOptions = moduleValuesFor({ node: undefined, object: undefined, values: options, isReadable: true }, false);
const pipe = side === 'native' ? await modulePipe(real, { ...moduleOptions, fallback: classic }) : classic;

/** Requests as JSON, for each class that has rules. */
function draw(count: number): [string, string[]][] {
  const requestsFor = requestsWith({ validator, plainToInstance: real('class-transformer').plainToInstance });
  return [...classes].flatMap(([name, model]): [string, string[]][] => {
    try {
      const hasRules = validator.getMetadataStorage().getTargetValidationMetadatas(model, '', false, false).length > 0;
      return hasRules ? [[name, requestsFor(model, count).map((input) => JSON.stringify(input))]] : [];
    } catch {
      // It is no class, or one that cannot be built without arguments.
      return [];
    }
  });
}

/** Nanoseconds per call. A pipe may change its input, so each call gets a new one, parsed outside the timing. */
async function time(argument: object, inputs: readonly string[], milliseconds: number): Promise<number> {
  let [spent, calls] = [0, 0];
  while (spent < milliseconds) {
    const batch = Array.from({ length: 32 }, (_, index) => JSON.parse(inputs[(calls + index) % inputs.length]!));
    const start = performance.now();
    for (const [index, input] of batch.entries()) {
      try {
        batch[index] = await pipe.transform(input, argument);
      } catch (refusal) {
        batch[index] = refusal;
      }
    }
    spent += performance.now() - start;
    calls += batch.length;
  }
  return (spent * 1e6) / calls;
}

async function serve(request: Request): Promise<unknown> {
  if ('draw' in request) return draw(request.draw);
  const argument = { type: 'body', metatype: classes.get(request.name) };
  if (request.milliseconds) return time(argument, request.inputs, request.milliseconds);
  const answers = [];
  for (const input of request.inputs) answers.push(await answerOf(() => pipe.transform(JSON.parse(input), argument)));
  return answers;
}

process.on('message', async (request: Request) => process.send!(await serve(request)));
process.send!('ready');
