import type { ClassTransformOptions } from 'class-transformer';
import type { CallOptions, Run } from '../../engine';

export interface PlainOptions extends CallOptions {
  /** class-transformer's options. Their type is not named, since the package may be missing. */
  readonly transformOptions?: object | undefined;
}

/** class-transformer's defaults, which a `@Transform` sees under the call's own options. */
const DEFAULTS: ClassTransformOptions = /* @__PURE__ */ Object.freeze({
  enableCircularCheck: false,
  enableImplicitConversion: false,
  excludeExtraneousValues: false,
  exposeDefaultValues: false,
  exposeUnsetFields: true,
  ignoreDecorators: false,
});

export function transformOptionsOf({ call }: Run): ClassTransformOptions {
  const given = (call.options as PlainOptions).transformOptions;
  return given ? { ...DEFAULTS, ...given } : DEFAULTS;
}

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
