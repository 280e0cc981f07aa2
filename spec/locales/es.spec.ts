import * as main from 'classvalid';
import * as formats from 'classvalid/formats';
import { es } from 'classvalid/locales';
import { loadSettings } from 'classvalid/settings';
import { fault, messageFor, type Fault } from '../../lib/errors/messages';
import { definitionOf } from '../../lib/rules/core/chain';
import type { AnyRule } from '../../lib/rules/core/rule';

const { anyOf, configure, discriminated, isInstance, isInteger, isString, isStrongPassword, mapOf } = main;
const { maxDate, maxLength, minDate, minLength, safeParse, safeParseJson, tupleOf, Validated } = main;

const inSpanish = (issue: Fault) => messageFor(issue, undefined, es);

it.each<[string, AnyRule]>([
  ['Debe tener al menos 1 carácter', minLength(1)],
  ['Debe tener como máximo 2 caracteres', maxLength(2)],
  ['Debe ser un número entero', isInteger()],
  ['Debe ser una instancia de URL', isInstance(URL)],
  ['No puede ser anterior a 2024-01-31', minDate('2024-01-31')],
  ['No puede ser anterior a la fecha permitida', minDate(() => new Date())],
  ['No puede ser posterior a la fecha permitida', maxDate(() => new Date())],
  ['Debe tener al menos 8 caracteres, con 1 mayúscula, 1 minúscula, 1 dígito y 1 símbolo', isStrongPassword()],
  [
    'Debe tener al menos 8 caracteres, con 2 dígitos',
    isStrongPassword({ minUppercase: 0, minLowercase: 0, minDigits: 2, minSymbols: 0 }),
  ],
  [
    'Debe tener al menos 8 caracteres',
    isStrongPassword({ minUppercase: 0, minLowercase: 0, minDigits: 0, minSymbols: 0 }),
  ],
  ['Debe ocupar al menos 1 byte', formats.isByteLength({ min: 1 })],
  ['Debe ocupar como máximo 72 bytes', formats.isByteLength({ max: 72 })],
  ['Debe ocupar entre 8 y 72 bytes', formats.isByteLength({ min: 8, max: 72 })],
  ['Debe estar codificado en base64url', formats.isBase64({ urlSafe: true })],
  ['Debe ser un número de teléfono válido (ES)', formats.isPhoneNumber('ES')],
  ['Debe ser un número de teléfono válido, con el prefijo del país', formats.isPhoneNumber()],
])('says "%s"', (message, rule) => {
  expect(inSpanish(definitionOf(rule))).toBe(message);
});

class Account {
  @Validated(minLength(3)) name?: string;
  @Validated(minLength(3, 'Too short')) city?: string;
}

it.each<[string, any, unknown]>([
  ['Debe tener exactamente 2 elementos', tupleOf(isString(), isString()), ['a']],
  ['No coincide con ninguna de las formas permitidas', anyOf(isString(), isInteger()), true],
  ['Debe ser uno de estos valores: account', discriminated('kind', { account: () => Account }), { kind: 'x' }],
  ['Equivale a otra clave', mapOf(isString(), { keys: isInteger() }), { '1': 'a', '01': 'b' }],
  ['Debe ser una lista', main.each(isString()), {}],
  ['Debe ser un objeto', Account, []],
])('says "%s" of a structure', (message, target, data) => {
  expect(safeParse(target, data, { messages: es }).issues?.map((issue) => issue.message)).toEqual([message]);
});

describe('bad JSON', () => {
  it.each<[any, string]>([
    ['', ': el texto está vacío'],
    [5, ': se esperaba texto o bytes'],
    [Uint8Array.of(0x22, 0xff, 0x22), ': los bytes no son UTF-8 válido; guarde el texto como UTF-8'],
    [Uint8Array.of(0x31, 0, 0, 0), ': los bytes parecen UTF-32; guarde el texto como UTF-8'],
    ['[\n?', ' en la línea 2, columna 1: se esperaba un valor'],
    ['{a', ' en la línea 1, columna 2: se esperaba una clave entre comillas dobles'],
    ['{"a"1', ' en la línea 1, columna 5: se esperaba el signo de dos puntos'],
    ['[1 2', ' en la línea 1, columna 4: se esperaba una coma o ]'],
    ['{"a":1', ' en la línea 1, columna 7: el texto está incompleto; se esperaba una coma o }'],
    ['"a', ' en la línea 1, columna 3: el texto está incompleto; se esperaba el cierre de las comillas'],
    ['{} 1', ' en la línea 1, columna 4: se esperaba el final del texto'],
    ['// a', ' en la línea 1, columna 1: JSON no admite comentarios'],
    ['[1,]', ' en la línea 1, columna 4: JSON no admite comas finales'],
    ["'a'", ' en la línea 1, columna 1: JSON requiere comillas dobles rectas'],
    ['{"a":1,5}', ' en la línea 1, columna 8: use un punto decimal, no una coma'],
    ['"\t"', ' en la línea 1, columna 2: hay un salto de línea o un tabulador sin escapar'],
    ['"\\d"', ' en la línea 1, columna 2: la barra invertida debe duplicarse'],
  ])('%p is explained in Spanish', (json, ending) => {
    expect(safeParseJson(Account, json, { messages: es }).issues?.[0]?.message).toBe(`JSON no válido${ending}`);
  });

  it('leaves out a reason that it does not know', () => {
    const issue = fault('invalid_json', '', { line: 1, column: 2, reason: 'something new' });
    expect(inSpanish(issue)).toBe('JSON no válido en la línea 1, columna 2');
  });
});

describe('settings', () => {
  afterEach(() => configure({ messages: undefined }));

  class Rates {
    @Validated(main.isNumber()) rate?: number;
  }

  it.each([
    [{ env: { RATE: '1,5' } }, 'RATE: Tiene una coma decimal o un separador de miles; escriba solo dígitos'],
    [{ env: {}, envFile: __dirname }, `No se puede leer ${__dirname}: es una carpeta`],
  ])('are reported in Spanish: %#', (options, message) => {
    configure({ messages: es });
    expect(() => loadSettings(Rates, options)).toThrow(message);
  });
});

it("serves a whole process through configure, and yields to a rule's own message", () => {
  configure({ messages: es });
  const { error } = safeParse(Account, { name: 'A', city: 'B', age: 1 });
  configure({ messages: undefined });
  expect(error?.validations).toEqual({
    name: 'Debe tener al menos 3 caracteres',
    city: 'Too short',
    age: 'Campo desconocido',
  });
});
