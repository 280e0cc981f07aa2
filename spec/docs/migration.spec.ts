import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as classValidator from 'class-validator';
import * as main from 'classvalid';
import * as formats from 'classvalid/formats';
import { ROOT } from '../support/child-process';
import { readPage } from './markdown';
import { callsIn, rowsOf, sectionOf } from './tables';

const page = readPage('docs/migrating-from-class-validator.md');
const rowsUnder = (heading: string) => rowsOf(sectionOf(page, heading));
const mainRows = rowsUnder('From `classvalid`');
const FORMATS = 'From `classvalid/formats`';

/** The formats that differ in nothing but their name are listed in a sentence. */
const namesakeRows = sectionOf(page, FORMATS)
  .split('|')[0]!
  .match(/(?<=`)is\w+/g)!
  .map((rule) => [
    Object.keys(classValidator).find((name) => /^Is/.test(name) && name.toLowerCase() === rule.toLowerCase()),
    rule,
  ])
  .map((names) => names.map((name) => `\`${name}()\``));
const formatRows = [...namesakeRows, ...rowsUnder(FORMATS)];

const NO_DECORATORS = ['MetadataStorage', 'ValidationError', 'ValidationTypes', 'Validator'];
const decorators = Object.keys(classValidator).filter(
  (name) => /^[A-Z][a-z]/.test(name) && !NO_DECORATORS.includes(name),
);

it("lists each of class-validator's 114 decorators once", () => {
  expect(decorators).toHaveLength(114);
  expect([...mainRows, ...formatRows].flatMap(([theirs]) => callsIn(theirs!)).sort()).toEqual(decorators.sort());
});

it('names a rule for all but one of them', () => {
  const bare = [...mainRows, ...formatRows].filter(([, ours]) => callsIn(ours!).length === 0);
  expect(bare.map(([theirs]) => theirs)).toEqual(['`@ValidatePromise()`']);
});

it('names only what the main entry exports, outside the table of formats', () => {
  const rows = [...mainRows, ...['Calls', 'Options of a decorator', 'Options of a call'].flatMap(rowsUnder)];
  const names = rows.flatMap(([, ...ours]) => callsIn(ours.join()));
  expect(names.filter((name) => !(name in main))).toEqual([]);
});

it('names just what the formats entry exports, in the table of formats', () => {
  expect(new Set(formatRows.flatMap(([, ours]) => callsIn(ours!)))).toEqual(new Set(Object.keys(formats)));
});

it.each([
  ['Options of a decorator', 'decorator/ValidationOptions'],
  ['Options of a call', 'validation/ValidatorOptions'],
])('lists under "%s" each member of %s', (heading, file) => {
  const declaration = readFileSync(join(ROOT, `node_modules/class-validator/types/${file}.d.ts`), 'utf8');
  const members = [...declaration.matchAll(/^ {4}(\w+)\?:/gm)].map(([, name]) => `\`${name}\``);
  expect(
    rowsUnder(heading)
      .map(([option]) => option)
      .sort(),
  ).toEqual(members.sort());
});

const { isEmail: theirEmail, isURL, isUUID, isIP, isISBN, isRFC3339, maxLength: theirMaxLength } = classValidator;

it.each<[string, unknown, (value: any) => boolean, main.Rule<any>]>([
  ['blank text', ' ', classValidator.isNotEmpty, main.isRequired()],
  ['an unsafe integer', 2 ** 53, classValidator.isInt, main.isInteger()],
  ['a variation selector', '❤️', (text) => theirMaxLength(text, 1), main.maxLength(1)],
  ['a Unicode address', 'año@example.com', theirEmail, main.isEmail()],
  ['a URL with no scheme', 'example.com', isURL, main.isUrl()],
  ['an ftp URL', 'ftp://example.com', isURL, main.isUrl()],
  ['a zone', 'fe80::1%eth0', isIP, main.isIp()],
  ['a barcode that is no ISBN', '4006381333931', isISBN, main.isIsbn()],
  ['a day that does not exist', '2023-02-30T00:00:00Z', isRFC3339, main.isDateTime()],
  ['a space as the symbol', 'Pass word1', classValidator.isStrongPassword, main.isStrongPassword()],
  ['equal objects', [{}, {}], classValidator.arrayUnique, main.uniqueItems()],
  ['an empty token', '..', classValidator.isJWT, formats.isJwt()],
  ['a third coordinate', '1,2,3', classValidator.isLatLong, formats.isLatLong()],
  ['an id with 0x', '0x7f1f77bcf86cd799439011', classValidator.isMongoId, formats.isMongoId()],
  ['a phone number among words', 'call +34612345678', classValidator.isPhoneNumber, formats.isPhoneNumber()],
  ['a port with a sign', '+80', classValidator.isPort, formats.isPort()],
])('is right that %s passes there and fails here', (_, value, theirs, ours) => {
  expect([theirs(value), ours(value)]).toEqual([true, false]);
});

it.each<[string, unknown, (value: any) => boolean, main.Rule<any>]>([
  ['localhost', 'http://localhost', isURL, main.isUrl()],
  ['a UUID of no version', '11111111-1111-0111-1111-111111111111', isUUID, main.isUuid()],
  ['a card of no known issuer', '9999999999999995', classValidator.isCreditCard, main.isCreditCard()],
])('is right that %s fails there and passes here', (_, value, theirs, ours) => {
  expect([theirs(value), ours(value)]).toEqual([false, true]);
});
