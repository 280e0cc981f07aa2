import type { CallOptions } from '../engine';
import type { ChainPlan } from '../plan/chain-plan';
import type { JsonSchema } from '../rules/core/definition';
import type { ShapeName, ShapeOf } from '../rules/core/shape';
import type { Class } from '../support/objects';

/** What a tagged union demands of one of its classes. */
export interface Tag {
  readonly key: string;
  /** The tags that lead to the class. */
  readonly values: readonly string[];
  /** The class is the fallback, to which all tags but `values` lead. */
  readonly isFallback?: boolean | undefined;
}

/** Any structure but a union, which is described together with the other rules of its chain. */
export type ShapeWithParts = ShapeOf<Exclude<ShapeName, 'union'>, ChainPlan>;

/** Which side of a model is described, and for which call. */
export interface ViewOptions extends Pick<CallOptions, 'groups' | 'extra' | 'partial'> {
  readonly io?: 'input' | 'output' | undefined;
  /** Names the output's keys as `dump` does with this option. */
  readonly byAlias?: boolean | undefined;
}

export interface View extends ViewOptions {
  /** Gives what stands for a class. Its `tags` come along unless the class's own rules demand them already. */
  readonly refer: (model: Class, tags?: readonly Tag[]) => JsonSchema;
  /** Gives what stands for an enum with a name. Without it, the enum is written out. */
  readonly referNamed?: ((name: string, schema: JsonSchema) => JsonSchema) | undefined;
  /** As `refer`, to a schema that allows no undeclared key at any depth. See `withExactFirst`. */
  readonly referExact?: View['refer'] | undefined;
  /** Describes a structure. Chains and structures hold each other, and this keeps their files from doing the same. */
  readonly shapeSchema: (shape: ShapeWithParts, view: View) => JsonSchema;
  /** The value was replaced after its rules ran, so only its type is known. */
  readonly unchecked?: boolean;
}
