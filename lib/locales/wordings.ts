import type { Params } from '../errors/issue';
import { fill } from './fill';
import { phraseIn, type Language, type Variants } from './language';
import { isOfTheWhole, translateReason } from './reasons';

/** What a code needs besides its phrase, in any language. */
export interface Wording {
  /** Names the variant to use. Where the language has none of that name, it is `usual`. */
  readonly variant?: (params: Params) => unknown;
  /** Further params for the phrase. */
  readonly derive?: (params: Params, variants: Variants, language: Language) => Params;
  /** The param that the message ends with, where the issue has it. */
  readonly ending?: keyof Language['endings'];
}

/** The words for the param of each ending. */
export const ENDINGS = {
  cause: (cause: string, language: Language): string | undefined => phraseIn(language.causes, cause),
  reason: translateReason,
};

const PASSWORD_PARTS = ['minUppercase', 'minLowercase', 'minDigits', 'minSymbols'];
const partsAskedBy = (params: Params): string[] => PASSWORD_PARTS.filter((part) => params[part]);

// A cause takes the place of the example.
const WITH_EXAMPLE: Wording = { variant: ({ cause }) => cause && 'beforeCause', ending: 'cause' };
// A moving bound has no value to show, and its param holds English.
const DATE_BOUND: Wording = { variant: ({ moving }) => moving && 'moving' };

/** A code with one phrase and no ending needs no row. */
export const WORDINGS: Readonly<Record<string, Wording>> = {
  // An `expected` that has no variant is the name of a class.
  type: { variant: ({ expected }) => expected, ending: 'cause' },
  equals: { variant: ({ expected }) => expected === '' && 'empty' },
  strong_password: {
    variant: (params) => partsAskedBy(params).length === 0 && 'lengthOnly',
    derive: (params, variants, language) => ({
      needs: partsAskedBy(params).map((part) => fill(variants[part]!, { count: params[part] }, language)),
    }),
  },
  email: { ending: 'cause' },
  url: { ending: 'cause' },
  uuid: { ending: 'cause' },
  min_date: DATE_BOUND,
  max_date: DATE_BOUND,
  date_time: WITH_EXAMPLE,
  time: WITH_EXAMPLE,
  byte_length: { variant: ({ min, max }) => (max === undefined ? 'atLeast' : !min && 'atMost') },
  base64: { variant: ({ urlSafe }) => urlSafe && 'urlSafe' },
  phone_number: { variant: ({ region }) => region && 'inRegion' },
  invalid_json: { variant: ({ reason }) => isOfTheWhole(String(reason)) && 'whole', ending: 'reason' },
  invalid_env_file: { variant: ({ line }) => line && 'atLine', ending: 'reason' },
  decimal_comma: { variant: ({ file }) => file && 'inFile' },
};
