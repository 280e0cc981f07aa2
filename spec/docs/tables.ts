/** The lines under a heading, up to the next one. */
export const sectionOf = (page: string, heading: string) =>
  page.split(/^#+ /m).find((part) => part.startsWith(`${heading}\n`))!;

/** The cells of each row of the one table in `text`, without its head. */
export const rowsOf = (text: string) =>
  text
    .split('\n')
    .filter((line) => line.startsWith('|'))
    .slice(2)
    .map((line) =>
      line
        .split(/(?<!\\)\|/)
        .slice(1, -1)
        .map((cell) => cell.trim().replaceAll('\\|', '|')),
    );

/** The names that are called in the code spans of `text`. */
export const callsIn = (text: string) =>
  (text.match(/`[^`]+`/g) ?? []).flatMap((span) => span.match(/\w+(?=\()/g) ?? []);
