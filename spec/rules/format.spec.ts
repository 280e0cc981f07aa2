import {
  isCountryCode,
  isCreditCard,
  isEmail,
  isIn,
  isIp,
  isIsbn,
  isPhone,
  isUrl,
  isUuid,
  minLength,
  not,
} from 'classvalid';
import { describeMistakes, describeSchemas } from '../support/factory-tables';
import { describeRule } from '../support/rule-table';

const V4 = '919108f7-52d1-4320-9bac-f847db4148a8';
const V7 = '017F22E2-79B0-7CC3-98C4-DC0C0C07398F';
const MAX = 'ffffffff-ffff-ffff-ffff-ffffffffffff';

describeRule('isUuid()', isUuid(), {
  code: 'uuid',
  message: 'Must be a valid UUID',
  params: { kind: 'UUID' },
  types: ['string'],
  accepts: [V4, V7, MAX],
  refuses: [
    '',
    V4.slice(1),
    `${V4}0`,
    `${V4}\n`,
    `{${V4}}`,
    `urn:uuid:${V4}`,
    V4.replaceAll('-', ''),
    V4.replace('f', 'g'),
  ],
});

describeRule('isUuid({ version: 4 })', isUuid({ version: 4 }), {
  code: 'uuid',
  message: 'Must be a valid UUIDv4',
  params: { kind: 'UUIDv4', version: 4 },
  types: ['string'],
  accepts: [V4, V4.replace('9bac', '8bac'), V4.replace('9bac', 'Bbac')],
  refuses: [V7, MAX, V4.replace('9bac', '7bac'), V4.replace('9bac', 'cbac')],
});

describeRule('isPhone', isPhone(), {
  code: 'phone',
  message: 'Must be a valid phone number',
  types: ['string'],
  accepts: [
    '5550123',
    '+123456789012345',
    '+1 (202) 555-0123',
    '(202)555-0123',
    '202.555.0123',
    '+44 (0)20 7946 0958',
    '(+34) 600 00 00 00',
  ],
  refuses: [
    '',
    '555012',
    '+1234567890123456',
    '+1 (2345) 67890123456',
    '++5550123',
    '555+0123',
    '-5550123',
    '5550123-',
    '555--0123',
    '(202 555-0123',
    '202) 555-0123',
    '555-0123 x12',
    '555\n0123',
    '٥٥٥٠١٢٣',
  ],
});

describeRule('isCreditCard', isCreditCard(), {
  code: 'credit_card',
  message: 'Must be a valid card number',
  types: ['string'],
  accepts: [
    '4111111111111111',
    '4111 1111 1111 1111',
    '5555-5555-5555-4444',
    '3782 822463 10005',
    '500000000009',
    '4000000000000000006',
  ],
  refuses: [
    '',
    '4111111111111112',
    '5555555555554449',
    '79927398713',
    '40000000000000000002',
    '0000 0000 0000 0000',
    '4111.1111.1111.1111',
    '-4111111111111111',
    '4111111111111111\n',
    '４111111111111111',
  ],
});

describeRule('isIsbn', isIsbn(), {
  code: 'isbn',
  message: 'Must be a valid ISBN',
  params: { kind: 'ISBN' },
  types: ['string'],
  accepts: [
    '0306406152',
    '0-306-40615-2',
    '0 8044 2957 X',
    '080442957x',
    '9780306406157',
    '978-0-306-40615-7',
    '979-10-90636-07-1',
  ],
  refuses: [
    '',
    '0306406153',
    '0360406152',
    '030640615',
    'X000000001',
    '9780306406158',
    '4006381333931',
    '978030640614X',
    '0306406152-',
    'ISBN 0306406152',
  ],
});

describeRule('isIsbn({ version: 10 })', isIsbn({ version: 10 }), {
  code: 'isbn',
  message: 'Must be a valid ISBN-10',
  params: { kind: 'ISBN-10', version: 10 },
  types: ['string'],
  accepts: ['0-306-40615-2'],
  refuses: ['978-0-306-40615-7'],
});

describeRule('isIsbn({ version: 13 })', isIsbn({ version: 13 }), {
  code: 'isbn',
  message: 'Must be a valid ISBN-13',
  params: { kind: 'ISBN-13', version: 13 },
  types: ['string'],
  accepts: ['978-0-306-40615-7'],
  refuses: ['0-306-40615-2'],
});

