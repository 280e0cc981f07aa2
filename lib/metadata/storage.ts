import 'reflect-metadata/lite';
import type { Definition } from '../rules/core/definition';
import { declared } from '../support/instance-state';
import type { Class } from '../support/objects';
import { shared } from '../support/shared';
import type { ComputedOptions, FieldOptions, ModelConfig, ModelValidatorOptions } from './options';

// Without this symbol, a compiler gives standard decorators no `context.metadata`, and so no way to their class.
const METADATA = ((Symbol as { metadata?: symbol }).metadata ??= Symbol.for('Symbol.metadata'));

const DECLARATIONS = Symbol.for('classvalid.declarations');

/** One `@Validated` on one field. */
export interface FieldDeclaration {
  readonly name: string;
  readonly rules: readonly Definition[];
  readonly options: FieldOptions;
  /** It was written with no rule. The strict `@Validated` adds one of its own even then. */
  readonly isBare: boolean;
  /** A standard decorator was told that the field is an `accessor`, whose setter the compiler wrote. */
  readonly isAutoAccessor?: boolean | undefined;
}

export interface ValidatorDeclaration extends ModelValidatorOptions {
  /** The method's name. */
  readonly name: string;
  /** In a plan: the fields of the class that declares it, as they stand in that class. */
  readonly classFields?: readonly { readonly name: string; readonly partial?: boolean | undefined }[];
}

export interface ComputedDeclaration extends ComputedOptions {
  /** The getter's name. */
  readonly name: string;
}

/** What the decorators of one class wrote. */
export interface Declarations {
  fields: FieldDeclaration[];
  validators: ValidatorDeclaration[];
  computed: ComputedDeclaration[];
  config?: ModelConfig;
  /** Gives the parts of a plan that a derived class takes from its sources. */
  derive?: () => { readonly fields: readonly { readonly name: string }[] };
  /** A standard decorator does not know its class's name, so its mistake waits for the plan. */
  mistake?: { readonly member: string; readonly advice: string };
}

/** A class, or the `context.metadata` that stands for it in a standard decorator. */
export type Holder = object;

export const registry = shared('registry', {
  /** Changes whenever something cached may be out of date. */
  version: 0,
  /** Some field has `visibleTo`. Until one has, `dump` need not search foreign objects for such fields. */
  hasAudiences: false,
  /** The option of `configure`, which plans go by. */
  strictInheritance: false,
  /** It is told of each field that `@Validated` declares. */
  onField: undefined as ((holder: Holder, name: string) => void) | undefined,
  /** Holders that a plan was built from. Decorating any other costs no cache. */
  read: new WeakSet<Holder>(),
  /** Holders with a subclass that may be async. */
  warned: new WeakSet<Holder>(),
  /** The class that `@Model()` put in another's place. */
  replacements: new WeakMap<Class, Class>(),
});

/** Drops what is cached, if any of it was read from this holder. */
export function touch(holder: Holder): void {
  if (registry.read.delete(holder)) registry.version++;
}

function* ancestry(holder: Holder | null): Generator<Holder> {
  for (; holder && holder !== Function.prototype; holder = Object.getPrototypeOf(holder)) yield holder;
}

/** The holder's own declarations, to be added to. */
export function declarationsToChange(holder: Holder): Declarations {
  touch(holder);
  declared.fieldsOf ??= fieldNamesOf;
  if (!Reflect.hasOwnMetadata(DECLARATIONS, holder)) {
    Reflect.defineMetadata(DECLARATIONS, { fields: [], validators: [], computed: [] }, holder);
  }
  return Reflect.getOwnMetadata(DECLARATIONS, holder);
}

/** The holder may reach an async rule, and its instances may turn up where one of its ancestors is expected. */
export function warnAncestors(holder: Holder): void {
  for (const ancestor of ancestry(Object.getPrototypeOf(holder))) {
    if (!registry.warned.has(ancestor)) touch(ancestor);
    registry.warned.add(ancestor);
  }
}

/** In a class's own body, esbuild and swc may leave its name on the class that was replaced. */
export function noteReplacement(model: Class, replacement: Class, metadata: Holder | undefined): void {
  if (metadata) Object.defineProperty(model, METADATA, { value: metadata, configurable: true });
  registry.replacements.set(model, replacement);
}

const holdersOf = (model: Holder): Holder[] =>
  Object.hasOwn(model, METADATA) ? [(model as Record<symbol, Holder>)[METADATA]!, model].filter(Boolean) : [model];

export const mayHaveAsyncSubclass = (model: Class): boolean =>
  holdersOf(model).some((holder) => registry.warned.has(holder));

/** The declarations of a class and its ancestors, the oldest first. */
export function readDeclarations(model: Class): Declarations[] {
  const holders = new Set([...ancestry(model)].reverse().flatMap(holdersOf));
  return [...holders].flatMap((holder) => {
    registry.read.add(holder);
    return Reflect.getOwnMetadata(DECLARATIONS, holder) ?? [];
  });
}

export const readDesignType = (model: Class, field: string): unknown =>
  Reflect.getMetadata('design:type', model.prototype, field);

/** Whether `parse` and `validate` have anything to go by: a declared field, or the mark of `@Model`. */
export const isModel = (value: unknown): value is Class =>
  typeof value === 'function' &&
  readDeclarations(value as Class).some((own) => own.fields.length > 0 || own.config || own.derive || own.mistake);

/** Caches by class, until a decorator is applied to a class that was already in use. */
export function perClass<T>(compute: (model: Class) => T): (model: Class) => T {
  const cache = new WeakMap<Class, { version: number; value: T }>();
  return (model) => {
    let entry = cache.get(model);
    if (entry?.version !== registry.version) {
      entry = { value: compute(model), version: registry.version };
      cache.set(model, entry);
    }
    return entry.value;
  };
}

/** The names of a class's fields, its ancestors' and its sources' included. `undefined` if it is no model. */
export const fieldNamesOf = /* @__PURE__ */ perClass((model): readonly string[] | undefined => {
  if (!isModel(model)) return undefined;
  const fields = readDeclarations(model).flatMap((own) => [...(own.derive?.().fields ?? []), ...own.fields]);
  return [...new Set(fields.map(({ name }) => name))];
});
