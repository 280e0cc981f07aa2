// Slow, plain readings of each grammar, which share no code and no pattern with the library.

export const DIGITS = '0123456789';
const LETTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';

const consistsOf = (text: string, alphabet: string) =>
  text !== '' && [...text].every((each) => alphabet.includes(each));
const fits = (text: string, mask: string) =>
  text.length === mask.length && [...mask].every((each, at) => (each === '0' ? DIGITS : each).includes(text[at]!));
const unsigned = (text: string) => (text[0] === '+' || text[0] === '-' ? text.slice(1) : text);

export function isCalendarDay(year: number, month: number, day: number): boolean {
  const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  const length = [31, isLeap ? 29 : 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31][month - 1];
  return length !== undefined && day >= 1 && day <= length;
}

export const isFullDate = (text: string) =>
  fits(text, '0000-00-00') && isCalendarDay(...(text.split('-').map(Number) as [number, number, number]));

const isClock = (text: string) => fits(text, '00:00') && text.slice(0, 2) < '24' && text.slice(3) < '60';

/** The milliseconds of an RFC 3339 date-time, by `Date.parse`, or `undefined` if it is none. */
export function instantOf(written: string): number | undefined {
  const text = written.replace('t', 'T').replace('z', 'Z');
  const zone = text.endsWith('Z') ? 'Z' : text.slice(-6);
  const [second, fraction] = [text.slice(16, 19), text.slice(19, -zone.length)];
  const isWellFormed =
    text.length >= 19 + zone.length &&
    isFullDate(text.slice(0, 10)) &&
    text[10] === 'T' &&
    isClock(text.slice(11, 16)) &&
    fits(second, ':00') &&
    second <= ':60' &&
    (fraction === '' || (fraction[0] === '.' && consistsOf(fraction.slice(1), DIGITS))) &&
    (zone === 'Z' || (unsigned(zone) !== zone && isClock(zone.slice(1))));
  if (!isWellFormed) return undefined;
  if (second !== ':60') return Date.parse(text.slice(0, 19) + fraction.slice(0, 4) + zone);
  const next = Date.parse(`${text.slice(0, 16)}:59${fraction.slice(0, 4)}${zone}`) + 1000;
  return new Date(next).toISOString().includes('-01T00:00:00') ? next : undefined;
}

/** As `instantOf`, but a space may stand for the T, and the offset may be `+0100` or `+01`. */
export function looseInstantOf(written: string): number | undefined {
  const text = written[10] === ' ' ? `${written.slice(0, 10)}T${written.slice(11)}` : written;
  return instantOf(text) ?? instantOf(`${text}:00`) ?? instantOf(`${text.slice(0, -2)}:${text.slice(-2)}`);
}

export function isEverydayEmail(text: string): boolean {
  const [local = '', domain = '', ...more] = text.split('@');
  const labels = domain.split('.');
  const top = labels.at(-1)!;
  const isLabel = (label: string) =>
    consistsOf(label, `${LETTERS}${DIGITS}-`) && label.length <= 63 && label[0] !== '-' && label.at(-1) !== '-';
  return (
    more.length === 0 &&
    text.length <= 254 &&
    local.length <= 64 &&
    local.split('.').every((atom) => consistsOf(atom, `${LETTERS}${DIGITS}!#$%&'*+-/=?^_\`{|}~`)) &&
    labels.length >= 2 &&
    labels.every(isLabel) &&
    top.length >= 2 &&
    LETTERS.includes(top[0]!)
  );
}

/** The finite number that decimal text stands for. */
export function numberOf(text: string): number | undefined {
  const [mantissa = '', exponent = '0', ...more] = unsigned(text.trim()).replace('E', 'e').split('e');
  const isDecimal =
    more.length === 0 && consistsOf(mantissa.replace('.', ''), DIGITS) && consistsOf(unsigned(exponent), DIGITS);
  const isWhole = consistsOf(unsigned(text.trim()), DIGITS);
  if (isWhole && BigInt(unsigned(text.trim())) >= 2n ** 53n) return undefined;
  return isDecimal && Number.isFinite(parseFloat(text)) ? parseFloat(text) : undefined;
}
