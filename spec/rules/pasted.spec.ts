import * as v from 'classvalid';
import * as formats from 'classvalid/formats';
import { boxOf, parseCodes } from '../support/issue-codes';

const passesSchema = (rule: any, text: string) =>
  new RegExp((v.toJsonSchema([v.isRequired(), rule]).pattern as string) ?? '', 'u').test(text);

describe.each([
  '\u200b',
  '\u200d',
  '\u2060 \u200b',
  '\u00ad',
  '\u200e',
  '\u3164',
  '\u2800',
  '\u0085',
  '\0',
  '\u{e0020}',
])('text with nothing visible, %j,', (blank) => {
  it('is missing for every rule that wants text', () => {
    expect(parseCodes(boxOf(v.isRequired(), v.isString()), { value: blank })).toEqual(['value required']);
    expect(parseCodes(boxOf(v.isRequired(), v.isSecret()), { value: blank })).toEqual(['value required']);
    expect(parseCodes(boxOf(v.isNotEmpty()), { value: blank })).toEqual(['value not_empty']);
    expect(v.requiredIf('other', 1)(blank, { other: 1 })).toBe(false);
    expect(v.atLeastOneOf(['other'])(undefined, { other: blank })).toBe(false);
    expect(v.minWords(2)(`one ${blank}`)).toBe(false);
  });

  it('is kept beside a visible character', () => {
    expect(v.parse(boxOf(v.isRequired(), v.isString()), { value: `${blank}é` }).value).toBe(`${blank}é`);
  });
});

const SPACES = ['\u00a0', '\u202f', '\u2009', '\u2007', '\u3000'];
const DASHES = ['\u2010', '\u2011', '\u2012', '\u2013', '\u2212'];
const respelt = (text: string) => [
  ...SPACES.map((space) => text.replaceAll(' ', space)),
  ...DASHES.map((dash) => text.replaceAll('-', dash)),
];
const marked = (text: string) => [`\u202a${text}\u202c`, `\u200e${text}`, `${text}\u200b`, `\u2066${text}\u2069`];

const GROUPED: [string, any, string, string][] = [
  ['isPhone', v.isPhone(), '+1 (202) 555-0123', '+1 2-3'],
  ['isCreditCard', v.isCreditCard(), '4111 1111-1111 1111', '4111 1111-1111 1112'],
  ['isIsbn', v.isIsbn(), '0-8044 2957-X', '0-8044 2957-1'],
  ['isIban', formats.isIban(), 'DE89 3704-0044 0532 0130 00', 'DE88 3704-0044 0532 0130 00'],
  ['isPhoneNumber', formats.isPhoneNumber(), '+34 612-34 56 78', '+34 612-34 56'],
  ['isMobilePhone', formats.isMobilePhone({ locale: 'en-US' }), '+1 202-555-0123', '+1 202-555-012'],
];

describe.each<[string, any, string, string]>([
  ...GROUPED,
  ['isIssn', formats.isIssn(), '0378-5955', '0378-5956'],
  ['isPostalCode', formats.isPostalCode('PT'), '1000-001', '1000-01'],
  ['isTaxId', formats.isTaxId('en-US'), '01-1234567', '01-123456'],
  ['isIdentityCard', formats.isIdentityCard('PK'), '45504-4185771-3', '45504-418577-3'],
  ['isCurrency', formats.isCurrency({ thousandsSeparator: ' ', decimalSeparator: ',' }), '1 234,56', '1 23,56'],
])('%s', (_, rule, good, bad) => {
  it('takes pasted spaces and dashes, as its JSON Schema does, and keeps them', () => {
    expect(respelt(good).map((text) => v.safeParse([rule], text).data)).toEqual(respelt(good));
    expect(respelt(good).filter((text) => !passesSchema(rule, text))).toEqual([]);
  });

  it('still refuses a wrong number', () => {
    expect([...respelt(bad), ...marked(bad)].filter((text) => rule(text))).toEqual([]);
  });
});

it.each(GROUPED)('%s takes the invisible marks that apps put around a number', (_, rule, good) => {
  expect(marked(good).filter((text) => !rule(text) || !passesSchema(rule, text))).toEqual([]);
});

it.each(GROUPED.slice(0, 3))('the JSON Schema of %s refuses letters and too few digits', (_, rule, good) => {
  expect([`${good}a`, '12 34', ' '.repeat(20)].map((text) => passesSchema(rule, text))).toEqual([false, false, false]);
});

it('refuses an invisible character in a code that is used as it is', () => {
  expect(formats.isPostalCode('DE')('10115\u200b')).toBe(false);
});
