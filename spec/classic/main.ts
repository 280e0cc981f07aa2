// Gives generated classes and requests to Nest's pipes and to ours, and to the calls of both libraries.
// It prints a tally, and the first answers that differ. Its arguments are a seed and a number of classes.
import 'reflect-metadata';
import { HttpException, ParseArrayPipe, ValidationPipe } from '@nestjs/common';
import { plainToInstance } from 'class-transformer';
import * as cv from 'class-validator';
import * as classic from 'classvalid/classic';
import { ClassicArrayPipe, ClassicPipe } from 'classvalid/nest-classic';
import type fc from 'fast-check';
import { Dice } from '../properties/programs/dice';
import { answerOf, shown } from './answer';
import { CONTAINER, log } from './draw-checks';
import { drawClass, drawInput, type Drawn } from './draw-classes';

const [seed, classCount] = process.argv.slice(2).map(Number) as [number, number];
let state = seed;
const nextInt = (low: number, high: number) => low + ((state = (state * 48271) % 2147483647) % (high - low + 1));
const dice = new Dice({ nextInt } as fc.Random);

cv.useContainer(CONTAINER, { fallback: true });
// Where one constraint throws while another is on its way to reject, neither library handles the second.
process.on('unhandledRejection', () => {});

const described = (errors: cv.ValidationError[]) => ({
  errors,
  texts: errors.map((error) => error.toString(false, false, '', true)),
  areTheirs: errors.map((error) => error instanceof cv.ValidationError),
});

const some = (probability: number, choices: Record<string, unknown[]>): any =>
  Object.fromEntries(dice.some(probability, Object.entries(choices)).map(([key, each]) => [key, dice.pick(each)]));

const ON = [true, true, false];

const drawValidatorOptions = () => ({
  ...some(0.5, { whitelist: ON }),
  ...some(0.12, {
    ...{ forbidNonWhitelisted: ON, forbidUnknownValues: ON, stopAtFirstError: ON, dismissDefaultMessages: ON },
    ...{ skipMissingProperties: ON, skipNullProperties: ON, skipUndefinedProperties: ON },
    ...{ groups: [['a'], ['b', 'c'], []], strictGroups: ON, always: ON, enableDebugMessages: [false] },
    validationError: [{ target: false }, { value: false }, { target: true, value: true }, { target: undefined }],
  }),
});

const drawTransformOptions = () => ({
  ...some(0.4, { enableImplicitConversion: ON }),
  ...some(0.12, {
    ...{ excludeExtraneousValues: ON, exposeDefaultValues: ON, exposeUnsetFields: [false], ignoreDecorators: ON },
    ...{ groups: [['a'], []], version: [1, 2], excludePrefixes: [['_'], []], strategy: ['excludeAll', 'exposeAll'] },
    ...{ enableCircularCheck: [false, false, true], ownOption: [1] },
  }),
});

const drawPipeOptions = (drawn: Drawn) => ({
  ...(dice.chance(0.85) && drawValidatorOptions()),
  ...some(0.5, {
    transform: ON,
    transformOptions: [drawTransformOptions()],
    exceptionFactory: [(errors: any) => new HttpException(Array.isArray(errors) ? described(errors) : errors, 418)],
  }),
  ...some(0.06, {
    ...{ disableErrorMessages: ON, errorHttpStatusCode: [422], validateCustomDecorators: ON },
    ...{ expectedType: [drawn.model], errorFormat: ['grouped'], maxErrorMessagesLength: [40] },
  }),
});

const tally = { accepted: 0, refused: 0, crashed: 0, compiled: 0, pipes: 0, userCalls: 0, different: 0 };
const differences: unknown[] = [];

type Way = (input: any) => unknown;

/** The answer, what became of the input, and each call of the user's functions with its arguments. */
async function observe(way: Way, json: string | undefined) {
  const input = json && JSON.parse(json);
  log.length = 0;
  const answer = await answerOf(() => way(input));
  await new Promise(setImmediate);
  return { ...answer, input: shown(input), log: [...log] };
}

async function compare(theirs: Way, ours: Way, input: unknown, context: object) {
  const json = JSON.stringify(input);
  const [expected, actual] = [await observe(theirs, json), await observe(ours, json)];
  tally[expected.outcome]++;
  tally.userCalls += expected.log.length;
  if (JSON.stringify(expected) === JSON.stringify(actual)) return;
  if (tally.different++ < 3) differences.push({ ...context, json, expected, actual });
}

async function comparePipes(drawn: Drawn) {
  const options = drawPipeOptions(drawn);
  const [theirs, ours] = [new ValidationPipe(options), new ClassicPipe(options)];
  tally.pipes++;
  if (ours.explain(drawn.model).way === 'compiled') tally.compiled++;
  const argument = { type: dice.pick(['body', 'body', 'query', 'custom'] as const), metatype: drawn.model };
  const inputs = [0, 0, 0.1, 0.1, 0.3].map((faults): unknown => drawInput(dice, drawn, faults));
  if (dice.chance(0.2)) inputs.push(dice.pick([undefined, null, 'text', 0, [], [inputs[0]]]));
  const context = { name: drawn.model.name, options };
  for (const input of inputs)
    await compare(
      (value) => theirs.transform(value, argument),
      (value) => ours.transform(value, argument),
      input,
      context,
    );
  if (dice.chance(0.8)) return;
  const forList = { ...options, items: drawn.model };
  const [theirList, ourList] = [new ParseArrayPipe(forList), new ClassicArrayPipe(forList)];
  await compare(
    (value) => theirList.transform(value, argument),
    (value) => ourList.transform(value, argument),
    inputs.slice(1, 2),
    context,
  );
}

async function compareCalls(drawn: Drawn) {
  const options = drawValidatorOptions();
  const name = dice.pick(['validate', 'validateSync', 'validateOrReject'] as const);
  const by = (library: typeof cv | typeof classic) => async (input: object) => {
    const instance = plainToInstance<object, object>(drawn.model, input);
    const refuse = (errors: any) => {
      if (errors?.length) throw new HttpException(shown(described(errors)) as object, 400);
      if (errors && !Array.isArray(errors)) throw errors;
    };
    const result = library[name](instance, options);
    await (result instanceof Promise ? result.then(refuse, refuse) : refuse(result));
    return instance;
  };
  await compare(by(cv), by(classic), drawInput(dice, drawn, 0.15), { name: drawn.model.name, call: name, options });
}

async function main() {
  let earlier: Drawn[] = [];
  for (let count = 0; count < classCount; count++) {
    if (earlier.length === 25) earlier = [];
    const drawn = drawClass(dice, earlier);
    earlier.push(drawn);
    for (let round = 0; round < 4; round++) await comparePipes(drawn).then(() => compareCalls(drawn));
  }
  console.log(JSON.stringify({ tally, differences }));
}

void main();
