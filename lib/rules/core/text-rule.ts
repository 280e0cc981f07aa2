import { check, type CheckSpec } from './create';
import type { Checking } from './proof';
import type { MessageOr } from './rule';
import { STRING } from './value-types';

export const textRule = (spec: CheckSpec<string>, message?: MessageOr): Checking<string> =>
  check({ ...spec, types: [STRING] }, message);
