/** The catalogues know a unit by its English symbol. */
const SYMBOLS = { byte: 'B', kilobyte: 'kB', megabyte: 'MB', gigabyte: 'GB' };

type Unit = keyof typeof SYMBOLS;

type Rounding = (amount: number) => number;

/**
 * A size in the largest unit that it fills. `5 * 1024 * 1024` and `5_000_000` are both 5 MB, as their authors meant.
 *
 * @param round Down for a maximum and up for a minimum, so that the amount is within the limit.
 */
function scaledSize(bytes: number, round: Rounding): [amount: number, unit: Unit] {
  const base = bytes % 1024 === 0 && bytes % 1000 !== 0 ? 1024 : 1000;
  const units = Object.keys(SYMBOLS) as Unit[];
  const power = units.findLastIndex((_, index) => index === 0 || bytes >= base ** index);
  return [round((bytes * 100) / base ** power) / 100, units[power]!];
}

export function readableSize(bytes: number, round: Rounding): string {
  const [amount, unit] = scaledSize(bytes, round);
  return `${amount} ${SYMBOLS[unit]}`;
}
