import { parser, safeParse, safeParseAsync, type Infer, type Target } from '../calls/parse';
import type { CallOptions, Result } from '../engine';
import type { Issue } from '../errors/issue';
import { demand, located } from '../errors/mistake';
import { isObject } from '../support/objects';
import { dialectNamed, movable } from './dialects';
import { describeTarget } from './document';
import type { InputOf } from './types/input-of';

// The interfaces of standardschema.dev, declared here so that users need not install them.

interface StandardOptions {
  /** Call options for this one call, laid over those of the schema. */
  readonly libraryOptions?: Record<string, unknown> | undefined;
}

type StandardResult<Output> =
  { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly Issue[] };

type Converter = (options: StandardOptions & { readonly target: string }) => Record<string, unknown>;

/**
 * A Standard Schema v1 that is a Standard JSON Schema too. {@link schemaOf} makes one.
 *
 * @category Schemas
 */
export interface StandardSchema<Input = unknown, Output = Input> {
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: string;
    /**
     * Gives `{ value }` or `{ issues }`, and a promise only if the model has async rules. A caller's `libraryOptions`
     * are laid over the schema's options.
     */
    readonly validate: (
      value: unknown,
      options?: StandardOptions,
    ) => StandardResult<Output> | Promise<StandardResult<Output>>;
    /**
     * Gives the JSON Schema of the input or the output, heeding `groups`, `partial` and `extra`. For `'openapi-3.0'`,
     * classes are under `definitions`, where Nest's Swagger looks for them. Since it puts all in one document, distinct
     * schemas of one name are numbered across the program, and a discriminator's mapping points into `components`.
     */
    readonly jsonSchema: { readonly input: Converter; readonly output: Converter };
    /** For the compiler alone: it is never set. */
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
  };
}

const SOURCE = /* @__PURE__ */ Symbol.for('classvalid.schema');

/** What a schema was made from, for an adapter that parses the target with options of its own. */
interface SchemaSource {
  readonly target: Target;
  readonly options: CallOptions | undefined;
  /** Lets this result through the schema once with no second parse, where a framework is about to call it. */
  passOnce(result: object): object;
}

/** It is `undefined` for another library's schema. */
export const sourceOfSchema = (schema: unknown): SchemaSource | undefined =>
  (schema as { '~standard'?: { [SOURCE]?: SchemaSource } } | undefined)?.['~standard']?.[SOURCE];

/** By result: its target. A class makes a new schema each time that it is asked for one. */
const parsedAlready = /* @__PURE__ */ new WeakMap<object, Target>();

const toStandard = <T>(result: Result<T>): StandardResult<T> =>
  result.success ? { value: result.data } : { issues: result.issues };

/**
 * Makes a [Standard Schema](https://standardschema.dev) of a target, for tRPC, Hono, react-hook-form and their like. It
 * validates as {@link parse} does with these options, and reads no class until its first use.
 *
 * A class that extends {@link ValidatedModel} is a Standard Schema itself, but TypeScript types that as the base class.
 * `schemaOf(User)` has the types of `User`.
 *
 * @typeParam Input The type of the input, which is {@link InputOf} the class by default. The compiler cannot see an
 * alias, so name the type where that matters:
 * `schemaOf<typeof Search, { q: string }>(Search)`.
 *
 * @example
 * ```ts
 * import { Validated, isInteger, schemaOf } from 'classvalid';
 *
 * class Paging {
 *   @Validated(isInteger()) page: number = 1;
 * }
 *
 * const schema = schemaOf(Paging, { coerce: true });
 *
 * // This is the call that tRPC or Hono makes.
 * schema['~standard'].validate({ page: '2' }); // => { value: { page: 2 } }
 * ```
 *
 * @category Schemas
 */
export function schemaOf<const T extends Target, Input = InputOf<Infer<T>>>(
  target: T,
  options?: CallOptions,
): StandardSchema<NoInfer<Input>, Infer<T>> {
  located('schemaOf()', () =>
    demand(isObject(target) || typeof target === 'function', `give it a class or a rule, not ${typeof target}`),
  );
  const optionsFor = (call: StandardOptions | undefined): CallOptions | undefined =>
    call?.libraryOptions ? { ...options, ...call.libraryOptions } : options;
  const converter =
    (io: 'input' | 'output'): Converter =>
    (call) => {
      const { groups, partial, extra, fromAttributes } = optionsFor(call) ?? {};
      return describeTarget(target, movable(dialectNamed(call?.target)), {
        io,
        groups,
        partial,
        extra: fromAttributes ? 'ignore' : extra,
      });
    };
  const source: SchemaSource = { target, options, passOnce: (result) => (parsedAlready.set(result, target), result) };
  return {
    '~standard': {
      ...{ [SOURCE]: source },
      version: 1,
      vendor: 'classvalid',
      validate(value, call) {
        if (parsedAlready.get(value as object) === target && parsedAlready.delete(value as object))
          return { value: value as Infer<T> };
        const merged = optionsFor(call);
        return parser(target, merged).asyncAt
          ? safeParseAsync(target, value, merged).then(toStandard)
          : toStandard(safeParse(target, value, merged));
      },
      jsonSchema: { input: converter('input'), output: converter('output') },
    },
  };
}
