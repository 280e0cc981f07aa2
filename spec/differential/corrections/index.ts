import { ADAPTERS } from './adapters';
import type { Correction } from './correction';
import { MOVED } from './moved';
import { OUTPUT } from './output';
import { SCHEMAS } from './schemas';
import { VALUES } from './values';

export const CORRECTIONS: Correction[] = [...VALUES, ...SCHEMAS, ...OUTPUT, ...ADAPTERS, ...MOVED];
