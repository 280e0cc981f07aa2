export const MINUTE = 60_000;
export const DAY = 86_400_000;

// From 1 March of the year -400, where the count below starts, to 1 January 1970.
const DAYS_TO_EPOCH = 865_565;

export const startOfDay = (time: number): number => Math.floor(time / DAY) * DAY;

export const timeOfDay = (hour: number, minute = 0, second = 0, millisecond = 0): number =>
  (hour * 60 + minute) * MINUTE + second * 1000 + millisecond;

export function isCalendarDay(year: number, month: number, day: number): boolean {
  if (!(month >= 1 && month <= 12 && day >= 1)) return false;
  if (day <= 28) return true;
  // Long and short months take turns, and start anew in August.
  if (month !== 2) return day <= 30 + ((month + (month >> 3)) & 1);
  return day === 29 && year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
}

/** UTC midnight of a day from the year 0 on, in milliseconds; `undefined` if the calendar has no such day. */
export function utcMidnight(year: number, month: number, day: number): number | undefined {
  if (!isCalendarDay(year, month, day)) return undefined;
  // In a year that starts in March, the leap day comes last, and five months always take 153 days.
  const years = year + (month > 2 ? 400 : 399);
  const leapDays = (years >> 2) - ((years / 100) | 0) + ((years / 400) | 0);
  const daysInYear = (((153 * (month > 2 ? month - 3 : month + 9) + 2) / 5) | 0) + day - 1;
  return (years * 365 + leapDays + daysInYear - DAYS_TO_EPOCH) * DAY;
}
