import type { Message, Messages } from '../errors/messages';
import { fill } from './fill';
import { phraseIn, type Language, type Phrase, type Variants } from './language';
import { ENDINGS, WORDINGS, type Wording } from './wordings';

function wordedBy({ variant, derive, ending }: Wording, variants: Variants, language: Language): Message {
  return ({ params }) => {
    const phrase = phraseIn(variants, String(variant?.(params))) ?? variants.usual;
    const message = fill(phrase, { ...params, ...derive?.(params, variants, language) }, language);
    const added = ending && ENDINGS[ending](String(params[ending]), language);
    return added ? fill(language.endings[ending], { message, [ending]: added }, language) : message;
  };
}

/** Whether an ordinary template would say the same. */
const isTemplate = (phrase: Phrase, { isVerbatim }: Language): boolean => !(isVerbatim ? /\{\w+:/ : /\{/).test(phrase);

function messageOf(code: string, phrases: Phrase | Variants, language: Language): Message {
  const wording = WORDINGS[code];
  if (typeof phrases !== 'string') return wordedBy(wording!, phrases, language);
  return !wording && isTemplate(phrases, language) ? phrases : wordedBy(wording ?? {}, { usual: phrases }, language);
}

export function catalogueOf(language: Language): Messages {
  const entries = Object.entries(language.codes).map(([code, phrases]) => [code, messageOf(code, phrases, language)]);
  return Object.freeze(Object.fromEntries(entries));
}
