import type { ClassTransformOptions } from 'class-transformer';
import type { CallOptions, Run } from '../../engine';

export interface PlainOptions extends CallOptions {
  /** class-transformer's options. Their type is not named, since the package may be missing. */
  readonly transformOptions?: object | undefined;
}

/** What a `@Transform` sees: class-transformer's defaults, under the call's own options. */
export function withDefaults(given: ClassTransformOptions | undefined): ClassTransformOptions {
  const defaults = {
    enableCircularCheck: false,
    enableImplicitConversion: false,
    excludeExtraneousValues: false,
    excludePrefixes: undefined,
    exposeDefaultValues: false,
    exposeUnsetFields: true,
    groups: undefined,
    ignoreDecorators: false,
    strategy: undefined,
    targetMaps: undefined,
    version: undefined,
  };
  return Object.assign(defaults, given);
}

export const transformOptionsOf = ({ call }: Run): ClassTransformOptions =>
  withDefaults((call.options as PlainOptions).transformOptions);

/** The caller may change its options later, and classes are planned when they are first met. */
export const keptCopyOf = (options: ClassTransformOptions | undefined): ClassTransformOptions => ({
  ...options,
  groups: options?.groups?.slice(),
  excludePrefixes: options?.excludePrefixes?.slice(),
});

/** Calls whose options have the same key share their plans. `targetMaps` hold classes, and are read in each call. */
export function keyOf(options: ClassTransformOptions | undefined): number | string {
  if (!options) return 0;
  const { groups, version, excludePrefixes } = options;
  const flags =
    (options.enableImplicitConversion ? 1 : 0) |
    (options.excludeExtraneousValues ? 2 : 0) |
    (options.exposeDefaultValues ? 4 : 0) |
    (options.ignoreDecorators ? 8 : 0) |
    (options.strategy === 'excludeAll' ? 16 : 0) |
    (options.targetMaps ? 32 : 0);
  const hasValues = groups || excludePrefixes || version !== undefined;
  return hasValues ? `${flags} ${version} ${JSON.stringify([groups, excludePrefixes])}` : flags;
}
