'use strict';

// This file is CommonJS in both builds, since only `require` can load an optional peer at once, or do without it.

exports.peerStorage = () => {
  try {
    return require('class-transformer/cjs/storage.js').defaultMetadataStorage;
  } catch {
    return undefined;
  }
};
