import type { ModelHooks } from '../../metadata/hooks';
import type { Extra } from '../../metadata/options';
import type { ChainPlan } from '../../plan/chain-plan';
import type { FieldPlan, Plan } from '../../plan/plan';
import type { Tag } from '../../plan/tagged';
import type { Class, Dictionary } from '../../support/objects';
import type { Conversion } from './history';
import type { LinkOptions } from './option-table';
import type { Action, InnerOptions } from './options';
import type { Outcome } from './outcome';
import type { CheckValue, Run } from './run';
import type { Build, Builder, Predicate, Step, View } from './steps';

// A plan, linked for one mode, becomes these nodes. The interpreter walks them and the generator writes them out.

export interface ModeOptions extends LinkOptions {
  readonly action: Action;
  readonly parsing: boolean;
  readonly groups: readonly string[];
}

/** A set of options, with all that has been linked for it. Code that runs asks it for nodes, and imports no linker. */
export interface Mode extends ModeOptions {
  readonly waiting: Waiting | undefined;
  /** A form has none, so that its bundle lacks the generator: 2 kB. */
  readonly generator: Generator | undefined;
  /** What has found this mode, and finds its variants. */
  readonly finder: ModeFinder;
  readonly planOf: (model: Class) => Plan;
  readonly programs: WeakMap<object, Program>;
  /** `tag` is given for a member of a tagged union. The node may not be ready to run. */
  nodeFor(model: Class, tag?: Tag): ObjectNode;
  readyNode(model: Class, tag?: Tag): ObjectNode;
  /** A mode for another action or other options within the same call. It reports what this one does. */
  variant(action: Action, options: LinkOptions): Mode;
  /** The mode in which a parse checks what it keeps as it is. */
  validating(): Mode;
}

export type ModeFinder = (action: Action, options: InnerOptions | undefined, waiting?: Waiting) => Mode;

export interface Generator {
  generateBuild(node: ObjectNode): Build;
  generateCheck(node: ObjectNode): CheckObject;
  generateRun(chain: ChainNode, toScreen: readonly ObjectNode[] | false, waits: boolean): Program['run'];
}

/** The linking and the code that only an async call needs. The call brings them, so a bundle without one lacks them. */
export interface Waiting {
  /** Starts a rule's async test, and judges its answer. */
  stepFor(predicate: Predicate, seesAbsent: boolean | undefined): Step;
  /** Whether an outcome may come later, given the findings of a chain or a class, and the classes that it reaches. */
  waits(own: Findings, reachable: readonly ObjectNode[]): boolean;
  /** Only a mode with a generator asks for it. */
  generateCheck?(node: ObjectNode): CheckObject;
}

/** What linking found in a chain or a class, short of the fields of other classes. */
export interface Findings {
  readonly children: (() => ObjectNode)[];
  /** The place of a rule that needs an async call. */
  asyncAt?: string | undefined;
  /** It has a rule that this mode waits for. */
  mayWait?: boolean | undefined;
}

/** What holds for a chain or a class and all the classes that it reaches. */
export interface Traits {
  /** The place of a rule that needs an async call. */
  readonly asyncAt: string | undefined;
  /** Its outcome may come later. */
  readonly waits: boolean;
  /** The class can reach itself. */
  readonly recursive?: boolean;
}

export interface ChainNode {
  readonly plan: ChainPlan;
  readonly found: Findings;
  readonly steps: readonly Step[];
  readonly rewrites: boolean;
  /** It is missing where values are taken as they come, and so is `build`. */
  readonly builder: Builder | undefined;
  /** It is set where `''` stands for a missing value. */
  readonly isEmpty: ((raw: unknown) => boolean) | undefined;
  readonly view: View | undefined;
  /** The class of its `nested` rule. */
  readonly child: (() => ObjectNode) | undefined;
  build: Build | undefined;
  check: CheckValue;
}

