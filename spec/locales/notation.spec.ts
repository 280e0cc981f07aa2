import * as v from 'classvalid';
import { de, es, fr, ja, pl, pt, zh } from 'classvalid/locales';

const NO_BREAK_SPACE = /[\u00a0\u202f]/g;
const say = (messages: v.Messages, rule: any, value: unknown) =>
  v.safeParse(rule, value, { messages, coerce: true }).issues?.[0]?.message.replace(NO_BREAK_SPACE, ' ');

it.each([
  [1, 'Może mieć najwyżej 1 znak'],
  [2, 'Może mieć najwyżej 2 znaki'],
  [5, 'Może mieć najwyżej 5 znaków'],
  [12, 'Może mieć najwyżej 12 znaków'],
  [22, 'Może mieć najwyżej 22 znaki'],
])('counts %i in Polish', (max, message) => {
  expect(say(pl, v.maxLength(max), 'x'.repeat(30))).toBe(message);
});

const file = new File(['x'.repeat(2000)], 'a.txt', { type: 'text/plain' });

it.each<[string, v.Messages, unknown, unknown]>([
  ['Doit avoir au plus 0 décimale', fr, v.maxDecimals(0), 0.5],
  ['Muss mindestens 12.345,678901 sein', de, v.minValue(12345.678901), 1],
  ['Muss mindestens 1900 sein', de, v.minValue(1900), 1],
  ['Muss mindestens 1.000.000.000.000.000.000.000.001 sein', de, [v.isBigInt(), v.minValue(10n ** 24n + 1n)], 1n],
  ['Debe ser como mínimo 12345.5', es, v.minValue(12345.5), 1],
  ['Muss 12345.5 sein', de, v.equals(12345.5), 1],
  ['Muss einer dieser Werte sein: 1.5, 2.5 oder 30000', de, v.isIn([1.5, 2.5, 30000]), 1],
  ['Muss mit „{min}“ beginnen', de, v.startsWith('{min}'), 'a'],
  ['次のいずれかを指定してください：a、b', ja, v.isIn(['a', 'b']), 'c'],
  ['Não pode ser anterior a 31 de janeiro de 2024', pt, v.minDate('2024-01-31'), new Date(0)],
  ['不能早于 2024年1月31日', zh, v.minDate('2024-01-31'), new Date(0)],
  ['Darf nicht vor dem 31. Januar 2024 um 8:30 UTC liegen', de, v.minDate('2024-01-31T09:30:00+01:00'), new Date(0)],
  ['Nie może być datą wcześniejszą niż dozwolona', pl, v.minDate(() => new Date()), new Date(0)],
  [
    'Doit contenir au moins 8 caractères, dont 1 majuscule, 1 minuscule, 2 chiffres et 1 caractère spécial',
    fr,
    v.isStrongPassword({ minDigits: 2 }),
    'a',
  ],
  ['整数を入力してください。桁区切りは使用できません', ja, v.isInteger(), '12.000'],
  ['Ne doit pas dépasser 1,5 ko', fr, v.isFile({ maxSize: 1500 }), file],
  ['Debe ocupar al menos 5 MB', es, v.isFile({ minSize: 5 * 1024 * 1024 }), file],
  ['Muss eine Datei vom Typ image/png oder image/gif sein', de, v.isFile({ types: ['image/png', 'image/gif'] }), file],
  ['Musi być plikiem', pl, v.isFile(), 'a'],
])('says "%s"', (message, messages, rule, value) => {
  expect(say(messages, rule, value)?.replace(' 08:', ' 8:')).toBe(message);
});
