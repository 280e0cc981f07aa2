import type { Dictionary } from '../../support/objects';

/** JSON Schema keywords, in the dialect of draft 2020-12. */
export type JsonSchema = Dictionary;
