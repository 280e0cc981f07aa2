import type { Messages } from '../../errors/messages';
import { catalogueOf } from '../catalogue';
import type { Language } from '../language';

export const SPANISH: Language = {
  tag: 'es',
  isVerbatim: true,
  nouns: {
    byte: { one: 'byte', other: 'bytes' },
    character: { one: 'carácter', other: 'caracteres' },
    decimal: { one: 'decimal', other: 'decimales' },
    digit: { one: 'dígito', other: 'dígitos' },
    item: { one: 'elemento', other: 'elementos' },
    lowercase: { one: 'minúscula', other: 'minúsculas' },
    symbol: { one: 'símbolo', other: 'símbolos' },
    uppercase: { one: 'mayúscula', other: 'mayúsculas' },
    word: { one: 'palabra', other: 'palabras' },
  },

  codes: {
    required: 'Este campo es obligatorio',
    defined: 'Debe tener un valor',
    not_null: 'No puede ser nulo',
    not_empty: 'No puede estar vacío',

    required_if: 'Este campo es obligatorio',
    required_unless: 'Este campo es obligatorio',
    required_if_all: 'Este campo es obligatorio',
    required_when: 'Este campo es obligatorio',
    forbidden_if: 'Este campo no está permitido',
    at_least_one_of: 'Se requiere al menos uno de estos campos: {fields}',
    exactly_one_of: 'Se requiere exactamente uno de estos campos: {fields}',

    same_as: 'Debe coincidir con {other}',
    different_from: 'Debe ser distinto de {other}',
    greater_than_field: 'Debe ser mayor que {other}',
    less_than_field: 'Debe ser menor que {other}',

    type: {
      usual: 'Debe ser una instancia de {expected}',
      string: 'Debe ser un texto',
      number: 'Debe ser un número',
      integer: 'Debe ser un número entero',
      bigint: 'Debe ser un número entero, o sus dígitos como texto',
      boolean: 'Debe ser verdadero o falso',
      date: 'Debe ser una fecha válida',
      'string or date': 'Debe ser una fecha',
      bytes: 'Debe ser una secuencia de bytes, o texto en base64',
      array: 'Debe ser una lista',
      set: 'Debe ser un conjunto o una lista',
      object: 'Debe ser un objeto',
      map: 'Debe ser un mapa o un objeto',
      secret: 'Debe ser un texto secreto',
      file: 'Debe ser un archivo',
    },
    in: 'Debe ser uno de estos valores: {values}',
    enum: 'Debe ser uno de estos valores: {values}',
    not_in: 'No puede ser ninguno de estos valores: {values}',
    equals: {
      usual: 'Debe ser {expected}',
      empty: 'Debe estar vacío',
    },

    min_length: 'Debe tener al menos {min:character}',
    max_length: 'Debe tener como máximo {max:character}',
    length_between: 'Debe tener entre {min} y {max:character}',
    matches_regex: 'Debe seguir el patrón {pattern}',
    no_whitespace: 'No puede contener espacios en blanco',
    min_words: 'Debe tener al menos {min:word}',
    starts_with: 'Debe empezar por "{prefix}"',
    ends_with: 'Debe terminar en "{suffix}"',
    contains: 'Debe contener "{part}"',
    has_extension: 'Debe tener una de estas extensiones: {extensions}',
    strong_password: {
      usual: 'Debe tener al menos {minLength:character}, con {needs:and}',
      lengthOnly: 'Debe tener al menos {minLength:character}',
      minUppercase: '{count:uppercase}',
      minLowercase: '{count:lowercase}',
      minDigits: '{count:digit}',
      minSymbols: '{count:symbol}',
    },
    has_no_common_password: 'Esta contraseña es demasiado común',

    email: 'Debe ser una dirección de correo electrónico válida',
    url: 'Debe ser una URL válida ({protocols})',
    uuid: 'Debe ser un {kind} válido',
    ip: 'Debe ser una dirección {kind} válida',
    phone: 'Debe ser un número de teléfono válido',
    credit_card: 'Debe ser un número de tarjeta válido',
    isbn: 'Debe ser un {kind} válido',
    country_code: 'Debe ser un código de país de dos letras',

    min_value: 'Debe ser como mínimo {min}',
    max_value: 'Debe ser como máximo {max}',
    greater_than: 'Debe ser mayor que {min}',
    less_than: 'Debe ser menor que {max}',
    positive: 'Debe ser un número positivo',
    negative: 'Debe ser un número negativo',
    multiple_of: 'Debe ser múltiplo de {step}',
    max_decimals: 'Debe tener como máximo {max:decimal}',

    date: 'Debe ser una fecha válida con el formato {format}',
    future_date: 'Debe ser una fecha futura',
    past_date: 'Debe ser una fecha pasada',
    today: 'Debe ser la fecha de hoy',
    min_date: {
      usual: 'No puede ser anterior a {min}',
      moving: 'No puede ser anterior a la fecha permitida',
    },
    max_date: {
      usual: 'No puede ser posterior a {max}',
      moving: 'No puede ser posterior a la fecha permitida',
    },
    date_time: {
      usual: 'Debe ser una fecha con hora, como 2024-01-31T09:30:00Z',
      beforeCause: 'Debe ser una fecha con hora',
    },
    time: {
      usual: 'Debe ser una hora con su diferencia horaria, como 09:30:00Z',
      beforeCause: 'Debe ser una hora',
    },
    duration: 'Debe ser una duración, como P1DT12H',

    min_items: 'Debe tener al menos {min:item}',
    max_items: 'Debe tener como máximo {max:item}',
    contains_items: 'Debe incluir: {values}',
    unique_items: 'No puede contener duplicados',

    max_file_size: 'Debe ocupar como máximo {limit:size}',
    min_file_size: 'Debe ocupar al menos {limit:size}',
    file_type: 'Debe ser un archivo de tipo {types:or}',

    tuple_of: 'Debe tener exactamente {length:item}',
    any_of: 'No coincide con ninguna de las formas permitidas',
    discriminated: 'Debe ser uno de estos valores: {values}',
    duplicate_key: 'Equivale a otra clave',

    custom: 'No es válido',
    model_validator: 'No es válido',
    not: 'No está permitido',
    transform: 'No se pudo convertir',

    unknown_field: 'Campo desconocido',
    invalid_json: {
      usual: 'JSON no válido en la línea {line}, columna {column}',
      whole: 'JSON no válido',
    },
    well_formed_text: 'No puede contener el carácter NUL ni caracteres Unicode incompletos',
    too_deep: 'Tiene demasiados niveles de anidamiento',
    too_large: 'Es demasiado grande: el límite es {max}',
    too_many_issues: 'Hay demasiados errores: la lista se limita a {max}',

    // The codes of `classvalid/formats`.
    alpha: 'Solo puede contener letras',
    alphanumeric: 'Solo puede contener letras y dígitos',
    ascii: 'Solo puede contener caracteres ASCII',
    lowercase: 'Debe estar en minúsculas',
    uppercase: 'Debe estar en mayúsculas',
    multibyte: 'Debe contener algún carácter que no sea ASCII',
    surrogate_pair: 'Debe contener un par sustituto',
    full_width: 'Debe contener algún carácter de ancho completo',
    half_width: 'Debe contener algún carácter de ancho medio',
    variable_width: 'Debe contener caracteres de ancho completo y de ancho medio',
    byte_length: {
      usual: 'Debe ocupar entre {min} y {max:byte}',
      atLeast: 'Debe ocupar al menos {min:byte}',
      atMost: 'Debe ocupar como máximo {max:byte}',
    },

    base32: 'Debe estar codificado en base32',
    base58: 'Debe estar codificado en base58',
    base64: {
      usual: 'Debe estar codificado en base64',
      urlSafe: 'Debe estar codificado en base64url',
    },
    hexadecimal: 'Debe ser un número hexadecimal',
    octal: 'Debe ser un número octal',
    hash: 'Debe ser un hash {algorithm} válido',
    json: 'Debe ser un objeto o una lista JSON, como texto',
    jwt: 'Debe ser un token JWT',
    mime_type: 'Debe ser un tipo MIME, como image/png',

    number_string: 'Debe ser un número escrito como texto',
    decimal: 'Debe ser un número decimal válido',
    boolean_string: 'Debe ser "true", "false", "1" o "0"',

    fqdn: 'Debe ser un nombre de dominio válido',
    mac_address: 'Debe ser una dirección MAC válida',
    port: 'Debe ser un número de puerto, de 0 a 65535',
    data_uri: 'Debe ser un URI de datos válido',
    magnet_uri: 'Debe ser un enlace magnet válido',

    currency: 'Debe ser un importe válido',
    currency_code: 'Debe ser un código de moneda de tres letras',
    iban: 'Debe ser un IBAN válido',
    bic: 'Debe ser un BIC válido',
    isin: 'Debe ser un ISIN válido',
    btc_address: 'Debe ser una dirección de Bitcoin',
    ethereum_address: 'Debe ser una dirección de Ethereum',

    ean: 'Debe ser un EAN válido',
    issn: 'Debe ser un ISSN válido',
    isrc: 'Debe ser un ISRC válido',
    mongo_id: 'Debe ser un identificador de MongoDB',
    firebase_push_id: 'Debe ser un identificador push de Firebase',
    semver: 'Debe ser una versión semántica, como 1.2.3',

    hex_color: 'Debe ser un color hexadecimal, como #ff8800',
    rgb_color: 'Debe ser un color RGB, como rgb(255,136,0)',
    hsl: 'Debe ser un color HSL, como hsl(32,100%,50%)',

    country_code_alpha3: 'Debe ser un código de país de tres letras',
    country_code_numeric: 'Debe ser un código de país de tres dígitos',
    language_code: 'Debe ser un código de idioma de dos letras',
    locale: 'Debe ser una etiqueta de idioma, como es-ES',
    lat_long: 'Debe ser una latitud y una longitud, como 40.4,-3.7',
    latitude: 'Debe ser una latitud, de -90 a 90',
    longitude: 'Debe ser una longitud, de -180 a 180',

    iso8601: 'Debe ser una fecha ISO 8601',
    military_time: 'Debe ser una hora en formato de 24 horas, como 17:30',
    time_zone: 'Debe ser una zona horaria, como Europe/Madrid',

    postal_code: 'Debe ser un código postal válido',
    passport_number: 'Debe ser un número de pasaporte válido',
    identity_card: 'Debe ser un número de documento de identidad válido',
    tax_id: 'Debe ser un número de identificación fiscal válido',
    mobile_phone: 'Debe ser un número de teléfono móvil válido',
    phone_number: {
      usual: 'Debe ser un número de teléfono válido, con el prefijo del país',
      inRegion: 'Debe ser un número de teléfono válido ({region})',
    },

    // The codes of `classvalid/settings`.
    invalid_env_file: {
      usual: 'No se puede leer {file}',
      atLine: 'No se puede leer {file}, línea {line}',
    },
    decimal_comma: {
      usual: 'Tiene una coma decimal o un separador de miles; escriba solo dígitos y un punto decimal',
      inFile:
        'Tiene una coma decimal o un separador de miles ({file}, línea {line}); escriba solo dígitos y un punto decimal',
    },
  },

  endings: {
    cause: '{message}, {cause}',
    reason: '{message}: {reason}',
  },

  causes: {
    decimal_comma: 'sin coma decimal ni separador de miles',
    thousands_separator: 'sin separador de miles',
    symbol: 'sin símbolo de moneda ni de porcentaje',
    minus_sign: 'con un signo menos normal delante',
    unsafe_integer: 'con un valor entre -9007199254740991 y 9007199254740991',
    mask: 'no su máscara',
    no_time_zone: 'con zona horaria (Z, o una diferencia como +01:00)',
    no_seconds: 'con los segundos',
    no_time: 'no solo una fecha',
    timestamp: 'no una marca de tiempo',
    date_time_form: 'con la forma AAAA-MM-DDThh:mm:ss+hh:mm',
    date_form: 'con la forma AAAA-MM-DD',
    skipped_time: 'no una hora que se omite al adelantar los relojes',
    invisible_character: 'sin caracteres invisibles',
    no_protocol: 'con el protocolo al principio',
    no_tld: 'con un dominio de nivel superior, como .com',
    display_name: 'sin nombre, corchetes angulares ni mailto:',
    uuid_form: 'con sus cuatro guiones y nada alrededor',
  },

  reasons: {
    empty: 'el texto está vacío',
    unreadable: 'no se pudo leer el texto',
    notText: 'se esperaba texto o bytes',
    otherEncoding: 'los bytes parecen {encoding}; guarde el texto como UTF-8',
    badEncoding: 'los bytes no son {encoding} válido; guarde el texto como UTF-8',

    endsEarly: 'el texto está incompleto; {reason}',
    needsValue: 'se esperaba un valor',
    needsKey: 'se esperaba una clave entre comillas dobles',
    needsColon: 'se esperaba el signo de dos puntos',
    needsBracket: 'se esperaba una coma o ]',
    needsBrace: 'se esperaba una coma o }',
    needsQuote: 'se esperaba el cierre de las comillas',
    needsEnd: 'se esperaba el final del texto',
    comment: 'JSON no admite comentarios',
    markdownFence: 'JSON no va dentro de un bloque de Markdown',
    notANumber: 'JSON no admite NaN, Infinity ni undefined',
    trailingComma: 'JSON no admite comas finales',
    wrongQuotes: 'JSON requiere comillas dobles rectas',
    decimalComma: 'use un punto decimal, no una coma',
    rawControl: 'hay un salto de línea o un tabulador sin escapar',
    loneBackslash: 'la barra invertida debe duplicarse',

    noFile: 'el archivo no existe',
    folder: 'es una carpeta',
    denied: 'permiso denegado',
    needsAssignment: 'se esperaba NOMBRE=valor',
    openQuote: 'hay comillas sin cerrar',
    afterQuote: 'hay texto tras las comillas de cierre',
    curlyQuotes: 'las comillas son tipográficas; use comillas rectas',
    unclearBackslash: 'hay una barra invertida ambigua; use comillas simples o duplíquela',
    unclearHash: '# puede iniciar un valor o un comentario; entrecomille el valor o ponga un espacio tras #',
  },
};

/**
 * Spanish messages for every built-in code. Give them to a call as `messages`, or to `configure`.
 *
 * They are model-written, and no translator has reviewed them. Numbers, dates and lists are written as in English.
 *
 * @example
 * ```ts
 * import { Validated, minLength, parse } from 'classvalid';
 * import { es } from 'classvalid/locales';
 *
 * class Profile {
 *   @Validated(minLength(3)) name?: string;
 * }
 *
 * parse(Profile, { name: 'A' }, { messages: es }); // throws name: Debe tener al menos 3 caracteres
 * ```
 *
 * @category Catalogues
 */
export const es: Messages = /* @__PURE__ */ catalogueOf(SPANISH);
