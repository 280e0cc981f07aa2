import type { Message, MessageDetails } from '../errors/messages';

/** Each completes "Debe ser …", by the `expected` param of a `type` issue. */
const TYPES = new Map([
  ['string', 'un texto'],
  ['number', 'un número'],
  ['integer', 'un número entero'],
  ['bigint', 'un número entero, o sus dígitos como texto'],
  ['boolean', 'verdadero o falso'],
  ['date', 'una fecha válida'],
  ['string or date', 'una fecha'],
  ['bytes', 'una secuencia de bytes, o texto en base64'],
  ['array', 'una lista'],
  ['set', 'un conjunto o una lista'],
  ['object', 'un objeto'],
  ['map', 'un mapa o un objeto'],
  ['secret', 'un texto secreto'],
]);

/** Any other `expected` is the name of a class, from `isInstance`. */
export const wrongType = ({ params: { expected } }: MessageDetails): string =>
  `Debe ser ${TYPES.get(String(expected)) ?? `una instancia de ${expected}`}`;

const PLURALS = {
  byte: 'bytes',
  carácter: 'caracteres',
  decimal: 'decimales',
  dígito: 'dígitos',
  elemento: 'elementos',
  mayúscula: 'mayúsculas',
  minúscula: 'minúsculas',
  palabra: 'palabras',
  símbolo: 'símbolos',
};

type Noun = keyof typeof PLURALS;

export const count = (amount: unknown, noun: Noun): string => `${amount} ${amount === 1 ? noun : PLURALS[noun]}`;

/** A message such as "Debe tener al menos 1 carácter", with the amount in `param`. */
export const mustHave =
  (bound: string, param: string, noun: Noun): Message =>
  ({ params }) =>
    `Debe tener ${bound} ${count(params[param], noun)}`;

export function strongPassword({ params }: MessageDetails): string {
  const kinds = {
    minUppercase: 'mayúscula',
    minLowercase: 'minúscula',
    minDigits: 'dígito',
    minSymbols: 'símbolo',
  } as const;
  const needs = Object.entries(kinds).flatMap(([param, noun]) => (params[param] ? count(params[param], noun) : []));
  const list = needs.join(', ').replace(/, ([^,]+)$/, ' y $1');
  return `Debe tener al menos ${count(params.minLength, 'carácter')}${list && `, con ${list}`}`;
}

export function byteLength({ params: { min, max } }: MessageDetails): string {
  if (max === undefined) return `Debe ocupar al menos ${count(min, 'byte')}`;
  return `Debe ocupar ${min ? `entre ${min} y` : 'como máximo'} ${count(max, 'byte')}`;
}
