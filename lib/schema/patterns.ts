import type { JsonSchema } from '../rules/core/definition';

// Reading and joining the patterns of JSON Schema, which are searched for with the `u` flag.

export const NOT_BLANK = '\\S';

const WHITESPACE =
  '\t\n\v\f\r \u00a0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u2028\u2029\u202f\u205f\u3000\ufeff';

/** The start of a group, a count, or else one atom: a class, an escape or a character. */
const TOKEN =
  /(\((?:\?(?:<?[=!]|:|<[^>]*>))?|[)|])|([*+?]|\{[\d,]+\})\??|\[(?:\\.|[^\]\\])*\]|\\(?:[pPu]\{[^}]*\}|u\w{4}|x\w\w|c.|k<[^>]*>|\d+|.)|./gsu;
const REFERS_TO_GROUP = /\\[1-9k]|\(\?<[^=!]/;

/** `v` for an atom that matches only a visible character, `b` for one that may match whitespace, and `-` for a position. */
function kindOf(atom: string): string {
  if (/^(?:[$^]|\\[bB])$/.test(atom)) return '-';
  if (REFERS_TO_GROUP.test(atom)) return 'b';
  const matcher = new RegExp(atom, 'u');
  return [...WHITESPACE].some((space) => matcher.test(space)) ? 'b' : 'v';
}

/** The pattern with a letter for each atom, `?` after what may be left out, and `(!` at the start of a lookaround. */
const outlineOf = (pattern: string): string =>
  pattern.replace(TOKEN, (token, punctuation?: string, count?: string) => {
    if (punctuation) return /[=!]$/.test(punctuation) ? '(!' : punctuation[0]!;
    if (count) return /^(?:[*?]|\{0+[,}])/.test(count) ? '?' : '';
    return kindOf(token);
  });

const alwaysHasVisible = (choices: string): boolean => choices.split('|').every((choice) => /v(?!\?)/.test(choice));

/** Whether text that matches, and is not empty, is sure to hold more than whitespace. */
export function refusesBlank(pattern: string): boolean {
  let outline: string;
  try {
    outline = outlineOf(pattern);
  } catch {
    // A rule of the user's own may bring a pattern that JavaScript cannot read.
    return false;
  }
  const takesWhitespace = outline.includes('b');
  const innermost = /\((!?)([^()]*)\)/;
  const reduce = (_: string, looksAround: string, body: string): string =>
    !looksAround && alwaysHasVisible(body) ? 'v' : 'b';
  while (innermost.test(outline)) outline = outline.replace(innermost, reduce);
  const isWhole = /^\^.*\$$/s.test(pattern) && /^-[^|]*-$/.test(outline);
  return alwaysHasVisible(outline) || (isWhole && !takesWhitespace);
}

const isLonePattern = (schema: JsonSchema): boolean => Object.keys(schema).join() === 'pattern';

/** Puts the patterns of `allOf` into the schema's own, as lookaheads. Groups that are referred to cannot be moved. */
export function withOnePattern(schema: JsonSchema): JsonSchema {
  const { allOf = [], ...rest } = schema as { allOf?: JsonSchema[] };
  const patterns = [schema, ...allOf.filter(isLonePattern)].flatMap(({ pattern }) => (pattern as string) ?? []);
  if (patterns.length < 2 || patterns.some((pattern) => REFERS_TO_GROUP.test(pattern))) return schema;
  const lookaheads = patterns.map((pattern) =>
    /^\^[^|]*$/.test(pattern) ? `(?=${pattern.slice(1)})` : `(?=[\\s\\S]*?(?:${pattern}))`,
  );
  const others = allOf.filter((part) => !isLonePattern(part));
  return { ...rest, pattern: `^${lookaheads.join('')}`, ...(others.length > 0 && { allOf: others }) };
}
