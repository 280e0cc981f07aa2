import type { Messages } from '../errors/messages';
import { withCause } from './es-causes';
import { formats } from './es-formats';
import { invalidJson } from './es-json';
import { settings } from './es-settings';
import { count, mustHave, strongPassword, wrongType } from './es-words';

const REQUIRED = 'Este campo es obligatorio';
const INVALID = 'No es válido';
const ONE_OF = 'Debe ser uno de estos valores: {values}';

/**
 * Spanish messages for every built-in code, those of `classvalid/formats` too. Give them to a call as `messages`, or to
 * `configure`.
 *
 * They are model-written, and no translator has reviewed them.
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
export const es: Messages = Object.freeze({
  required: REQUIRED,
  defined: 'Debe tener un valor',
  not_null: 'No puede ser nulo',
  not_empty: 'No puede estar vacío',

  required_if: REQUIRED,
  required_unless: REQUIRED,
  required_if_all: REQUIRED,
  required_when: REQUIRED,
  forbidden_if: 'Este campo no está permitido',
  at_least_one_of: 'Se requiere al menos uno de estos campos: {fields}',
  exactly_one_of: 'Se requiere exactamente uno de estos campos: {fields}',

  same_as: 'Debe coincidir con {other}',
  different_from: 'Debe ser distinto de {other}',
  greater_than_field: 'Debe ser mayor que {other}',
  less_than_field: 'Debe ser menor que {other}',

  type: withCause(wrongType),
  in: ONE_OF,
  enum: ONE_OF,
  not_in: 'No puede ser ninguno de estos valores: {values}',
  equals: ({ params }) => (params.expected === '' ? 'Debe estar vacío' : `Debe ser ${params.expected}`),

  min_length: mustHave('al menos', 'min', 'carácter'),
  max_length: mustHave('como máximo', 'max', 'carácter'),
  length_between: ({ params }) => `Debe tener entre ${params.min} y ${count(params.max, 'carácter')}`,
  matches_regex: 'Debe seguir el patrón {pattern}',
  no_whitespace: 'No puede contener espacios en blanco',
  min_words: mustHave('al menos', 'min', 'palabra'),
  starts_with: 'Debe empezar por "{prefix}"',
  ends_with: 'Debe terminar en "{suffix}"',
  contains: 'Debe contener "{part}"',
  has_extension: 'Debe tener una de estas extensiones: {extensions}',
  strong_password: strongPassword,
  has_no_common_password: 'Esta contraseña es demasiado común',

  email: withCause('Debe ser una dirección de correo electrónico válida'),
  url: withCause(({ params }) => `Debe ser una URL válida (${[params.protocols].flat().join(', ')})`),
  uuid: withCause(({ params }) => `Debe ser un ${params.kind} válido`),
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
  max_decimals: mustHave('como máximo', 'max', 'decimal'),

  date: 'Debe ser una fecha válida con el formato {format}',
  future_date: 'Debe ser una fecha futura',
  past_date: 'Debe ser una fecha pasada',
  today: 'Debe ser la fecha de hoy',
  // A moving bound has no value to show, and its param holds English.
  min_date: ({ params }) => `No puede ser anterior a ${params.moving ? 'la fecha permitida' : params.min}`,
  max_date: ({ params }) => `No puede ser posterior a ${params.moving ? 'la fecha permitida' : params.max}`,
  date_time: withCause('Debe ser una fecha con hora, como 2024-01-31T09:30:00Z', 'Debe ser una fecha con hora'),
  time: withCause('Debe ser una hora con su diferencia horaria, como 09:30:00Z', 'Debe ser una hora'),
  duration: 'Debe ser una duración, como P1DT12H',

  min_items: mustHave('al menos', 'min', 'elemento'),
  max_items: mustHave('como máximo', 'max', 'elemento'),
  contains_items: 'Debe incluir: {values}',
  unique_items: 'No puede contener duplicados',

  tuple_of: mustHave('exactamente', 'length', 'elemento'),
  any_of: 'No coincide con ninguna de las formas permitidas',
  discriminated: ONE_OF,
  duplicate_key: 'Equivale a otra clave',

  custom: INVALID,
  model_validator: INVALID,
  not: 'No está permitido',
  transform: 'No se pudo convertir',

  unknown_field: 'Campo desconocido',
  invalid_json: invalidJson,
  too_deep: 'Tiene demasiados niveles de anidamiento',
  too_large: 'Es demasiado grande: el límite es {max}',
  too_many_issues: 'Hay demasiados errores: la lista se limita a {max}',

  ...formats,
  ...settings,
} satisfies Messages);
