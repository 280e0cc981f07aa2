import * as formats from 'classvalid/formats';
import fc from 'fast-check';
import { toSnake } from '../../../lib';
import { rulesOf } from '../../support/built-in-rules';
import { describeMessages, describeSchemas } from '../../support/factory-tables';

const { isByteLength, isFqdn, isLatitude, isMongoId, isPhoneNumber, isPort } = formats;
const all = rulesOf(formats);

// What starts a valid value, so that a pattern gets past its first step before the repeats begin.
const STARTS = ['', '1.2.3-', 'data:,', 'data:a/b', 'magnet:?', 'hsl(', 'en-', '2024-01-31T09:30:00.', 'text/a;', '+'];
const REPEATS = ['1', 'a', ' ', ',', '1.', '1-aa-', '[', '\ud800'];
const HOSTILE = STARTS.flatMap((start) => REPEATS.map((unit) => `${start}${unit.repeat(2 ** 20 / unit.length)}\0`));

const oddText = fc.string({ unit: fc.constantFrom(...'019AZaz+-.,:/( ßı😀\0\n', '\ud800', '\udc00'), maxLength: 24 });

const ODD = fc.sample(oddText, { seed: 1, numRuns: 2000 });

const matching = (pattern: RegExp) => (text: string) => pattern.test(text);
const NO_TEXT = /[\0\n\p{Cs}]/u;
const hasNarrow = matching(/[ -~]/);
const hasWide = matching(/[^ -~]/);

// What each rule should say of text that is made of the characters above, written apart from the rule.
const FREE_TEXT: Record<string, (text: string) => boolean> = {
  isAscii: (text) => text !== '' && Buffer.byteLength(text) === text.length,
  isMultibyte: (text) => Buffer.byteLength(text) > text.length,
  isSurrogatePair: (text) => [...text].length < text.length,
  isLowercase: (text) => !/[A-Z]/.test(text),
  isUppercase: (text) => !/[a-zßı]/.test(text),
  isHalfWidth: hasNarrow,
  isFullWidth: hasWide,
  isVariableWidth: (text) => hasNarrow(text) && hasWide(text),
  isByteLength: (text) => [2, 3].includes(Buffer.byteLength(text)),
};
const SHAPES: Record<string, (text: string) => boolean> = {
  isAlpha: matching(/^[AZaz]+$/),
  isAlphanumeric: matching(/^[019AZaz]+$/),
  isBase58: matching(/^[19AZaz]*$/),
  isBooleanString: matching(/^[01]$/),
  isHexadecimal: matching(/^[019Aa]+$/),
  isOctal: matching(/^[01]+$/),
  isNumberString: matching(/^[+-]?(\d*\.)?\d+$/),
  isPort: (text) => String(Number(text)) === text && /^\d+$/.test(text) && Number(text) < 65_536,
};

it('exports rule factories only', () => {
  expect(all.map(({ name }) => name)).toEqual(Object.keys(formats));
});

describe.each(all)('$name', ({ name, rule }) => {
  it('has its name as its code', () => {
    expect(`is_${rule.code}`).toBe(toSnake(name));
  });

  it('refuses a megabyte of hostile text, unless all that it asks is met', () => {
    const expected = FREE_TEXT[name] ?? (() => false);
    expect(HOSTILE.flatMap((text, index) => (rule(text) === expected(text) ? [] : index))).toEqual([]);
  }, 60_000);

  it('gives the right verdict on odd characters', () => {
    const expected = FREE_TEXT[name] ?? SHAPES[name];
    const judged = expected ? ODD : ODD.filter((text) => NO_TEXT.test(text));
    expect(judged.filter((text) => rule(text) !== (expected?.(text) ?? false))).toEqual([]);
  });
});

describeMessages([
  ...all
    .filter(({ name }) => !['isByteLength', 'isPhoneNumber'].includes(name))
    .map(({ factory, args }): [typeof factory, ...unknown[]] => [factory, ...args]),
  [isPhoneNumber, 'ES'],
  [isPhoneNumber, undefined],
]);

it.each(['a\udc00.com', 'a\u200b.com', 'a\u202e.com', 'a\u2003b.com'])('finds no domain name in %j', (text) => {
  expect(isFqdn()(text)).toBe(false);
});

it('takes the message of isByteLength among its options', () => {
  expect(isByteLength({ max: 72, message: 'Mine' }).message).toBe('Mine');
});

describeSchemas([
  [isMongoId(), { pattern: '^[0-9A-Fa-f]{24}$' }],
  [isPort(), { pattern: '^[0-9]{1,5}$' }],
  [isFqdn(), { maxLength: 253 }],
  [isFqdn({ allowTrailingDot: true }), { maxLength: 254 }],
  [isByteLength({ min: 8, max: 72 }), { maxLength: 72 }],
  [isLatitude(), { minimum: -90, maximum: 90 }],
]);