export interface FieldNode {
  readonly plan: FieldPlan;
  readonly name: string;
  /** `Class.field`, for mistakes. */
  readonly where: string;
  /** The input keys that it reads. */
  readonly keys: readonly string[];
  /** Its key in an issue's path. */
  readonly label: string;
  readonly chain: ChainNode;
  /** For a partial field: what runs in place of `chain` when it is `undefined`. */
  readonly ifMissing: ChainNode | undefined;
  readonly access: 'data' | 'setter' | 'readonly';
  /** In a parse: its `transform` and `after` functions. */
  readonly converters: readonly unknown[];
  /** In a parse: adds a run of its `after` to the object's history, and gives the output. */
  readonly recordAfter: Recorder | undefined;
  /** In a parse, where it has a transform. */
  readonly transformed: TransformedField | undefined;
  /** Set where a parse may leave bare text beside secrets. `dump` must be able to tell that text from any other. */
  readonly contentsOf: ((value: unknown) => Conversion['contents']) | undefined;
  /** Whether `null` is refused because the field has a default. */
  readonly refusesNull: () => boolean;
  /** The chain for a default, which is not trimmed: a default of ' ' is meant. */
  readonly defaultChain: () => ChainNode;
  /** The chain for a value that an earlier parse has put through some of its `converters`. */
  readonly resumedChain: () => ChainNode;
}

export type Recorder = (object: Dictionary, input: unknown, output: unknown) => unknown;

/** What a field with a transform must add to a history, beside the runs of that transform. */
export interface TransformedField {
  /** An initialiser has the field's own type, which is that of the output. Gives the check for such a value. */
  takeAsOutput(instance: Dictionary, value: unknown): CheckValue;
  /** `after`, a setter or a model validator may have replaced the converted elements of the value. */
  recordReplaced(instance: Dictionary, value: unknown): void;
}

/** A class's model validators. */
export interface Validators {
  /** Fills the instance from what the `before` validators make of the input. */
  readonly before?: (node: ObjectNode, input: unknown, instance: Dictionary, run: Run, depth: number) => void;
  /** `failed` names the fields that failed, if any did. The outcome is the object, or `FAILED`. */
  readonly after?: (
    node: ObjectNode,
    object: Dictionary,
    failed: string[] | undefined,
    run: Run,
    depth: number,
  ) => Outcome;
}

export type CheckObject = (object: Dictionary, run: Run, depth: number) => Outcome;

export interface ObjectNode extends Validators {
  readonly plan: Plan;
  readonly model: Class;
  readonly mode: Mode;
  /** What a tagged union chose it by. */
  readonly tag: Tag | undefined;
  readonly extra: Extra;
  readonly fields: readonly FieldNode[];
  /** The keys that are not unknown: input keys when parsing, else field names. */
  readonly known: ReadonlySet<string>;
  /** The fields that some rule may read through its context. */
  readonly watched: readonly FieldNode[];
  /** Those of them that a `when` may convert. */
  readonly conditional: readonly FieldNode[];
  /** The fields whose values a parse must remember: those with `before`, `converters` or `contentsOf`. */
  readonly converting: readonly FieldNode[];
  /** Set in a node that the option `only` has narrowed: the fields that are checked whole. */
  readonly named?: readonly FieldNode[];
  readonly hooks: ModelHooks | undefined;
  /** An instance keeps no key that holds `undefined`. */
  readonly omitsUnset: boolean;
  /** An instance that has passed is frozen, guarded or stamped. */
  readonly needsMarking: boolean;
  readonly found: Findings;
  /** It is set once the classes that the node reaches are known. */
  traits: Traits | undefined;
  build: Build;
  /** Checks an object by this class's rules, whatever its own class. */
  check: CheckObject;
}

/** A target, ready to be run. */
export interface Program extends Traits {
  readonly name: string;
  /** Without it, labels come only from the classes of the values themselves. */
  readonly plan?: ChainPlan;
  /** Without a context, the value belongs to no object, and its rules see an empty one. */
  readonly run: (data: unknown, run: Run, context?: Dictionary) => Outcome;
}
