import fc from 'fast-check';
import * as v from '../../lib';
import { joined, textOf, withTypos } from './near-text';
import { DIGITS, instantOf, isCalendarDay, isEverydayEmail, isFullDate, looseInstantOf, numberOf } from './oracles';
import { demandSame, type Property } from './property';

/** The library and an oracle read each case alike. `false` and `undefined` are refusals. */
export const agreement = <T>(
  name: string,
  cases: fc.Arbitrary<T>,
  read: (drawn: T) => unknown,
  oracle: (drawn: T) => unknown,
): Property => ({
  name,
  runs: 2000,
  make: (tally) =>
    fc.property(cases, (drawn) => {
      const expected = oracle(drawn);
      tally(expected !== false && expected !== undefined);
      demandSame('The library and the oracle', read(drawn), expected);
    }),
});

const pad = (count: number, width = 2) => String(count).padStart(width, '0');
const upTo = (max: number) => fc.nat(max).map((count) => pad(count));
const years = fc.oneof(fc.nat(9999), fc.constantFrom(0, 99, 1900, 2000, 2023, 2024));
const days = fc.tuple(years, fc.nat(13), fc.oneof(fc.nat(32), fc.integer({ min: 28, max: 31 })));
const dates = days.map(([year, month, day]) => `${pad(year, 4)}-${pad(month)}-${pad(day)}`);
const zones = fc.oneof(
  fc.constantFrom('Z', 'z'),
  joined(fc.constantFrom('+', '-'), upTo(24), fc.constantFrom(':', ':', ''), upTo(60)),
);
const fractions = fc.oneof(fc.constant(''), joined('.', textOf(DIGITS, 1, 9)));
const dateTimes = fc.oneof(
  joined(dates, fc.constantFrom('T', 'T', 't', ' '), upTo(24), ':', upTo(60), ':', upTo(61), fractions, zones),
  joined(
    fc.constantFrom('2016-12-31T23:59', '2016-12-30T23:59', '2017-01-01T00:59'),
    fc.constantFrom(':59', ':60'),
    fractions,
    fc.constantFrom('Z', '+01:00'),
  ),
);
const DATE_TYPOS = '0123690123 -:.TZ+\n٣';

const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');
const FORMATS: Record<string, (year: string, month: number, day: number) => string> = {
  '%d/%m/%Y': (year, month, day) => `${pad(day)}/${pad(month)}/${year}`,
  '%Y%m%d': (year, month, day) => year + pad(month) + pad(day),
  '%-m.%-d.%Y': (year, month, day) => `${month}.${day}.${year}`,
  '%b %-d, %Y': (year, month, day) => `${MONTHS[month - 1]} ${day}, ${year}`,
};
const formatted = fc.tuple(fc.constantFrom(...Object.keys(FORMATS)), days);

const label = fc.oneof({ arbitrary: textOf('abcXYZ0-', 1, 6), weight: 6 }, textOf('a', 61, 64));
const dotted = (part: fc.Arbitrary<string>) =>
  fc.array(part, { minLength: 1, maxLength: 4 }).map((all) => all.join('.'));
const emails = withTypos(
  fc.oneof(
    fc.emailAddress(),
    joined(dotted(label), '@', dotted(label), '.', label),
    joined(textOf('a', 60, 65), '@', `${'b'.repeat(61)}.`.repeat(3), textOf('c', 2, 6)),
  ),
  'a1.@-_+ "\\(,\né',
);

const signs = fc.constantFrom('', '', '-', '+');
const numerals = withTypos(
  fc.oneof(
    fc.double().map(String),
    joined(
      signs,
      textOf(DIGITS, 0, 20),
      fractions,
      fc.oneof(fc.constant(''), joined('e', signs, textOf(DIGITS, 1, 3))),
    ),
    fc.constantFrom('0x10', '0b1', '1_000', '1,5', '12px', 'Infinity', ''),
  ),
  '01.eE+- ,x_\n\u00a0٣',
);

/** A whole number of units, each `10 ** -places`. Twelve digits survive the trip through a double. */
const decimals = fc.record({
  units: fc.oneof(fc.integer({ min: -999, max: 999 }), fc.integer({ min: -1e12, max: 1e12 })),
  step: fc.integer({ min: 1, max: 6 }),
  places: fc.integer({ min: -25, max: 25 }),
});

const [aDate, aNumber] = [[v.isDateObject()], [v.isNumber()]];

export const PARSERS: Property[] = [
  agreement('isDate knows the calendar', withTypos(dates, DATE_TYPOS), (text) => v.isDate()(text), isFullDate),
  agreement(
    'isDate knows the calendar in other formats',
    formatted,
    ([format, [year, month, day]]) => v.isDate(format)(FORMATS[format]!(pad(year, 4), month, day)),
    ([, day]) => isCalendarDay(...day),
  ),
  agreement(
    'isDateTime follows RFC 3339',
    withTypos(dateTimes, DATE_TYPOS),
    (text) => v.isDateTime()(text),
    (text) => instantOf(text) !== undefined,
  ),
  agreement(
    'a Date is built at the instant that Date.parse reads',
    withTypos(fc.oneof(dates, dateTimes), DATE_TYPOS),
    (text) => (v.safeParse(aDate, text).data as Date | undefined)?.getTime(),
    (text) => looseInstantOf(isFullDate(text.trim()) ? `${text.trim()}T00:00:00Z` : text.trim()),
  ),
  agreement('isEmail follows its grammar and limits', emails, (text) => v.isEmail()(text), isEverydayEmail),
  agreement(
    'the wider kinds of isEmail pass every everyday address',
    emails,
    (text) => [{}, { rfc: true }, { international: true }].every((options) => v.isEmail(options)(text)),
    isEverydayEmail,
  ),
  agreement(
    'coerce reads decimal text and no other',
    numerals,
    (text) => v.safeParse(aNumber, text, { coerce: true }).data,
    numberOf,
  ),
  agreement(
    'multipleOf agrees with whole numbers',
    decimals,
    ({ units, step, places }) => v.multipleOf(Number(`${step}e${-places}`))(Number(`${units}e${-places}`)),
    ({ units, step }) => units % step === 0,
  ),
];
