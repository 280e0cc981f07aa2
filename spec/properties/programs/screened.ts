import { FREE_FORM, SCALARS, WITH_PEER } from './leaves';
import { CALL_OPTIONS, PLAIN_FIELD_OPTIONS, type Profile } from './profile';

/**
 * Generated code leaves out the second pass only where a parse reaches built-in rules alone, which few programs of
 * `EVERYTHING` do. These have the options that came after the first release, too.
 */
export const SCREENED: Profile = {
  leaves: [SCALARS, SCALARS, FREE_FORM, WITH_PEER].flat(),
  routes: ['parse', 'safeParse', 'safeParse', 'validatePlain', 'construct'],
  meetings: 0.03,
  fieldOptions: { ...PLAIN_FIELD_OPTIONS, before: ['(value) => value'], default: ['() => undefined'] },
  callOptions: { ...CALL_OPTIONS, omitUnset: ['true'] },
  configs: 0.2,
  separators: 0.3,
};
