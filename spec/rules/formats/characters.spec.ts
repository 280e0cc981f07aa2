import {
  isAlpha,
  isAlphanumeric,
  isAscii,
  isBase32,
  isBase58,
  isBase64,
  isByteLength,
  isFullWidth,
  isHalfWidth,
  isHash,
  isHexadecimal,
  isJson,
  isJwt,
  isLowercase,
  isMimeType,
  isMultibyte,
  isOctal,
  isSurrogatePair,
  isUppercase,
  isVariableWidth,
} from 'classvalid/formats';
import { describeMistakes } from '../../support/factory-tables';
import { describeFormat } from './format-table';

describeFormat(
  isAlpha(),
  ['alpha', 'Must contain only letters', { locale: 'en-US' }],
  ['Abc'],
  ['', 'a b', 'a1', 'año'],
);

describeFormat(
  isAlpha({ locale: 'es-ES' }),
  ['alpha', 'Must contain only letters', { locale: 'es-ES' }],
  ['Año'],
  ['straße', 'a1'],
);

describeFormat(
  isAlphanumeric(),
  ['alphanumeric', 'Must contain only letters and digits', { locale: 'en-US' }],
  ['Abc1'],
  ['', 'a_1', 'ß1'],
);

describeFormat(
  isAlphanumeric({ locale: 'de-DE' }),
  ['alphanumeric', 'Must contain only letters and digits', { locale: 'de-DE' }],
  ['ß1'],
  ['ñ1'],
);

describeFormat(isAscii(), ['ascii', 'Must contain only ASCII characters'], ['a b~', '\0'], ['', 'é', '\ud800']);

describeFormat(isLowercase(), ['lowercase', 'Must be in lower case'], ['año 1', '12', ''], ['aÑo']);

describeFormat(isUppercase(), ['uppercase', 'Must be in upper case'], ['AÑO 1', '12', ''], ['AñO']);

describeFormat(isMultibyte(), ['multibyte', 'Must contain a character outside ASCII'], ['año', '日本'], ['', 'abc']);

describeFormat(isSurrogatePair(), ['surrogate_pair', 'Must contain a surrogate pair'], ['a😀'], ['', '日本', '\ud83d']);

describeFormat(
  isFullWidth(),
  ['full_width', 'Must contain a full-width character'],
  ['ａbc', '日本'],
  ['', 'abc', 'ｶﾀ'],
);

describeFormat(isHalfWidth(), ['half_width', 'Must contain a half-width character'], ['ａb', 'ｶﾀ'], ['', '日本']);

describeFormat(
  isVariableWidth(),
  ['variable_width', 'Must contain both full-width and half-width characters'],
  ['日本go'],
  ['', '日本', 'go'],
);

describeFormat(
  isByteLength({ min: 3, max: 4 }),
  ['byte_length', 'Must be between 3 and 4 bytes long', { min: 3, max: 4 }],
  ['abc', '😀', 'éé', '\ud800'],
  ['é', 'abcde', '😀a'],
);

describeFormat(
  isByteLength({ min: 2 }),
  ['byte_length', 'Must be at least 2 bytes long', { min: 2 }],
  ['é', 'long enough'],
  ['', 'a'],
);

describeFormat(
  isByteLength({ max: 2 }),
  ['byte_length', 'Must be at most 2 bytes long', { min: 0, max: 2 }],
  ['é', ''],
  ['éa'],
);

describeFormat(
  isBase32(),
  ['base32', 'Must be valid base32'],
  ['MZXW6===', 'MZXW6YTB'],
  ['', 'mzxw6===', 'MZXW6', 'M======='],
);

describeFormat(isBase58(), ['base58', 'Must be valid base58'], ['3yZe7d', ''], ['0', 'O', 'I', 'l']);

describeFormat(
  isBase64(),
  ['base64', 'Must be valid base64', { urlSafe: false }],
  ['Zm8=', '+/+/', ''],
  ['Zm8', '-_-_', 'Zm8=\n', '===='],
);

describeFormat(
  isBase64({ urlSafe: true }),
  ['base64', 'Must be valid base64url', { urlSafe: true }],
  ['Zm8', '-_-_'],
  ['Zm8=', '+/+/'],
);

describeFormat(
  isBase64({ urlSafe: true, padding: true }),
  ['base64', 'Must be valid base64url', { urlSafe: true }],
  ['-_8='],
  ['-_8'],
);

describeFormat(isHexadecimal(), ['hexadecimal', 'Must be a hexadecimal number'], ['fF09', '0xff'], ['', '0x', 'fg']);

describeFormat(isOctal(), ['octal', 'Must be an octal number'], ['755', '0o17'], ['', '8', '0o']);

describeFormat(
  isHash('md5'),
  ['hash', 'Must be a valid md5 hash', { algorithm: 'md5' }],
  ['d41d8cd98f00b204e9800998ecf8427e'],
  ['', 'a'.repeat(40), 'g'.repeat(32)],
);

describeFormat(
  isHash('sha512'),
  ['hash', 'Must be a valid sha512 hash', { algorithm: 'sha512' }],
  ['F'.repeat(128)],
  ['F'.repeat(127)],
);

describeFormat(
  isJson(),
  ['json', 'Must be a JSON object or array, as text'],
  ['{"a":1}', ' [] ', '['.repeat(256) + ']'.repeat(256)],
  ['', '1', 'null', '"a"', '{a:1}', '[1,]', '[] []', '['.repeat(257) + ']'.repeat(257)],
);

describeFormat(
  isJwt(),
  ['jwt', 'Must be a JSON Web Token'],
  ['eyJhbGciOiJIUzI1NiJ9.e30.c2ln-_', 'eyJhbGciOiJub25lIn0.e30.'],
  ['', '..', 'e30.e30', 'e30.e30.e30.e30', 'e30=.e30.e30'],
);

describeFormat(
  isMimeType(),
  ['mime_type', 'Must be a media type, such as image/png'],
  ['image/svg+xml', 'text/html; charset=utf-8'],
  ['', 'image', 'fruit/apple', 'application/json; charset=utf-8'],
);

describeMistakes([
  [isAlpha({ locale: 'es' }), `isAlpha(): there is no locale "es" for this format; write one such as 'es-ES'`],
  [isAlphanumeric({ locale: 5 as any }), 'isAlphanumeric(): the option "locale" must be a string'],
  [isByteLength({}), 'isByteLength(): give it { min }, { max } or both'],
  [isByteLength({ min: -1 }), 'isByteLength(): the option "min" must be a whole number, 0 or more'],
  [isByteLength({ min: 2, max: 1 }), 'isByteLength(): the minimum must not be above the maximum'],
  [isBase64({ urlSafe: 'yes' as any }), 'isBase64(): the option "urlSafe" must be true or false'],
  [
    isHash('sha3' as any),
    'isHash(): the algorithm must be one of md4, md5, sha1, sha256, sha384, sha512, ripemd128, ripemd160, tiger128, tiger160, tiger192, crc32, crc32b',
  ],
]);
