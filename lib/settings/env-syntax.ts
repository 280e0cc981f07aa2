import { namesIn } from './meant-names';

// `util.parseEnv` and dotenv both skip or misread a malformed line in silence, which starts a service on a default.

/** Its message names the cause and never quotes the file, which holds secrets. */
export class EnvSyntaxError extends Error {
  constructor(
    reason: string,
    readonly line: number,
  ) {
    super(reason);
  }
}

export interface Assignment {
  readonly name: string;
  readonly text: string;
  readonly line: number;
}

const IGNORED = /^\s*(?:#|$)/;
const NAME = /^\s*(?:export\s+)?([\p{L}\d_][\p{L}\d_.-]*)\s*=/u;
const QUOTE = /^["'`]/;
const CURLY_QUOTE = /^[“”„‘’]/;
const ESCAPES: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t', '"': '"', '\\': '\\', $: '$' };

function unescape(text: string, line: number): string {
  const isKnown = Array.from(text.matchAll(/\\(.)/gs), ([, character]) => Object.hasOwn(ESCAPES, character!));
  if (!isKnown.includes(true)) return text;
  // In "C:\new" or "C:\Users\tom", no line break or tab is meant.
  if (isKnown.includes(false) || /^[a-z]:\\[^\\]/i.test(text)) {
    throw new EnvSyntaxError('a backslash may or may not start an escape; use single quotes, or double it', line);
  }
  return text.replace(/\\(.)/g, (_, character: string) => ESCAPES[character]!);
}

function closingQuote(text: string, quote: string): number {
  for (let at = 0; at < text.length; at++) {
    if (text[at] === quote) return at;
    if (quote === '"' && text[at] === '\\') at++;
  }
  return -1;
}

/** Reads a quoted value that starts as `opening` on the line at `first`. Gives the index of its last line too. */
function readQuoted(opening: string, lines: readonly string[], first: number): [text: string, last: number] {
  const quote = opening[0]!;
  const parts: string[] = [];
  for (let index = first; index < lines.length; index++) {
    const part = index === first ? opening.slice(1) : lines[index]!;
    const end = closingQuote(part, quote);
    parts.push(end < 0 ? part : part.slice(0, end));
    if (end < 0) continue;
    if (IGNORED.test(part.slice(end + 1))) return [parts.join('\n'), index];
    // On a later line, this is most likely the quote that opens another value.
    if (index > first) break;
    throw new EnvSyntaxError('there is text after the closing quote', first + 1);
  }
  throw new EnvSyntaxError('a quote is not closed', first + 1);
}

/** As in a shell, `#` starts a comment only after a space, so a password or a URL keeps it. */
function readBare(rest: string, line: number): string {
  if (CURLY_QUOTE.test(rest.trimStart())) throw new EnvSyntaxError('the quotes are curly; use straight ones', line);
  if (/^\s+#[^\s#]/.test(rest)) {
    throw new EnvSyntaxError('# may start a value or a comment; quote the value, or put a space after #', line);
  }
  const comment = rest.search(/\s#|^#\s/);
  return (comment < 0 ? rest : rest.slice(0, comment)).trim();
}

/** A line that cannot be read, and can do no harm to the lines after it. It matters only if it is meant for us. */
export interface Malformed {
  /** The words in it that may be meant as a variable's name. */
  readonly names: readonly string[];
  readonly error: EnvSyntaxError;
}

/** Whether a quote opens after `=` or `:` and stays open, so that the lines below may be part of its value. */
function leavesQuoteOpen(source: string): boolean {
  const opening = /^[^=:]*[=:]\s*(["'`“„‘].*)/s.exec(source)?.[1];
  if (!opening) return false;
  return QUOTE.test(opening) ? closingQuote(opening.slice(1), opening[0]!) < 0 : !/^..*[”“’"']/s.test(opening);
}

/** The assignments in a .env file, in order. Throws where it is unclear on which line a value ends. */
export function parseEnvText(content: string): { assignments: Assignment[]; malformed: Malformed[] } {
  const lines = content.split(/\r*\n|\r/);
  const assignments: Assignment[] = [];
  const malformed: Malformed[] = [];
  for (let index = 0; index < lines.length; index++) {
    const line = index + 1;
    const source = lines[index]!;
    if (IGNORED.test(source)) continue;
    const match = NAME.exec(source);
    try {
      if (!match) throw new EnvSyntaxError('expected NAME=value', line);
      const rest = source.slice(match[0].length);
      const opening = rest.trimStart();
      let text: string;
      if (QUOTE.test(opening)) [text, index] = readQuoted(opening, lines, index);
      else text = readBare(rest, line);
      assignments.push({ name: match[1]!, text: opening[0] === '"' ? unescape(text, line) : text, line });
    } catch (error) {
      const isEndKnown = index >= line || !leavesQuoteOpen(source);
      if (!(error instanceof EnvSyntaxError) || !isEndKnown) throw error;
      // A line with no name, as `=value`, may be anyone's.
      if (/^\s*=/.test(source)) throw error;
      malformed.push({ names: namesIn(source), error });
    }
  }
  return { assignments, malformed };
}
