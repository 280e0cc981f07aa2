import type { ClassTransformOptions, TransformMetadata } from 'class-transformer';
import { isModel, readDesignType } from '../../metadata/storage';
import { chainOf, isActive } from '../../plan/field-plan';
import { planOf, type FieldPlan } from '../../plan/plan';
import { findDescriptor, type Class } from '../../support/objects';
import { appliesTo, decoratorsOf, fieldsOf, UNDECORATED } from './decorators';
import type { Library } from './library';
import { readsOthers, selectorOf, transformsIn, type Selected } from './selection';
import { DYNAMIC, isImpliedBy, recordLevelsOf, SHAPELESS, typeNamedBy, type Typing } from './typing';

/** All that decides how classes are read, short of their own decorators. */
export interface Setting {
  readonly library: Library;
  readonly options: ClassTransformOptions;
  /** These two are the call's own options, and not class-transformer's. */
  readonly partial: boolean;
  readonly groups: readonly string[];
}

/** The way from the input to one property. */
export interface Property {
  /** `Class.property`, for mistakes. */
  readonly place: string;
  readonly name: string;
  /** The key that class-transformer reads it from. */
  readonly key: string;
  /** The keys that it may be sent under, the preferred one first. */
  readonly accepted: readonly string[];
  readonly field: FieldPlan | undefined;
  readonly selected: Selected;
  readonly typing: Typing | undefined;
  /** Nothing needs to see an instance before the field's rules have built one. */
  readonly isTypeImplied: boolean;
  readonly transforms: readonly TransformMetadata[];
}

/** A class's decorators, planned. The class need not be a model, since `@Type` can name any. */
export interface ClassReading {
  readonly model: Class;
  readonly properties: readonly Property[];
  /** Plans a key that names no field and has no decorator. */
  readonly other: (key: string) => Property;
  /** What becomes of a key as it was sent, whichever property has that name. */
  readonly select: (key: string) => Selected;
  /** What becomes of all such keys, if that is the same for all. */
  readonly others: 'kept' | 'dropped' | undefined;
}

/** class-transformer skips a key that names a method or `constructor`, and throws on one that names a getter. */
export function isAssignable(object: object, name: string): boolean {
  const existing = findDescriptor(object, name);
  if (name === '__proto__' || name === 'constructor') return false;
  return !existing || !!existing.set || (!!existing.writable && typeof existing.value !== 'function');
}

/** Joins a field's aliases with `@Expose({ name })`, so that its decorators apply whichever key is sent. */
export function keysOf(
  library: Library,
  model: Class,
  name: string,
  ignoresNames?: boolean,
): Pick<Property, 'key' | 'accepted'> {
  const keys = fieldsOf(model).find((field) => field.name === name)?.keys ?? [name];
  const expose = ignoresNames ? undefined : decoratorsOf(library, model).properties.get(name)?.expose;
  const customName = expose?.options?.name;
  if (!customName) return { key: name, accepted: keys };
  // class-transformer reads a name that is meant for output too, but then beside the property's own.
  if (!appliesTo('input', expose)) return { key: name, accepted: [...keys, customName] };
  const aliases = keys.length === 1 && keys[0] === name ? [] : keys;
  return { key: customName, accepted: [customName, ...aliases] };
}

export function planReading({ library, options, partial, groups }: Setting, model: Class): ClassReading {
  const decorators = decoratorsOf(library, model);
  const select = selectorOf(decorators, options);
  const fields = new Map(fieldsOf(model).map((field) => [field.name, field]));
  // A field's `before` is shown the other fields too.
  const seesInput =
    [...fields.values()].some(({ options }) => options.before) ||
    (isModel(model) && planOf(model).validators.some(({ mode }) => mode === 'before'));

  function planProperty(name: string): Property {
    const field = fields.get(name);
    const chain = field && chainOf(field, groups);
    const isOpen = isAssignable(model.prototype, name);
    const { type: metadata, transforms } = (isOpen && decorators.properties.get(name)) || UNDECORATED;
    const implicit = options.enableImplicitConversion ? (field?.designType ?? readDesignType(model, name)) : undefined;
    const type = metadata ? typeNamedBy(metadata) : options.targetMaps ? DYNAMIC : implicit;
    const hasType = isOpen && (!SHAPELESS.includes(type) || !!metadata?.options?.discriminator);
    const typing = hasType ? { type, metadata, records: recordLevelsOf(chain) } : undefined;
    const keys = keysOf(library, model, name, options.ignoreDecorators);
    const mayStayOut = options.exposeDefaultValues || (field && (partial || field.partial || !isActive(field, groups)));
    const selected = select(keys.key);
    const applied = transformsIn(transforms, options);
    const isSeen = applied.length > 0 || seesInput;
    return {
      ...keys,
      place: `${model.name}.${name}`,
      name,
      field,
      selected: selected === 'always' && mayStayOut ? 'sent' : selected,
      typing,
      isTypeImplied: !!typing && !!chain && !isSeen && isImpliedBy(chain, typing),
      transforms: applied,
    };
  }

  const mayChange = options.excludePrefixes?.length || options.enableImplicitConversion || options.targetMaps;
  return {
    model,
    properties: [...new Set([...fields.keys(), ...decorators.properties.keys()])].map(planProperty),
    other: planProperty,
    select,
    others: !readsOthers(decorators, options) ? 'dropped' : mayChange ? undefined : 'kept',
  };
}
