// Text on which a plain rule and class-validator's decorator disagree. Only what a field's own chain confirms is shown.

/** By plain rule: what differs, and examples. */
export const TEXT_DIFFERENCES: Record<string, [cause: string, examples: string[]] | undefined> = {
  isEmail: [
    'isEmail() takes everyday ASCII addresses. Its options international and rfc take more',
    ['año@example.com', 'ann@españa.es', '"a b"@example.com', 'ann@example.co1', 'ñ@b.co', 'a@b.c1'],
  ],
  isUrl: [
    'isUrl() wants a listed scheme, http or https by default, and takes more hosts',
    [
      'example.com',
      'ftp://example.com',
      'https://exa\u200bmple.com',
      'https://my_host.example.com',
      'ftp://my_host.example.com',
    ],
  ],
  isUuid: ['isUuid() with no version takes every version and variant', ['11111111-1111-0111-1111-111111111111']],
  isIp: ['isIp() refuses a zone', ['fe80::1%eth0']],
  isIsbn: [
    'isIsbn() wants 978 or 979 ahead of 13 digits, and reads pasted text',
    ['4006381333931', '-0306406152', '03\u201106406152', '978\u20110306406157'],
  ],
  isCreditCard: ["isCreditCard() does not know the issuers' prefixes", ['9999999999999995', '4111111111111111 ']],
  isDateTime: ['isDateTime() wants a day that exists, and a T', ['2023-02-30T00:00:00Z']],
  isStrongPassword: [
    'isStrongPassword() counts the letters of any script, and no space as a symbol',
    ['Pass word1', 'Ñass!word1', 'PASS  word  1234  more', 'ÑÑÑÑ!!!!word1234more', 'PASS!word!ññ１２３４more'],
  ],
  isPhoneNumber: [
    'isPhoneNumber() refuses words around the number, and reads pasted text',
    ['call +34612345678', '+\u200e34612345678'],
  ],
  isMobilePhone: ['isMobilePhone() reads pasted text', ['+3461234567\u200e8']],
  isTaxId: ['isTaxId() reads pasted text', ['01\u20111234567']],
  isIban: ['isIban() reads pasted text', ['\u200eGB82WEST12345698765432']],
  isIssn: ['isIssn() reads pasted text', ['0378\u20115955']],
  isFqdn: ['isFqdn() refuses invisible characters', ['exa\u200bmple.com']],
  isDataUri: ['isDataUri() refuses outer spaces', [' data:,a']],
  isBase32: ['isBase32() takes at most six =', ['M=======']],
  isJson: ['isJson() takes at most 256 levels', ['['.repeat(257) + ']'.repeat(257)]],
  isJwt: ['isJwt() wants a header and a payload', ['..']],
  isLatLong: ['isLatLong() refuses a third part', ['1,2,3']],
  isLatitude: ['isLatitude() wants one number, as the type of its field', ['1,2', '1']],
  isLongitude: ['isLongitude() wants one number, as the type of its field', ['1,2', '1']],
  isMongoId: ['isMongoId() refuses a leading 0x', ['0x7f1f77bcf86cd799439011']],
  isPort: ['isPort() refuses a sign', ['+80']],
  isTimeZone: ['isTimeZone() refuses an offset', ['+01:00']],
};

/** Among them is a value that each common format takes. */
export const VALID_TEXTS =
  `a text 1 1.5 true ES ESP EUR en-US ann@example.com a@b.co https://example.com example.com 127.0.0.1 #fff 23:59
  3f2504e0-4f89-41d3-9a0c-0305e82c3301 507f1f77bcf86cd799439011 2024-01-31T09:30:00Z +34612345678 Pass!word1 Europe/Madrid
  1.2.3 a.b.c {} YQ== 1,2 text/plain hsl(1,2%,3%) rgb(1,2,3) 4111111111111111 GB82WEST12345698765432 12345`.split(
    /\s+/,
  );

/** What `@Type` and implicit conversion read otherwise, by the type. */
export const CONVERTED = new Map<unknown, unknown[]>([
  [Number, ['', '0x1', '0x10', true, ' ', [], 'text', '1']],
  [Boolean, ['false', 'text', '', '0', 2, {}, 'true']],
  [Date, ['May 1 2024', '2023-02-30', '', true, 'text', '2024-01-31']],
  [String, [{}, 5]],
  [Array, [{}, [{ key: 1 }]]],
]);
