import type { Library } from '../programs/run';
import type { Property } from '../property';
import { enginesAgree } from './engines-agree';
import { noRuleSkipped } from './no-rule-skipped';
import { nothingLeaks } from './nothing-leaks';
import { staysValid } from './stays-valid';

/** What must hold where features meet. Each takes the package, so that it can be shown to fail on the released one. */
export const meetingsOf = (v: Library): Property[] =>
  [noRuleSkipped, nothingLeaks, staysValid, enginesAgree].map((make) => make(v));
