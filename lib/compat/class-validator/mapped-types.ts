import { declarationsToChange, isModel, readDesignType } from '../../metadata/storage';
import { intersectedParts } from '../../model/derived/derived-parts';
import { planOf, type Plan, type PlanParts } from '../../plan/plan';
import type { Class } from '../../support/objects';
import { mappedSources } from './core/field-order';
import { optional } from './rules/absence';

// Nest's mapped types differ from ours: a partial takes `null` and keeps its defaults, and any key may be picked.

interface PartialOptions {
  /** With `false`, only a missing value is skipped, and `null` is judged. */
  readonly skipNullProperties?: boolean | undefined;
}

type Combine = (plans: readonly Plan[]) => PlanParts;

/** Nest's class has none of its source's methods, so a model validator would have nothing to call. */
function onlyFields({ config, fields, validators }: PlanParts): PlanParts {
  if (validators.length > 0) {
    throw new TypeError(
      `keepRules() cannot carry the model validator ${validators[0]!.name}; use classvalid's own derived classes`,
    );
  }
  return { config, fields, validators, computed: [] };
}

const partial =
  (options: PartialOptions | undefined): Combine =>
  ([plan]) => ({
    ...onlyFields(plan!),
    fields: plan!.fields.map((field) => ({
      ...field,
      ruleSets: field.ruleSets.map((set) => ({
        ...set,
        rules: set.rules.map((rule) => optional(rule, options?.skipNullProperties !== false)),
      })),
    })),
  });

const selection =
  (keys: readonly PropertyKey[], picks: boolean): Combine =>
  ([plan]) => ({
    ...onlyFields(plan!),
    fields: plan!.fields.filter(({ name }) => keys.map(String).includes(name) === picks),
  });

const COMBINERS = new Map<string, (second: never) => Combine>([
  ['PartialType', partial],
  ['PickType', (keys) => selection(keys, true)],
  ['OmitType', (keys) => selection(keys, false)],
  ['IntersectionType', () => (plans) => onlyFields(plans.length > 1 ? intersectedParts(plans) : plans[0]!)],
]);

/** Nest does this only for class-validator's fields. class-transformer's implicit conversion goes by it. */
function copyDesignType(sources: readonly Class[], derived: Class, field: string): void {
  const type = sources.map((source) => readDesignType(source, field)).findLast(Boolean);
  if (type) Reflect.defineMetadata('design:type', type, derived.prototype, field);
}

/**
 * Makes one of Nest's mapped types carry the rules of `@Validated`. Nest's function still makes the class, so it keeps
 * what Swagger, GraphQL and class-transformer know of its source.
 *
 * @example
 * ```ts
 * import { PartialType } from '@nestjs/swagger';
 * import { isDefined, isString, safeParse } from 'classvalid';
 * import { Validated, keepRules } from 'classvalid/classic';
 *
 * class Create {
 *   @Validated(isDefined(), isString()) name!: string;
 * }
 * class Update extends keepRules(PartialType)(Create) {}
 *
 * safeParse(Update, { name: null }).success; // => true
 * safeParse(Update, { name: 1 }).success; // => false
 * ```
 *
 * @category Declaring classes
 */
export function keepRules<Mapper extends (...args: never[]) => unknown>(mapper: Mapper): Mapper {
  const combinerOf = COMBINERS.get(mapper?.name);
  if (!combinerOf) throw new TypeError(`keepRules() takes Nest's ${[...COMBINERS.keys()].join(', ')}`);
  return ((...args: never[]) => {
    const derived = mapper(...args) as Class;
    const sources = (mapper.name === 'IntersectionType' ? args : args.slice(0, 1)).filter(isModel);
    if (sources.length === 0) return derived;
    const derive = (): PlanParts => combinerOf(args[1]!)(sources.map(planOf));
    declarationsToChange(derived).derive = derive;
    mappedSources.set(derived, sources);
    for (const { name } of derive().fields) copyDesignType(sources, derived, name);
    return derived;
  }) as Mapper;
}
