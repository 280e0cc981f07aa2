import type {} from 'reflect-metadata';
import type { ValidatorOptions } from 'class-validator';
import { VALUES } from '../../spec/compat/class-validator/samples';
import type { Announced, Difference, Effect } from '../../spec/migrate/differential/announced';
import type { Libraries } from './requests';

// Gives an application and its `--native` copy the same requests. Each varies one key of a request that both accept,
// so a difference is known to be that field's.

type Class = new () => object;
type Input = Record<string, unknown>;

interface Pipe {
  transform(value: unknown, argument: { type: string; metatype: Class }): unknown;
}

export interface Sides extends Libraries {
  /** By name, the class before and after, and with class-validator's decorators, from which the requests are made. */
  readonly classes: readonly (readonly [name: string, before: Class, after: Class, original: Class])[];
  readonly pipes: readonly [before: Pipe, after: Pipe];
  readonly options: ValidatorOptions & { transform?: boolean; transformOptions?: object };
  readonly announced: readonly Announced[];
}

export interface Comparison {
  readonly requests: number;
  readonly accepted: number;
  /** The classes for which no request was found that both sides accept. */
  readonly unreached: string[];
  readonly differences: Difference[];
  readonly confirmed: number;
  /** The lines whose example does not do what they say. */
  readonly untrue: Announced[];
}

const SCALARS = [
  ...(JSON.parse(JSON.stringify(VALUES)) as unknown[]),
  ...[
    ' abc ',
    'ABC',
    'abcdefghijkl',
    'a'.repeat(40),
    '   ',
    'a❤️❤️❤️',
    '❤️'.repeat(60),
    '0x1',
    'false',
    'High',
    10,
    -(2 ** 53),
    1e-7,
  ],
  ...['May 1 2020', '2124-01-02T03:04:05Z', 'a@b.co1', 'https://my_host.example.com', { key: ' text ' }, [[]], [' a ']],
];
const POOL = [
  undefined,
  ...SCALARS,
  ...[
    'a',
    '',
    ' ',
    'abcd',
    '❤️❤️',
    'a@b.co',
    'año@example.com',
    'example.com',
    'https://example.com',
    '507f1f77bcf86cd799439011',
  ].map((text) => [text]),
];
const isText = (value: unknown): boolean => [value].flat().every((each) => typeof each === 'string');

/** What a handler can tell of a field's value. The fields of a nested instance are compared with their own class. */
function shown(value: unknown, tellsClass: boolean): unknown {
  if (typeof value !== 'object' || value === null || value instanceof Date)
    return `${typeof value} ${value instanceof Date ? +value : String(value)}`;
  if (Array.isArray(value)) return value.map((each) => shown(each, tellsClass));
  const isPlain = value.constructor === Object;
  if (tellsClass && !isPlain) return [value.constructor.name, 'junk' in value];
  const entries = Object.entries(value).filter(([, part]) => part !== undefined);
  return Object.fromEntries(entries.sort().map(([key, part]) => [key, shown(part, tellsClass)]));
}

