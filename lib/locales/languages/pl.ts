import type { Messages } from '../../errors/messages';
import { catalogueOf } from '../catalogue';
import type { Language } from '../language';

export const POLISH: Language = {
  tag: 'pl',
  nouns: {
    byte: { one: 'bajt', few: 'bajty', other: 'bajtów' },
    byteGenitive: { one: 'bajta', other: 'bajtów' },
    character: { one: 'znak', few: 'znaki', other: 'znaków' },
    characterGenitive: { one: 'znaku', other: 'znaków' },
    decimal: { one: 'miejsce', few: 'miejsca', other: 'miejsc' },
    digit: { one: 'cyfrę', few: 'cyfry', other: 'cyfr' },
    item: { one: 'element', few: 'elementy', other: 'elementów' },
    lowercase: { one: 'małą literę', few: 'małe litery', other: 'małych liter' },
    symbol: { one: 'znak specjalny', few: 'znaki specjalne', other: 'znaków specjalnych' },
    uppercase: { one: 'wielką literę', few: 'wielkie litery', other: 'wielkich liter' },
    word: { one: 'słowo', few: 'słowa', other: 'słów' },
  },

  codes: {
    required: 'To pole jest wymagane',
    defined: 'Musi mieć wartość',
    not_null: 'Nie może mieć wartości null',
    not_empty: 'Nie może być puste',

    required_if: 'To pole jest wymagane',
    required_unless: 'To pole jest wymagane',
    required_if_all: 'To pole jest wymagane',
    required_when: 'To pole jest wymagane',
    forbidden_if: 'To pole jest niedozwolone',
    at_least_one_of: 'Wymagane jest co najmniej jedno z tych pól: {fields:or}',
    exactly_one_of: 'Wymagane jest dokładnie jedno z tych pól: {fields:or}',

    same_as: 'Musi być takie samo jak pole {other}',
    different_from: 'Musi być inne niż pole {other}',
    greater_than_field: 'Musi być większe niż pole {other}',
    less_than_field: 'Musi być mniejsze niż pole {other}',

    type: {
      usual: 'Musi być instancją klasy {expected}',
      string: 'Musi być tekstem',
      number: 'Musi być liczbą',
      integer: 'Musi być liczbą całkowitą',
      bigint: 'Musi być liczbą całkowitą lub jej zapisem cyframi',
      boolean: 'Musi mieć wartość prawda lub fałsz',
      date: 'Musi być prawidłową datą',
      'string or date': 'Musi być datą',
      bytes: 'Musi być ciągiem bajtów lub tekstem w formacie base64',
      array: 'Musi być listą',
      set: 'Musi być zbiorem lub listą',
      object: 'Musi być obiektem',
      map: 'Musi być mapą lub obiektem',
      secret: 'Musi być poufnym tekstem',
      file: 'Musi być plikiem',
    },
    in: 'Musi być jedną z tych wartości: {values:or}',
    enum: 'Musi być jedną z tych wartości: {values:or}',
    not_in: 'Nie może być żadną z tych wartości: {values}',
    equals: {
      usual: 'Musi mieć wartość {expected}',
      empty: 'Musi być puste',
    },

    min_length: 'Musi mieć co najmniej {min:character}',
    max_length: 'Może mieć najwyżej {max:character}',
    length_between: 'Musi mieć od {min} do {max:characterGenitive}',
    matches_regex: 'Musi pasować do wzorca {pattern}',
    no_whitespace: 'Nie może zawierać białych znaków',
    min_words: 'Musi zawierać co najmniej {min:word}',
    starts_with: 'Musi zaczynać się od „{prefix}”',
    ends_with: 'Musi kończyć się na „{suffix}”',
    contains: 'Musi zawierać „{part}”',
    has_extension: 'Musi mieć jedno z tych rozszerzeń: {extensions:or}',
    strong_password: {
      usual: 'Musi mieć co najmniej {minLength:character}, w tym {needs:and}',
      lengthOnly: 'Musi mieć co najmniej {minLength:character}',
      minUppercase: '{count:uppercase}',
      minLowercase: '{count:lowercase}',
      minDigits: '{count:digit}',
      minSymbols: '{count:symbol}',
    },
    has_no_common_password: 'To hasło jest zbyt popularne',

    email: 'Musi być prawidłowym adresem e-mail',
    url: 'Musi być prawidłowym adresem URL ({protocols:or})',
    uuid: 'Musi być prawidłowym identyfikatorem {kind}',
    ip: 'Musi być prawidłowym adresem {kind}',
    phone: 'Musi być prawidłowym numerem telefonu',
    credit_card: 'Musi być prawidłowym numerem karty',
    isbn: 'Musi być prawidłowym numerem {kind}',
    country_code: 'Musi być dwuliterowym kodem kraju',

    min_value: 'Musi wynosić co najmniej {min}',
    max_value: 'Może wynosić najwyżej {max}',
    greater_than: 'Musi być większe niż {min}',
    less_than: 'Musi być mniejsze niż {max}',
    positive: 'Musi być liczbą dodatnią',
    negative: 'Musi być liczbą ujemną',
    multiple_of: 'Musi być wielokrotnością liczby {step}',
    max_decimals: 'Może mieć najwyżej {max:decimal} po przecinku',

    date: 'Musi być prawidłową datą w formacie {format}',
    future_date: 'Musi być datą w przyszłości',
    past_date: 'Musi być datą w przeszłości',
    today: 'Musi być dzisiejszą datą',
    min_date: {
      usual: 'Nie może być datą wcześniejszą niż {min:date}',
      moving: 'Nie może być datą wcześniejszą niż dozwolona',
    },
    max_date: {
      usual: 'Nie może być datą późniejszą niż {max:date}',
      moving: 'Nie może być datą późniejszą niż dozwolona',
    },
    date_time: {
      usual: 'Musi być datą z godziną, np. 2024-01-31T09:30:00Z',
      beforeCause: 'Musi być datą z godziną',
    },
    time: {
      usual: 'Musi być godziną ze strefą czasową, np. 09:30:00Z',
      beforeCause: 'Musi być godziną',
    },
    duration: 'Musi być czasem trwania, np. P1DT12H',

    min_items: 'Musi zawierać co najmniej {min:item}',
    max_items: 'Może zawierać najwyżej {max:item}',
    contains_items: 'Musi zawierać: {values:and}',
    unique_items: 'Nie może zawierać powtórzeń',

    max_file_size: 'Może mieć najwyżej {limit:size}',
    min_file_size: 'Musi mieć co najmniej {limit:size}',
    file_type: 'Musi być plikiem typu {types:or}',

    tuple_of: 'Musi zawierać dokładnie {length:item}',
    any_of: 'Nie pasuje do żadnej z dozwolonych postaci',
    discriminated: 'Musi być jedną z tych wartości: {values:or}',
    duplicate_key: 'Oznacza to samo co inny klucz',

    custom: 'Nieprawidłowa wartość',
    model_validator: 'Nieprawidłowa wartość',
    not: 'Niedozwolona wartość',
    transform: 'Nie udało się przekształcić wartości',

    unknown_field: 'Nieznane pole',
    invalid_json: {
      usual: 'Nieprawidłowy JSON w wierszu {line}, kolumnie {column}',
      whole: 'Nieprawidłowy JSON',
    },
    well_formed_text: 'Nie może zawierać znaku NUL ani niekompletnych znaków Unicode',
    too_deep: 'Ma zbyt wiele poziomów zagnieżdżenia',
    too_large: 'Jest zbyt duże: limit wynosi {max}',
    too_many_issues: 'Zbyt wiele błędów: listę ograniczono do {max}',

    // The codes of `classvalid/formats`.
    alpha: 'Może zawierać tylko litery',
    alphanumeric: 'Może zawierać tylko litery i cyfry',
    ascii: 'Może zawierać tylko znaki ASCII',
    lowercase: 'Musi być zapisane małymi literami',
    uppercase: 'Musi być zapisane wielkimi literami',
    multibyte: 'Musi zawierać znak spoza ASCII',
    surrogate_pair: 'Musi zawierać parę zastępczą',
    full_width: 'Musi zawierać znak o pełnej szerokości',
    half_width: 'Musi zawierać znak o połówkowej szerokości',
    variable_width: 'Musi zawierać znaki o pełnej i połówkowej szerokości',
    byte_length: {
      usual: 'Musi zajmować od {min} do {max:byteGenitive}',
      atLeast: 'Musi zajmować co najmniej {min:byte}',
      atMost: 'Może zajmować najwyżej {max:byte}',
    },

    base32: 'Musi być zakodowane w base32',
    base58: 'Musi być zakodowane w base58',
    base64: {
      usual: 'Musi być zakodowane w base64',
      urlSafe: 'Musi być zakodowane w base64url',
    },
    hexadecimal: 'Musi być liczbą szesnastkową',
    octal: 'Musi być liczbą ósemkową',
    hash: 'Musi być prawidłowym skrótem {algorithm}',
    json: 'Musi być obiektem lub listą JSON w postaci tekstu',
    jwt: 'Musi być tokenem JWT',
    mime_type: 'Musi być typem MIME, np. image/png',

    number_string: 'Musi być liczbą zapisaną jako tekst',
    decimal: 'Musi być prawidłową liczbą dziesiętną',
    boolean_string: 'Musi mieć wartość „true”, „false”, „1” lub „0”',

    fqdn: 'Musi być prawidłową nazwą domeny',
    mac_address: 'Musi być prawidłowym adresem MAC',
    port: 'Musi być numerem portu od 0 do 65535',
    data_uri: 'Musi być prawidłowym identyfikatorem data URI',
    magnet_uri: 'Musi być prawidłowym linkiem magnet',

    currency: 'Musi być prawidłową kwotą',
    currency_code: 'Musi być trzyliterowym kodem waluty',
    iban: 'Musi być prawidłowym numerem IBAN',
    bic: 'Musi być prawidłowym kodem BIC',
    isin: 'Musi być prawidłowym numerem ISIN',
    btc_address: 'Musi być adresem Bitcoin',
    ethereum_address: 'Musi być adresem Ethereum',

    ean: 'Musi być prawidłowym kodem EAN',
    issn: 'Musi być prawidłowym numerem ISSN',
    isrc: 'Musi być prawidłowym kodem ISRC',
    mongo_id: 'Musi być identyfikatorem MongoDB',
    firebase_push_id: 'Musi być identyfikatorem push Firebase',
    semver: 'Musi być wersją semantyczną, np. 1.2.3',

    hex_color: 'Musi być kolorem w zapisie szesnastkowym, np. #ff8800',
    rgb_color: 'Musi być kolorem RGB, np. rgb(255,136,0)',
    hsl: 'Musi być kolorem HSL, np. hsl(32,100%,50%)',

    country_code_alpha3: 'Musi być trzyliterowym kodem kraju',
    country_code_numeric: 'Musi być trzycyfrowym kodem kraju',
    language_code: 'Musi być dwuliterowym kodem języka',
    locale: 'Musi być znacznikiem języka, np. pl-PL',
    lat_long: 'Musi być szerokością i długością geograficzną, np. 52.2,21.0',
    latitude: 'Musi być szerokością geograficzną od -90 do 90',
    longitude: 'Musi być długością geograficzną od -180 do 180',

    iso8601: 'Musi być datą w formacie ISO 8601',
    military_time: 'Musi być godziną w formacie 24-godzinnym, np. 17:30',
    time_zone: 'Musi być strefą czasową, np. Europe/Warsaw',

    postal_code: 'Musi być prawidłowym kodem pocztowym',
    passport_number: 'Musi być prawidłowym numerem paszportu',
    identity_card: 'Musi być prawidłowym numerem identyfikacyjnym',
    tax_id: 'Musi być prawidłowym numerem identyfikacji podatkowej',
    mobile_phone: 'Musi być prawidłowym numerem telefonu komórkowego',
    phone_number: {
      usual: 'Musi być prawidłowym numerem telefonu z numerem kierunkowym kraju',
      inRegion: 'Musi być prawidłowym numerem telefonu ({region})',
    },

    // The codes of `classvalid/settings`.
    invalid_env_file: {
      usual: 'Nie można odczytać pliku {file}',
      atLine: 'Nie można odczytać pliku {file}, wiersz {line}',
    },
    decimal_comma: {
      usual: 'Zawiera przecinek dziesiętny lub separator tysięcy; użyj tylko cyfr i kropki dziesiętnej',
      inFile:
        'Zawiera przecinek dziesiętny lub separator tysięcy ({file}, wiersz {line}); użyj tylko cyfr i kropki dziesiętnej',
    },
  },

  endings: {
    cause: '{message}, {cause}',
    reason: '{message}: {reason}',
  },

  causes: {
    decimal_comma: 'bez przecinka dziesiętnego i separatora tysięcy',
    thousands_separator: 'bez separatora tysięcy',
    symbol: 'bez symbolu waluty i znaku procentu',
    minus_sign: 'ze zwykłym znakiem minus na początku',
    unsafe_integer: 'od -9007199254740991 do 9007199254740991',
    mask: 'a nie jego maską',
    no_time_zone: 'ze strefą czasową (Z lub przesunięciem, np. +01:00)',
    no_seconds: 'z sekundami',
    no_time: 'a nie samą datą',
    timestamp: 'a nie znacznikiem czasu',
    date_time_form: 'w postaci RRRR-MM-DDThh:mm:ss+hh:mm',
    date_form: 'w postaci RRRR-MM-DD',
    skipped_time: 'a nie godziną pomijaną przy zmianie czasu',
    invisible_character: 'bez niewidocznych znaków',
    no_protocol: 'z protokołem na początku',
    no_tld: 'z domeną najwyższego poziomu, np. .com',
    display_name: 'bez nazwy, nawiasów ostrych i mailto:',
    uuid_form: 'z czterema łącznikami i bez dodatkowych znaków',
  },

  reasons: {
    empty: 'tekst jest pusty',
    unreadable: 'nie udało się odczytać tekstu',
    notText: 'oczekiwano tekstu lub bajtów',
    otherEncoding: 'bajty wyglądają na {encoding}; zapisz tekst w UTF-8',
    badEncoding: 'bajty nie są prawidłowym {encoding}; zapisz tekst w UTF-8',

    endsEarly: 'tekst jest niekompletny; {reason}',
    needsValue: 'oczekiwano wartości',
    needsKey: 'oczekiwano klucza w podwójnym cudzysłowie',
    needsColon: 'oczekiwano dwukropka',
    needsBracket: 'oczekiwano przecinka lub ]',
    needsBrace: 'oczekiwano przecinka lub }',
    needsQuote: 'oczekiwano cudzysłowu zamykającego',
    needsEnd: 'oczekiwano końca tekstu',
    comment: 'JSON nie dopuszcza komentarzy',
    markdownFence: 'JSON nie może być ujęty w blok kodu Markdown',
    notANumber: 'JSON nie dopuszcza NaN, Infinity ani undefined',
    trailingComma: 'JSON nie dopuszcza przecinka na końcu',
    wrongQuotes: 'JSON wymaga prostych podwójnych cudzysłowów',
    decimalComma: 'użyj kropki dziesiętnej zamiast przecinka',
    rawControl: 'znak nowego wiersza lub tabulacji w tekście wymaga sekwencji ucieczki',
    loneBackslash: 'ukośnik wsteczny trzeba podwoić',

    noFile: 'plik nie istnieje',
    folder: 'to jest folder',
    denied: 'brak uprawnień',
    needsAssignment: 'oczekiwano NAZWA=wartość',
    openQuote: 'cudzysłów nie został zamknięty',
    afterQuote: 'po cudzysłowie zamykającym jest tekst',
    curlyQuotes: 'cudzysłowy są drukarskie; użyj prostych',
    unclearBackslash: 'ukośnik wsteczny jest niejednoznaczny; użyj apostrofów lub go podwój',
    unclearHash: '# może zaczynać wartość lub komentarz; ujmij wartość w cudzysłów lub wstaw spację po #',
  },
};

/**
 * Polish messages for every built-in code. Give them to a call as `messages`, or to `configure`.
 *
 * They are model-written, and no translator has reviewed them.
 *
 * @example
 * ```ts
 * import { Validated, minLength, parse } from 'classvalid';
 * import { pl } from 'classvalid/locales';
 *
 * class Profile {
 *   @Validated(minLength(3)) name?: string;
 * }
 *
 * parse(Profile, { name: 'A' }, { messages: pl }); // throws name: Musi mieć co najmniej 3 znaki
 * ```
 *
 * @category Catalogues
 */
export const pl: Messages = /* @__PURE__ */ catalogueOf(POLISH);
