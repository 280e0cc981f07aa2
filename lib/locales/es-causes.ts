import type { Message, MessageDetails } from '../errors/messages';

/** What a message adds, by the `cause` param. */
const ADVICE = new Map([
  ['decimal_comma', 'sin coma decimal ni separador de miles'],
  ['thousands_separator', 'sin separador de miles'],
  ['symbol', 'sin símbolo de moneda ni de porcentaje'],
  ['minus_sign', 'con un signo menos normal delante'],
  ['unsafe_integer', 'con un valor entre -9007199254740991 y 9007199254740991'],
  ['mask', 'no su máscara'],
  ['no_time_zone', 'con zona horaria (Z, o una diferencia como +01:00)'],
  ['no_seconds', 'con los segundos'],
  ['no_time', 'no solo una fecha'],
  ['timestamp', 'no una marca de tiempo'],
  ['date_time_form', 'con la forma AAAA-MM-DDThh:mm:ss+hh:mm'],
  ['date_form', 'con la forma AAAA-MM-DD'],
  ['skipped_time', 'no una hora que se omite al adelantar los relojes'],
  ['invisible_character', 'sin caracteres invisibles'],
  ['no_protocol', 'con el protocolo al principio'],
  ['no_tld', 'con un dominio de nivel superior, como .com'],
  ['display_name', 'sin nombre, corchetes angulares ni mailto:'],
  ['uuid_form', 'con sus cuatro guiones y nada alrededor'],
]);

type Wording = string | ((details: MessageDetails) => string);

/** A message that names the cause where the issue has one: after `stem`, if that is given. */
export const withCause =
  (plain: Wording, stem = plain): Message =>
  (details) => {
    const advice = ADVICE.get(String(details.params.cause));
    const wording = advice ? stem : plain;
    return (typeof wording === 'string' ? wording : wording(details)) + (advice ? `, ${advice}` : '');
  };
