import type { MessageDetails, Messages } from '../errors/messages';
import { ofTheWhole } from './es-json';

const REASONS = new Map([
  ['there is no such file', 'el archivo no existe'],
  ['it is a folder', 'es una carpeta'],
  ['permission is denied', 'permiso denegado'],
  ['expected NAME=value', 'se esperaba NOMBRE=valor'],
  ['a quote is not closed', 'hay comillas sin cerrar'],
  ['there is text after the closing quote', 'hay texto tras las comillas de cierre'],
  ['the quotes are curly; use straight ones', 'las comillas son tipográficas; use comillas rectas'],
  [
    'a backslash may or may not start an escape; use single quotes, or double it',
    'hay una barra invertida ambigua; use comillas simples o duplíquela',
  ],
  [
    '# may start a value or a comment; quote the value, or put a space after #',
    '# puede iniciar un valor o un comentario; entrecomille el valor o ponga un espacio tras #',
  ],
]);

/** As for JSON, a reason that is not known here is left out. */
function invalidEnvFile({ params: { file, line, reason } }: MessageDetails): string {
  const english = String(reason);
  const detail = REASONS.get(english) ?? ofTheWhole(english) ?? /^the system says (E\w+)$/.exec(english)?.[1];
  return `No se puede leer ${file}${line ? `, línea ${line}` : ''}${detail ? `: ${detail}` : ''}`;
}

/** The codes of `classvalid/settings`. */
export const settings: Messages = {
  invalid_env_file: invalidEnvFile,
  decimal_comma: ({ params: { file, line } }) =>
    `Tiene una coma decimal o un separador de miles${file ? ` (${file}, línea ${line})` : ''}; escriba solo dígitos y un punto decimal`,
};
