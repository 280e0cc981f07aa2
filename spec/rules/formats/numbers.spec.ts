import {
  isBic,
  isBooleanString,
  isBtcAddress,
  isCurrency,
  isCurrencyCode,
  isDecimal,
  isEan,
  isEthereumAddress,
  isFirebasePushId,
  isIban,
  isIsin,
  isIsrc,
  isIssn,
  isMongoId,
  isNumberString,
  isSemver,
} from 'classvalid/formats';
import { describeMistakes } from '../../support/factory-tables';
import { describeFormat } from './format-table';

describeFormat(
  isNumberString(),
  ['number_string', 'Must be a number, written as text'],
  ['-1.5', '007', '.5'],
  ['', '1.', '1e3', '1,5', ' 1'],
);

describeFormat(
  isNumberString({ noSymbols: true }),
  ['number_string', 'Must be a number, written as text'],
  ['007'],
  ['-1', '1.5'],
);

describeFormat(
  isNumberString({ locale: 'de-DE' }),
  ['number_string', 'Must be a number, written as text'],
  ['1,5'],
  ['1.5'],
);

describeFormat(
  isDecimal(),
  ['decimal', 'Must be a valid decimal number'],
  ['-0.25', '3', '.5'],
  ['', '-', '.', '1.', '1e3'],
);

describeFormat(
  isDecimal({ forceDecimal: true, decimalDigits: '2', locale: 'es-ES' }),
  ['decimal', 'Must be a valid decimal number'],
  ['1,50'],
  ['1', '1,5', '1,500', '1.50'],
);

describeFormat(
  isBooleanString(),
  ['boolean_string', 'Must be "true", "false", "1" or "0"'],
  ['true', 'false', '1', '0'],
  ['', 'TRUE', 'yes'],
);

describeFormat(
  isCurrency(),
  ['currency', 'Must be a valid amount of money'],
  ['-$1,234.50', '1234', '.99'],
  ['', '$', '1.5', '1,23', '€1', '1'.repeat(101)],
);

describeFormat(
  isCurrency({
    symbol: '€',
    requireSymbol: true,
    symbolAfterDigits: true,
    allowSpaceAfterDigits: true,
    thousandsSeparator: '.',
    decimalSeparator: ',',
  }),
  ['currency', 'Must be a valid amount of money'],
  ['1.234,50 €'],
  ['1.234,50', '1,234.50 €'],
);

describeFormat(
  isCurrency({ allowNegatives: false, requireDecimal: true, digitsAfterDecimal: [1, 3] }),
  ['currency', 'Must be a valid amount of money'],
  ['1.5', '1.500'],
  ['-1.5', '1.50', '1'],
);

describeFormat(
  isCurrency({ parensForNegatives: true, allowDecimal: false, allowSpaceAfterSymbol: true }),
  ['currency', 'Must be a valid amount of money'],
  ['($ 5)'],
  ['-$5', '$5.00'],
);

describeFormat(
  isCurrency({ negativeSignBeforeDigits: true, allowNegativeSignPlaceholder: true }),
  ['currency', 'Must be a valid amount of money'],
  ['$-5', '$ 5'],
  ['-$5'],
);

describeFormat(
  isCurrency({ negativeSignAfterDigits: true }),
  ['currency', 'Must be a valid amount of money'],
  ['$5-'],
  ['-$5'],
);

describeFormat(
  isCurrencyCode(),
  ['currency_code', 'Must be a three-letter currency code'],
  ['EUR', 'usd'],
  ['', 'EU', 'ABC', 'uſd'],
);

describeFormat(
  isIban(),
  ['iban', 'Must be a valid IBAN'],
  ['DE89370400440532013000', 'gb82 west 1234 5698 7654 32'],
  ['', 'DE88370400440532013000', 'DE8937040044053201300', 'US89370400440532013000'],
);

describeFormat(
  isIban({ whitelist: ['GB'] }),
  ['iban', 'Must be a valid IBAN'],
  ['GB82WEST12345698765432'],
  ['DE89370400440532013000'],
);

describeFormat(
  isIban({ blacklist: ['GB'] }),
  ['iban', 'Must be a valid IBAN'],
  ['DE89370400440532013000'],
  ['GB82WEST12345698765432'],
);

