import { FREE_FORM, SCALARS, SECRETS, SPELLINGS, THROWING, WITH_FUNCTIONS, WITH_PEER } from './leaves';
import { CALL_OPTIONS, FIELD_OPTIONS, type Profile } from './profile';

/** Every feature and every route, for the properties that compare two runs and so need no oracle. */
export const EVERYTHING: Profile = {
  leaves: [SCALARS, SCALARS, SECRETS, FREE_FORM, WITH_PEER, WITH_FUNCTIONS, SPELLINGS, THROWING].flat(),
  routes: [
    'parse',
    'parse',
    'safeParse',
    'safeParse',
    'validate',
    'revalidate',
    'validatePlain',
    'construct',
    'assign',
    'update',
    'update',
    'draft',
    'dump',
    'dump',
    'dumpAs',
    'toJsonSchema',
  ],
  meetings: 0.2,
  fieldOptions: FIELD_OPTIONS,
  callOptions: CALL_OPTIONS,
  async: 0.15,
  transformer: 0.25,
};
