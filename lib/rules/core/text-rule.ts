import { check, type CheckSpec } from './create';
import type { MessageOr, Rule } from './rule';
import { STRING } from './value-types';

export const textRule = (spec: CheckSpec<string>, message?: MessageOr): Rule<string> =>
  check({ ...spec, types: [STRING] }, message);
