// The exports of the main entry that `require` loads at once. `index.ts` adds those that it loads on demand.

export { Validated, decorate } from './metadata/validated';
export { Model, Computed } from './metadata/model-decorators';
export { ModelValidator } from './model/validators/model-validator';
export { toCamel, toPascal, toSnake } from './support/letter-case';
export type { ComputedOptions, FieldOptions, ModelConfig, ModelValidatorOptions, Ref } from './metadata/options';

export { isRequired, isDefined, notNull, isNotEmpty } from './rules/families/presence';
export {
  requiredIf,
  requiredUnless,
  requiredIfAll,
  requiredWhen,
  forbiddenIf,
  atLeastOneOf,
  exactlyOneOf,
} from './rules/families/conditional';
export { sameAs, differentFrom, greaterThanField, lessThanField } from './rules/families/cross-field';
export {
  isString,
  isNumber,
  isFloat,
  isInteger,
  isBigInt,
  isBoolean,
  isList,
  isDict,
  isDateObject,
  isBytes,
  isInstance,
} from './rules/families/type';
export { isSecret } from './rules/families/secret';
export { isFile } from './rules/families/file';
export { uploaded } from './rules/core/upload';
export type { AnyFile, Upload } from './rules/core/files';
export { isIn, isNotIn, equals, isEnum } from './rules/families/choice';
export {
  minLength,
  maxLength,
  lengthBetween,
  matchesRegex,
  noWhitespace,
  minWords,
  startsWith,
  endsWith,
  contains,
  hasExtension,
} from './rules/families/text';
export { isStrongPassword, hasNoCommonPassword } from './rules/families/password';
export { isEmail, isUrl, isUuid, isIp, isPhone, isCreditCard, isIsbn, isCountryCode } from './rules/families/format';
export {
  minValue,
  maxValue,
  greaterThan,
  lessThan,
  isPositive,
  isNegative,
  multipleOf,
  maxDecimals,
} from './rules/families/number';
export {
  isDate,
  isFutureDate,
  isPastDate,
  isToday,
  minDate,
  maxDate,
  isDateTime,
  isTime,
  isDuration,
} from './rules/families/date';
export { minItems, maxItems, uniqueItems, containsItems } from './rules/families/collection';
export { custom, customAsync, defineRule } from './rules/families/custom';
export { allOf, not, nullable } from './rules/families/composition';
export { serverOnly } from './rules/families/server-only';
export { when } from './structures/when';
export { transform } from './structures/transform';
export { codec } from './structures/codec';
export { safe, retry, traced, type Trace } from './rules/families/wrappers';
export { cached } from './rules/families/cached';
export { Secret } from './rules/core/secret';
export type { Rule, AsyncRule, Scope } from './rules/core/rule';

export { nested, discriminated } from './structures/classes';
export { each, setOf, tupleOf } from './structures/sequences';
export { recordOf } from './structures/record';
export { mapOf } from './structures/map';
export { anyOf } from './structures/union';

export { parse, safeParse, parseAsync, safeParseAsync, type Infer, type Target } from './calls/parse';
export { validate, safeValidate, isValid, validateAsync, safeValidateAsync, isValidAsync } from './calls/validate';
export { parseJson, safeParseJson, parseJsonAsync, safeParseJsonAsync } from './calls/parse-json';
export { parseMany, parseManyAsync, type Batch, type IndexedBatch } from './calls/parse-many';
export { configure, type Configuration } from './engine';
export type { CallOptions, Limits } from './engine';
export type { Result } from './engine';

export { ValidationException } from './errors/validation-exception';
export type { Issue } from './errors/issue';
export { messageKey } from './errors/message-key';
export type { IssueToTranslate, Message, MessageDetails, Messages } from './errors/messages';
