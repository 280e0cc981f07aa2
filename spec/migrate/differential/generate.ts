import fc from 'fast-check';
import type { Files } from '../command';
import { GENERAL, KINDS, SHARED } from './field-kinds';

interface Made {
  readonly name: string;
  readonly file: number;
  readonly fields: readonly string[];
}

export interface Application {
  readonly files: Files;
  /** The inputs for each class. */
  readonly inputs: Record<string, unknown[]>;
}

const CLASSES_PER_FILE = 4;
const OURS = /^(IsShort|TrimmedText|Type|Transform|ApiProperty)$/;
const ANY_VALUES = [undefined, undefined, null, '', ' '];

/** Writes an application that uses class-validator in many ways, and requests for it. The seed decides all of it. */
export function generate(seed: number, classCount: number, inputCount: number): Application {
  const numbers = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: classCount * (inputCount * 20 + 200) });
  const below = (limit: number): number => numbers.pop()! % limit;
  const chance = (percent: number): boolean => below(100) < percent;
  const pick = <T>(list: readonly T[]): T => list[below(list.length)]!;
  const some = <T>(list: readonly T[], most: number): T[] => [
    ...new Set(Array.from({ length: below(most + 1) }, () => pick(list))),
  ];

  function fieldText(name: string): string {
    const kind = KINDS[name]!;
    const written = [...(kind.always ? [pick(kind.always)] : []), ...some(kind.decorators, 3), ...some(GENERAL, 2)];
    // class-validator keeps one message for each name, so a second decorator of that name would hide the first's.
    const distinct = [...new Map(written.map((text) => [text.split('(')[0], text])).values()];
    const decorators = distinct.map((text) => {
      const message = `{ message: 'CUSTOM ${text.split('(')[0]} $property $constraint1${chance(30) ? ' $value' : ''}' }`;
      return {
        order: below(100),
        text: `@${chance(15) ? text.replace('#', message.replace(/\$/g, '$$$$')) : text.replace(/(, )?#/, '')}`,
      };
    });
    const separator = pick([' ', '\n  ']);
    const initial = kind.initial && chance(15) ? ` = ${kind.initial}` : '';
    const sorted = decorators.sort((first, second) => first.order - second.order).map(({ text }) => text + separator);
    return `  ${sorted.join('')}${name}: ${kind.type}${initial};`;
  }

  function parentOf(earlier: readonly Made[]): { text: string; fields: readonly string[] } {
    const [first, second] = [pick(earlier), pick(earlier)];
    const keys = some(first.fields, 2);
    const list = `[${keys.map((key) => `'${key}'`).join(', ')}] as const`;
    return pick([
      { text: first.name, fields: first.fields },
      { text: first.name, fields: first.fields },
      { text: first.name, fields: first.fields },
      { text: `PartialType(${first.name})`, fields: first.fields },
      { text: `PartialType(${first.name}, { skipNullProperties: false })`, fields: first.fields },
      { text: `PickType(${first.name}, ${list})`, fields: keys },
      {
        text: `PartialType(OmitType(${first.name}, ${list}))`,
        fields: first.fields.filter((key) => !keys.includes(key)),
      },
      { text: `IntersectionType(${first.name}, ${second.name})`, fields: [...first.fields, ...second.fields] },
    ]);
  }

  const made: Made[] = [];
  const bodies: string[] = [];
  for (let index = 0; index < classCount; index++) {
    const near = made.slice(-6).filter(({ fields }) => fields.length > 0 && fields.length < 5);
    const parent = near.length > 0 && chance(45) ? parentOf(near) : undefined;
    const again = parent?.fields.length && chance(40) ? [pick(parent.fields)] : [];
    const own = [
      ...new Set([
        ...again,
        ...(parent ? [] : [pick(Object.keys(KINDS))]),
        ...some(Object.keys(KINDS), parent ? 1 : 2),
      ]),
    ];
    const file = Math.floor(index / CLASSES_PER_FILE);
    made.push({ name: `Dto${index}`, file, fields: [...new Set([...(parent?.fields ?? []), ...own])] });
    bodies[file] =
      `${bodies[file] ?? ''}\nexport class Dto${index}${parent ? ` extends ${parent.text}` : ''} {\n${own.map(fieldText).join('\n')}\n}\n`;
  }

  function fileText(body: string, file: number): string {
    const names = [...new Set([...body.matchAll(/@(\w+)\(/g)].map(([, name]) => name!))].filter(
      (name) => !OURS.test(name),
    );
    const [head, prefix] = pick([
      [`import { ${names.join(', ')} } from 'class-validator';`, ''],
      [`import { ${names.map((name) => `${name} as Cv${name}`).join(', ')} } from 'class-validator';`, 'Cv'],
      ["import * as cv from 'class-validator';", 'cv.'],
    ]);
    return [
      head,
      `import { IntersectionType, OmitType, PartialType, PickType } from '@nestjs/${pick(['mapped-types', 'swagger'])}';`,
      "import { ApiProperty } from '@nestjs/swagger';",
      "import { Transform, Type } from 'class-transformer';",
      "import { Colour, IsFree, IsShort, Leaf, Level, LIMIT, Stayer, TrimmedText, Twig, WORDS } from './shared.js';",
      ...made
        .filter((other) => other.file < file && body.includes(other.name))
        .map((other) => `import { ${other.name} } from './dto${other.file}.js';`),
      body.replace(/@(\w+)\(/g, (whole, name: string) => (OURS.test(name) ? whole : `@${prefix}${name}(`)),
    ].join('\n');
  }

  function inputFor({ fields }: Made): unknown {
    if (chance(4)) return pick([null, [], [{}], 'text', 5]);
    const valueOf = (name: string): unknown =>
      chance(55) ? KINDS[name]!.values[0] : chance(50) ? pick(ANY_VALUES) : pick(KINDS[name]!.values);
    const unknownKeys = { ...(chance(15) && { junk: ' a ' }), ...(chance(20) && { mode: 'on' }) };
    return { ...Object.fromEntries(fields.map((name) => [name, valueOf(name)])), ...unknownKeys };
  }

  return {
    files: {
      'shared.ts': SHARED,
      'dtos.ts': bodies.map((_, file) => `export * from './dto${file}.js';\n`).join(''),
      ...Object.fromEntries(bodies.map((body, file) => [`dto${file}.ts`, fileText(body, file)])),
    },
    inputs: Object.fromEntries(made.map((dto) => [dto.name, Array.from({ length: inputCount }, () => inputFor(dto))])),
  };
}
