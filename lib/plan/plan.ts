import type { Fault } from '../errors/messages';
import { demand, located } from '../errors/mistake';
import type { Definition } from '../rules/core/definition';
import { adapted } from '../rules/core/neighbours';
import { valueOf } from '../support/instance-state';
import { findDescriptor, getOwn, toArray, type Class, type Dictionary } from '../support/objects';
import type { FieldOptions, ModelConfig } from '../metadata/options';
import { isModel, perClass, readDeclarations, readDesignType, registry } from '../metadata/storage';
import type { ComputedDeclaration, Declarations, FieldDeclaration, ValidatorDeclaration } from '../metadata/storage';
import type { Source } from './chain-plan';

/** The rules of one decorator. */
export interface RuleSet extends Omit<Source, 'isIdle'> {
  readonly rules: readonly Definition[];
  readonly groups?: readonly string[] | undefined;
  /** It was added, in a subclass, to a field that is partial. */
  readonly extendsPartial?: boolean | undefined;
  /** It has no groups, and was added to a field that only these could send. */
  readonly opens?: readonly string[] | undefined;
}

/** A field as its class and the ancestors declare it. */
export interface FieldParts {
  readonly name: string;
  readonly ruleSets: readonly RuleSet[];
  readonly options: FieldOptions;
  readonly designType?: unknown;
  /** Skipped when it is `undefined`, and given no default. */
  readonly partial?: boolean | undefined;
  /** Comes with `partial`. It gives the field as required, if that is what a subclass's rules and options make it. */
  readonly ifRequired?: (field: FieldParts, added: readonly RuleSet[], options: FieldOptions) => FieldParts | undefined;
  /** Comes with `partial`. It gives those rules that a subclass has added which run though the field was not sent. */
  readonly addedRules?: (field: FieldParts, groups: readonly string[]) => Definition[];
  /** It was partial until a subclass required it, so the initialiser of its source is still no default. */
  readonly wasPartial?: boolean | undefined;
  /** In a derived class: the class whose initialiser is this field's default. */
  readonly origin?: Class | undefined;
}

export interface PlanParts {
  readonly config: ModelConfig;
  readonly fields: readonly FieldParts[];
  readonly validators: readonly ValidatorDeclaration[];
  /** Every `@Computed`, an ancestor's first. `outputFieldsOf` resolves them. */
  readonly computed: readonly ComputedDeclaration[];
}

export interface FieldPlan extends FieldParts {
  /** Its input keys, the preferred one first. */
  readonly keys: readonly [string, ...string[]];
  /** Its key in an issue's path, where a step ahead of the class has moved its value from another key. */
  readonly label?: string | undefined;
  /** The issue for a value on which its setter throws. Without one, the throw goes on to the caller. */
  readonly setterFault?: Fault | undefined;
}

/** The one resolved description of a class. */
export interface Plan extends PlanParts {
  readonly model: Class;
  readonly name: string;
  readonly fields: readonly FieldPlan[];
  /** It is a partial, or extends one, so an instance has no key for a field that was not sent. */
  readonly omitsUnset: boolean;
}

const NOTHING: PlanParts = { config: {}, fields: [], validators: [], computed: [] };

/** Later entries replace earlier ones, and keep their place. */
const uniqueBy = <T>(items: readonly T[], keyOf: (item: T) => string): T[] => [
  ...new Map(items.map((item) => [keyOf(item), item])).values(),
];

/** Lays `later` over `earlier`: its fields replace those of the same name. */
export const mergeParts = (earlier: PlanParts, later: PlanParts): PlanParts => ({
  config: { ...earlier.config, ...later.config },
  fields: uniqueBy([...earlier.fields, ...later.fields], ({ name }) => name),
  validators: uniqueBy([...earlier.validators, ...later.validators], ({ name, mode }) => `${mode === 'before'}${name}`),
  computed: [...new Set([...earlier.computed, ...later.computed])],
});

/** The groups of a field that no call can send without one. */
export const groupsGuarding = ({ ruleSets }: FieldParts): string[] | undefined =>
  ruleSets.every(({ groups }) => groups) ? [...new Set(ruleSets.flatMap(({ groups }) => groups!))] : undefined;

/** A decorator that only gives options says nothing of who may send the field, so it must not open one that has groups. */
function ruleSetsOf(own: readonly FieldDeclaration[], base: FieldParts | undefined, owner: object): RuleSet[] {
  const annotates = ({ isBare, options }: FieldDeclaration): boolean =>
    isBare && !options.groups && (!!base || Object.keys(options).length > 0);
  const declaring = own.filter((declaration) => !annotates(declaration));
  const ancestors = base?.ruleSets.map((ruleSet) => ruleSet.owner);
  const inherited = base && groupsGuarding(base);
  const { strictInheritance } = registry;
  return (base || declaring.length > 0 ? declaring : own).map(({ rules, options }) => ({
    rules,
    groups: options.groups ?? (strictInheritance ? inherited : undefined),
    opens: options.groups || strictInheritance ? undefined : inherited,
    owner,
    ancestors,
    extendsPartial: base?.partial,
  }));
}

