import fc from 'fast-check';
import {
  contains,
  endsWith,
  hasExtension,
  lengthBetween,
  matchesRegex,
  maxLength,
  minLength,
  minWords,
  noWhitespace,
  startsWith,
} from 'classvalid';
import { describeMessages, describeMistakes, describeSchemas } from '../support/factory-tables';
import { describeRule } from '../support/rule-table';

const MEGABYTE = 'a'.repeat(2 ** 20);

describeRule('minLength', minLength(3), {
  code: 'min_length',
  message: 'Must be at least 3 characters long',
  params: { min: 3 },
  types: ['string'],
  accepts: ['abc', '   ', '😀😀a', '😀😀😀', '\ud83d\ud83d\ud83d', MEGABYTE],
  refuses: ['', 'ab', '😀a', '😀😀', [1, 2, 3]],
});

describeRule('maxLength', maxLength(1), {
  code: 'max_length',
  message: 'Must be at most 1 characters long',
  params: { max: 1 },
  types: ['string'],
  accepts: ['', 'a', '😀'],
  refuses: ['ab', '😀a', 'e\u0301', '\ude00\ud83d', `a${'\ufe0f'.repeat(1000)}`, MEGABYTE],
});

describeRule('lengthBetween', lengthBetween(2, 3), {
  code: 'length_between',
  message: 'Must be between 2 and 3 characters long',
  params: { min: 2, max: 3 },
  types: ['string'],
  accepts: ['ab', 'abc', '😀😀😀'],
  refuses: ['', 'a', '😀', 'abcd', '😀😀😀a'],
});

