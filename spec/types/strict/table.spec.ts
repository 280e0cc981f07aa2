import { PATIENCE_MS } from '../../support/child-process';
import { errorsOf, type Setup } from './compile-fields';
import { HOLES } from './holes';
import { MISUSES } from './misuses';
import { SOUND } from './sound-fields';

jest.setTimeout(PATIENCE_MS);

type Row = [field: string, sentence: string];

// The compiler puts up to 210 characters of its own around the sentence.
const LONGEST_ERROR = 320;

const PRIVATE = '@Validated(v.isString()) private a?: string';
const PROTECTED = '@Validated(v.isString()) protected a?: string';
const UNSEEN = 'The compiler cannot see the type of a generic, private or protected field: add trusted().';

const EXPERIMENTAL = { experimentalDecorators: true };
const STRICTEST = { exactOptionalPropertyTypes: true, noUncheckedIndexedAccess: true };

const rowsOf = (table: Record<string, string[]>): Row[] =>
  Object.entries(table).flatMap(([sentence, fields]) => fields.map((field): Row => [field, sentence]));

const accepted = (fields: string[]): Row[] => fields.map((field) => [field, '']);

/** The rows that the compiler judges otherwise, or at too great a length, each with what it printed. */
async function surprises(rows: Row[], setup: Setup): Promise<string[]> {
  const errors = await errorsOf(
    rows.map(([field]) => field),
    setup,
  );
  return rows.flatMap(([field, sentence], index) => {
    const error = errors[index]!;
    const isExpected = sentence ? error.includes(sentence) && error.length <= LONGEST_ERROR : error === '';
    return isExpected ? [] : `${field}: ${error || 'no error'}`;
  });
}

it.each([
  ['6', 'standard', {}],
  ['6', 'experimental', { ...EXPERIMENTAL, ...STRICTEST }],
  ['5.9', 'standard', STRICTEST],
  ['5.9', 'experimental', EXPERIMENTAL],
] as const)(
  'takes sound fields and names each hole, on TypeScript %s with %s decorators',
  async (version, mode, options) => {
    const hidden = mode === 'standard' ? accepted([PRIVATE, PROTECTED]) : rowsOf({ [UNSEEN]: [PRIVATE, PROTECTED] });
    const rows = [...accepted(SOUND), ...rowsOf(HOLES), ...rowsOf(MISUSES), ...hidden];
    expect(await surprises(rows, { entry: 'classvalid/strict', version, options })).toEqual([]);
  },
);

it.each([
  ['6', 'standard', {}],
  ['5.9', 'experimental', EXPERIMENTAL],
] as const)(
  'lets the main entry take holes and name misuses, on TypeScript %s with %s decorators',
  async (version, _, options) => {
    const rows = [...accepted([...SOUND, ...Object.values(HOLES).flat()]), ...rowsOf(MISUSES)];
    expect(await surprises(rows, { entry: 'classvalid', version, options })).toEqual([]);
  },
);

it('proves nothing without strictNullChecks, and says so', async () => {
  const setup = { entry: 'classvalid/strict', version: '6', options: { strict: false } } as const;
  await expect(errorsOf([], setup)).rejects.toThrow('Turn on strictNullChecks');
});
