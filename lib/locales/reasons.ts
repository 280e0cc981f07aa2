import { fill } from './fill';
import { phraseIn, type Language } from './language';

// The `reason` of bad JSON or of a bad .env file is an English sentence. These are the names that languages know them by.

const OF_THE_WHOLE = {
  'the text is empty': 'empty',
  'the text could not be read': 'unreadable',
  'expected text or bytes; for data that is already parsed, use parse()': 'notText',
};

const OF_A_PART = {
  'expected a value': 'needsValue',
  'expected a key in double quotes': 'needsKey',
  'expected a colon': 'needsColon',
  'expected a comma or ]': 'needsBracket',
  'expected a comma or }': 'needsBrace',
  'expected a closing quote': 'needsQuote',
  'expected nothing more': 'needsEnd',
  'JSON has no comments': 'comment',
  'JSON has no Markdown fence around it': 'markdownFence',
  'JSON has no NaN, Infinity or undefined': 'notANumber',
  'JSON has no trailing commas': 'trailingComma',
  'JSON needs straight double quotes': 'wrongQuotes',
  'write a decimal point, not a decimal comma': 'decimalComma',
  'a line break or tab in a string must be escaped': 'rawControl',
  'a backslash must be doubled': 'loneBackslash',
};

const OF_AN_ENV_FILE = {
  'there is no such file': 'noFile',
  'it is a folder': 'folder',
  'permission is denied': 'denied',
  'expected NAME=value': 'needsAssignment',
  'a quote is not closed': 'openQuote',
  'there is text after the closing quote': 'afterQuote',
  'the quotes are curly; use straight ones': 'curlyQuotes',
  'a backslash may or may not start an escape; use single quotes, or double it': 'unclearBackslash',
  '# may start a value or a comment; quote the value, or put a space after #': 'unclearHash',
};

const WRONG_ENCODING = /^the bytes (look like|are not valid) (UTF-\w+);/;

/** Whether the reason has no position in the text. */
export const isOfTheWhole = (reason: string): boolean =>
  Object.hasOwn(OF_THE_WHOLE, reason) || WRONG_ENCODING.test(reason);

/** Gives nothing for a reason that is not known here, which is better left out than shown in English. */
export function translateReason(english: string, language: Language): string | undefined {
  const { reasons } = language;
  const name = phraseIn(OF_THE_WHOLE, english) ?? phraseIn(OF_A_PART, english) ?? phraseIn(OF_AN_ENV_FILE, english);
  if (name) return reasons[name];

  const [, problem, encoding] = WRONG_ENCODING.exec(english) ?? [];
  if (encoding)
    return fill(reasons[problem === 'look like' ? 'otherEncoding' : 'badEncoding']!, { encoding }, language);

  const [, missing] = /^the text ends early; (.+)/.exec(english) ?? [];
  const reason = missing && translateReason(missing, language);
  return reason ? fill(reasons.endsEarly!, { reason }, language) : /^the system says (E\w+)$/.exec(english)?.[1];
}
