import type { MessageDetails } from '../errors/messages';

// The `reason` of an `invalid_json` issue is English. One that is not known here is left out rather than shown.

const EXPECTED = new Map([
  ['a value', 'un valor'],
  ['a key in double quotes', 'una clave entre comillas dobles'],
  ['a colon', 'el signo de dos puntos'],
  ['a comma or ]', 'una coma o ]'],
  ['a comma or }', 'una coma o }'],
  ['a closing quote', 'el cierre de las comillas'],
  ['nothing more', 'el final del texto'],
]);

const AT_A_POSITION = new Map([
  ['JSON has no comments', 'JSON no admite comentarios'],
  ['JSON has no Markdown fence around it', 'JSON no va dentro de un bloque de Markdown'],
  ['JSON has no NaN, Infinity or undefined', 'JSON no admite NaN, Infinity ni undefined'],
  ['JSON has no trailing commas', 'JSON no admite comas finales'],
  ['JSON needs straight double quotes', 'JSON requiere comillas dobles rectas'],
  ['write a decimal point, not a decimal comma', 'use un punto decimal, no una coma'],
  ['a line break or tab in a string must be escaped', 'hay un salto de línea o un tabulador sin escapar'],
  ['a backslash must be doubled', 'la barra invertida debe duplicarse'],
]);

const OF_THE_WHOLE = new Map([
  ['the text is empty', 'el texto está vacío'],
  ['the text could not be read', 'no se pudo leer el texto'],
  ['expected text or bytes; for data that is already parsed, use parse()', 'se esperaba texto o bytes'],
]);

/** A reason that has no position, such as a wrong encoding. */
export function ofTheWhole(reason: string): string | undefined {
  const [, problem, encoding] = /^the bytes (look like|are not valid) (UTF-\w+);/.exec(reason) ?? [];
  if (!encoding) return OF_THE_WHOLE.get(reason);
  const finding = problem === 'look like' ? `parecen ${encoding}` : `no son ${encoding} válido`;
  return `los bytes ${finding}; guarde el texto como UTF-8`;
}

function atAPosition(reason: string): string | undefined {
  const [, endsEarly, what = ''] = /^(the text ends early; )?expected (.+)/.exec(reason) ?? [];
  const expected = EXPECTED.get(what);
  if (!expected) return AT_A_POSITION.get(reason);
  return `${endsEarly ? 'el texto está incompleto; ' : ''}se esperaba ${expected}`;
}

export function invalidJson({ params: { line, column, reason } }: MessageDetails): string {
  const whole = ofTheWhole(String(reason));
  if (whole) return `JSON no válido: ${whole}`;
  const detail = atAPosition(String(reason));
  return `JSON no válido en la línea ${line}, columna ${column}${detail ? `: ${detail}` : ''}`;
}
