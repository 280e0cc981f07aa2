import { registry } from '../../../metadata/storage';
import type { ConstraintInstance, ConstraintMetadata, Metadata } from '../core/storage';
import { CONDITION, constraintsOf, CUSTOM, DEFINED, NESTED, PROMISE, storage } from '../core/storage';

// class-validator sorts a class's decorators again for each object. Here that is done once.

export interface Constraint {
  readonly decorator: Metadata;
  readonly registered: ConstraintMetadata;
  /** Its key in `constraints`. */
  readonly name: string;
  /** Set for a validator that was given as an object, as all the built-in ones are. It needs no container. */
  readonly inline: ConstraintInstance | undefined;
}

/** A decorator that judges a value. It has one constraint, or none if its class lacks `@ValidatorConstraint()`. */
export interface Judge {
  readonly decorator: Metadata;
  readonly constraints: readonly Constraint[];
}

export type Condition = (object: object, value: unknown) => unknown;

/** The class-validator decorators of one field. */
export interface Field {
  readonly name: string;
  /** `@IsOptional` and `@ValidateIf`. */
  readonly conditions: readonly Condition[];
  /** `@IsDefined`, which no `skip…Properties` option spares. */
  readonly presence: readonly Judge[];
  readonly judges: readonly Judge[];
  readonly nested: readonly Metadata[];
  /** Those of the three lists above: `@IsDefined`, and then the others as they were applied. */
  readonly decorators: readonly Metadata[];
  /** It has `@ValidatePromise`. */
  readonly awaitsValue: boolean;
}

/** class-validator wraps such a validator in a class of this name, which has no state. A user's may have the name too. */
const wrapsInline = ({ target }: ConstraintMetadata): boolean =>
  target.name === 'CustomConstraint' &&
  /^[^{]*\{\s*return \w+\.validate\(\w+, ?\w+\);?\s*\}$/.test(target.prototype.validate);

function judgeOf(decorator: Metadata): Judge {
  // A class that is given `@ValidatorConstraint()` later must drop this plan.
  if (decorator.constraintCls) registry.read.add(decorator.constraintCls);
  const constraints = constraintsOf(decorator).map((registered) => ({
    decorator,
    registered,
    name: registered.name || decorator.type,
    inline: wrapsInline(registered) ? (Reflect.construct(registered.target, []) as ConstraintInstance) : undefined,
  }));
  return { decorator, constraints };
}

export function planField(name: string, all: readonly Metadata[]): Field {
  const ofType = (wanted: string): Metadata[] => all.filter(({ type }) => type === wanted);
  return {
    name,
    conditions: ofType(CONDITION).map(({ constraints }) => constraints[0] as Condition),
    presence: ofType(DEFINED).map(judgeOf),
    judges: ofType(CUSTOM).map(judgeOf),
    nested: ofType(NESTED),
    decorators: [...ofType(DEFINED), ...all.filter(({ type }) => type === CUSTOM || type === NESTED)],
    awaitsValue: ofType(PROMISE).length > 0,
  };
}

/** The fields, in the order of their errors. */
export const planFields = (all: readonly Metadata[]): Field[] =>
  all.length > 0 ? Object.entries(storage()!.groupByPropertyName(all)).map(([name, own]) => planField(name, own)) : [];
