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

it('exports rule factories only', () => {
  expect(all.map(({ name }) => name)).toEqual(Object.keys(formats));
});

describe.each(all)('$name', ({ name, rule }) => {
  it('has its name as its code', () => {
    expect(`is_${rule.code}`).toBe(toSnake(name));
  });

  it('gives a verdict on a megabyte of hostile text', () => {
    expect(HOSTILE.filter((text) => typeof rule(text) !== 'boolean')).toHaveLength(0);
  }, 60_000);

  it('gives a verdict on odd characters', () => {
    fc.assert(
      fc.property(oddText, (text) => typeof rule(text) === 'boolean'),
      { seed: 1 },
    );
  });
});

describeMessages([
  ...all
    .filter(({ name }) => !['isByteLength', 'isPhoneNumber'].includes(name))
    .map(({ factory, args }): [typeof factory, ...unknown[]] => [factory, ...args]),
  [isPhoneNumber, 'ES'],
  [isPhoneNumber, undefined],
]);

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
