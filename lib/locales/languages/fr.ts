import type { Messages } from '../../errors/messages';
import { catalogueOf } from '../catalogue';
import type { Language } from '../language';

// The space before a colon or a semicolon, and inside guillemets, is a no-break space (U+00A0).
export const FRENCH: Language = {
  tag: 'fr',
  nouns: {
    byte: { one: 'octet', other: 'octets' },
    character: { one: 'caractère', other: 'caractères' },
    decimal: { one: 'décimale', other: 'décimales' },
    digit: { one: 'chiffre', other: 'chiffres' },
    item: { one: 'élément', other: 'éléments' },
    lowercase: { one: 'minuscule', other: 'minuscules' },
    symbol: { one: 'caractère spécial', other: 'caractères spéciaux' },
    uppercase: { one: 'majuscule', other: 'majuscules' },
    word: { one: 'mot', other: 'mots' },
  },

  codes: {
    required: 'Ce champ est obligatoire',
    defined: 'Doit avoir une valeur',
    not_null: 'Ne peut pas valoir null',
    not_empty: 'Ne peut pas être vide',

    required_if: 'Ce champ est obligatoire',
    required_unless: 'Ce champ est obligatoire',
    required_if_all: 'Ce champ est obligatoire',
    required_when: 'Ce champ est obligatoire',
    forbidden_if: 'Ce champ n’est pas autorisé',
    at_least_one_of: 'Au moins un de ces champs est obligatoire : {fields:or}',
    exactly_one_of: 'Un seul de ces champs doit être renseigné : {fields:or}',

    same_as: 'Doit être identique au champ {other}',
    different_from: 'Doit être différent du champ {other}',
    greater_than_field: 'Doit être supérieur au champ {other}',
    less_than_field: 'Doit être inférieur au champ {other}',

    type: {
      usual: 'Doit être une instance de {expected}',
      string: 'Doit être du texte',
      number: 'Doit être un nombre',
      integer: 'Doit être un nombre entier',
      bigint: 'Doit être un nombre entier, ou ses chiffres sous forme de texte',
      boolean: 'Doit être vrai ou faux',
      date: 'Doit être une date valide',
      'string or date': 'Doit être une date',
      bytes: 'Doit être une suite d’octets, ou du texte en base64',
      array: 'Doit être une liste',
      set: 'Doit être un ensemble ou une liste',
      object: 'Doit être un objet',
      map: 'Doit être un dictionnaire ou un objet',
      secret: 'Doit être un texte secret',
      file: 'Doit être un fichier',
    },
    in: 'Doit être l’une de ces valeurs : {values:or}',
    enum: 'Doit être l’une de ces valeurs : {values:or}',
    not_in: 'Ne peut être aucune de ces valeurs : {values}',
    equals: {
      usual: 'Doit valoir {expected}',
      empty: 'Doit être vide',
    },

    min_length: 'Doit contenir au moins {min:character}',
    max_length: 'Doit contenir au plus {max:character}',
    length_between: 'Doit contenir entre {min} et {max:character}',
    matches_regex: 'Doit correspondre au motif {pattern}',
    no_whitespace: 'Ne peut pas contenir d’espaces',
    min_words: 'Doit contenir au moins {min:word}',
    starts_with: 'Doit commencer par « {prefix} »',
    ends_with: 'Doit se terminer par « {suffix} »',
    contains: 'Doit contenir « {part} »',
    has_extension: 'Doit avoir l’une de ces extensions : {extensions:or}',
    strong_password: {
      usual: 'Doit contenir au moins {minLength:character}, dont {needs:and}',
      lengthOnly: 'Doit contenir au moins {minLength:character}',
      minUppercase: '{count:uppercase}',
      minLowercase: '{count:lowercase}',
      minDigits: '{count:digit}',
      minSymbols: '{count:symbol}',
    },
    has_no_common_password: 'Ce mot de passe est trop courant',

    email: 'Doit être une adresse e-mail valide',
    url: 'Doit être une URL valide ({protocols:or})',
    uuid: 'Doit être un {kind} valide',
    ip: 'Doit être une adresse {kind} valide',
    phone: 'Doit être un numéro de téléphone valide',
    credit_card: 'Doit être un numéro de carte valide',
    isbn: 'Doit être un {kind} valide',
    country_code: 'Doit être un code de pays à deux lettres',

    min_value: 'Doit être supérieur ou égal à {min}',
    max_value: 'Doit être inférieur ou égal à {max}',
    greater_than: 'Doit être supérieur à {min}',
    less_than: 'Doit être inférieur à {max}',
    positive: 'Doit être un nombre strictement positif',
    negative: 'Doit être un nombre strictement négatif',
    multiple_of: 'Doit être un multiple de {step}',
    max_decimals: 'Doit avoir au plus {max:decimal}',

    date: 'Doit être une date valide au format {format}',
    future_date: 'Doit être une date future',
    past_date: 'Doit être une date passée',
    today: 'Doit être la date du jour',
    min_date: {
      usual: 'Ne peut pas être antérieur au {min:date}',
      moving: 'Ne peut pas être antérieur à la date autorisée',
    },
    max_date: {
      usual: 'Ne peut pas être postérieur au {max:date}',
      moving: 'Ne peut pas être postérieur à la date autorisée',
    },
    date_time: {
      usual: 'Doit être une date avec l’heure, comme 2024-01-31T09:30:00Z',
      beforeCause: 'Doit être une date avec l’heure',
    },
    time: {
      usual: 'Doit être une heure avec son décalage horaire, comme 09:30:00Z',
      beforeCause: 'Doit être une heure',
    },
    duration: 'Doit être une durée, comme P1DT12H',

    min_items: 'Doit contenir au moins {min:item}',
    max_items: 'Doit contenir au plus {max:item}',
    contains_items: 'Doit inclure : {values:and}',
    unique_items: 'Ne peut pas contenir de doublons',

    max_file_size: 'Ne doit pas dépasser {limit:size}',
    min_file_size: 'Doit faire au moins {limit:size}',
    file_type: 'Doit être un fichier de type {types:or}',

    tuple_of: 'Doit contenir exactement {length:item}',
    any_of: 'Ne correspond à aucune des formes autorisées',
    discriminated: 'Doit être l’une de ces valeurs : {values:or}',
    duplicate_key: 'Équivaut à une autre clé',

    custom: 'N’est pas valide',
    model_validator: 'N’est pas valide',
    not: 'N’est pas autorisé',
    transform: 'N’a pas pu être converti',

    unknown_field: 'Champ inconnu',
    invalid_json: {
      usual: 'JSON non valide à la ligne {line}, colonne {column}',
      whole: 'JSON non valide',
    },
    well_formed_text: 'Ne peut contenir ni caractère NUL ni caractère Unicode incomplet',
    too_deep: 'Comporte trop de niveaux d’imbrication',
    too_large: 'Est trop volumineux : la limite est de {max}',
    too_many_issues: 'Trop d’erreurs : la liste est limitée à {max}',

    // The codes of `classvalid/formats`.
    alpha: 'Ne peut contenir que des lettres',
    alphanumeric: 'Ne peut contenir que des lettres et des chiffres',
    ascii: 'Ne peut contenir que des caractères ASCII',
    lowercase: 'Doit être en minuscules',
    uppercase: 'Doit être en majuscules',
    multibyte: 'Doit contenir un caractère non ASCII',
    surrogate_pair: 'Doit contenir une paire de substitution',
    full_width: 'Doit contenir un caractère à pleine chasse',
    half_width: 'Doit contenir un caractère à demi-chasse',
    variable_width: 'Doit contenir des caractères à pleine chasse et à demi-chasse',
    byte_length: {
      usual: 'Doit occuper entre {min} et {max:byte}',
      atLeast: 'Doit occuper au moins {min:byte}',
      atMost: 'Doit occuper au plus {max:byte}',
    },

    base32: 'Doit être encodé en base32',
    base58: 'Doit être encodé en base58',
    base64: {
      usual: 'Doit être encodé en base64',
      urlSafe: 'Doit être encodé en base64url',
    },
    hexadecimal: 'Doit être un nombre hexadécimal',
    octal: 'Doit être un nombre octal',
    hash: 'Doit être une empreinte {algorithm} valide',
    json: 'Doit être un objet ou une liste JSON, sous forme de texte',
    jwt: 'Doit être un jeton JWT',
    mime_type: 'Doit être un type MIME, comme image/png',

    number_string: 'Doit être un nombre écrit sous forme de texte',
    decimal: 'Doit être un nombre décimal valide',
    boolean_string: 'Doit valoir « true », « false », « 1 » ou « 0 »',

    fqdn: 'Doit être un nom de domaine valide',
    mac_address: 'Doit être une adresse MAC valide',
    port: 'Doit être un numéro de port, de 0 à 65535',
    data_uri: 'Doit être un URI de données valide',
    magnet_uri: 'Doit être un lien magnet valide',

    currency: 'Doit être un montant valide',
    currency_code: 'Doit être un code de devise à trois lettres',
    iban: 'Doit être un IBAN valide',
    bic: 'Doit être un BIC valide',
    isin: 'Doit être un code ISIN valide',
    btc_address: 'Doit être une adresse Bitcoin',
    ethereum_address: 'Doit être une adresse Ethereum',

    ean: 'Doit être un code EAN valide',
    issn: 'Doit être un ISSN valide',
    isrc: 'Doit être un code ISRC valide',
    mongo_id: 'Doit être un identifiant MongoDB',
    firebase_push_id: 'Doit être un identifiant push Firebase',
    semver: 'Doit être une version sémantique, comme 1.2.3',

    hex_color: 'Doit être une couleur hexadécimale, comme #ff8800',
    rgb_color: 'Doit être une couleur RVB, comme rgb(255,136,0)',
    hsl: 'Doit être une couleur HSL, comme hsl(32,100%,50%)',

    country_code_alpha3: 'Doit être un code de pays à trois lettres',
    country_code_numeric: 'Doit être un code de pays à trois chiffres',
    language_code: 'Doit être un code de langue à deux lettres',
    locale: 'Doit être une étiquette de langue, comme fr-FR',
    lat_long: 'Doit être une latitude et une longitude, comme 48.9,2.4',
    latitude: 'Doit être une latitude, de -90 à 90',
    longitude: 'Doit être une longitude, de -180 à 180',

    iso8601: 'Doit être une date ISO 8601',
    military_time: 'Doit être une heure au format 24 heures, comme 17:30',
    time_zone: 'Doit être un fuseau horaire, comme Europe/Paris',

    postal_code: 'Doit être un code postal valide',
    passport_number: 'Doit être un numéro de passeport valide',
    identity_card: 'Doit être un numéro de carte d’identité valide',
    tax_id: 'Doit être un numéro fiscal valide',
    mobile_phone: 'Doit être un numéro de téléphone mobile valide',
    phone_number: {
      usual: 'Doit être un numéro de téléphone valide, avec l’indicatif du pays',
      inRegion: 'Doit être un numéro de téléphone valide ({region})',
    },

    // The codes of `classvalid/settings`.
    invalid_env_file: {
      usual: 'Impossible de lire {file}',
      atLine: 'Impossible de lire {file}, ligne {line}',
    },
    decimal_comma: {
      usual:
        'Contient une virgule décimale ou un séparateur de milliers ; n’utilisez que des chiffres et un point décimal',
      inFile:
        'Contient une virgule décimale ou un séparateur de milliers ({file}, ligne {line}) ; n’utilisez que des chiffres et un point décimal',
    },
  },

  endings: {
    cause: '{message}, {cause}',
    reason: '{message} : {reason}',
  },

  causes: {
    decimal_comma: 'sans virgule décimale ni séparateur de milliers',
    thousands_separator: 'sans séparateur de milliers',
    symbol: 'sans symbole monétaire ni signe de pourcentage',
    minus_sign: 'avec un simple signe moins devant',
    unsafe_integer: 'entre -9007199254740991 et 9007199254740991',
    mask: 'et non son masque',
    no_time_zone: 'avec un fuseau horaire (Z, ou un décalage comme +01:00)',
    no_seconds: 'avec les secondes',
    no_time: 'et non une date seule',
    timestamp: 'et non un horodatage',
    date_time_form: 'sous la forme AAAA-MM-JJThh:mm:ss+hh:mm',
    date_form: 'sous la forme AAAA-MM-JJ',
    skipped_time: 'et non une heure sautée lors du changement d’heure',
    invisible_character: 'sans caractères invisibles',
    no_protocol: 'avec le protocole au début',
    no_tld: 'avec un domaine de premier niveau, comme .com',
    display_name: 'sans nom, chevrons ni mailto:',
    uuid_form: 'avec ses quatre tirets et rien autour',
  },

  reasons: {
    empty: 'le texte est vide',
    unreadable: 'le texte n’a pas pu être lu',
    notText: 'du texte ou des octets étaient attendus',
    otherEncoding: 'les octets semblent être en {encoding} ; enregistrez le texte en UTF-8',
    badEncoding: 'les octets ne sont pas de l’{encoding} valide ; enregistrez le texte en UTF-8',

    endsEarly: 'le texte est incomplet ; {reason}',
    needsValue: 'une valeur était attendue',
    needsKey: 'une clé entre guillemets doubles était attendue',
    needsColon: 'un deux-points était attendu',
    needsBracket: 'une virgule ou ] était attendu',
    needsBrace: 'une virgule ou } était attendu',
    needsQuote: 'un guillemet fermant était attendu',
    needsEnd: 'la fin du texte était attendue',
    comment: 'JSON n’admet pas les commentaires',
    markdownFence: 'JSON ne se place pas dans un bloc Markdown',
    notANumber: 'JSON n’admet ni NaN, ni Infinity, ni undefined',
    trailingComma: 'JSON n’admet pas de virgule finale',
    wrongQuotes: 'JSON exige des guillemets doubles droits',
    decimalComma: 'utilisez un point décimal, et non une virgule',
    rawControl: 'un saut de ligne ou une tabulation doit être échappé dans une chaîne',
    loneBackslash: 'la barre oblique inverse doit être doublée',

    noFile: 'le fichier n’existe pas',
    folder: 'c’est un dossier',
    denied: 'accès refusé',
    needsAssignment: 'NOM=valeur était attendu',
    openQuote: 'un guillemet n’est pas fermé',
    afterQuote: 'du texte suit le guillemet fermant',
    curlyQuotes: 'les guillemets sont typographiques ; utilisez des guillemets droits',
    unclearBackslash: 'une barre oblique inverse est ambiguë ; utilisez des guillemets simples ou doublez-la',
    unclearHash:
      '# peut commencer une valeur ou un commentaire ; mettez la valeur entre guillemets ou une espace après #',
  },
};

/**
 * French messages for every built-in code. Give them to a call as `messages`, or to `configure`.
 *
 * They are model-written, and no translator has reviewed them.
 *
 * @example
 * ```ts
 * import { Validated, minLength, parse } from 'classvalid';
 * import { fr } from 'classvalid/locales';
 *
 * class Profile {
 *   @Validated(minLength(3)) name?: string;
 * }
 *
 * parse(Profile, { name: 'A' }, { messages: fr }); // throws name: Doit contenir au moins 3 caractères
 * ```
 *
 * @category Catalogues
 */
export const fr: Messages = /* @__PURE__ */ catalogueOf(FRENCH);
