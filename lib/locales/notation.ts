import type { Language, Noun } from './language';

// A formatter is slow to make, so each is made when a message first needs it, and kept.
const formatters: Record<string, unknown> = {};

function formatter<Options, Made>(
  Format: new (tag: string, options: Options) => Made,
  { tag }: Language,
  options: NoInfer<Options>,
): Made {
  return (formatters[Format.name + tag + JSON.stringify(options)] ??= new Format(tag, options)) as Made;
}

/** The param of a bigint is its digits, as text. */
export function writeNumber(amount: unknown, language: Language): string {
  const isBigint = typeof amount === 'string' && /^-?\d+$/.test(amount);
  if (language.isVerbatim || !(isBigint || typeof amount === 'number')) return String(amount);
  // Four digits may be a year, which takes no separator. No fraction is rounded.
  const options = { useGrouping: 'min2', maximumSignificantDigits: isBigint ? undefined : 21 } as const;
  return formatter(Intl.NumberFormat, language, options).format(isBigint ? BigInt(amount) : Number(amount));
}

export function writeCount(amount: unknown, noun: Noun, language: Language): string {
  const category = formatter(Intl.PluralRules, language, {}).select(Number(amount));
  return `${writeNumber(amount, language)} ${noun[category] ?? noun.other}`;
}

const UNITS: Readonly<Record<string, string>> = { B: 'byte', kB: 'kilobyte', MB: 'megabyte', GB: 'gigabyte' };

/** Takes a size as English has it, such as `1.5 MB`, so that every language rounds alike. */
export function writeSize(size: unknown, language: Language): string {
  const [amount, symbol = ''] = String(size).split(' ');
  const unit = UNITS[symbol];
  if (!unit) return String(size);
  // Only the long name of a byte has a plural.
  const unitDisplay = unit === 'byte' ? 'long' : 'short';
  return formatter(Intl.NumberFormat, language, { style: 'unit', unit, unitDisplay }).format(Number(amount));
}

/** The members stay as they are, since they are what must be sent. */
export function writeList(members: unknown, language: Language, type?: Intl.ListFormatType): string {
  const texts = [members].flat().map(String);
  return type ? formatter(Intl.ListFormat, language, { type }).format(texts) : texts.join(language.separator ?? ', ');
}

const DAY = { year: 'numeric', month: 'long', day: 'numeric', timeZone: 'UTC' } as const;

/** Writes RFC 3339 text out. The reader's time zone is not known, so a time is in UTC, and says so. */
export function writeDate(bound: unknown, language: Language): string {
  const text = String(bound);
  const instant = Date.parse(text);
  if (Number.isNaN(instant)) return text;
  const time: Intl.DateTimeFormatOptions = {
    hour: 'numeric',
    minute: '2-digit',
    second: instant % 60_000 ? '2-digit' : undefined,
    fractionalSecondDigits: instant % 1000 ? 3 : undefined,
    timeZoneName: 'short',
  };
  return formatter(Intl.DateTimeFormat, language, text.includes(':') ? { ...DAY, ...time } : DAY).format(instant);
}