it('counts code points as the string iterator does', () => {
  const texts = fc.string({ unit: fc.constantFrom('a', '😀', '\ud83d', '\ude00', '\uffff'), maxLength: 8 });
  const property = fc.property(texts, fc.nat(9), (text, bound) => {
    const { length } = [...text];
    expect([minLength(bound)(text), maxLength(bound)(text)]).toEqual([length >= bound, length <= bound]);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

describeRule('matchesRegex', matchesRegex(/b\d{2}/i), {
  code: 'matches_regex',
  message: 'Must match the pattern b\\d{2}',
  params: { pattern: 'b\\d{2}' },
  types: ['string'],
  accepts: ['b12', 'aB123'],
  refuses: ['', 'b1', ['b12']],
});

describe('matchesRegex', () => {
  it('takes the source of a pattern', () => {
    expect(['12', '1a'].map((text) => matchesRegex('^\\d+$')(text))).toEqual([true, false]);
  });

  it.each([/^a$/g, /a/y])('keeps no state with %p, and leaves it untouched', (regex) => {
    const rule = matchesRegex(regex);
    expect([rule('a'), rule('a'), rule('ba'), rule('a'), regex.lastIndex]).toEqual([true, true, false, true, 0]);
  });
});

describeRule('noWhitespace', noWhitespace(), {
  code: 'no_whitespace',
  message: 'Must not contain whitespace',
  types: ['string'],
  accepts: ['', 'a-b_c', '😀', MEGABYTE],
  refuses: ['a b', ' a', 'a\n', 'a\tb', 'a\u0085b', 'a\u00a0b', 'a\u2003b', 'a\u2028b', 'a\u3000b', 'a\ufeffb'],
});

describeRule('minWords', minWords(2), {
  code: 'min_words',
  message: 'Must have 2 or more words',
  params: { min: 2 },
  types: ['string'],
  accepts: [`${MEGABYTE} b`, 'a b', ' a\n\nb ', 'a\u3000b', 'one two three'],
  refuses: ['', ' one ', 'well-known', MEGABYTE, ' '.repeat(2 ** 20)],
});

describeRule('startsWith', startsWith('a.'), {
  code: 'starts_with',
  message: 'Must start with "a."',
  params: { prefix: 'a.' },
  types: ['string'],
  accepts: ['a.', 'a.b'],
  refuses: ['', 'ab', 'A.', 'ba.'],
});

describeRule('endsWith', endsWith('.z'), {
  code: 'ends_with',
  message: 'Must end with ".z"',
  params: { suffix: '.z' },
  types: ['string'],
  accepts: ['.z', 'y.z'],
  refuses: ['', 'yz', '.Z', '.z\n'],
});

describeRule('contains', contains('a+'), {
  code: 'contains',
  message: 'Must contain "a+"',
  params: { part: 'a+' },
  types: ['string'],
  accepts: ['a+', 'ba+c'],
  refuses: ['', 'aa', 'A+', ['a+']],
});

describeRule('hasExtension', hasExtension(['PNG', '.tar.gz', 'c++']), {
  code: 'has_extension',
  message: 'Must have one of these extensions: PNG, .tar.gz, c++',
  params: { extensions: ['PNG', '.tar.gz', 'c++'] },
  types: ['string'],
  accepts: ['a.png', 'a.b.PnG', 'dir/a.TAR.GZ', 'main.c++'],
  refuses: ['', 'png', 'apng', 'a.png.exe', 'a.png\n', 'a.gz', 'a.tarxgz', 'main.cc', '.'.repeat(2 ** 20)],
});

describeSchemas([
  [minLength(3), { minLength: 3 }],
  [maxLength(3), { maxLength: 3 }],
  [lengthBetween(3, 3), { minLength: 3, maxLength: 3 }],
  [noWhitespace(), { pattern: '^\\S*$' }],
  [minWords(3), { pattern: '^\\s*(?:\\S+\\s+){2}\\S' }],
  [minWords(0), undefined],
  [startsWith('a.-'), { pattern: '^a\\.-' }],
  [endsWith('($)'), { pattern: '\\(\\$\\)$' }],
  [contains('[a]'), { pattern: '\\[a\\]' }],
  [matchesRegex(/^[a-z.]{2}\.\d$/g), { pattern: '^[a-z.]{2}\\.\\d$' }],
  [matchesRegex(/^[^@]+@.*$/), { pattern: '^[^@]+@.*$' }],
  [matchesRegex(/^\p{L}.$/u), { pattern: '^\\p{L}.$' }],
  // JSON Schema has no flags, and reads each of these differently or not at all.
  ...[/a/i, /^a/m, /a.+/s, /a{/, /^.{2}$/, /^[^a]\S$/, /^[\u0080-\uffff]+$/, /^😀+$/, '\\p{L}'].map(
    (pattern): [any, undefined] => [matchesRegex(pattern), undefined],
  ),
]);

describeMessages([
  [minLength, 1],
  [maxLength, 1],
  [lengthBetween, 1, 2],
  [matchesRegex, /a/],
  [noWhitespace],
  [minWords, 1],
  [startsWith, 'a'],
  [endsWith, 'a'],
  [contains, 'a'],
  [hasExtension, ['png']],
]);

it('fills a custom message from the params', () => {
  expect(lengthBetween(2, 5, 'De {min} a {max}').message).toBe('De 2 a 5');
});

describeMistakes([
  [minLength(-1), 'minLength(): the length must be a whole number, 0 or more'],
  [maxLength('5' as any), 'maxLength(): the length must be a whole number, 0 or more'],
  [lengthBetween(0.5, 2), 'lengthBetween(): the minimum must be a whole number, 0 or more'],
  [lengthBetween(1, Infinity), 'lengthBetween(): the maximum must be a whole number, 0 or more'],
  [lengthBetween(3, 2), 'lengthBetween(): the minimum must not be above the maximum'],
  [matchesRegex('('), 'matchesRegex(): give it a RegExp, or the source of a valid one'],
  [matchesRegex(undefined as any), 'matchesRegex(): give it a RegExp, or the source of a valid one'],
  [minWords(NaN), 'minWords(): the number of words must be a whole number, 0 or more'],
  [startsWith(1 as any), 'startsWith(): the prefix must be a string'],
  [endsWith(null as any), 'endsWith(): the suffix must be a string'],
  [contains(/a/ as any), 'contains(): the part must be a string'],
  [hasExtension('png' as any), 'hasExtension(): give it a list of file extensions'],
  [hasExtension(['png', '.']), 'hasExtension(): give it a list of file extensions'],
  [hasExtension([]), 'hasExtension(): give it at least one extension'],
]);

it('hasExtension takes an extension in two parts', () => {
  const rule = hasExtension(['tar.gz']);
  expect([rule('a.tar.gz'), rule('a.targz')]).toEqual([true, false]);
});

describeMistakes([[hasExtension(['..png']), 'hasExtension(): give it a list of file extensions']]);

describeSchemas([[matchesRegex(/^\d.$/), undefined]]);
