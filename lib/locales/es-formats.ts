import type { Messages } from '../errors/messages';
import { byteLength } from './es-words';

/** The codes of `classvalid/formats`. */
export const formats: Messages = {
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
  byte_length: byteLength,

  base32: 'Debe estar codificado en base32',
  base58: 'Debe estar codificado en base58',
  base64: ({ params }) => `Debe estar codificado en ${params.urlSafe ? 'base64url' : 'base64'}`,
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
  phone_number: ({ params: { region } }) =>
    `Debe ser un número de teléfono válido${region ? ` (${region})` : ', con el prefijo del país'}`,
};
