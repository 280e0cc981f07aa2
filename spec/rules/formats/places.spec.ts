import { isString, safeParse, Validated } from 'classvalid';
import {
  isCountryCodeAlpha3,
  isCountryCodeNumeric,
  isIdentityCard,
  isLanguageCode,
  isLatLong,
  isLatitude,
  isLocale,
  isLongitude,
  isMobilePhone,
  isPassportNumber,
  isPhoneNumber,
  isPostalCode,
  isTaxId,
} from 'classvalid/formats';
import { describeMistakes } from '../../support/factory-tables';
import { describeRule } from '../../support/rule-table';
import { describeFormat } from './format-table';

describeFormat(
  isCountryCodeAlpha3(),
  ['country_code_alpha3', 'Must be a three-letter country code'],
  ['ESP', 'ita'],
  ['', 'ES', 'XXX', 'ıta'],
);

describeFormat(
  isCountryCodeNumeric(),
  ['country_code_numeric', 'Must be a three-digit country code'],
  ['724', '004'],
  ['', '4', '000'],
);

describeFormat(
  isLanguageCode(),
  ['language_code', 'Must be a two-letter language code'],
  ['es'],
  ['', 'ES', 'xx', 'spa'],
);

describeFormat(
  isLocale(),
  ['locale', 'Must be a language tag, such as en-US'],
  ['es-419', 'zh-Hant-TW', 'en_US'],
  ['', 'e', 'en-', 'en US'],
);

describeFormat(
  isLatLong(),
  ['lat_long', 'Must be a latitude and a longitude, such as 40.4,-3.7'],
  ['40.4,-3.7', '(-90, 180)'],
  ['', '40.4', '91,0', '0,181', '(0,0', '1,2,3'],
);

describeFormat(
  isPostalCode('ES'),
  ['postal_code', 'Must be a valid postal code', { locale: 'ES' }],
  ['28013'],
  ['', '2801', '99999', 'SW1A 1AA'],
);

describeFormat(
  isPostalCode('any'),
  ['postal_code', 'Must be a valid postal code', { locale: 'any' }],
  ['SW1A 1AA', '28013'],
  ['', 'nowhere at all'],
);

describeFormat(
  isPassportNumber('US'),
  ['passport_number', 'Must be a valid passport number', { locale: 'US' }],
  ['123456789', 'a1234 5678'],
  ['', '12345678'],
);

describeFormat(
  isIdentityCard('ES'),
  ['identity_card', 'Must be a valid identity card number', { locale: 'ES' }],
  ['12345678Z'],
  ['', '12345678A'],
);

describeFormat(
  isIdentityCard('any'),
  ['identity_card', 'Must be a valid identity card number', { locale: 'any' }],
  ['12345678Z'],
  ['', 'none'],
);

describeFormat(
  isTaxId('en-US'),
  ['tax_id', 'Must be a valid tax number', { locale: 'en-US' }],
  ['01-1234567'],
  ['', '07-1234567', '01-123456'],
);

describeFormat(
  isMobilePhone(),
  ['mobile_phone', 'Must be a valid mobile phone number'],
  ['+34612345678', '07400123456'],
  ['', '12', 'mobile'],
);

describeFormat(
  isMobilePhone({ locale: ['es-ES', 'en-GB'], strictMode: true }),
  ['mobile_phone', 'Must be a valid mobile phone number'],
  ['+447400123456', '+34612345678'],
  ['612345678', '+33612345678'],
);

describeFormat(
  isMobilePhone({ locale: ['es-ES', 'any'] }),
  ['mobile_phone', 'Must be a valid mobile phone number'],
  ['+33612345678'],
  ['12'],
);

describeFormat(
  isPhoneNumber(),
  ['phone_number', 'Must be a valid phone number, with its country code'],
  ['+34 612 34 56 78', '+1 (202) 555-0123'],
  ['', '612345678', '+34 112 34 56 78', '+999 1234567', 'call +34612345678'],
);

describeFormat(
  isPhoneNumber('ES'),
  ['phone_number', 'Must be a valid phone number (ES)', { region: 'ES' }],
  ['612 34 56 78', '+34612345678'],
  ['61234567', '+12025550123'],
);

describeRule('isLatitude', isLatitude(), {
  code: 'latitude',
  message: 'Must be a latitude, from -90 to 90',
  types: ['number', 'string'],
  accepts: [-90, 90, 1e-7],
  refuses: [90.001, -91, Infinity],
});

describeRule('isLongitude', isLongitude(), {
  code: 'longitude',
  message: 'Must be a longitude, from -180 to 180',
  types: ['number', 'string'],
  accepts: [-180, 180, 91],
  refuses: [180.001, -181],
});

it('checks degrees in a field of text', () => {
  class Place {
    @Validated(isLatitude()) latitude?: string;
    @Validated(isString(), isLongitude()) longitude?: string | null;
  }
  const codesFor = (text: string) =>
    safeParse(Place, { latitude: text, longitude: text }).issues?.map(({ code }) => code);
  expect(['-40.5', '100', '181', '1,2', '1e1', ''].map(codesFor)).toEqual([
    undefined,
    ['latitude'],
    ['latitude', 'longitude'],
    ['latitude', 'longitude'],
    ['latitude', 'longitude'],
    ['latitude', 'longitude'],
  ]);
});

it('takes a message in place of the region', () => {
  expect(isPhoneNumber({ message: 'Mine' }).message).toBe('Mine');
});

const NO_REGION =
  "isPhoneNumber(): the region must be a country code in upper case, such as 'ES'; with no region, give a message as { message }";

describeMistakes([
  [isPostalCode('es'), `isPostalCode(): there is no locale "es" for this format; write one such as 'ES'`],
  [isPostalCode(undefined as any), "isPostalCode(): give it a locale, such as 'ES'"],
  [isPassportNumber('any'), `isPassportNumber(): there is no locale "any" for this format; write one such as 'ES'`],
  [
    isIdentityCard('toString'),
    `isIdentityCard(): there is no locale "toString" for this format; write one such as 'ES'`,
  ],
  [isTaxId('US'), `isTaxId(): there is no locale "US" for this format; write one such as 'en-US'`],
  [
    isMobilePhone({ locale: ['en-GB', 'ES'] }),
    `isMobilePhone(): there is no locale "ES" for this format; write one such as 'en-GB'`,
  ],
  [isMobilePhone({ locale: '' }), `isMobilePhone(): there is no locale "" for this format; write one such as 'en-GB'`],
  [isMobilePhone({ locale: [] }), 'isMobilePhone(): the option "locale" must be a locale or a list of them'],
  [isPhoneNumber('UK'), NO_REGION],
  [isPhoneNumber('Give a phone number'), NO_REGION],
]);
