import type { Issue, PathKey } from '../errors/issue';
import type { Reading } from '../errors/messages';
import type { ChainPlan, StructurePlan } from '../plan/chain-plan';
import type { ModelHooks } from '../metadata/hooks';
import type { Extra } from '../metadata/options';
import type { FieldPlan, Plan } from '../plan/plan';
import type { ValidatorDeclaration } from '../metadata/storage';
import type { Shortcut, Structure, Test } from '../rules/core/definition';
import type { Class, Dictionary } from '../support/objects';
import type { Report } from './faults';
import type { Mode } from './mode';
import type { Outcome } from './outcome';
import type { Run } from './run';

// A plan, linked for one mode, becomes these nodes. The interpreter walks them and the generator writes them out.
// A parse makes two passes: `build` converts the input and judges nothing, then `check` judges what was built.

/** Converts a present value. What it cannot convert it returns as it is, for the check to refuse. */
export type Build = (raw: unknown, run: Run, depth: number) => unknown;

export type CheckValue = (value: unknown, context: Dictionary, run: Run, depth: number) => Outcome;

/** A present value as other fields see it: `undefined` if it has the wrong type. */
export type View = (value: unknown, run: Run) => unknown;

/** A synchronous predicate. */
export interface Predicate {
  readonly test: Test;
  readonly report: Report;
  readonly reading?: Reading | undefined;
  /** Set for a user's function: names the field in a mistake, and asks for a scope. */
  readonly place?: string | undefined;
  readonly shortcut?: Shortcut | undefined;
}

/** One link of a chain. `check` does all its work; the rest lets the generator write that work out in line. */
export interface Step {
  readonly check: CheckValue;
  readonly seesAbsent?: boolean | undefined;
  /** Its outcome may be a new value. */
  readonly rewrites?: boolean | undefined;
  readonly predicate?: Predicate | undefined;
  /** For a step that is no predicate. */
  readonly shortcut?: Shortcut | undefined;
  /** It runs this chain on each element of an array. */
  readonly element?: ChainNode | undefined;
  /** It hands the value to this class. */
  readonly object?: (() => ObjectNode) | undefined;
}

/** A structure, linked. Its `check` is given values of the structure's type only. */
export interface Part extends Step {
  readonly build: Build;
  readonly view?: View | undefined;
}

export interface ChainNode {
  readonly plan: ChainPlan;
  readonly steps: readonly Step[];
  readonly check: CheckValue;
  readonly rewrites: boolean;
  /** Missing where values are taken as they come. */
  readonly build: Build | undefined;
  /** Set where `''` stands for a missing value. */
  readonly isEmpty: ((raw: unknown) => boolean) | undefined;
  readonly view: View | undefined;
  /** Its structure, if `build` does no more than that structure's own. */
  readonly part: Part | undefined;
}

/** What linking a chain needs to know of where it stands, and what it finds there. */
export interface Site {
  readonly mode: Mode;
  /** `Class.field`, for mistakes. */
  readonly place: string;
  readonly trim: boolean;
  readonly coerce: boolean;
  readonly found: Findings;
}

export interface Findings {
  readonly children: (() => ObjectNode)[];
  /** The place of an async rule. */
  asyncAt?: string;
}

/** Each structure rule brings its own behaviour, so that a bundle holds only those that are used. */
export interface LinkedStructure extends Structure {
  readonly link?: (site: Site, structure: StructurePlan, outer: ChainPlan) => Part;
}

export interface FieldNode {
  readonly plan: FieldPlan;
  readonly name: string;
  /** The input keys that it reads. */
  readonly keys: readonly string[];
  /** Its key in an issue's path. */
  readonly label: string;
  readonly chain: ChainNode;
  /** For a partial field: what runs in place of `chain` when it is `undefined`. */
  readonly unsent: ChainNode | undefined;
  readonly access: 'data' | 'setter' | 'readonly';
  /** In a parse: its `before`, `transform` and `after` functions. */
  readonly converters: readonly unknown[];
  /** It may hold a secret, so `dump` must be able to tell which bare text in it is the work of a parse. */
  readonly mayLeaveBareText: boolean;
}

export interface ValidatorNode extends ValidatorDeclaration {
  /** In a partial, the fields without which it does not run. */
  readonly needs: readonly string[];
}

export interface ObjectNode {
  readonly plan: Plan;
  readonly model: Class;
  readonly mode: Mode;
  /** The key that a tagged union chose it by. */
  readonly tag: string | undefined;
  readonly extra: Extra;
  readonly fields: readonly FieldNode[];
  /** The keys that are not unknown: input keys when parsing, else field names. */
  readonly known: ReadonlySet<string>;
  /** The fields that some rule may read through its context. */
  readonly watched: readonly FieldNode[];
  /** The fields whose values a parse must note: those that have converters, or may leave bare text. */
  readonly converting: readonly FieldNode[];
  readonly before: readonly ValidatorNode[];
  readonly after: readonly ValidatorNode[];
  readonly hooks: ModelHooks | undefined;
  /** Something follows its chains: a hook, a model validator, or freezing. */
  readonly needsFinish: boolean;
  readonly found: Findings;
  /** Set once the classes that it reaches are known. */
  traits: Traits | undefined;
  build: Build;
  /** Checks an object by this class's rules, whatever its own class. */
  check: (object: Dictionary, run: Run, depth: number) => Outcome;
}

export interface Traits {
  /** The place of an async rule that it reaches. */
  readonly asyncAt: string | undefined;
  /** Its outcome may come later, so it cannot be generated. */
  readonly waits: boolean;
  /** It can reach itself. */
  readonly recursive?: boolean;
}

/** What building could not say through the built value. Few objects have one. */
export interface Note {
  /** It was in the input as an instance, and is checked as by `validate`. */
  kept?: boolean;
  /** A `before` validator threw these. */
  rejection?: readonly Issue[];
  /** Comes once its async `before` validators have run. */
  filled?: Outcome;
  unknownKeys?: string[];
  /** By field name: the key it was sent under, if not the preferred one. */
  labels?: Map<string, string>;
  /** By field name: a check to run in place of its chain. */
  checks?: Map<string, CheckValue>;
  /** The fields whose value an earlier parse has converted. */
  converted?: string[];
  /** For a Set: its elements as they were sent, with the repeats. */
  elements?: readonly unknown[];
  /** For a Map: its entries as they were sent. */
  entries?: readonly Entry[];
}

export interface Entry {
  /** The key as a path shows it. */
  readonly label: PathKey;
  readonly key: unknown;
  readonly value: unknown;
}

/** A target, ready to be run. */
export interface Program extends Traits {
  readonly name: string;
  readonly run: (data: unknown, run: Run, context?: Dictionary) => Outcome;
}
