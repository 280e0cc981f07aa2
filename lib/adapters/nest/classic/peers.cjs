'use strict';

// This file is CommonJS in both builds, since only `require` can load an optional peer at once, or do without it.
// Each name is written out, and inside its own `try`, for the sake of bundlers.

exports.nestVersion = () => {
  try {
    return require('@nestjs/common/package.json').version;
  } catch {
    return undefined;
  }
};

exports.classValidator = () => {
  try {
    return { version: require('class-validator/package.json').version, exports: require('class-validator') };
  } catch {
    return undefined;
  }
};

exports.classTransformer = () => {
  try {
    return {
      version: require('class-transformer/package.json').version,
      exports: require('class-transformer'),
      Executor: require('class-transformer/cjs/TransformOperationExecutor.js').TransformOperationExecutor,
    };
  } catch {
    return undefined;
  }
};
