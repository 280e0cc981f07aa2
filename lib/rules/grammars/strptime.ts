import { demand } from '../../errors/mistake';
import { directiveFor, type Directive, type Part } from './date-directives';
import type { DateReader, Reading } from './date-readers';
import { literal } from './regex';
import { DAY, timeOfDay, utcMidnight } from './calendar';

type Parts = Partial<Record<Part, number>>;

export interface DateFormat extends DateReader {
  /** The shape of the text, short of the calendar. */
  readonly pattern: string;
}

const PM = 2;

/** UTC midnight of the day that the parts name in `year`, if there is one that agrees with them all. */
function dayIn(year: number, parts: Parts): number | undefined {
  const { month, day, 'day of the year': ordinal, weekday } = parts;
  const time = ordinal ? utcMidnight(year, 1, 1)! + (ordinal - 1) * DAY : utcMidnight(year, month ?? 1, day ?? 1);
  if (time === undefined || !(ordinal || weekday)) return time;
  const date = new Date(time);
  const isOneDay = parts.year !== undefined && (ordinal || (month && day));
  const agrees =
    date.getUTCFullYear() === year &&
    (!month || month === date.getUTCMonth() + 1) &&
    (!day || day === date.getUTCDate()) &&
    (!weekday || !isOneDay || weekday === date.getUTCDay() + 1);
  return agrees ? time : undefined;
}

function assemble(parts: Parts, twelveHours: boolean): Reading | undefined {
  // With no year given, the day must exist in a leap year or in a common one.
  const day = parts.year === undefined ? (dayIn(2000, parts) ?? dayIn(2001, parts)) : dayIn(parts.year, parts);
  const half = parts['half of the day'];
  const hour = (parts.hour ?? 0) + (twelveHours && half === PM ? 12 : 0);
  const contradicts = half && parts.hour !== undefined && hour >= 12 !== (half === PM);
  if (day === undefined || contradicts) return undefined;
  return { wallTime: day + timeOfDay(hour, parts.minute, parts.second, parts.fraction), offset: parts.offset };
}

/** Turns a strptime format into a reader. Throws a mistake if it is no usable format. */
export function compileFormat(format: string): DateFormat {
  const directives: Directive[] = [];
  const has = (part: Part): boolean => directives.some((directive) => directive.part === part);
  let twelveHours = false;

  const body = format.replace(/%(-?)(.?)|[^%]+/gs, (token, unpadded?: string, letter?: string) => {
    if (letter === undefined) return literal(token);
    if (token === '%%') return '%';
    const directive = directiveFor(letter);
    demand(
      directive && (!unpadded || directive.pattern.includes('0?')),
      `"${token}" is no directive; use %Y %y %m %d %H %I %p %M %S %f %z %b %B %a %A %j or %%`,
    );
    demand(!has(directive.part), `the format gives the ${directive.part} twice`);
    directives.push(directive);
    twelveHours ||= letter === 'I';
    return `(${unpadded ? directive.pattern : directive.pattern.replaceAll('0?', '0')})`;
  });
  demand(directives.length > 0, "the first argument is a format, such as '%d/%m/%Y'; a message goes after it");

  const pattern = `^${body}$`;
  const shape = new RegExp(pattern);
  const read = (text: string): Reading | undefined => {
    const match = shape.exec(text);
    if (!match) return undefined;
    const parts: Parts = {};
    directives.forEach((directive, index) => (parts[directive.part] = directive.read(match[index + 1]!)));
    return assemble(parts, twelveHours);
  };
  return { name: format, pattern, has, read };
}