function extendField(inherited: FieldParts | undefined, own: readonly FieldDeclaration[], owner: object): FieldParts {
  const base = own.some(({ options }) => options.override) ? undefined : inherited;
  const added = ruleSetsOf(own, base, owner);
  const options: FieldOptions = Object.assign({}, ...own.map((declaration) => declaration.options));
  const ruleSets = [...(base?.ruleSets ?? []), ...added];
  const field = { ...base, name: own[0]!.name, ruleSets, options: { ...base?.options, ...options } };
  return (inherited?.partial && inherited.ifRequired!(field, added, options)) || field;
}

function addDeclarations(inherited: PlanParts, own: Declarations): PlanParts {
  const base = own.derive ? mergeParts(inherited, own.derive() as PlanParts) : inherited;
  const named =
    (name: string) =>
    (field: { name: string }): boolean =>
      field.name === name;
  const fields = [...new Set(own.fields.map(({ name }) => name))].map((name) =>
    extendField(base.fields.find(named(name)), own.fields.filter(named(name)), own),
  );
  const parts = { ...own, config: own.config ?? {}, fields };
  const classFields = mergeParts(base, parts).fields;
  return mergeParts(base, { ...parts, validators: own.validators.map((validator) => ({ ...validator, classFields })) });
}

function keysOf({ name, options }: FieldParts, config: ModelConfig): FieldPlan['keys'] {
  const aliases = toArray(options.alias ?? (config.aliasGenerator ? config.aliasGenerator(name) : name));
  demand(typeof aliases[0] === 'string', 'the aliasGenerator must return a string');
  return [...new Set(config.populateByName ? [...aliases, name] : aliases)] as [string];
}

/** A subclass's initialiser is the later word on a default that an ancestor gave as an option. */
function latestOptions({ name, options }: FieldParts, model: Class): FieldOptions {
  const givesDefault = (field: FieldDeclaration): boolean =>
    field.name === name && field.options.default === options.default;
  const declares = (owner: Class): boolean => readDeclarations(owner).some(({ fields }) => fields.some(givesDefault));
  let owner = model;
  while (options.default !== undefined && declares(Object.getPrototypeOf(owner))) owner = Object.getPrototypeOf(owner);
  const isOverridden =
    owner !== model &&
    valueOnBlank(blankOf(owner), name) === undefined &&
    valueOnBlank(blankOf(model), name) !== undefined;
  return isOverridden ? { ...options, default: undefined } : options;
}

export const rulesIn = (field?: FieldParts): Definition[] => field?.ruleSets.flatMap(({ rules }) => rules) ?? [];

function buildPlan(model: Class): Plan {
  const name = model.name || 'an unnamed class';
  const declarations = readDeclarations(model);
  const mistake = declarations.find((own) => own.mistake)?.mistake;
  if (mistake) throw new TypeError(`${name}.${mistake.member}: ${mistake.advice}`);
  if (!isModel(model)) {
    throw new TypeError(`${name} has no declared fields; add @Validated() to its fields, or @Model() if it has none`);
  }

  const parts = declarations.reduce(addDeclarations, NOTHING);
  const rulesOf = (other: string): Definition[] => rulesIn(parts.fields.find((field) => field.name === other));
  const owners = new Map<string, string>();
  const fields = parts.fields.map((field) =>
    located(`${name}.${field.name}`, (): FieldPlan => {
      const keys = keysOf(field, parts.config);
      for (const key of keys) {
        demand(!owners.has(key), `the field ${owners.get(key)} reads the key "${key}" too; change one alias`);
        owners.set(key, field.name);
      }
      const designType = readDesignType(model, field.name) ?? field.designType;
      const around = { chains: [rulesIn(field)], rulesOf };
      return {
        ...field,
        keys,
        designType,
        ruleSets: field.ruleSets.map((set) => ({ ...set, rules: adapted(set.rules, around) })),
        options: latestOptions(field, model),
      };
    }),
  );
  const omitsUnset = fields.some(({ partial, wasPartial }) => partial || wasPartial);
  return { ...parts, model, name, fields, omitsUnset };
}

/** Throws a TypeError for a class that declares nothing, or that holds a mistake. */
export const planOf = perClass(buildPlan);

/** The state that a class gives itself, with no input. Empty if its constructor needs arguments. */
export const blankOf = perClass((model): Readonly<Dictionary> => {
  try {
    return new (model as new () => Dictionary)();
  } catch {
    return {};
  }
});

/** What a blank instance holds in a field, behind an accessor too. */
export const valueOnBlank = (blank: Readonly<Dictionary>, name: string): unknown =>
  (findDescriptor(blank, name)?.set ? valueOf : getOwn)(blank, name);
