import type { Target } from '../calls/parse';
import { located } from '../errors/mistake';
import { demandOptions } from '../errors/expectations';
import type { Class } from '../support/objects';
import { dialectNamed } from './dialects';
import { describeTarget } from './document';

/**
 * The options of {@link toJsonSchema}.
 *
 * @category Schemas
 */
export interface JsonSchemaOptions {
  /**
   * The dialect. Nested classes and named enums are under `$defs` in `'draft-2020-12'`, the default, under
   * `definitions` in `'draft-07'`, and under `components.schemas` in OpenAPI.
   *
   * For OpenAPI, move `components` into your document and use the rest as the schema. Version 3.0 has no
   * `propertyNames` and no tuples, so rules for keys are left out, and a tuple takes any of its elements in any place.
   * Its `nullable` works only beside a `type`, so an optional class or union has `null` as an alternative in `anyOf`.
   */
  readonly target?: 'draft-2020-12' | 'draft-07' | 'openapi-3.0' | 'openapi-3.1' | undefined;
  /**
   * `'input'`, the default, describes what `parse` reads. `'output'` describes what `dump` writes for a parsed instance
   * in JSON mode.
   *
   * In the output, keys are the fields' own names, and only a presence rule makes one required. Objects are left open, since
   * an instance of a subclass writes its own fields too.
   *
   * | in the model | in the output's schema |
   * | --- | --- |
   * | `exclude` | Left out. |
   * | `@Computed()` | A `readOnly` property, of the type that `emitDecoratorMetadata` gives. It is optional unless it says `required`. |
   * | `visibleTo`; a default | Never required; not required for that, since `dump` applies no default. |
   * | `isSecret()` | Text with no bounds, since it is the mask. |
   * | `transform` | Its output rules. |
   * | `after` | The type alone, since no rule checks the new value. |
   * | `serialize` | Any value, or none. |
   * | `isDict()` | `additionalProperties: true`, without which Fastify's serializer drops the content. |
   * | `mapOf` with no rule for `keys` | An object, or pairs, which is how keys other than text are written. |
   * | `anyOf` of classes that may be taken for each other | Outside OpenAPI, closed copies named `ExactName` come first, so that a serializer chooses the class that has all the keys. |
   */
  readonly io?: 'input' | 'output' | undefined;
  /** Describes a call that names these groups. */
  readonly groups?: readonly string[] | undefined;
}

/**
 * A JSON Schema. The keywords that hold other schemas are typed, so that it can be walked.
 *
 * @category Schemas
 */
export interface JsonSchemaDocument {
  [keyword: string]: unknown;
  properties?: Record<string, JsonSchemaDocument>;
  required?: string[];
  $defs?: Record<string, JsonSchemaDocument>;
  definitions?: Record<string, JsonSchemaDocument>;
}

/**
 * Describes a class, a structure or a list of rules as JSON Schema. What JSON Schema cannot say is left out, so data
 * that passes the schema may still fail {@link parse}.
 *
 * Left out are conditional, cross-field and custom rules, model validators, checksums, comparisons with the clock, a
 * fractional `multipleOf`, and a pattern that needs a flag other than `u`. A rule of your own can bring keywords,
 * through the `jsonSchema` of `defineRule`.
 *
 * The schema passes all input that the model passes, if it is in the form that `dumpJson` writes with `roundTrip` and
 * needs no repair. So it may refuse text that is yet to be trimmed or coerced, a value that a `before` function would
 * mend, a bare date for a `Date`, base64 with no padding, repeats in a Set, and pairs for a Map with text keys.
 *
 * | in the model | in the input's schema |
 * | --- | --- |
 * | an optional field | Accepts `null`, unless it has `notNull()`, or a default and no `nullable()`. |
 * | a presence rule | `required`, unless the field is partial, or has a default or a `before` function. |
 * | `alias` | A property for each key. If the field is required, any one of them will do. |
 * | `extra: 'forbid'` | `additionalProperties: false`. |
 * | a `'before'` model validator | Lifts that and `required`, since it may rename keys. |
 * | `title`, `description`, `examples`, `deprecated` | The same keywords. |
 * | several bounds | The tightest. |
 * | several patterns | One pattern of lookaheads, or `allOf` in OpenAPI 3.0. |
 * | `Date`; bytes; bigint | `date-time` text; base64 text; digits or an integer. |
 * | `isSecret()` | `format: 'password'` and `writeOnly`, with the field's other rules. |
 * | `transform` | The rules before it. |
 * | `each`, `setOf`, `tupleOf` | An array. |
 * | `recordOf`, `mapOf` | An object. Rules for text keys become `propertyNames`. |
 * | `anyOf`; `discriminated` | `anyOf`; `oneOf`, with a `discriminator` in OpenAPI unless there is a fallback or an inner union. |
 *
 * **Defaults** are printed in their JSON form. A default function is not printed. Nor is a default with a secret in it,
 * or an initialiser that differs between two instances or looks like a reading of the clock. To have a fixed date
 * printed, give it as the `default` option.
 *
 * **Nested classes** are described once and referred to by `$ref`, so they may be recursive. A second class with the
 * same name becomes `Name_2`. A member of a tagged union that does not itself demand its tag becomes `TaggedName`, with
 * the tag added.
 *
 * @example
 * ```ts
 * import { Validated, isEmail, isRequired, toJsonSchema } from 'classvalid';
 *
 * class User {
 *   @Validated(isRequired(), isEmail()) email!: string;
 * }
 *
 * const schema = toJsonSchema(User);
 * schema.properties; // => { email: { type: 'string', format: 'email' } }
 * schema.required; // => ['email']
 * ```
 *
 * @category Schemas
 */
export function toJsonSchema(target: Target | Class, options: JsonSchemaOptions = {}): JsonSchemaDocument {
  located('toJsonSchema()', () =>
    demandOptions(options, {
      target: ['', () => true],
      io: ["'input' or 'output'", (value) => value === 'input' || value === 'output'],
      groups: ['a list of names', Array.isArray],
    }),
  );
  return describeTarget(target, dialectNamed(options.target ?? 'draft-2020-12'), {
    io: options.io,
    groups: options.groups,
  });
}
