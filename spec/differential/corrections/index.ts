import { ADAPTERS } from './adapters';
import { CONTEXT } from './context';
import type { Correction } from './correction';
import { MOVED } from './moved';
import { OUTPUT } from './output';
import { SCHEMAS } from './schemas';
import { SECOND_PARSE } from './second-parse';
import { STRUCTURES } from './structures';
import { VALUES } from './values';

export const CORRECTIONS: Correction[] = [
  ...VALUES,
  ...SCHEMAS,
  ...OUTPUT,
  ...ADAPTERS,
  ...MOVED,
  ...CONTEXT,
  ...SECOND_PARSE,
  ...STRUCTURES,
];
