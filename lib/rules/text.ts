import { demand } from '../errors/mistake';
import { check, ruleFactory } from './create';
import type { MessageOr, Rule } from './rule';
import { STRING } from './value-types';

export const startsWith = ruleFactory('startsWith', (prefix: string, message?: MessageOr): Rule<string> => {
  demand(typeof prefix === 'string', 'the prefix must be a string');
  return check<string>(
    {
      code: 'starts_with',
      params: { prefix },
      template: 'Must start with "{prefix}"',
      types: [STRING],
      test: (text) => text.startsWith(prefix),
    },
    message,
  );
});
