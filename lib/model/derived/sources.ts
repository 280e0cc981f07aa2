import type { Class } from '../../support/objects';

export const SOURCES = /* @__PURE__ */ Symbol.for('classvalid.sources');

/** The classes that a class, or its ancestor, was derived from. They may be derived classes in turn. */
export const sourcesOf = (model: Class): readonly Class[] => (model as { [SOURCES]?: Class[] })[SOURCES] ?? [];
