import { withParts, type Rules } from './definition';
import type { Picker } from './value-types';

/** The picker of a type that these rules declare, at any depth short of other classes. */
export const pickerIn = (rules: Rules): Picker | undefined =>
  withParts(rules).flatMap((rule) => (rule.kind === 'check' && rule.declares?.picker) || [])[0];
