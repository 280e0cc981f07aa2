import { planChain, type ChainPlan } from '../plan/chain-plan';
import { addedToPartial, chainOf, coercedChainOf, fieldsReliedOn, isActive } from '../plan/field-plan';
import { hooksOf } from '../metadata/hooks';
import { planOf, type FieldPlan, type Plan } from '../plan/plan';
import { ifAnySet, reachOf, type Definition, type Group } from '../rules/core/definition';
import { findDescriptor, type Class } from '../support/objects';
import { buildObject } from './build-object';
import { checkObject } from './check-object';
import { linkChain, validatingSite } from './link-chain';
import { SKIP_ASYNC, type Mode } from './mode';
import type { FieldNode, Findings, ObjectNode, Site, ValidatorNode } from './nodes';
import { mayLeaveBareText } from './made-by-parse';
import { convertersOf } from './provenance';

export function siteOf(field: FieldPlan, { name, config }: Plan, mode: Mode, found: Findings): Site {
  return {
    mode,
    found,
    place: `${name}.${field.name}`,
    trim: field.options.trim ?? mode.trim ?? config.trim ?? true,
    coerce: field.options.coerce ?? mode.coerce ?? config.coerce ?? false,
  };
}

const maySeeAbsent = (rule: Definition): boolean =>
  rule.kind === 'group' || (rule.kind === 'check' && !!rule.seesAbsent);

/** For a field that a partial lacks: each rule that names another field, should that one have been sent. */
function unsentChain({ rules, nullable }: ChainPlan, added: readonly Definition[]): ChainPlan {
  const dependent = rules.flatMap((rule): Group[] => {
    const { siblings } = reachOf([rule]);
    return siblings.length === 0 || rule.kind === 'structure' ? [] : [ifAnySet(siblings, rule)];
  });
  return { ...planChain([...dependent, ...added.filter(maySeeAbsent)]), impliedTypeFault: undefined, nullable };
}

function linkField(field: FieldPlan, plan: Plan, mode: Mode, found: Findings): FieldNode {
  const descriptor = findDescriptor(plan.model.prototype, field.name);
  const access = descriptor?.set ? 'setter' : descriptor?.get ? 'readonly' : 'data';
  const inputSite = siteOf(field, plan, mode, found);
  // What a getter gives was not built from input, and is not ours to change.
  const site = access === 'readonly' ? validatingSite(inputSite) : inputSite;
  const chain =
    mode.parsing && site.coerce ? coercedChainOf(field, plan.model, mode.groups) : chainOf(field, mode.groups);
  return {
    plan: field,
    name: field.name,
    keys: access !== 'readonly' && isActive(field, mode.groups) ? field.keys : [],
    label: mode.parsing ? field.keys[0] : field.name,
    chain: linkChain(chain, site),
    unsent:
      field.partial || mode.partial
        ? linkChain(unsentChain(chain, mode.partial ? [] : addedToPartial(field, mode.groups)), site)
        : undefined,
    access,
    converters: mode.parsing ? convertersOf(field) : [],
    mayLeaveBareText: mode.parsing && mayLeaveBareText(field),
  };
}

/** A member of a tagged union need not declare the tag: the union has checked it. */
const withTag = (fields: readonly FieldPlan[], tag: string | undefined): readonly FieldPlan[] =>
  tag === undefined || fields.some(({ name, keys }) => name === tag || keys.includes(tag))
    ? fields
    : [...fields, { name: tag, keys: [tag], ruleSets: [{ rules: [] }], options: {} }];

function watchedFields(fields: readonly FieldNode[]): FieldNode[] {
  const reach = reachOf(
    fields.flatMap(({ plan }): readonly Definition[] => plan.ruleSets.flatMap(({ rules }) => rules)),
  );
  // Code that was written for class-validator is shown every sibling as it is, whatever its type.
  return fields.filter(
    ({ name, chain, plan }) =>
      chain.view && !plan.options.verbatim && (reach.runsUserCode || reach.siblings.includes(name)),
  );
}

function linkValidators(plan: Plan, fields: readonly FieldNode[], mode: Mode, found: Findings): ValidatorNode[] {
  const partial = fields.filter((field) => field.unsent).map(({ name }) => name);
  return plan.validators
    .filter((validator) => !(validator.async && mode.action & SKIP_ASYNC))
    .filter((validator) => mode.parsing || validator.mode !== 'before')
    .map((validator) => {
      if (validator.async) found.asyncAt ??= `${plan.name}.${validator.name}`;
      const relied = partial.length > 0 ? fieldsReliedOn(validator, plan, mode.groups) : [];
      return { ...validator, needs: relied.filter((name) => partial.includes(name)) };
    });
}

/** Links a class for one mode. The node starts out interpreted. */
export function linkObject(model: Class, mode: Mode, tag: string | undefined): ObjectNode {
  const plan = planOf(model);
  const found: Findings = { children: [] };
  const fields = withTag(plan.fields, tag).map((field) => linkField(field, plan, mode, found));
  const validators = linkValidators(plan, fields, mode, found);
  const after = validators.filter((validator) => validator.mode !== 'before');
  const hooks = mode.parsing ? hooksOf(model) : undefined;
  const converting = fields.filter((field) => field.converters.length > 0 || field.mayLeaveBareText);
  const changesResult = !!hooks || !!plan.config.frozen || converting.length > 0;
  const node: ObjectNode = {
    plan,
    model,
    mode,
    tag,
    found,
    fields,
    extra: mode.extra ?? plan.config.extra ?? 'forbid',
    known: new Set(fields.flatMap((field) => (mode.parsing ? field.keys : field.name))),
    watched: watchedFields(fields),
    converting,
    before: validators.filter((validator) => validator.mode === 'before'),
    after,
    hooks,
    needsFinish: after.length > 0 || (mode.parsing && changesResult),
    traits: undefined,
    build: (input, run, depth) => buildObject(node, input, run, depth),
    check: (object, run, depth) => checkObject(node, object, run, depth),
  };
  return node;
}