describeFormat(isBic(), ['bic', 'Must be a valid BIC'], ['DEUTDEFF', 'DEUTDEFF500'], ['', 'DEUTDEFF5', 'DEUTZZFF']);

describeFormat(isIsin(), ['isin', 'Must be a valid ISIN'], ['US0378331005'], ['', 'US0378331006', 'us0378331005']);

describeFormat(
  isBtcAddress(),
  ['btc_address', 'Must be a Bitcoin address'],
  ['1A1zP1eP5QGefi2DMPTfTL5SLmv7DivfNa', `bc1p${'q'.repeat(58)}`],
  ['', '4A1zP1eP5QGefi2DMPTfTL5SLmv7DivfNa', 'bc1q'],
);

describeFormat(
  isEthereumAddress(),
  ['ethereum_address', 'Must be an Ethereum address'],
  [`0x${'aB'.repeat(20)}`],
  ['', 'ab'.repeat(20), `0x${'a'.repeat(39)}`],
);

describeFormat(
  isEan(),
  ['ean', 'Must be a valid EAN'],
  ['4006381333931', '73513537', '00012345600012'],
  ['', '4006381333932', '036000291452'],
);

describeFormat(isIssn(), ['issn', 'Must be a valid ISSN'], ['0378-5955', '2434561x'], ['', '0378-5954']);

describeFormat(
  isIssn({ requireHyphen: true, caseSensitive: true }),
  ['issn', 'Must be a valid ISSN'],
  ['2434-561X'],
  ['2434561X', '2434-561x'],
);

describeFormat(isIsrc(), ['isrc', 'Must be a valid ISRC'], ['USRC17607839'], ['', 'US-RC1-76-07839', 'usrc17607839']);

describeFormat(
  isMongoId(),
  ['mongo_id', 'Must be a MongoDB id'],
  ['507f1f77bcf86cd799439011'],
  ['', '507f1f77bcf86cd79943901', '0x7f1f77bcf86cd799439011'],
);

describeFormat(
  isFirebasePushId(),
  ['firebase_push_id', 'Must be a Firebase push id'],
  ['-M-Jh_1KAH5rYJF_7-kY'],
  ['', '-M-Jh_1KAH5rYJF_7-k', '-M-Jh_1KAH5rYJF_7.kY'],
);

describeFormat(
  isSemver(),
  ['semver', 'Must be a semantic version, such as 1.2.3'],
  ['1.2.3', '1.0.0-rc.1+build.5'],
  ['', '1.2', 'v1.2.3', '01.2.3', `1.2.3-${'a'.repeat(251)}`],
);

it('keeps its own copy of a list', () => {
  const whitelist = ['DE'];
  const rule = isIban({ whitelist });
  whitelist.push('GB');
  expect(rule('GB82WEST12345698765432')).toBe(false);
});

describeMistakes([
  [
    isNumberString({ locale: 'xx' }),
    `isNumberString(): there is no locale "xx" for this format; write one such as 'de-DE'`,
  ],
  [
    isNumberString({ no_symbols: true } as any),
    'isNumberString(): there is no option "no_symbols"; use message, noSymbols, locale',
  ],
  [
    isDecimal({ locale: 'toString' }),
    `isDecimal(): there is no locale "toString" for this format; write one such as 'de-DE'`,
  ],
  [
    isDecimal({ decimalDigits: '3,1' }),
    `isDecimal(): the option "decimalDigits" must be a count or a range, such as '2' or '1,3'`,
  ],
  [isCurrency({ symbol: '((' }), `isCurrency(): the option "symbol" must be a sign such as '€' or 'R$'`],
  [
    isCurrency({ decimalSeparator: 'd' }),
    'isCurrency(): the option "decimalSeparator" must be one character that is no letter or digit',
  ],
  [
    isCurrency({ digitsAfterDecimal: [] }),
    'isCurrency(): the option "digitsAfterDecimal" must be a list of whole numbers',
  ],
  [
    isIban({ whitelist: ['US'] }),
    `isIban(): the option "whitelist" must be a list of countries that have IBANs, such as ['DE', 'ES']`,
  ],
]);
