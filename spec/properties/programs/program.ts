// A random program is plain data that prints as JavaScript against the public API. So it can be sent to another
// process, judged by an oracle that knows what was written, shrunk, and shown as a few lines that reproduce a fault.

/** JavaScript source. It may use `v` for the package, `ct` for class-transformer and `h` for helpers.ts. */
export type Source = string;
export type Options = Record<string, Source>;

export type Holder = 'each' | 'setOf' | 'recordOf' | 'mapOf' | 'tupleOf' | 'anyOf' | 'allOf' | 'when';

export interface Rule {
  is: Holder | 'nested' | 'discriminated' | 'leaf';
  /** A leaf's rules, the condition of a `when`, or the rule for the keys of a record or Map. */
  source?: Source;
  chains: Rule[][];
  /** The classes of `nested` and `discriminated`. A member's tag is its name. */
  names: string[];
}

export interface Decorator {
  rules: Rule[];
  options: Options;
}

export type Storage = 'field' | 'hidden' | 'accessor' | 'strippingSetter' | 'ownSetter' | 'throwingSetter';

export interface Field {
  name: string;
  /** How an instance holds the value. Without it, the class body does not mention the field. */
  storage?: Storage;
  initial?: Source;
  designType?: Source;
  decorators: Decorator[];
  /** class-transformer's decorators. */
  transformers: Source[];
}

export interface Base {
  is: 'ValidatedModel' | 'subclass' | 'PartialType' | 'RequiredType' | 'PickType' | 'OmitType' | 'IntersectionType';
  names: string[];
  keys: string[];
}

export interface ClassSketch {
  name: string;
  base?: Base;
  config: Options;
  fields: Field[];
  /** Keys of MEMBERS in print.ts. */
  members: string[];
}

/** JSON in which `{ $: 'new Set(%)', of: [1] }` stands for source, with `of` in the place of `%`. */
export type Value = any;

export type Route =
  | 'parse'
  | 'safeParse'
  | 'validate'
  | 'revalidate'
  | 'validatePlain'
  | 'plainToInstance'
  | 'construct'
  | 'assign'
  | 'update'
  | 'draft'
  | 'dump'
  | 'dumpAs'
  | 'toJsonSchema';

/** The routes that only a ValidatedModel has. */
export const MODEL_ROUTES: Route[] = ['construct', 'assign', 'update', 'draft'];

/** One use of the classes. No step depends on another. */
export interface Step {
  route: Route;
  /** The function of `v.via` that takes the input in the route's place, through another entry. */
  via?: string;
  isAsync?: boolean;
  name: string;
  /** The call's target, in place of the class. */
  chain?: Rule[];
  input: Value;
  changes?: Value;
  options: Options;
  /** The options of the update, dump or schema. */
  nextOptions: Options;
}

export interface Program {
  classes: ClassSketch[];
  steps: Step[];
}

export const isWrapped = (value: Value) => typeof value?.$ === 'string';
export const wrapped = ($: Source, of?: Value): Value => (of === undefined ? { $ } : { $, of });

/** The rules of a chain at every depth, without entering classes. */
export const allRules = (chain: Rule[]): Rule[] => chain.flatMap((rule) => [rule, ...allRules(rule.chains.flat())]);

/** The rules that judge the value itself, with each `allOf` opened, and each `when` that `isOpen` picks. */
export const opened = (chain: Rule[], isOpen: (when: Rule) => boolean = () => true): Rule[] =>
  chain.flatMap((rule) => {
    if (rule.is === 'when') return isOpen(rule) ? opened(rule.chains.flat(), isOpen) : [];
    return rule.is === 'allOf' ? opened(rule.chains.flat(), isOpen) : [rule];
  });

export const isStructure = ({ is }: Rule) => is !== 'leaf' && is !== 'allOf' && is !== 'when';
