import type { PathKey } from '../../errors/issue';
import { LONGEST_HASHED, MOST_ALIKE } from '../../support/value-map';

interface Limits {
  readonly maxDepth: number;
  readonly maxItems: number;
}

// `JSON.parse` cannot be told of limits, and its errors quote the input and often give no position.

export type Finding =
  | { readonly position: number; readonly reason: string }
  | { readonly limit: 'maxDepth' | 'maxItems' | 'longKeys'; readonly path: PathKey[] };

interface Container {
  readonly isArray: boolean;
  index: number;
  /** Where the current key stands in the text. */
  key: [start: number, end: number];
}

const SCALAR = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

const isDigit = (character: string | undefined): boolean =>
  character !== undefined && character >= '0' && character <= '9';

class Scanner {
  private position = 0;
  private longKeys = 0;
  private readonly open: Container[] = [];

  constructor(
    private readonly text: string,
    private readonly limits: Limits,
  ) {}

  scan(): Finding | undefined {
    do {
      const finding = this.value() ?? this.closeOrContinue();
      if (finding) return finding;
    } while (this.open.length > 0);
    return this.peek() === undefined ? undefined : this.unexpected('nothing more');
  }

  /** Skips white space. */
  private peek(): string | undefined {
    let next: string | undefined;
    while ((next = this.text[this.position]) === ' ' || next === '\n' || next === '\r' || next === '\t')
      this.position++;
    return next;
  }

  private takes(character: string): boolean {
    return this.peek() === character && ++this.position > 0;
  }

  private matches(pattern: RegExp): boolean {
    pattern.lastIndex = this.position;
    return pattern.test(this.text) && (this.position = pattern.lastIndex) > 0;
  }

  /** Reads up to the end of a scalar or an empty container, opening any containers on the way. */
  private value(): Finding | undefined {
    for (let next = this.peek(); next === '[' || next === '{'; next = this.peek()) {
      if (this.open.length >= this.limits.maxDepth) return { limit: 'maxDepth', path: this.path(this.open.length) };
      this.position++;
      if (this.takes(next === '[' ? ']' : '}')) return undefined;
      this.open.push({ isArray: next === '[', index: 0, key: [0, 0] });
      const finding = this.key();
      if (finding) return finding;
    }
    if (this.peek() === '"') return this.string();
    return this.matches(SCALAR) ? undefined : this.unexpected('a value');
  }

  private closeOrContinue(): Finding | undefined {
    for (let container = this.open.at(-1); container; container = this.open.at(-1)) {
      if (this.takes(',')) {
        if (++container.index < this.limits.maxItems) return this.key();
        return { limit: 'maxItems', path: this.path(this.open.length - 1) };
      }
      const end = container.isArray ? ']' : '}';
      if (!this.takes(end)) return this.unexpected(`a comma or ${end}`);
      this.open.pop();
    }
    return undefined;
  }

  private key(): Finding | undefined {
    const container = this.open.at(-1)!;
    if (container.isArray) return undefined;
    if (this.peek() !== '"') return this.unexpected('a key in double quotes');
    container.key[0] = this.position;
    const finding = this.string();
    container.key[1] = this.position;
    // `JSON.parse` keeps all keys in one hash table, where very long ones collide.
    const isLong = this.position - container.key[0] > LONGEST_HASHED + 2;
    if (isLong && ++this.longKeys > MOST_ALIKE) return { limit: 'longKeys', path: this.path(this.open.length - 1) };
    return finding ?? (this.takes(':') ? undefined : this.unexpected('a colon'));
  }

  private string(): Finding | undefined {
    for (this.position++; this.position < this.text.length;) {
      const character = this.text[this.position]!;
      if (character < ' ')
        return { position: this.position, reason: 'a line break or tab in a string must be escaped' };
      if (character !== '\\') this.position++;
      else if (!this.matches(ESCAPE)) return { position: this.position, reason: 'a backslash must be doubled' };
      if (character === '"') return undefined;
    }
    return this.unexpected('a closing quote');
  }

  private path(length: number): PathKey[] {
    return this.open
      .slice(0, length)
      .map(({ isArray, index, key }) => (isArray ? index : JSON.parse(this.text.slice(...key))));
  }

  private unexpected(expected: string): Finding {
    const { text, position } = this;
    const next = text[position];
    const before = text.slice(0, position).trimEnd();
    let reason = `expected ${expected}`;
    if (next === undefined) reason = before ? `the text ends early; ${reason}` : 'the text is empty';
    else if (next === '/' || next === '#') reason = 'JSON has no comments';
    else if (text.startsWith('```', position)) reason = 'JSON has no Markdown fence around it';
    else if (/^(?:NaN|-?Infinity|undefined)/.test(text.slice(position, position + 9)))
      reason = 'JSON has no NaN, Infinity or undefined';
    else if ("'‘’“”".includes(next)) reason = 'JSON needs straight double quotes';
    else if (before.endsWith(',') && (next === ']' || next === '}')) reason = 'JSON has no trailing commas';
    else if (before.endsWith(',') && isDigit(before.at(-2)) && isDigit(next))
      reason = 'write a decimal point, not a decimal comma';
    return { position, reason };
  }
}

/** Finds the first place where the text is no JSON, or is past a limit. It builds nothing. */
export const scanJson = (text: string, limits: Limits): Finding | undefined => new Scanner(text, limits).scan();
