// The main entry under `require`, which the build copies to dist/index.js. A third of the entry serves output, schemas
// and models, and a program that only parses starts sooner without it.
'use strict';

// Node reads this literal to learn the names that an ES module may import.
module.exports = {
  ...require('./shared/eager.js'),
  IntersectionType: undefined,
  OmitType: undefined,
  OutputError: undefined,
  PartialType: undefined,
  PickType: undefined,
  RequiredType: undefined,
  ValidateArgs: undefined,
  ValidatedModel: undefined,
  dump: undefined,
  dumpJson: undefined,
  schemaOf: undefined,
  toJsonSchema: undefined,
};

function loadOnDemand(entry, name) {
  // A frozen entry keeps its getter.
  const settle = (value) => {
    Reflect.defineProperty(entry, name, { value, writable: true });
    return value;
  };
  Object.defineProperty(entry, name, { get: () => settle(require('./shared/index.js')[name]), set: settle });
}

for (const [name, value] of Object.entries(module.exports)) {
  if (value === undefined) loadOnDemand(module.exports, name);
}
