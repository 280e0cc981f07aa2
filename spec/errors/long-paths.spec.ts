import { each, isInteger, isString, ModelValidator, parseMany, recordOf, safeParse, Validated } from 'classvalid';
import { schemaOf, ValidationException } from 'classvalid';

const LONG = 'k'.repeat(95_000);
const scores = recordOf(each(isInteger()));
const body = { [LONG]: Array(101).fill('x') };
const keysOf = (...paths: (string | number)[][]) =>
  Object.keys(new ValidationException(paths.map((path) => ({ path, message: 'Bad' }))).validations);

describe('one long key over many bad elements', () => {
  const result = safeParse(scores, body, { messages: { type: 'Mend {field}' } });
  const error = result.error!;

  it('stays whole in issue.path', () => {
    expect(error.issues[7]!.path).toEqual([LONG, 7]);
  });

  it.each<[string, () => unknown]>([
    ['the error', () => error],
    ['its message', () => error.message],
    ['its issues', () => error.issues],
    ['what a logger copies of it', () => ({ ...error })],
    ['the result', () => result],
    ['the issues of a Standard Schema', () => schemaOf(scores)['~standard'].validate(body)],
    ['the validations of a row', () => parseMany(scores, [body]).invalid[0]!.validations],
  ])('is cut in the JSON of %s', (_, part) => {
    expect(JSON.stringify(part()).length).toBeLessThan(150_000);
  });

  it('keeps a validation for each element, with the start and the end of its path', () => {
    expect(Object.keys(error.validations)).toHaveLength(101);
    expect(Object.keys(error.validations)[7]).toMatch(/^k{200}…\w{1,7}…k{78}\.7$/);
  });

  it('is cut alike in {field}', () => {
    expect(error.issues[7]!.message).toBe(`Mend ${Object.keys(error.validations)[7]}`);
  });
});

it('writes a path of 300 characters whole', () => {
  expect(keysOf(['k'.repeat(298), 1])).toEqual([`${'k'.repeat(298)}.1`]);
});

it('cuts a path of many short keys', () => {
  expect(keysOf(Array(200).fill('next'))[0]).toMatch(/^(next\.){40}…\w+…(\.next){16}$/);
});

it('keeps apart paths that differ only where they are cut', () => {
  const paths = [[`${LONG}a${LONG}`], [`${LONG}b${LONG}`], [LONG, 1, LONG], [LONG, 2, LONG]];
  const { validations, message } = new ValidationException(paths.map((path) => ({ path, message: 'Bad' })));
  expect(Object.keys(validations)).toHaveLength(4);
  expect(new Set(message.split('\n').slice(1)).size).toBe(4);
});

it('gives a path the same text whatever was written before it', () => {
  const [first] = keysOf([LONG, 'a', 1]);
  expect(keysOf([LONG, 'b', 1], [LONG], [LONG, 'a', 1])[2]).toBe(first);
});

it('never cuts a character in two', () => {
  expect(keysOf([`a${'😀'.repeat(400)}b`])[0]).toMatch(/^a😀{99}…\w+…😀{39}b$/u);
});

it('keeps the whole path of a long key that a model validator names', () => {
  class Sheet {
    @Validated(recordOf(isString())) cells!: Record<string, string>;

    @ModelValidator()
    check() {
      return { [`cells.${LONG}`]: 'Is locked' };
    }
  }
  expect(safeParse(Sheet, { cells: {} }).issues?.[0]?.path).toEqual(['cells', LONG]);
});
