import { asItIs, ifPassed, type CheckValue, type LinkedStructure, type StructureLinker } from '../engine';
import { planOf, rulesIn } from '../plan/plan';
import { holdsTransform, withParts, type Definition } from '../rules/core/definition';
import { classesIn } from '../rules/core/shape';
import type { Class } from '../support/objects';

const classesNamedBy = (rule: Definition): Class[] =>
  withParts([rule]).flatMap((part) => (part.kind === 'structure' ? classesIn(part.shape) : []));

/** The instance of another class never held the input of a transform, so the rules ahead of that could not run. */
function refusingTransforms(
  linked: LinkedStructure,
  follower: Definition,
  builder: Definition,
  where: string,
): LinkedStructure {
  const [named, built] = [classesNamedBy(follower), classesNamedBy(builder)];
  const [stranded] = named
    .filter((model) => !built.some((each) => each === model || each.prototype instanceof model))
    .flatMap((model) =>
      planOf(model).fields.flatMap((field) => (holdsTransform(rulesIn(field)) ? `${model.name}.${field.name}` : [])),
    );
  if (!stranded) return linked;
  const check: CheckValue = (value, ...rest) =>
    ifPassed(linked.check(value, ...rest), () => {
      if (named.some((model) => value instanceof model) || (Array.isArray(value) && value.length === 0)) return value;
      throw new TypeError(
        `${where}: another structure builds the value, so the transform of ${stranded} cannot run; ` +
          'name one class that has the fields of both, as IntersectionType() makes',
      );
    });
  return { build: linked.build, check };
}

/** One structure builds a value. Any other in its chain checks that value as it is, unless it has to transform it. */
export const asFollower =
  (link: StructureLinker['link']): StructureLinker['link'] =>
  (context, plan, outer) => {
    const builder = outer.structure;
    const converts = plan === builder || (!plan.type && (!builder?.type || plan.hasTransform));
    if (converts) return link(context, plan, outer);
    const checking = asItIs(context);
    // The class that has built the instance has judged its keys.
    const { action, groups, partial } = checking.mode;
    const mode =
      plan.shape.name === 'object'
        ? checking.mode.variant(action, { groups, partial, extra: 'ignore' })
        : checking.mode;
    const linked = link({ ...checking, mode }, plan, outer);
    // Collections stay apart only if no element can pass both.
    return builder && context.mode.parsing && !plan.type?.collection
      ? refusingTransforms(linked, plan, builder, context.where)
      : linked;
  };
