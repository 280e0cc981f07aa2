import type { ChainPlan, ConditionalPlan, StructurePlan } from '../../plan/chain-plan';
import type { FieldPlan, Plan } from '../../plan/plan';
import type { ValueType } from '../../rules/core/value-types';
import type { Code } from '../../codegen/code';
import type { ChainNode, CheckObject, FieldNode, Findings, Mode, ObjectNode, Validators } from '../runtime/nodes';
import type { Build, EmitContext, Predicate, Step, View } from '../runtime/steps';

/** What linking a chain needs to know of where it stands, and what it finds there. */
export interface LinkContext {
  readonly mode: Mode;
  /** `Class.field`, for mistakes. */
  readonly where: string;
  readonly trim: boolean;
  readonly coerce: boolean;
  readonly found: Findings;
  /** The transforms that the value has been through already. */
  readonly done?: readonly unknown[] | undefined;
}

export const contextFor = (field: FieldPlan, { name, config }: Plan, mode: Mode, found: Findings): LinkContext => ({
  mode,
  found,
  where: `${name}.${field.name}`,
  trim: field.options.trim ?? mode.trim ?? config.trim ?? true,
  coerce: field.options.coerce ?? mode.coerce ?? config.coerce ?? !!mode.form,
});

export function addFindings(into: Findings, { children, asyncAt, mayWait }: Findings): void {
  into.children.push(...children);
  into.asyncAt ??= asyncAt;
  into.mayWait ||= mayWait;
}

/** The same place, for a value that is checked as it is. */
export const asItIs = (context: LinkContext): LinkContext => ({ ...context, mode: context.mode.validating() });

// A structure, a `when`, a `transform` and a model validator each bring the function that links them, so that a bundle
// holds only those that are used.

/** A structure, linked. Its `check` is given values of the structure's type only. */
export interface LinkedStructure extends Step {
  readonly build: Build;
  /** Builds the usual form of the value, or else runs `otherwise`. */
  readonly emitBuild?: ((at: EmitContext, otherwise: Code) => Code) | undefined;
  /**
   * Opts in to being skipped: `emitBuild` takes only a value of the structure's type and size, and screens each of its
   * parts. Without it, a class that holds the structure always gets its second pass.
   */
  readonly isScreenedByBuild?: boolean | undefined;
  readonly view?: View | undefined;
  /** Takes the place of the test of the structure's type. */
  readonly typeTest?: Pick<Predicate, 'test' | 'shortcut'> | undefined;
  readonly child?: (() => ObjectNode) | undefined;
}

/** A union or a `when` converts as it checks, so the built-in rules before it look again at what has come of that. */
export interface Rechecker {
  /** @param known The type that the value is known to have by then. */
  recheck(context: LinkContext, index: number, outer: ChainPlan, known: ValueType | undefined): Step[];
}

export interface StructureLinker {
  link(context: LinkContext, structure: StructurePlan, outer: ChainPlan): LinkedStructure;
}

export interface ConditionalLinker {
  link(context: LinkContext, group: ConditionalPlan, outer: ChainPlan): Step;
  /** Gives the steps of the chain that it stands in: as one, if that chain's only structures are conditional. */
  enclose(context: LinkContext, steps: Step[], chain: ChainPlan): Step[];
}

export interface TransformLinker {
  /** The steps that convert the value, and check the output. */
  link(context: LinkContext, chain: ChainPlan): Step[];
  /** The chain for a value that is the output already. `last` are steps to run after its own. */
  linkOutput(context: LinkContext, chain: ChainPlan, last: readonly Step[]): ChainNode;
}

/** What a mode's own plans may put ahead of a class, as `plan.intake`. Each function is given the engine's own. */
export interface Intake {
  /** Whether it may do anything to a plain object. */
  changesPlain(node: ObjectNode): boolean;
  build(node: ObjectNode, next: Build): Build;
  check(node: ObjectNode, next: CheckObject): CheckObject;
}

export interface ValidatorLinker {
  link(plan: Plan, fields: readonly FieldNode[], mode: Mode, found: Findings): Validators;
}

/** A union or a transform, by which a field with `isSecret()` may come to hold text that is no secret. */
export interface MayLeaveBareText {
  watch(field: FieldPlan, chain: ChainPlan): FieldNode['contentsOf'];
}
