/**
 * The decorators, the rules, and the calls that parse, check and write data. It uses nothing of Node.
 *
 * @packageDocumentation
 */

export * from './eager';

// `require` loads these on demand, so `require.cjs` names them too.
export { ValidatedModel } from './model/validated/validated-model';
export { dump, dumpJson, type DumpOptions } from './dump/dump';
export { OutputError } from './dump/check/output-error';
export { schemaOf, type StandardSchema } from './schema/standard';
export { toJsonSchema, type JsonSchemaDocument, type JsonSchemaOptions } from './schema/json-schema';
export type { InputOf } from './schema/types/input-of';
export type { OutputOf } from './schema/types/output-of';
export type { Defaulted, Wire } from './schema/types/marks';
export { PartialType, RequiredType, PickType, OmitType, IntersectionType } from './model/derived/derived';
export { ValidateArgs } from './model/arguments/validate-args';

// Seldom written by hand, but the declaration file of a program that exports a result or a decorator must name them.
export type { FieldDecorator } from './metadata/field-typing';
export type { ValidatorDecorator } from './model/validators/model-validator';
export type { Success, Failure } from './engine';
export type { InvalidRow } from './calls/parse-many';
export type { Refusal } from './rules/core/refusal';
export type { PathKey } from './errors/issue';
export type { Class, Dictionary } from './support/objects';