export async function compare(sides: Sides): Promise<Comparison> {
  const { classes, pipes, options, validator, plainToInstance } = sides;
  const metadataOf = (model: Class) =>
    validator.getMetadataStorage().getTargetValidationMetadatas(model, '', false, false);
  // Most requests are refused, and most of that time would go on stack traces.
  Error.stackTraceLimit = 0;
  const counts = { requests: 0, accepted: 0, confirmed: 0 };

  const answerOf = async (
    pipe: Pipe,
    metatype: Class,
    input: Input,
    type: string,
  ): Promise<{ value?: Input; keys?: string[] }> => {
    try {
      return { value: (await pipe.transform(JSON.parse(JSON.stringify(input)), { type, metatype })) as Input };
    } catch (error) {
      const { cause } = error as { cause?: { validations?: object } };
      return { keys: Object.keys(cause?.validations ?? {}).map((key) => key.split('.')[0]!) };
    }
  };

  async function valuesFor(model: Class, field: string, depth: number): Promise<unknown[]> {
    const own = metadataOf(model).filter(({ propertyName }) => propertyName === field);
    const choices = own
      .flatMap(({ constraints }) =>
        (constraints ?? []).flatMap((each): unknown[] =>
          typeof each === 'object' ? Object.values(each ?? {}) : [each],
        ),
      )
      .filter((each) => /string|number|boolean/.test(typeof each));
    const held = await Promise.resolve()
      .then(() => Reflect.get(plainToInstance(model, { [field]: {} }), field)?.constructor as Class)
      .catch(() => undefined);
    const inner =
      depth < 4 &&
      (await baseOf(
        classes.find(([, , , original]) => original === held),
        depth + 1,
      ));
    if (!inner) return [...choices, ...choices.map((choice) => [choice]), ...POOL];
    return [
      inner,
      [inner],
      [inner, inner],
      { ...inner, junk: 1 },
      [{ ...inner, junk: 1 }],
      [[inner]],
      [],
      [[]],
      [null],
      ['text'],
      undefined,
      null,
      '',
      ' ',
      'text',
      5,
    ];
  }

  const bases = new Map<unknown, Input | undefined>();
  const fieldsOf = (model: Class): string[] => [...new Set(metadataOf(model).map(({ propertyName }) => propertyName))];

  /** Tries the next value in each field that either side refuses. */
  async function baseOf(entry: Sides['classes'][number] | undefined, depth = 0): Promise<Input | undefined> {
    if (!entry || bases.has(entry)) return bases.get(entry);
    bases.set(entry, undefined);
    const [, before, after, original] = entry;
    const left = new Map<string, unknown[]>();
    for (const field of fieldsOf(original))
      left.set(
        field,
        (await valuesFor(original, field, depth))
          .filter((value) => value !== undefined && value !== null)
          .concat([undefined]),
      );
    while ([...left.values()].every((values) => values.length > 0)) {
      const input = Object.fromEntries([...left].map(([field, [value]]) => [field, value]));
      const [old, now] = [
        await answerOf(pipes[0], before, input, 'body'),
        await answerOf(pipes[1], after, input, 'body'),
      ];
      if (old.value && now.value) return bases.set(entry, input).get(entry);
      const errors = await Promise.resolve()
        .then(() =>
          validator.validate(plainToInstance(original, JSON.parse(JSON.stringify(input)), options.transformOptions), {
            forbidUnknownValues: false,
            ...options,
          }),
        )
        .catch(() => []);
      const refused = new Set(
        [...errors.map(({ property }) => property), ...(now.keys ?? [])].filter((key) => left.has(key)),
      );
      for (const field of refused.size > 0 ? refused : left.keys()) left.get(field)!.shift();
    }
    return undefined;
  }

  const result = { unreached: [] as string[], differences: [] as Difference[], untrue: [] as Announced[] };
  for (const entry of classes.filter(([, , , original]) => fieldsOf(original).length > 0)) {
    const [model, before, after, original] = entry;
    const base = await baseOf(entry);
    if (!base) result.unreached.push(model);
    for (const field of base ? [...fieldsOf(original), 'junk'] : []) {
      const effectOf = async (value: unknown, part: string): Promise<Effect | undefined> => {
        const input = { ...base, [field]: value };
        const [old, now] = [
          await answerOf(pipes[0], before, input, part),
          await answerOf(pipes[1], after, input, part),
        ];
        counts.requests++;
        if (old.value) counts.accepted++;
        if (!old.value || !now.value) return old.value ? 'refuses' : now.value && 'accepts';
        const [first, second] = [old, now].map((each) =>
          JSON.stringify(shown(each.value![field], options.transform === true)),
        );
        return first === second ? undefined : 'changes';
      };
      for (const value of field === 'junk' ? [' a '] : await valuesFor(original, field, 0)) {
        for (const part of isText(value) ? ['body', 'query'] : ['body']) {
          const effect = await effectOf(value, part);
          if (effect) result.differences.push({ model, field, part, effect, value });
        }
      }
      for (const line of sides.announced.filter(
        (each) => each.example && each.model === model && each.field === field,
      )) {
        if ((await effectOf(line.example!.value, line.isOfText ? 'query' : 'body')) === line.effect) counts.confirmed++;
        else result.untrue.push(line);
      }
    }
  }
  return { ...counts, ...result };
}
