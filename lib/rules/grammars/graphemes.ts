// The segmenter takes time for its whole text at every step, so it is given a little at a time.
const WINDOW = 128;

let segmenter: Intl.Segmenter | undefined;

/** Counts the characters that a reader sees, but no further than `enough`. */
export function countGraphemes(text: string, enough: number): number {
  segmenter ??= new Intl.Segmenter();
  let count = 0;
  for (let start = 0, size = WINDOW; start < text.length && count < enough;) {
    // Half of a surrogate pair would look like a character of its own.
    const end = start + size + (text.codePointAt(start + size - 1)! > 0xffff ? 1 : 0);
    let last = 0;
    for (const { index } of segmenter.segment(text.slice(start, end))) {
      if (index > 0) count++;
      last = index;
      if (last >= WINDOW) break;
    }
    if (end >= text.length && last < WINDOW) return Math.min(count + 1, enough);
    // The last character may go on past the window, so the next one starts with it.
    start += last;
    size = last > 0 ? WINDOW : size * 2;
  }
  return Math.min(count, enough);
}
