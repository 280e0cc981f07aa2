import type { Rule } from '../../../lib';
import { describeRule } from '../../support/rule-table';

const FREE_TEXT = /^(?:ascii|(?:lower|upper)case|multibyte|surrogate_pair|\w+_width|byte_length|json)$/;
const NO_TEXT = ['\0', '\x1b', '\udfff'];

/** `describeRule` for a rule of text. */
export function describeFormat(
  rule: Rule<string>,
  [code, message, params]: [code: string, message: string, params?: Record<string, unknown>],
  accepts: string[],
  refuses: string[],
) {
  describeRule(`${code}, as in ${accepts[0]}`, rule, { code, message, params, types: ['string'], accepts, refuses });
  if (FREE_TEXT.test(code)) return;

  it(`${code} refuses ${accepts[0]} with a character in it that is no text`, () => {
    const spoilt = accepts.flatMap((text) =>
      [0, text.length >> 1, text.length].flatMap((at) =>
        NO_TEXT.map((odd) => text.slice(0, at) + odd + text.slice(at)),
      ),
    );
    expect(spoilt.filter((text) => rule(text))).toEqual([]);
  });
}
