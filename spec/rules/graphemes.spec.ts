import { lengthBetween, maxLength, minLength, parse, safeParse, toJsonSchema } from 'classvalid';
import fc from 'fast-check';
import { countGraphemes } from '../../lib/rules/grammars/graphemes';

const unit = 'grapheme';
const FAMILY = '👨\u200d👩\u200d👧';

it.each([FAMILY, '🇵🇱', 'e\u0301', '\u1112\u1161\u11ab'])('counts %s as one', (text) => {
  expect(safeParse([maxLength(1, { unit }), lengthBetween(1, 1, { unit })], text).success).toBe(true);
  expect(safeParse([minLength(2, { unit })], text).issues?.[0]?.params).toEqual({ min: 2, unit });
  expect([maxLength(1)(text), maxLength(1, { unit })(`${text}a`)]).toEqual([false, false]);
});

it('agrees with the segmenter on text that spans its windows', () => {
  const piece = fc.constantFrom('a', '\r', '\n', '🇵', '\u200d', '👩', FAMILY, '\u0301', '\u0301'.repeat(150), '\ud83d');
  const text = fc.array(piece, { maxLength: 300, size: 'max' }).map((pieces) => pieces.join(''));
  const agrees = (sample: string, enough: number) =>
    countGraphemes(sample, enough) === Math.min([...new Intl.Segmenter().segment(sample)].length, enough);
  fc.assert(fc.property(text, fc.nat(400), agrees), { seed: 1, numRuns: 150 });
});

it('takes a message beside the unit, and refuses another unit', () => {
  expect(() => parse([maxLength(1, { unit, message: 'One' })], 'ab')).toThrow('One');
  expect(() => parse([maxLength(1, { unit: 'byte' as any })], 'a')).toThrow(
    "the unit must be 'codePoint' or 'grapheme'",
  );
});

it('states no maximum in JSON Schema, which would refuse valid text', () => {
  const schema = toJsonSchema([lengthBetween(2, 5, { unit })]);
  expect(JSON.stringify(schema)).toContain('"minLength":2');
  expect(JSON.stringify(schema)).not.toContain('maxLength');
});
