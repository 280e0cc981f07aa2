import { secondParse, sharedBefore } from './second-parse';
import { bothStructures, inheritedGroups, inheritedStructures } from './several-structures';
import { convertedSiblings } from './siblings';
import { validResults } from './valid-results';

/** Each holds the engine against an answer that does not come from the same path through it. */
export const RULES_THAT_RUN = [
  secondParse,
  sharedBefore,
  bothStructures,
  inheritedStructures,
  inheritedGroups,
  convertedSiblings,
  validResults,
];
