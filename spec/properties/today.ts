import * as main from '../../lib';
import * as transformer from '../../lib/compat/class-transformer';
import type { Library } from './programs/run';

export const today: Library = { ...main, ...transformer };
