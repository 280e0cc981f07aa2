import {
  execute,
  executeAsync,
  modeFor,
  PARSE,
  programFor,
  unwrap,
  WAITING,
  type CallOptions,
  type Program,
  type Result,
} from '../engine';
import type { ResultOf } from '../rules/core/inference';
import type { AnyRule, RuleLike } from '../rules/core/rule';
import { isFormFor, readForm, type Form } from './form';

/**
 * What {@link parse} builds: a class, a structure rule such as `each(nested(() => Item))`, or a list of rules. A target
 * is compiled at its first use, so on a hot path keep a rule in a constant.
 *
 * @category Parsing
 */
export type Target = (new () => object) | AnyRule | readonly RuleLike[];

/**
 * The type that {@link parse} gives for a target.
 *
 * @example
 * ```ts
 * import { each, isInteger, parse, type Infer } from 'classvalid';
 *
 * const ids = each(isInteger());
 * const parsed: Infer<typeof ids> = parse(ids, [1, 2]);
 *
 * parsed; // => [1, 2]
 * ```
 *
 * @category Parsing
 */
export type Infer<T extends Target> = T extends new () => infer Instance
  ? Instance
  : T extends { readonly code: string; readonly '~types'?: { readonly output: object } }
    ? ResultOf<T>
    : ResultOf<T> | null | undefined;

export const parser = (target: unknown, options: CallOptions | undefined): Program =>
  programFor(target, modeFor(PARSE, options));

export const asyncParser = (target: unknown, options: CallOptions | undefined): Program =>
  programFor(target, modeFor(PARSE, options, WAITING));

const parseForm = <T>(target: unknown, form: Form, options: CallOptions | undefined, call: string): Result<T> =>
  readForm(target, form, options, (fields, own) => execute<T>(parser(target, own), fields, own, call));

/**
 * Builds a checked instance from plain data, or throws a {@link ValidationException}. It calls `new Class()` with no
 * arguments, and never changes the data.
 *
 * An array, a primitive or `null` in place of the object is an issue at `_root`. A class with no declared fields and no
 * `@Model()` is a `TypeError`, so that nothing passes unchecked.
 *
 * **Conversion.** It always builds the types that JSON cannot carry. Numbers and booleans are read from text only under
 * {@link CallOptions.coerce}.
 *
 * | type | from |
 * | --- | --- |
 * | Date | an RFC 3339 date-time, or a date as UTC midnight |
 * | bigint | up to 4,300 digits, or a safe integer |
 * | Set, Map | an array, an object |
 * | bytes | base64, to a `Uint8Array`; to a Buffer only if `design:type` says so |
 * | `Secret` | text or bytes, untrimmed |
 *
 * **Forms.** The data may be a `FormData` or `URLSearchParams`. Its text is coerced, unless the call, the class or the
 * field says `coerce: false`. A repeated key is a list, and a field for a nested class may hold JSON. Take a file with
 * {@link isFile}; a file input with no file chosen is a missing value. `tags[]`, `boss[name]`, `people[0].name` and
 * `people.0.name` are read as paths, if they start with a declared field and the form would otherwise be refused. A path
 * has up to 16 steps, and only indexes that count from 0 with no gap make a list.
 *
 * **Instances.** A value that is already an instance of its class, at any depth, is checked as by {@link validate} and
 * kept. So a DTO that passes a pipe and then a service is not converted twice. An instance of another class is input.
 *
 * **A parse after a parse.** A parsed instance remembers which `before`, `transform` and `after` functions made each of
 * its values. The next `parse`, `validatePlain` or `update` runs only those that have not run, and checks the value as
 * `validate` does. So a password is hashed once, when a parsed `OmitType` of `Account` is parsed as an `Account`. A
 * transform that a `when` or an `anyOf` passed by has not run. A value that you assign later is input again, and so is
 * a plain copy such as `{ ...dto }`.
 *
 * @example
 * ```ts
 * import { Validated, isDateObject, isInteger, isRequired, parse } from 'classvalid';
 *
 * class Booking {
 *   @Validated(isRequired(), isInteger()) guests!: number;
 *   @Validated(isDateObject()) arrival?: Date;
 * }
 *
 * parse(Booking, { guests: 2, arrival: '2024-03-01' }); // => { guests: 2, arrival: new Date('2024-03-01') }
 * parse(Booking, new URLSearchParams('guests=2')); // => { guests: 2 }
 * parse(Booking, { guests: 'two' }); // throws guests: Must be an integer
 * ```
 *
 * @category Parsing
 */
