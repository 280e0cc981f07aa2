import * as rules from './index';

/**
 * A rule for each of class-validator's decorators, with its arguments and its exact verdict. None converts a value.
 * Like other rules they pass an absent value, except `isDefined` and `isNotEmpty`. The last argument takes `message`,
 * `each` and `validateIf`. `classic.when(field, condition, ...rules)` is `@ValidateIf`, and `classic.nested()` is
 * `@ValidateNested`: it judges an object by the class that it has at run time.
 *
 * A bundler must keep this object whole. With `import * as classic from 'classvalid/classic-rules'`, it keeps only the
 * rules in use.
 *
 * @example
 * ```ts
 * import { Validated, isDefined, safeParse } from 'classvalid';
 * import { classic } from 'classvalid/classic';
 *
 * class Site {
 *   @Validated(isDefined(), classic.isUrl({}, { message: '$property is no address' })) home!: string;
 * }
 *
 * safeParse(Site, { home: 'example.com' }).success; // => true
 * ```
 *
 * @category Rules
 */
export const classic = /* @__PURE__ */ Object.assign({}, rules);
