/** Anything but whitespace, a control, a zero-width or filler character, and the blank of Braille. */
export const VISIBLE = /[^\s\p{Cc}\p{DI}\u2800]/u;

export const visibleRuns = (): RegExp => new RegExp(`${VISIBLE.source}\\S*`, 'gu');

function countCodePoints(text: string): number {
  let count = 0;
  for (let index = 0; index < text.length; index++, count++) if (text.codePointAt(index)! > 0xffff) index++;
  return count;
}

// A code point takes one or two units, so `length` alone decides for all text that is not near the bound.

export const hasMinLength = (text: string, min: number): boolean =>
  text.length >= 2 * min - 1 || (text.length >= min && countCodePoints(text) >= min);

export const hasMaxLength = (text: string, max: number): boolean =>
  text.length <= max || (text.length <= 2 * max && countCodePoints(text) <= max);

/** Stops at the `min`th match. The pattern needs the `g` flag. */
export function hasMatches(text: string, pattern: RegExp, min: number): boolean {
  pattern.lastIndex = 0;
  for (let count = 0; count < min; count++) if (!pattern.test(text)) return false;
  return true;
}