export function parse<const T extends Target>(target: T, data: unknown, options?: CallOptions): Infer<T> {
  if (isFormFor(target, data)) return unwrap(parseForm(target, data, options, 'parse'));
  return unwrap(execute(parser(target, options), data, options, 'parse'));
}

/**
 * Does what {@link parse} does, but gives a {@link Result} instead of throwing for bad data. A mistake in the program,
 * or an exception from a rule of your own, is still thrown.
 *
 * @example
 * ```ts
 * import { Validated, isEmail, isRequired, safeParse } from 'classvalid';
 *
 * class Contact {
 *   @Validated(isRequired(), isEmail()) email!: string;
 * }
 *
 * safeParse(Contact, { email: 'ann@example.com' }); // => { success: true, data: { email: 'ann@example.com' } }
 * safeParse(Contact, { email: 'ann' }).error?.validations; // => { email: 'Invalid email format' }
 * ```
 *
 * @category Parsing
 */
export function safeParse<const T extends Target>(target: T, data: unknown, options?: CallOptions): Result<Infer<T>> {
  if (isFormFor(target, data)) return parseForm(target, data, options, 'safeParse');
  return execute(parser(target, options), data, options, 'safeParse');
}

/**
 * Does what {@link parse} does, and awaits async rules. It rejects with a {@link ValidationException} for bad data.
 *
 * Async is declared, by `customAsync` or by `{ async: true }` in `defineRule` and `@ModelValidator`. A class that
 * reaches such a rule needs an async call, and a synchronous one throws a `TypeError` that names the rule's place. An
 * async call takes any class, and one with no async rule keeps its generated code.
 *
 * Fields and elements run concurrently, and each chain in order, so no query is made for a value that an earlier rule
 * refused. Issues still come in field order. If a rule throws, the call rejects once the fields before it are done.
 *
 * @example
 * ```ts
 * import { Validated, customAsync, isRequired, isString, parseAsync } from 'classvalid';
 *
 * const isFree = customAsync<string>(async (name) => name !== 'admin', 'Is taken');
 *
 * class SignUp {
 *   @Validated(isRequired(), isString(), isFree) name!: string;
 * }
 *
 * await parseAsync(SignUp, { name: 'ann' }); // => { name: 'ann' }
 * await parseAsync(SignUp, { name: 'admin' }); // throws name: Is taken
 * ```
 *
 * @category Parsing
 */
export async function parseAsync<const T extends Target>(
  target: T,
  data: unknown,
  options?: CallOptions,
): Promise<Infer<T>> {
  return unwrap(await safeParseAsync(target, data, options));
}

/**
 * Does what {@link parseAsync} does, but resolves to a {@link Result} instead of rejecting for bad data.
 *
 * @example
 * ```ts
 * import { Validated, customAsync, isRequired, isString, safeParseAsync } from 'classvalid';
 *
 * const isFree = customAsync<string>(async (name) => name !== 'admin', 'Is taken');
 *
 * class SignUp {
 *   @Validated(isRequired(), isString(), isFree) name!: string;
 * }
 *
 * const result = await safeParseAsync(SignUp, { name: 'admin' });
 * result.error?.validations; // => { name: 'Is taken' }
 * ```
 *
 * @category Parsing
 */
export async function safeParseAsync<const T extends Target>(
  target: T,
  data: unknown,
  options?: CallOptions,
): Promise<Result<Infer<T>>> {
  if (isFormFor(target, data)) return readForm(target, data, options, (...form) => safeParseAsync(target, ...form));
  return executeAsync(asyncParser(target, options), data, options);
}
