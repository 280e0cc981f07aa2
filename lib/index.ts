export { Validated, decorate } from './metadata/validated';
export { Model, ModelValidator, Computed } from './metadata/model-decorators';
export { toCamel, toPascal, toSnake } from './metadata/aliases';
export type { FieldOptions, ModelConfig, ModelValidatorOptions, Ref } from './metadata/options';

export { isRequired, isDefined, notNull, isNotEmpty } from './rules/presence';
export {
  requiredIf,
  requiredUnless,
  requiredIfAll,
  requiredWhen,
  forbiddenIf,
  atLeastOneOf,
  exactlyOneOf,
} from './rules/conditional';
export { sameAs, differentFrom, greaterThanField, lessThanField } from './rules/cross-field';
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
  isSecret,
} from './rules/type';
export { isIn, isNotIn, equals, isEnum } from './rules/choice';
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
} from './rules/text';
export { isStrongPassword, hasNoCommonPassword } from './rules/password';
export { isEmail, isUrl, isUuid, isIp, isPhone, isCreditCard, isIsbn, isCountryCode } from './rules/format';
export {
  minValue,
  maxValue,
  greaterThan,
  lessThan,
  isPositive,
  isNegative,
  multipleOf,
  maxDecimals,
} from './rules/number';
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
} from './rules/date';
export { minItems, maxItems, uniqueItems, containsItems } from './rules/collection';
export { custom, customAsync, defineRule } from './rules/custom';
export { allOf, when, not, nullable, transform } from './rules/composition';
export { safe, retry, traced, type Trace } from './rules/wrappers';
export { cached } from './rules/cached';
export { Secret } from './rules/secret';
export type { Rule, AsyncRule, Scope } from './rules/rule';

export { nested, discriminated } from './structures/classes';
export { each, setOf, tupleOf } from './structures/sequences';
export { recordOf } from './structures/record';
export { mapOf } from './structures/map';
export { anyOf } from './structures/union';

export { parse, safeParse, parseAsync, safeParseAsync, type Infer, type Target } from './engine/parse';
export { validate, safeValidate, isValid, validateAsync, safeValidateAsync, isValidAsync } from './engine/validate';
export { parseJson, safeParseJson, parseJsonAsync, safeParseJsonAsync } from './input/parse-json';
export { parseMany, parseManyAsync, type Batch } from './input/parse-many';
export { configure, type Configuration } from './engine/configure';
export type { CallOptions, Limits } from './engine/options';
export type { Result } from './engine/result';

export { ValidationException } from './errors/validation-exception';
export type { Issue } from './errors/issue';
export type { Message, MessageDetails, Messages } from './errors/messages';

export { ValidatedModel } from './model/validated-model';
export { dump, dumpJson, type DumpOptions } from './model/dump';
export { schemaOf, type StandardSchema } from './schema/standard';
export { toJsonSchema, type JsonSchemaDocument, type JsonSchemaOptions } from './schema/json-schema';
export { PartialType, RequiredType, PickType, OmitType, IntersectionType } from './model/derived';
export { ValidateArgs } from './model/validate-args';

// Seldom written by hand, but the declaration file of a program that exports a result or a decorator must name them.
export type { InputOf } from './schema/input-type';
export type { FieldDecorator } from './metadata/field-typing';
export type { ValidatorDecorator } from './metadata/model-decorators';
export type { Success, Failure } from './engine/result';
export type { InvalidRow } from './input/parse-many';
export type { PathKey } from './errors/issue';
export type { Class, Dictionary } from './support/objects';
