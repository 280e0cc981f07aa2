import type { ChainPlan, ConditionalPlan, RulePlan, StructurePlan } from '../../plan/chain-plan';
import type { FieldPlan, Plan } from '../../plan/plan';
import type { Transform } from '../../rules/core/definition';
import type { ValueType } from '../../rules/core/value-types';
import type { Code } from '../../codegen/code';
import type { ChainNode, CheckObject, FieldNode, Findings, Mode, ObjectNode } from '../runtime/nodes';
import type { TransformedField, Validators } from '../runtime/nodes';
import type { CheckValue } from '../runtime/run';
import type { Build, Builder, EmitContext, Predicate, Step, View } from '../runtime/steps';

/** What linking a chain needs to know of where it stands, and what it finds there. */
export interface LinkContext {
  readonly mode: Mode;
  /** `Class.field`, for mistakes. */
  readonly where: string;
  readonly trim: boolean;
  readonly coerce: boolean;
  /** The class's config, which the mode's option overrules. */
  readonly wellFormedText?: boolean | undefined;
  readonly found: Findings;
  /** The field in whose name conversions are recorded. A target has none, and so has no history. */
  readonly field?: string | undefined;
  /** The value is an element of that field's value. */
  readonly isPart?: boolean | undefined;
  /** Inside a `when` or a union: the rules that the same value has passed on its way there. */
  readonly ahead?: readonly ChainPlan[] | undefined;
  /** The value may have been converted by an earlier parse. */
  readonly resumes?: boolean | undefined;
  /** The value is only tried as input, so no transform runs. */
  readonly isDry?: boolean | undefined;
}

export const contextFor = (field: FieldPlan, { name, config }: Plan, mode: Mode, found: Findings): LinkContext => ({
  mode,
  found,
  where: `${name}.${field.name}`,
  field: field.name,
  trim: field.options.trim ?? mode.trim ?? config.trim ?? true,
  coerce: field.options.coerce ?? mode.coerce ?? config.coerce ?? !!mode.form,
  wellFormedText: config.wellFormedText,
});

export function addFindings(into: Findings, { children, asyncAt, mayWait }: Findings): void {
  into.children.push(...children);
  into.asyncAt ??= asyncAt;
  into.mayWait ||= mayWait;
}

/** The same place, for a value that is checked as it is. */
export const asItIs = (context: LinkContext): LinkContext => ({ ...context, mode: context.mode.validating() });

// The definition of a structure, a `when`, a `transform` or a model validator carries the functions that link it, so
// that a bundle holds only those that are used.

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
  recheck(context: LinkContext, rule: RulePlan, outer: ChainPlan, known: ValueType | undefined): Step[];
}

export interface StructureLinker {
  link(context: LinkContext, structure: StructurePlan, outer: ChainPlan): LinkedStructure;
}

export interface ConditionalLinker {
  link(context: LinkContext, group: ConditionalPlan, outer: ChainPlan): Step & Pick<LinkedStructure, 'view'>;
  /** Gives the steps of the chain that it stands in: as one, if that chain's only structures are conditional. */
  enclose(context: LinkContext, steps: Step[], chain: ChainPlan): Step[];
}

export interface TransformLinker {
  /** The steps that convert the value, and check the output. */
  link(context: LinkContext, chain: ChainPlan): Step[];
  /** The chain for a value that is the output already. `last` are steps to run after its own. */
  linkOutput(context: LinkContext, chain: ChainPlan, last: readonly Step[]): ChainNode;
  /** The chain for a value that may have a history, unless that would make no difference to it. */
  linkResumed(context: LinkContext, chain: ChainPlan, last: readonly Step[]): ChainNode | undefined;
  linkField(context: LinkContext, chain: ChainPlan): TransformedField;
  /** The check of an instance that a parse keeps, given that for a value with a history. */
  linkKept(field: string, check: CheckValue): CheckValue;
}

/** The transform of a `codec` has a say in how its chain reads the input. */
export interface CodecLinker {
  linkInput?(chain: ChainPlan, builder: Builder | undefined): Builder;
}

export const transformLinkerOf = ({ transforms }: ChainPlan): TransformLinker | undefined =>
  transforms[0] as (Transform & TransformLinker) | undefined;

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