describeRule('isCountryCode', isCountryCode(), {
  code: 'country_code',
  message: 'Must be a two-letter country code',
  types: ['string'],
  accepts: ['AD', 'ZW', 'es', 'Gb', 'SS'],
  refuses: ['', 'E', 'ESP', 'UK', 'EU', 'XK', 'AN', 'D ', 'AD AE', 'ß', 'ıt'],
});

it('knows 249 countries', () => {
  const letters = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
  const rule = isCountryCode();
  expect(letters.flatMap((first) => letters.filter((second) => rule(first + second)))).toHaveLength(249);
});

describe.each(
  [isEmail, isUrl, isUuid, isIp, isPhone, isCreditCard, isIsbn, isCountryCode].map(
    (make) => [make.name, make] as const,
  ),
)('%s', (_, make) => {
  it('takes a message as text, as a function or among its options', () => {
    const rules = [make('Wrong'), make(() => 'Wrong'), make({ message: 'Wrong' })];
    expect(rules.map((rule) => rule.message)).toEqual(['Wrong', 'Wrong', 'Wrong']);
  });

  it('refuses a megabyte of text', () => {
    const texts = ['1', 'a.', '1-', '1:', 'é'].map((unit) => unit.repeat(2 ** 20));
    expect(texts.flatMap((text) => [text, `a@${text}`, `http://${text}`]).some((text) => make()(text))).toBe(false);
  });
});

it.each([
  ['isEmail(): rfc and international must be true or false', isEmail({ rfc: 'yes' as any })],
  ['isEmail(): there is no option "strict"', isEmail({ strict: true } as any)],
  ['isUrl(): list the protocols', isUrl({ protocols: [] })],
  ['isUrl(): list the protocols', isUrl({ protocols: ['https:'] })],
  ['isUrl(): list the protocols', isUrl({ protocols: 'https' as any })],
  ['isUuid(): the version must be a number from 1 to 8', isUuid({ version: 9 as any })],
  ['isIp(): the version must be the number 4 or 6', isIp({ version: '4' as any })],
  ['isIsbn(): the version must be the number 10 or 13', isIsbn({ version: '13' as any })],
  ['isPhone(): the message must be a string or a function', isPhone(5 as any)],
])('throws on a bad argument: %s', (advice, rule) => {
  expect(() => rule('text')).toThrow(TypeError);
  expect(() => rule('text')).toThrow(advice);
});

describeSchemas([
  [isEmail(), { format: 'email' }],
  [isEmail({ rfc: true }), { pattern: '@' }],
  [isEmail({ international: true }), { pattern: '@' }],
  [isUrl({ protocols: ['ws', 'ftp'] }), { pattern: '^(?:[Ww][Ss]|[Ff][Tt][Pp]):' }],
  [isUuid(), { format: 'uuid' }],
  [isIp(), { anyOf: [{ format: 'ipv4' }, { format: 'ipv6' }] }],
  [isIp({ version: 6 }), { format: 'ipv6' }],
  [isCountryCode(), { pattern: '^[A-Za-z]{2}$' }],
  [not(isIn(['a'])), { not: { enum: ['a'] } }],
  [not(isIn([1n])), { not: false }],
  [not(minLength(2)), undefined],
]);

describeMistakes([
  [isEmail({ international: 'yes' as never }), 'isEmail(): rfc and international must be true or false'],
  [isUrl({ protocols: ['https', '://ftp'] }), "isUrl(): list the protocols, as in ['https']"],
]);

describe('text around a valid value', () => {
  it.each([
    [isEmail({ rfc: true }), 'a@[1.2.3.4]', ['a@x[1.2.3.4]', 'a@[1.2.3.4]x']],
    [isIsbn(), '9780306406157', ['#9780306406157', '9780306406157#', '9#780306406157', '97#80306406157']],
    [isUrl(), 'https://a.co/%41', ['https://a.co/%4', 'https:x//a.co', 'https://a.co-']],
    [isUrl({ protocols: ['ws'] }), 'ws://a.co', ['ws:a.co']],
    [isIp(), '240.1.1.1', ['24x.1.1.1', '1.1.1.24x', '1:'.repeat(30)]],
  ])('is refused: %#', (rule, valid, invalid) => {
    expect(rule(valid)).toBe(true);
    expect(invalid.filter((text) => rule(text))).toEqual([]);
  });
});
