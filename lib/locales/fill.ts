import type { Params } from '../errors/issue';
import type { Language, Phrase } from './language';
import { writeCount, writeDate, writeList, writeNumber, writeSize } from './notation';

export const PLACEHOLDER = /\{(\w+)(?::(\w+))?\}/g;

/** The params that are quantities. Any other number, such as the one that `equals` asks for, must be sent as it is. */
const AMOUNT = /^(min|max|step|length|count)/;

/** The styles that every language has. Any other is one of its nouns. */
export const STYLES: Readonly<Record<string, (param: unknown, language: Language) => string>> = {
  and: (members, language) => writeList(members, language, 'conjunction'),
  or: (members, language) => writeList(members, language, 'disjunction'),
  date: writeDate,
  size: writeSize,
};

/** As in any template, a placeholder that has no param stays. */
export const fill = (phrase: Phrase, params: Params, language: Language): string =>
  phrase.replace(PLACEHOLDER, (_, name: string, style: string | undefined) => {
    if (!Object.hasOwn(params, name)) return `{${name}}`;
    const param = params[name];
    if (style) return STYLES[style]?.(param, language) ?? writeCount(param, language.nouns[style]!, language);
    if (Array.isArray(param)) return writeList(param, language);
    return AMOUNT.test(name) ? writeNumber(param, language) : String(param);
  });
