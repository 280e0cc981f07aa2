/**
 * A text with placeholders. `{min}` shows a param, and `{min:style}` says how:
 *
 * - `and` or `or` joins a list with that word.
 * - `date` writes a date out.
 * - `size` writes a size such as `1.5 MB` with the language's own number and unit.
 * - One of the language's `nouns` counts it, as in "3 characters".
 */
export type Phrase = string;

export type Phrases = Readonly<Record<string, Phrase>>;

/** The phrases of a code that has several. Its row in wordings.ts chooses one. */
export type Variants = Phrases & { readonly usual: Phrase };

/** A noun by the plural categories of `Intl.PluralRules`. `other` stands in for any that is left out. */
export type Noun = Readonly<Partial<Record<Intl.LDMLPluralRule, string>> & { other: string }>;

/** A language is only data, so that a bundler can drop it. Every language has the same phrases, with the same params. */
export interface Language {
  /** The locale that `Intl` is given. */
  readonly tag: string;
  /** Leaves numbers as JavaScript writes them. */
  readonly isVerbatim?: boolean;
  /** Stands between the members of a list that has no style; a comma and a space by default. */
  readonly separator?: string;
  /** Each language has those that its grammar needs. */
  readonly nouns: Readonly<Record<string, Noun>>;
  /** By issue code. */
  readonly codes: Readonly<Record<string, Phrase | Variants>>;
  /** How a cause or a reason is added to a message. */
  readonly endings: { readonly cause: Phrase; readonly reason: Phrase };
  /** By `params.cause`. */
  readonly causes: Phrases;
  /** By the names in reasons.ts. */
  readonly reasons: Phrases;
}

/** The names come from params, so one such as `constructor` must find nothing. */
export const phraseIn = (phrases: Phrases, name: string): Phrase | undefined =>
  Object.hasOwn(phrases, name) ? phrases[name] : undefined;
