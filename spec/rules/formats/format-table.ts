import type { Rule } from '../../../lib';
import { describeRule } from '../../support/rule-table';

/** `describeRule` for a rule of text. */
export function describeFormat(
  rule: Rule<string>,
  [code, message, params]: [code: string, message: string, params?: Record<string, unknown>],
  accepts: string[],
  refuses: string[],
) {
  describeRule(`${code}, as in ${accepts[0]}`, rule, { code, message, params, types: ['string'], accepts, refuses });
}
