const WORD = /[\p{L}\d_][\p{L}\d_.-]*/gu;

/** The words that stand where a name would: in `set PORT 80`, `$env:PORT=80`, `"PORT": 80` or `A="b" PORT=80`. */
export function namesIn(source: string): string[] {
  const words = (text: string): string[] => text.replace(/\p{DI}/gu, '').match(WORD) ?? [];
  const [head = '', ...parts] = source.split('=');
  // `MAX RETRIES=3` and `MAX-RETRIES 3` may be meant as MAX_RETRIES.
  const first = words(head);
  const runs = first
    .slice(0, 8)
    .flatMap((_, start) => [1, 2, 3, 4].map((count) => first.slice(start, start + count).join('_')));
  const later = parts.slice(0, -1).flatMap((part) => words(part).slice(-1));
  return [...first, ...runs, ...later].flatMap((name) => [
    name,
    name.replace(/[.-]/g, '_'),
    name.replace(/^\P{L}+/u, ''),
  ]);
}
