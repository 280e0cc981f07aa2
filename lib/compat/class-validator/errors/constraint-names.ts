import type { Issue } from '../../../errors/issue';
import { getOwn, type Dictionary } from '../../../support/objects';

/** The codes whose name in class-validator is `is` and the code in camel case, such as `isHexColor`. */
const REGULAR = new Map(
  `alpha alphanumeric ascii base32 base58 base64 boolean_string btc_address byte_length credit_card currency decimal
  defined email enum ethereum_address fqdn full_width half_width hash hex_color hexadecimal identity_card in ip isbn isin
  iso8601 json jwt lat_long latitude locale longitude lowercase mac_address military_time mime_type mobile_phone mongo_id
  multibyte negative not_empty not_in number_string octal passport_number phone_number port positive postal_code
  rgb_color strong_password surrogate_pair tax_id time_zone uppercase url uuid variable_width`
    .split(/\s+/)
    .map((code) => [code, `is_${code}`.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase())]),
);

const IRREGULAR: Dictionary<string> = {
  bic: 'isBIC',
  contains_items: 'arrayContains',
  country_code: 'isISO31661Alpha2',
  country_code_alpha3: 'isISO31661Alpha3',
  country_code_numeric: 'isISO31661Numeric',
  currency_code: 'isISO4217CurrencyCode',
  data_uri: 'isDataURI',
  date_time: 'isRFC3339',
  ean: 'isEAN',
  firebase_push_id: 'IsFirebasePushId',
  hsl: 'isHSL',
  iban: 'isIBAN',
  isrc: 'isISRC',
  issn: 'isISSN',
  language_code: 'isISO6391',
  length_between: 'isLength',
  magnet_uri: 'isMagnetURI',
  matches_regex: 'matches',
  max_date: 'maxDate',
  max_decimals: 'isNumber',
  max_items: 'arrayMaxSize',
  max_length: 'maxLength',
  max_value: 'max',
  min_date: 'minDate',
  min_items: 'arrayMinSize',
  min_length: 'minLength',
  min_value: 'min',
  multiple_of: 'isDivisibleBy',
  required: 'isNotEmpty',
  semver: 'isSemVer',
  unique_items: 'arrayUnique',
  unknown_field: 'whitelistValidation',
};

const BY_EXPECTED_TYPE: Dictionary<string> = {
  string: 'isString',
  number: 'isNumber',
  integer: 'isInt',
  boolean: 'isBoolean',
  date: 'isDate',
  array: 'isArray',
  object: 'isObject',
};

const BY_NEGATED_CODE: Dictionary<string> = { equals: 'notEquals', contains: 'notContains' };

function counterpartOf({ code, params }: Issue): string | undefined {
  // A classic or bridged rule knows its own name.
  if (typeof params.constraint === 'string') return params.constraint;
  if (code === 'not') return getOwn(BY_NEGATED_CODE, String(params.rule));
  if (code === 'date') return params.format === '%Y-%m-%d' ? 'isDateString' : undefined;
  if (code === 'type') {
    // The library's own types are named in lower case, so a capital starts the name of a class.
    const expected = String(params.expected);
    return /^\p{Lu}/u.test(expected) ? 'isInstance' : getOwn(BY_EXPECTED_TYPE, expected);
  }
  return REGULAR.get(code) ?? getOwn(IRREGULAR, code);
}

/** The key that class-validator gives this failure in `constraints`. Where it has no such rule, the code serves. */
export const constraintNameOf = (issue: Issue): string => counterpartOf(issue) ?? issue.code;
