// What web pages, word processors, contact apps and Intl put into a number that is written in groups.

const SPACES = /[\u00a0\u2000-\u200a\u202f\u205f\u3000]/g;
const DASHES = /[\u2010-\u2015\u2212]/g;
// The soft hyphen, zero-width characters, and the marks of writing direction that phones put around a number.
const INVISIBLES = /[\u00ad\u200b-\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]/g;

/** All of the above, for a character class. */
export const PASTED = '\\u00a0\\u00ad\\u2000-\\u2015\\u202a-\\u202f\\u205f\\u2060\\u2066-\\u2069\\u2212\\u3000\\ufeff';

// Room for the longest of these numbers, with much between its digits.
const LONGEST_NUMBER = 250;

type Grammar = (text: string) => boolean;

export const plainSpaces = (text: string): string => text.replace(SPACES, ' ');

export const plainSeparators = (text: string): string => plainSpaces(text).replace(DASHES, '-');

/** For numbers whose readers keep only the digits and letters, so that an invisible character does no harm. */
export const plainGroups = (text: string): string => plainSeparators(text).replace(INVISIBLES, '');

/** Extends a grammar to the text that passes once it is made plain. */
export const orPasted =
  (grammar: Grammar, toPlain = plainGroups): Grammar =>
  (text) =>
    grammar(text) || (text.length <= LONGEST_NUMBER && grammar(toPlain(text)));
