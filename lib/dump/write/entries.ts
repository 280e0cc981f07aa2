import { hooksOf } from '../../metadata/hooks';
import { initialValueOf } from '../../plan/field-plan';
import type { OutputField } from '../../plan/output-fields';
import { blankOf, planOf, type FieldPlan } from '../../plan/plan';
import { tagFieldOf } from '../../plan/tagged';
import { sameContent } from '../../rules/core/content-key';
import { classOf, findDescriptor, isAnyDate, isObject, isPlainObject, readKey } from '../../support/objects';
import type { Class, Dictionary } from '../../support/objects';
import { audiencesOf } from '../places/audiences';
import { contestedPlace, freePlace, placedFieldsOf, tagPlace } from '../places/field-places';
import type { Place } from '../places/place';
import type { Declared, Style } from '../style';
import type { Write } from './collections';
import { serializer, writeUnserialized } from './serialize';

// Which keys are written for an object of a class, and with what. The generated and the interpreted writer both go by this.

export interface Entry {
  /** As `include` and `exclude` name it. */
  readonly name: string;
  /** As it is written. */
  readonly key: string;
  readonly place: Place;
  /** Gives the value, where that takes more than reading the property. */
  readonly read?: ((object: Dictionary) => unknown) | undefined;
  /** Takes the place of `writeValue`. */
  readonly write?: Write | undefined;
  /** It is written only for these audiences. */
  readonly visibleTo?: readonly string[] | undefined;
  /** It is written only if it is among the object's `sentFields`. */
  readonly mustBeSent?: boolean;
}

/** Tells the values that `parse` would give if the key were missing. */
function defaultTest(field: FieldPlan, model: Class): (value: unknown) => boolean {
  const option = field.options.default;
  const isSame = (value: unknown, other: unknown): boolean =>
    (isObject(value) || isObject(other) || typeof value === 'number' || value === other) && sameContent(value, other);
  if (option !== undefined && typeof option !== 'function') return (value) => isSame(value, option);
  // A Date made for each instance, or a primitive that takes a function to make, would be another on the way back in.
  if (option) return (value) => isObject(value) && !isAnyDate(value) && isSame(value, option());
  const initial = initialValueOf(field, model);
  return (value) => initial !== undefined && !isAnyDate(value) && isSame(value, initial);
}

function readerOf(field: OutputField, { model, pins }: Declared, style: Style): Entry['read'] {
  const { name } = field;
  if (field.isComputed)
    return (object) => (object instanceof model ? object[name] : Reflect.get(model.prototype, name, object));
  const pin = pins?.find(({ key }) => key === name);
  if (pin) return (object) => (readKey(object, name) === undefined ? pin.value : readKey(object, name));
  const hasDefault = (): boolean => field.options.default !== undefined || initialValueOf(field, model) !== undefined;
  if (!style.excludeDefaults || field.partial || !hasDefault()) return undefined;
  const isDefault = defaultTest(field, model);
  return (object) => {
    const value = readKey(object, name);
    return value === undefined || isDefault(value) ? undefined : value;
  };
}

function isReadOnly({ name }: FieldPlan, model: Class): boolean {
  const descriptor = findDescriptor(model.prototype, name);
  return !!descriptor?.get && !descriptor.set;
}

const fieldEntries = (declared: Declared, style: Style): Entry[] =>
  placedFieldsOf(style, declared.model).flatMap(({ plan: field, place: own }) => {
    const { name, keys, options, isComputed } = field;
    const place = declared.rivals ? contestedPlace(field, declared.rivals, style) : own;
    if (options.exclude || (style.roundTrip && (isComputed || isReadOnly(field, declared.model)))) return [];
    return {
      name,
      key: style.byAlias ? keys[0] : name,
      place,
      read: readerOf(field, declared, style),
      write: options.serialize && (style.isDraft ? writeUnserialized : serializer(options.serialize, place)),
      visibleTo: style.roundTrip ? undefined : audiencesOf(field, declared.rivals),
      // Without its tag, a member of a union could not be read back.
      mustBeSent: style.excludeUnset && !isComputed && !declared.pins?.some(({ key }) => key === name),
    };
  });

const tagEntries = ({ model, pins = [] }: Declared, style: Style): Entry[] =>
  pins
    .filter(({ key }) => !tagFieldOf(model, key))
    .map(({ key, value }) => ({
      name: key,
      key,
      place: tagPlace(style),
      read: (object) => readKey(object, key) ?? value,
    }));

export function entriesOf(declared: Declared, style: Style): Entry[] {
  const omitted = style.omissions?.(declared.model);
  const own = fieldEntries(declared, style).filter(({ name }) => !omitted?.has(name));
  return [...tagEntries(declared, style), ...own];
}

/** `undefined` where all the fields count as sent. */
export const sentFieldsOf = (object: Dictionary): ReadonlySet<string> | undefined =>
  isPlainObject(object) ? undefined : hooksOf(classOf(object))?.sentFields(object);

/** The entries of the keys that `extra: 'allow'` has kept, if the style writes them. They differ for each object. */
export function extraEntries({ model }: Declared, style: Style): ((object: Dictionary) => Entry[]) | undefined {
  const { config, fields } = planOf(model);
  if (!style.roundTrip || style.isProjection || config.extra !== 'allow') return undefined;
  const declared = new Set(fields.flatMap(({ name, keys }) => [name, ...keys]));
  const place = freePlace(style);
  return (object) =>
    Object.keys(object)
      .filter((key) => !declared.has(key) && !Object.hasOwn(blankOf(model), key))
      .map((key) => ({ name: key, key, place }));
}
