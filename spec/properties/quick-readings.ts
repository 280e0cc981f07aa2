// Each quick path is held against a slow reading of the same grammar.
import fc from 'fast-check';
import * as v from '../../lib';
import { textToBoolean, textToChoice, textToInteger, textToNumber } from '../../lib/rules/grammars/conversions';
import { isAbsoluteUrl } from '../../lib/rules/grammars/url';
import { joined, textOf, withTypos } from './near-text';
import { DIGITS, instantOf, numberOf } from './oracles';
import { agreement } from './parsers';

const pick = (...choices: string[]) => fc.constantFrom(...choices);
const mostly = <T>(usual: fc.Arbitrary<T>, rare: fc.Arbitrary<T>) => fc.oneof({ arbitrary: usual, weight: 6 }, rare);
const ASCII = String.fromCharCode(...Array(128).keys());

const labels = mostly(
  textOf('abcxn01', 1, 6),
  fc.oneof(textOf('a', 58, 65), pick('xn--', 'xn--a', 'xn--caf-dma', 'a-b', 'a--b', '0x1', 'A', '_a', 'é')),
);
const hosts = joined(
  fc.array(labels, { maxLength: 4 }).map((all) => all.map((label) => `${label}.`).join('')),
  mostly(pick('com', 'localhost', 'io'), labels),
);
const urls = withTypos(
  joined(
    mostly(pick('http', 'https', 'ws'), pick('HTTP', 'ftp', 'file', 'redis')),
    '://',
    hosts,
    mostly(pick('', ':80'), pick(':', ':0', ':9999', ':65535', ':65536')),
    pick('', '/', '/', '?', '#'),
    mostly(pick('', 'a/b?c=d#e', 'a%20b'), textOf(ASCII, 0, 3)),
  ),
  ASCII,
);
const urlOptions = fc.record({
  protocols: fc.constantFrom(['http', 'https'], ['https', 'ws', 'http', 'file'], ['redis']),
  requireTld: fc.boolean(),
});

const uuids = fc.tuple(withTypos(fc.uuid(), '0aAfFgG-/:@`\n'), fc.constantFrom(undefined, undefined, 4 as const));

function isUuid([text, version]: [string, 4 | undefined]): boolean {
  const groups = text.split('-');
  const isHex = [...groups.join('')].every((digit) => `${DIGITS}abcdefABCDEF`.includes(digit));
  const isShaped = isHex && groups.map(({ length }) => length).join() === '8,4,4,4,12';
  return isShaped && (!version || (text[14] === '4' && '89abAB'.includes(text[19]!)));
}

const times = withTypos(
  joined(pick('00:00:00', '23:59:59', '19:07:30'), pick('', '.5', '.123456'), pick('Z', 'z', '+23:59', '-00:00')),
  '01245:.Z+-/',
);

const numerals = withTypos(
  joined(
    pick('', '', '-'),
    mostly(textOf(DIGITS, 0, 4), textOf(DIGITS, 5, 17)),
    pick('', '.', '.000'),
    textOf(DIGITS, 0, 3),
  ),
  '0./: e',
);

const orNothing = (reading: unknown) => (Number.isFinite(reading) ? reading : undefined);

function integerOf(text: string): number | undefined {
  const [whole = '', fraction = ''] = text.trim().replace(/^[+-]/, '').split('.');
  const isGrouped = whole.length <= 3 && whole >= '1' && fraction.length === 3 && !fraction.includes('e');
  return isGrouped ? undefined : numberOf(text);
}

const FLAGS = new Map(
  Object.entries({ true: true, 1: true, yes: true, on: true, false: false, 0: false, no: false, off: false }),
);
const flagOf = (text: string) => FLAGS.get(text.trim().toLowerCase());
const words = withTypos(pick(...FLAGS.keys(), 'TRUE', 'Off', '1.5', 'a'), ' \t0e');
const choices = fc.subarray(['1', 'true', 'a', 1, 0, true, false]).map((some) => Object.freeze([...some, 1.5]));

export const QUICK_READINGS = [
  agreement(
    'isUrl gives a plain URL the verdict of the full reading',
    fc.tuple(urls, urlOptions),
    ([text, options]) => v.isUrl(options)(text),
    ([text, { protocols, requireTld }]) => isAbsoluteUrl(text, protocols, requireTld),
  ),
  agreement('isUuid follows its grammar', uuids, ([text, version]) => v.isUuid({ version })(text), isUuid),
  agreement(
    'isTime follows RFC 3339',
    times,
    (text) => v.isTime()(text),
    (text) => instantOf(`2024-01-15T${text}`) !== undefined,
  ),
  agreement('short numbers round as Number does', numerals, (text) => orNothing(textToNumber(text)), numberOf),
  agreement('an integer is no group of thousands', numerals, (text) => orNothing(textToInteger(text)), integerOf),
  agreement(
    'a flag is one of eight words',
    words,
    (text) => (textToBoolean(text) === text ? undefined : [textToBoolean(text)]),
    (text) => (flagOf(text) === undefined ? undefined : [flagOf(text)]),
  ),
  agreement(
    'a choice is read as text, then as a number, then as a flag',
    fc.tuple(words, choices),
    ([text, all]) => all.includes(textToChoice(text, all) as never) && [textToChoice(text, all)],
    ([text, all]) => {
      const found = [text, numberOf(text), flagOf(text)].filter((reading) => all.includes(reading as never));
      return found.length > 0 && [found[0]];
    },
  ),
];
