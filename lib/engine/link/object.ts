import { hooksOf } from '../../metadata/hooks';
import { rulesIn } from '../../plan/plan';
import type { Tag } from '../../plan/tagged';
import { holdsCondition, reachOf } from '../../rules/core/definition';
import type { Class } from '../../support/objects';
import { buildObject } from '../interpret/build-object';
import { checkObject } from '../interpret/check-object';
import type { ChainNode, FieldNode, Findings, Mode, ObjectNode } from '../runtime/nodes';
import type { ValidatorLinker } from './context';
import { linkField } from './field';

const hasCondition = ({ plan, rewrites }: ChainNode): boolean => rewrites && holdsCondition(plan.rules);

function watchedIn(fields: readonly FieldNode[]): Pick<ObjectNode, 'watched' | 'conditional'> {
  const reach = reachOf(fields.flatMap(({ plan }) => rulesIn(plan)));
  // Code that was written for class-validator is shown every sibling as it is, whatever its type.
  const watched = fields.filter(
    ({ name, chain, plan }) =>
      chain.view && !plan.options.verbatim && (reach.runsUserCode || reach.siblings.includes(name)),
  );
  return { watched, conditional: watched.filter(({ chain }) => hasCondition(chain)) };
}

const hasOnlyAfter = ({ transformed, contentsOf, plan }: FieldNode): boolean =>
  !transformed && !contentsOf && !plan.options.before;

/** Links a class for one mode. The node starts out interpreted. */
export function linkObject(model: Class, mode: Mode, tag: Tag | undefined): ObjectNode {
  const { parsing } = mode;
  const plan = mode.planOf(model);
  const found: Findings = { children: [] };
  const fields = (tag?.addTo(plan.fields) ?? plan.fields).map((field) => linkField(field, plan, mode, found));
  const validators = (plan.validators[0] as ValidatorLinker | undefined)?.link(plan, fields, mode, found);
  const hooks = parsing ? hooksOf(model) : undefined;
  const converting = fields.filter(
    (field) => field.converters.length > 0 || field.contentsOf || (parsing && field.plan.options.before),
  );
  // Where one `after` is the last of the user's functions to run, its own record is all the history that there is.
  const isRecordFinal = converting.every(
    (field) => converting.length === 1 && !validators?.after && field.access === 'data' && hasOnlyAfter(field),
  );
  const node: ObjectNode = {
    plan,
    model,
    mode,
    tag,
    found,
    fields,
    extra: mode.extra ?? plan.config.extra ?? 'forbid',
    known: new Set(fields.flatMap((field) => (parsing ? field.keys : field.name))),
    ...watchedIn(fields),
    converting,
    before: validators?.before,
    after: validators?.after,
    hooks,
    // A partial field sees to its own key.
    omitsUnset: mode.omitUnset || (plan.omitsUnset && fields.some(({ ifMissing }) => !ifMissing)),
    needsMarking: parsing && (!!hooks || !!plan.config.frozen || !isRecordFinal),
    traits: undefined,
    build: (input, run, depth) => buildObject(node, input, run, depth),
    check: (object, run, depth) => checkObject(node, object, run, depth),
  };
  return node;
}
