import type { Messages } from '../../errors/messages';
import { catalogueOf } from '../catalogue';
import type { Language } from '../language';

export const GERMAN: Language = {
  tag: 'de',
  nouns: {
    decimal: { one: 'Nachkommastelle', other: 'Nachkommastellen' },
    digit: { one: 'Ziffer', other: 'Ziffern' },
    item: { one: 'Eintrag', other: 'Einträge' },
    lowercase: { one: 'Kleinbuchstabe', other: 'Kleinbuchstaben' },
    uppercase: { one: 'Großbuchstabe', other: 'Großbuchstaben' },
    word: { one: 'Wort', other: 'Wörter' },
  },

  codes: {
    required: 'Dieses Feld ist erforderlich',
    defined: 'Muss einen Wert haben',
    not_null: 'Darf nicht null sein',
    not_empty: 'Darf nicht leer sein',

    required_if: 'Dieses Feld ist erforderlich',
    required_unless: 'Dieses Feld ist erforderlich',
    required_if_all: 'Dieses Feld ist erforderlich',
    required_when: 'Dieses Feld ist erforderlich',
    forbidden_if: 'Dieses Feld ist nicht erlaubt',
    at_least_one_of: 'Mindestens eines dieser Felder ist erforderlich: {fields:or}',
    exactly_one_of: 'Genau eines dieser Felder ist erforderlich: {fields:or}',

    same_as: 'Muss mit {other} übereinstimmen',
    different_from: 'Muss sich von {other} unterscheiden',
    greater_than_field: 'Muss größer als {other} sein',
    less_than_field: 'Muss kleiner als {other} sein',

    type: {
      usual: 'Muss eine Instanz von {expected} sein',
      string: 'Muss ein Text sein',
      number: 'Muss eine Zahl sein',
      integer: 'Muss eine ganze Zahl sein',
      bigint: 'Muss eine ganze Zahl sein, als Zahl oder als Ziffernfolge',
      boolean: 'Muss wahr oder falsch sein',
      date: 'Muss ein gültiges Datum sein',
      'string or date': 'Muss ein Datum sein',
      bytes: 'Muss eine Bytefolge oder Base64-Text sein',
      array: 'Muss eine Liste sein',
      set: 'Muss eine Menge oder eine Liste sein',
      object: 'Muss ein Objekt sein',
      map: 'Muss eine Map oder ein Objekt sein',
      secret: 'Muss ein geheimer Text sein',
      file: 'Muss eine Datei sein',
    },
    in: 'Muss einer dieser Werte sein: {values:or}',
    enum: 'Muss einer dieser Werte sein: {values:or}',
    not_in: 'Darf keiner dieser Werte sein: {values:or}',
    equals: {
      usual: 'Muss {expected} sein',
      empty: 'Muss leer sein',
    },

    min_length: 'Muss mindestens {min} Zeichen lang sein',
    max_length: 'Darf höchstens {max} Zeichen lang sein',
    length_between: 'Muss zwischen {min} und {max} Zeichen lang sein',
    matches_regex: 'Muss dem Muster {pattern} entsprechen',
    no_whitespace: 'Darf keine Leerzeichen enthalten',
    min_words: 'Muss mindestens {min:word} enthalten',
    starts_with: 'Muss mit „{prefix}“ beginnen',
    ends_with: 'Muss mit „{suffix}“ enden',
    contains: 'Muss „{part}“ enthalten',
    has_extension: 'Muss eine dieser Dateiendungen haben: {extensions:or}',
    strong_password: {
      usual: 'Muss mindestens {minLength} Zeichen lang sein, darunter {needs:and}',
      lengthOnly: 'Muss mindestens {minLength} Zeichen lang sein',
      minUppercase: '{count:uppercase}',
      minLowercase: '{count:lowercase}',
      minDigits: '{count:digit}',
      minSymbols: '{count} Sonderzeichen',
    },
    has_no_common_password: 'Dieses Passwort ist zu verbreitet',

    email: 'Muss eine gültige E-Mail-Adresse sein',
    url: 'Muss eine gültige URL sein ({protocols:or})',
    uuid: 'Muss eine gültige {kind} sein',
    ip: 'Muss eine gültige {kind}-Adresse sein',
    phone: 'Muss eine gültige Telefonnummer sein',
    credit_card: 'Muss eine gültige Kartennummer sein',
    isbn: 'Muss eine gültige {kind} sein',
    country_code: 'Muss ein Ländercode aus zwei Buchstaben sein',

    min_value: 'Muss mindestens {min} sein',
    max_value: 'Darf höchstens {max} sein',
    greater_than: 'Muss größer als {min} sein',
    less_than: 'Muss kleiner als {max} sein',
    positive: 'Muss eine positive Zahl sein',
    negative: 'Muss eine negative Zahl sein',
    multiple_of: 'Muss ein Vielfaches von {step} sein',
    max_decimals: 'Darf höchstens {max:decimal} haben',

    date: 'Muss ein gültiges Datum im Format {format} sein',
    future_date: 'Muss in der Zukunft liegen',
    past_date: 'Muss in der Vergangenheit liegen',
    today: 'Muss das heutige Datum sein',
    min_date: {
      usual: 'Darf nicht vor dem {min:date} liegen',
      moving: 'Darf nicht vor dem frühesten zulässigen Datum liegen',
    },
    max_date: {
      usual: 'Darf nicht nach dem {max:date} liegen',
      moving: 'Darf nicht nach dem spätesten zulässigen Datum liegen',
    },
    date_time: {
      usual: 'Muss ein Datum mit Uhrzeit sein, z. B. 2024-01-31T09:30:00Z',
      beforeCause: 'Muss ein Datum mit Uhrzeit sein',
    },
    time: {
      usual: 'Muss eine Uhrzeit mit Zeitzone sein, z. B. 09:30:00Z',
      beforeCause: 'Muss eine Uhrzeit sein',
    },
    duration: 'Muss eine Dauer sein, z. B. P1DT12H',

    min_items: 'Muss mindestens {min:item} enthalten',
    max_items: 'Darf höchstens {max:item} enthalten',
    contains_items: 'Muss Folgendes enthalten: {values:and}',
    unique_items: 'Darf keine doppelten Einträge enthalten',

    max_file_size: 'Darf höchstens {limit:size} groß sein',
    min_file_size: 'Muss mindestens {limit:size} groß sein',
    file_type: 'Muss eine Datei vom Typ {types:or} sein',

    tuple_of: 'Muss genau {length:item} enthalten',
    any_of: 'Entspricht keiner der zulässigen Formen',
    discriminated: 'Muss einer dieser Werte sein: {values:or}',
    duplicate_key: 'Ist gleichbedeutend mit einem anderen Schlüssel',

    custom: 'Ist ungültig',
    model_validator: 'Ist ungültig',
    not: 'Ist nicht erlaubt',
    transform: 'Konnte nicht umgewandelt werden',

    unknown_field: 'Unbekanntes Feld',
    invalid_json: {
      usual: 'Ungültiges JSON in Zeile {line}, Spalte {column}',
      whole: 'Ungültiges JSON',
    },
    well_formed_text: 'Darf weder das NUL-Zeichen noch unvollständige Unicode-Zeichen enthalten',
    too_deep: 'Ist zu tief verschachtelt',
    too_large: 'Ist zu groß: Die Grenze liegt bei {max}',
    too_many_issues: 'Zu viele Fehler: Die Liste ist auf {max} begrenzt',

    // The codes of `classvalid/formats`.
    alpha: 'Darf nur Buchstaben enthalten',
    alphanumeric: 'Darf nur Buchstaben und Ziffern enthalten',
    ascii: 'Darf nur ASCII-Zeichen enthalten',
    lowercase: 'Muss kleingeschrieben sein',
    uppercase: 'Muss in Großbuchstaben geschrieben sein',
    multibyte: 'Muss ein Zeichen enthalten, das nicht zu ASCII gehört',
    surrogate_pair: 'Muss ein Surrogatpaar enthalten',
    full_width: 'Muss ein Zeichen voller Breite enthalten',
    half_width: 'Muss ein Zeichen halber Breite enthalten',
    variable_width: 'Muss Zeichen voller und halber Breite enthalten',
    byte_length: {
      usual: 'Muss zwischen {min} und {max} Byte lang sein',
      atLeast: 'Muss mindestens {min} Byte lang sein',
      atMost: 'Darf höchstens {max} Byte lang sein',
    },

    base32: 'Muss Base32-kodiert sein',
    base58: 'Muss Base58-kodiert sein',
    base64: {
      usual: 'Muss Base64-kodiert sein',
      urlSafe: 'Muss Base64url-kodiert sein',
    },
    hexadecimal: 'Muss eine Hexadezimalzahl sein',
    octal: 'Muss eine Oktalzahl sein',
    hash: 'Muss ein gültiger {algorithm}-Hash sein',
    json: 'Muss ein JSON-Objekt oder eine JSON-Liste als Text sein',
    jwt: 'Muss ein JSON Web Token sein',
    mime_type: 'Muss ein MIME-Typ sein, z. B. image/png',

    number_string: 'Muss eine als Text geschriebene Zahl sein',
    decimal: 'Muss eine gültige Dezimalzahl sein',
    boolean_string: 'Muss „true“, „false“, „1“ oder „0“ sein',

    fqdn: 'Muss ein gültiger Domainname sein',
    mac_address: 'Muss eine gültige MAC-Adresse sein',
    port: 'Muss eine Portnummer von 0 bis 65535 sein',
    data_uri: 'Muss ein gültiger Data-URI sein',
    magnet_uri: 'Muss ein gültiger Magnet-Link sein',

    currency: 'Muss ein gültiger Geldbetrag sein',
    currency_code: 'Muss ein Währungscode aus drei Buchstaben sein',
    iban: 'Muss eine gültige IBAN sein',
    bic: 'Muss ein gültiger BIC sein',
    isin: 'Muss eine gültige ISIN sein',
    btc_address: 'Muss eine Bitcoin-Adresse sein',
    ethereum_address: 'Muss eine Ethereum-Adresse sein',

    ean: 'Muss eine gültige EAN sein',
    issn: 'Muss eine gültige ISSN sein',
    isrc: 'Muss ein gültiger ISRC sein',
    mongo_id: 'Muss eine MongoDB-ID sein',
    firebase_push_id: 'Muss eine Firebase-Push-ID sein',
    semver: 'Muss eine semantische Versionsnummer sein, z. B. 1.2.3',

    hex_color: 'Muss eine Hex-Farbe sein, z. B. #ff8800',
    rgb_color: 'Muss eine RGB-Farbe sein, z. B. rgb(255,136,0)',
    hsl: 'Muss eine HSL-Farbe sein, z. B. hsl(32,100%,50%)',

    country_code_alpha3: 'Muss ein Ländercode aus drei Buchstaben sein',
    country_code_numeric: 'Muss ein dreistelliger numerischer Ländercode sein',
    language_code: 'Muss ein Sprachcode aus zwei Buchstaben sein',
    locale: 'Muss eine Sprachkennung sein, z. B. de-DE',
    lat_long: 'Muss aus Breiten- und Längengrad bestehen, z. B. 52.5,13.4',
    latitude: 'Muss ein Breitengrad von -90 bis 90 sein',
    longitude: 'Muss ein Längengrad von -180 bis 180 sein',

    iso8601: 'Muss ein Datum nach ISO 8601 sein',
    military_time: 'Muss eine Uhrzeit im 24-Stunden-Format sein, z. B. 17:30',
    time_zone: 'Muss eine Zeitzone sein, z. B. Europe/Berlin',

    postal_code: 'Muss eine gültige Postleitzahl sein',
    passport_number: 'Muss eine gültige Reisepassnummer sein',
    identity_card: 'Muss eine gültige Ausweisnummer sein',
    tax_id: 'Muss eine gültige Steuernummer sein',
    mobile_phone: 'Muss eine gültige Mobilfunknummer sein',
    phone_number: {
      usual: 'Muss eine gültige Telefonnummer mit Ländervorwahl sein',
      inRegion: 'Muss eine gültige Telefonnummer sein ({region})',
    },

    // The codes of `classvalid/settings`.
    invalid_env_file: {
      usual: '{file} kann nicht gelesen werden',
      atLine: '{file}, Zeile {line}, kann nicht gelesen werden',
    },
    decimal_comma: {
      usual:
        'Enthält ein Dezimalkomma oder ein Tausendertrennzeichen; verwenden Sie nur Ziffern und einen Dezimalpunkt',
      inFile:
        'Enthält ein Dezimalkomma oder ein Tausendertrennzeichen ({file}, Zeile {line}); verwenden Sie nur Ziffern und einen Dezimalpunkt',
    },
  },

  endings: {
    cause: '{message}, {cause}',
    reason: '{message}: {reason}',
  },

  causes: {
    decimal_comma: 'ohne Dezimalkomma und Tausendertrennzeichen',
    thousands_separator: 'ohne Tausendertrennzeichen',
    symbol: 'ohne Währungs- oder Prozentzeichen',
    minus_sign: 'mit einem einfachen Minuszeichen davor',
    unsafe_integer: 'zwischen -9007199254740991 und 9007199254740991',
    mask: 'nicht dessen Maskierung',
    no_time_zone: 'mit Zeitzone (Z oder eine Abweichung wie +01:00)',
    no_seconds: 'mit Sekunden',
    no_time: 'nicht nur ein Datum',
    timestamp: 'kein Zeitstempel',
    date_time_form: 'in der Form JJJJ-MM-TTThh:mm:ss+hh:mm',
    date_form: 'in der Form JJJJ-MM-TT',
    skipped_time: 'keine Uhrzeit, die bei der Zeitumstellung übersprungen wird',
    invisible_character: 'ohne unsichtbare Zeichen',
    no_protocol: 'mit dem Protokoll am Anfang',
    no_tld: 'mit einer Top-Level-Domain wie .com',
    display_name: 'ohne Namen, spitze Klammern oder mailto:',
    uuid_form: 'mit ihren vier Bindestrichen und ohne Zeichen davor oder danach',
  },

  reasons: {
    empty: 'Der Text ist leer',
    unreadable: 'Der Text konnte nicht gelesen werden',
    notText: 'Text oder Bytes erwartet',
    otherEncoding: 'Die Bytes sehen nach {encoding} aus; speichern Sie den Text als UTF-8',
    badEncoding: 'Die Bytes sind kein gültiges {encoding}; speichern Sie den Text als UTF-8',

    endsEarly: 'Der Text ist unvollständig; {reason}',
    needsValue: 'Wert erwartet',
    needsKey: 'Schlüssel in doppelten Anführungszeichen erwartet',
    needsColon: 'Doppelpunkt erwartet',
    needsBracket: 'Komma oder ] erwartet',
    needsBrace: 'Komma oder } erwartet',
    needsQuote: 'Schließendes Anführungszeichen erwartet',
    needsEnd: 'Ende des Textes erwartet',
    comment: 'JSON erlaubt keine Kommentare',
    markdownFence: 'JSON steht nicht in einem Markdown-Codeblock',
    notANumber: 'JSON erlaubt weder NaN noch Infinity noch undefined',
    trailingComma: 'JSON erlaubt kein Komma am Ende',
    wrongQuotes: 'JSON verlangt gerade doppelte Anführungszeichen',
    decimalComma: 'Verwenden Sie einen Dezimalpunkt statt eines Kommas',
    rawControl: 'Ein Zeilenumbruch oder Tabulator in einer Zeichenkette muss maskiert werden',
    loneBackslash: 'Ein Backslash muss verdoppelt werden',

    noFile: 'Die Datei existiert nicht',
    folder: 'Es ist ein Ordner',
    denied: 'Zugriff verweigert',
    needsAssignment: 'NAME=Wert erwartet',
    openQuote: 'Ein Anführungszeichen wird nicht geschlossen',
    afterQuote: 'Nach dem schließenden Anführungszeichen steht Text',
    curlyQuotes: 'Die Anführungszeichen sind typografisch; verwenden Sie gerade',
    unclearBackslash: 'Ein Backslash ist mehrdeutig; verwenden Sie einfache Anführungszeichen oder verdoppeln Sie ihn',
    unclearHash:
      '# kann einen Wert oder einen Kommentar einleiten; setzen Sie den Wert in Anführungszeichen oder ein Leerzeichen hinter #',
  },
};

/**
 * German messages for every built-in code. Give them to a call as `messages`, or to `configure`.
 *
 * They are model-written, and no translator has reviewed them.
 *
 * @example
 * ```ts
 * import { Validated, minLength, parse } from 'classvalid';
 * import { de } from 'classvalid/locales';
 *
 * class Profile {
 *   @Validated(minLength(3)) name?: string;
 * }
 *
 * parse(Profile, { name: 'A' }, { messages: de }); // throws name: Muss mindestens 3 Zeichen lang sein
 * ```
 *
 * @category Catalogues
 */
export const de: Messages = /* @__PURE__ */ catalogueOf(GERMAN);
