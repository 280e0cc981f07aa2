import type ts from 'typescript';
import { hasUses } from '../read/classes';
import type { Context } from '../read/context';
import type { Shape } from '../read/lineage';
import { placeOf } from '../support';
import type { Family } from './read/families';
import { validatedCallsOf, type ClassicField } from './read/fields';
import type { Nesting } from './rewrite/nesting';
import { obstacleIn } from './set-up/options';
import type { SetUp } from './set-up/pipes';

/** A family with classic fields, and what each of them nests. */
export interface Candidate {
  readonly family: Family;
  readonly fields: readonly { readonly field: ClassicField; readonly nesting: Nesting | string | undefined }[];
}

/** What in the family itself keeps it from being rewritten. */
export function ownReason(
  { family, fields }: Candidate,
  setUpsFor: (node: ts.Node) => readonly SetUp[],
  context: Context,
): string | undefined {
  const old = family.dtos.find((dto) => dto.fields.some(hasUses));
  if (old) return `it is related to ${old.name} at ${placeOf(old.node)}, which stays with class-validator`;
  for (const { field, nesting } of fields) {
    const lock = context.lockOn(field.node.getSourceFile());
    const setUp = setUpsFor(field.node).find(({ options }) => obstacleIn(options));
    if (lock) return `it is related to ${field.owner.name} at ${placeOf(field.owner.node)}, whose file ${lock}`;
    if (setUp) return `the pipe at ${placeOf(setUp.node!)} has the option "${obstacleIn(setUp.options)}"`;
    if (validatedCallsOf(field, context).length > 1) return `${field.owner.name}.${field.name} has two @Validated`;
    // The bridge knows of no whitelist, and refuses the plain object that a field without `@Type` holds.
    const needsOptions =
      !field.transformers.has('Type') || setUpsFor(field.node).some(({ before }) => before.extra !== 'allow');
    if (field.keepsNested && needsOptions)
      return `${field.owner.name}.${field.name} keeps a decorator with @ValidateNested in it, which needs the pipe's options`;
    if (typeof nesting === 'string') return `in ${field.owner.name}, ${nesting}`;
  }
  return undefined;
}

/** `nested` runs only our rules, so a class waits for those that it holds. */
export function reasonsFor(
  candidates: readonly Candidate[],
  familyOf: ReadonlyMap<Shape, Family>,
  own: (candidate: Candidate) => string | undefined,
): Map<Family, string> {
  const reasons = new Map(
    candidates.flatMap((candidate) => (own(candidate) ? [[candidate.family, own(candidate)!] as const] : [])),
  );
  const stays = (family: Family): boolean => reasons.has(family) || family.dtos.some((dto) => dto.fields.some(hasUses));
  for (let size = -1; size < reasons.size;) {
    size = reasons.size;
    for (const { family, fields } of candidates.filter((each) => !reasons.has(each.family))) {
      for (const { field, nesting } of fields) {
        const held = (nesting as Nesting | undefined)?.held?.shape;
        if (held && stays(familyOf.get(held)!))
          reasons.set(
            family,
            `${field.owner.name}.${field.name} holds ${held.dto?.name ?? 'the class'} at ${placeOf(held.node)}, which must be rewritten with it or before it`,
          );
      }
    }
  }
  return reasons;
}
