import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Secret, Validated, anyOf, discriminated, dumpJson, each, isBigInt, isBoolean, isBytes } from 'classvalid';
import { isDateObject, isDict, isEnum, isInteger, isNumber, isSecret, isString, mapOf, nested } from 'classvalid';
import { nullable, parseJson, recordOf, setOf, tupleOf } from 'classvalid';

// Users have stored JSON like this fixture, and every later release must read it. Never edit it: add another.
const FORMAT_1 = readFileSync(join(__dirname, 'stored-format-1.json'), 'utf8');

enum Level {
  Low = 1,
  High = 2,
}

class Point {
  @Validated(isInteger(), { alias: 'pos_x' }) x!: number;
}

class Stored {
  @Validated(isString()) text!: string;
  @Validated(isNumber()) number!: number;
  @Validated(isInteger()) integer!: number;
  @Validated(isBoolean()) flag!: boolean;
  @Validated(isString()) nothing!: string | null;
  @Validated(isString()) missing?: string;
  @Validated(isEnum(Level)) level!: Level;
  @Validated(isBigInt()) big!: bigint;
  @Validated(isDateObject(), { alias: 'created_at' }) createdAt!: Date;
  @Validated(isBytes()) bytes!: Uint8Array;
  @Validated(isSecret()) secret!: Secret;
  @Validated(isSecret(), isBytes()) secretBytes!: Secret<Uint8Array>;
  @Validated(each(isInteger(), nullable())) list!: (number | null)[];
  @Validated(setOf(isString())) set!: Set<string>;
  @Validated(tupleOf(isString(), isBigInt())) tuple!: [string, bigint];
  @Validated(recordOf(isDateObject())) record!: Record<string, Date>;
  @Validated(mapOf(isInteger())) textMap!: Map<string, number>;
  @Validated(mapOf(isString(), { keys: isInteger() })) numberMap!: Map<number, string>;
  @Validated(mapOf(isString(), { keys: isDateObject() })) dateMap!: Map<Date, string>;
  @Validated(mapOf(isString(), { keys: nested(() => Point) })) objectMap!: Map<Point, string>;
  @Validated(isDict()) free!: object;
  @Validated(nested(() => Point)) point!: Point;
  @Validated(each(anyOf(isInteger(), isDateObject()))) union!: (number | Date)[];
  @Validated(discriminated('kind', { point: () => Point })) tagged!: Point;
}

const point = (x: number) => Object.assign(new Point(), { x });

const stored = Object.assign(new Stored(), {
  text: 'Grüße "😀"\n.',
  number: -1.5e-7,
  integer: 9007199254740991,
  flag: false,
  nothing: null,
  level: Level.High,
  big: -12345678901234567890n,
  createdAt: new Date(Date.UTC(2024, 1, 29, 23, 59, 58, 7)),
  bytes: new Uint8Array([0, 251, 255, 1]),
  secret: new Secret(' hunter2 '),
  secretBytes: new Secret(new Uint8Array([1, 2])),
  list: [1, null],
  set: new Set(['b', 'a']),
  tuple: ['a', 1n],
  record: { epoch: new Date(0) },
  textMap: new Map([['a', 1]]),
  numberMap: new Map([[-2, 'a']]),
  dateMap: new Map([[new Date(0), 'a']]),
  objectMap: new Map([[point(1), 'a']]),
  free: { any: [1, { thing: null }] },
  point: point(2),
  union: [1, new Date(0)],
  tagged: Object.assign(point(3), { kind: 'point' }),
});

describe('stored format 1', () => {
  it('is what dumpJson writes, key for key', () => {
    expect(dumpJson(stored, { roundTrip: true })).toBe(JSON.stringify(JSON.parse(FORMAT_1)));
  });

  it('is read by parseJson', () => {
    const read = parseJson(Stored, FORMAT_1);
    expect(read).toStrictEqual(stored);
    expect([read.secret.reveal(), read.secretBytes.reveal()]).toEqual([' hunter2 ', new Uint8Array([1, 2])]);
  });
});
