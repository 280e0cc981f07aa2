import { anyCasePattern } from './any-case';
import { MINUTE } from './calendar';

export type Part =
  | 'year'
  | 'month'
  | 'day'
  | 'day of the year'
  | 'weekday'
  | 'hour'
  | 'half of the day'
  | 'minute'
  | 'second'
  | 'fraction'
  | 'offset';

export interface Directive {
  readonly part: Part;
  /** Holds no capturing group. Every `0?` in it is a padding zero. */
  readonly pattern: string;
  readonly read: (text: string) => number;
}

const MONTHS = 'January February March April May June July August September October November December';
const WEEKDAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday';

// Ranges stand in the patterns, so that "131" under %-m%-d is read as January 31 and not as month 13.
const UP_TO_12 = '1[0-2]|0?[1-9]';
const UP_TO_59 = '[1-5][0-9]|0?[0-9]';

const numeric = (part: Part, pattern: string, read: Directive['read'] = Number): Directive => ({ part, pattern, read });

/** Reads one of `words`, cut to `length`, as its place among them, counted from 1. */
function named(part: Part, words: string, length?: number): Directive {
  const names = words.split(' ').map((word) => word.slice(0, length).toLowerCase());
  return { part, pattern: names.map(anyCasePattern).join('|'), read: (text) => names.indexOf(text.toLowerCase()) + 1 };
}

/** Reads a well-formed `Z`, `+05:30` or `+0530` as milliseconds ahead of UTC. */
function readOffset(text: string): number {
  if (text.length === 1) return 0;
  return (Number(text.slice(1, 3)) * 60 + Number(text.slice(-2))) * (text[0] === '+' ? MINUTE : -MINUTE);
}

/** Reads the digits after a decimal point as whole milliseconds. */
const readFraction = (digits: string): number => Number(digits.slice(0, 3).padEnd(3, '0'));

// The pivot of POSIX: 69 is 1969, and 68 is 2068.
const inCentury = (text: string): number => Number(text) + (Number(text) < 69 ? 2000 : 1900);

/** What a letter after `%` stands for. */
export function directiveFor(letter: string): Directive | undefined {
  const directives: Record<string, Directive> = {
    Y: numeric('year', '[1-9][0-9]{3}|0?[1-9][0-9]{2}|0?0?[1-9][0-9]|0?0?0?[0-9]'),
    y: numeric('year', '[1-9][0-9]|0?[0-9]', inCentury),
    m: numeric('month', UP_TO_12),
    b: named('month', MONTHS, 3),
    B: named('month', MONTHS),
    d: numeric('day', '3[01]|[12][0-9]|0?[1-9]'),
    j: numeric('day of the year', '36[0-6]|3[0-5][0-9]|[12][0-9]{2}|0?[1-9][0-9]|0?0?[1-9]'),
    a: named('weekday', WEEKDAYS, 3),
    A: named('weekday', WEEKDAYS),
    H: numeric('hour', '2[0-3]|1[0-9]|0?[0-9]'),
    I: numeric('hour', UP_TO_12, (text) => Number(text) % 12),
    p: named('half of the day', 'AM PM'),
    M: numeric('minute', UP_TO_59),
    S: numeric('second', UP_TO_59),
    f: numeric('fraction', '[0-9]{1,6}', readFraction),
    z: numeric('offset', 'Z|[+-](?:[01][0-9]|2[0-3]):?[0-5][0-9]', readOffset),
  };
  return directives[letter];
}
