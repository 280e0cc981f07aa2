import { conversionOf, withConversionsOf, type Run } from '../../engine';
import { classOf, entryOf, getOwn, isAnyDate, isObject, isPlainObject, readKey, setOwn } from '../../support/objects';
import type { Class, Dictionary } from '../../support/objects';
import { convert, type Fill } from './convert';
import { draftsOf, newDraft, type Draft } from './draft';
import { Unconverted, unconvertedAt } from './failure';
import { transformOptionsOf } from './options';
import { isAssignable, planReading, type ClassReading, type Property, type Setting } from './properties';
import { ownCopy, transform, type Showing } from './transforms';
import { DYNAMIC, type Typing } from './typing';

/** An instance as a plain object, with the getters that its reader asks for. */
function ownData(source: Dictionary, { properties }: ClassReading): Dictionary {
  if (isPlainObject(source)) return source;
  const data: Dictionary = Object.fromEntries(Object.entries(source));
  for (const key of properties.flatMap(({ accepted }) => accepted)) {
    const value = readKey(source, key);
    if (value !== undefined) setOwn(data, key, value);
  }
  return withConversionsOf(source, data);
}

/** The properties to read, in order. It also notes the keys that they were sent under, and the unknown ones. */
function select(reading: ClassReading, draft: Draft, obj: Dictionary): Property[] {
  const { properties, other } = reading;
  const { source } = draft;
  const chosen = properties.filter(({ name, key, accepted, selected }) => {
    const sentKey = accepted.find((candidate) => readKey(source, candidate) !== undefined);
    if (sentKey !== undefined) setOwn(obj, key, readKey(source, sentKey));
    else if (getOwn(obj, key) !== undefined) delete obj[key];
    draft.labels.set(name, (selected !== 'never' && sentKey) || accepted[0]!);
    return selected === 'always' || (selected === 'sent' && sentKey !== undefined);
  });
  const taken = new Set([draft.tag, ...properties.flatMap(({ accepted }) => accepted)]);
  const reserved = new Set(properties.flatMap(({ name, key }) => [name, key]));
  for (const key of Object.keys(source)) {
    const property = taken.has(key) ? undefined : other(key);
    if (!property || property.selected === 'never') continue;
    if (!reserved.has(key)) chosen.push(property);
    else if (reading.select(key) !== 'never') draft.unknownKeys.push(key);
  }
  return chosen;
}

/** The typing for this object, where `@Type` looks at the data or the call has `targetMaps`. */
function settle(typing: Typing, { name }: Property, draft: Draft, obj: Dictionary, run: Run): Typing {
  const { metadata } = typing;
  if (metadata?.options?.discriminator && Array.isArray(obj[name])) return typing;
  const maps = transformOptionsOf(run).targetMaps ?? [];
  const type = metadata
    ? metadata.typeFunction({ newObject: draft.instance, object: obj, property: name })
    : maps.findLast(({ target, properties }) => target === draft.model && properties[name])?.properties[name];
  return { ...typing, type };
}

/** Applies the decorators of classes to their input, in one setting. */
export class Reader {
  readonly #readings = new WeakMap<Class, ClassReading>();

  constructor(readonly setting: Setting) {}

  readingOf(model: Class): ClassReading {
    return entryOf(this.#readings, model, () => planReading(this.setting, model));
  }

  /** Applies `@Type` and then `@Transform`, and may give `Unconverted`. The property's key must be in the path. */
  apply(property: Property, typing: Typing | undefined, showing: Showing, run: Run, depth: number): unknown {
    let value = readKey(showing.obj, property.key);
    if (isObject(value)) value = isAnyDate(value) ? new Date(value) : ownCopy(value, run, depth + 1);
    try {
      if (typing) value = convert(this.#fill, value, typing, run, depth + 1, typing.metadata?.reflectedType);
    } catch (thrown) {
      if (thrown instanceof Unconverted) return thrown;
      throw thrown;
    }
    return property.transforms.length > 0 ? transform(property, value, showing, run, depth) : value;
  }

  #valueOf(property: Property, draft: Draft, showing: Showing, run: Run, depth: number): unknown {
    // Where no function of the user's will see the instance, the rules make the one that `@Type` asks for.
    let typing = property.isTypeImplied && !draft.filled ? undefined : property.typing;
    // What a parse has converted is no input any more.
    const isOutput = !!conversionOf(draft.source, property.key);
    if (isOutput || (!typing && property.transforms.length === 0)) return readKey(showing.obj, property.key);
    try {
      if (typing?.type === DYNAMIC) typing = settle(typing, property, draft, showing.obj, run);
    } catch {
      return unconvertedAt(run, depth + 1);
    }
    return this.apply(property, typing, showing, run, depth);
  }

  /**
   * Reads an object as `plainToInstance` would. A throw in one property does not stop the others.
   *
   * @param instance Is filled too, if it is given.
   */
  read(model: Class, input: Dictionary, run: Run, depth: number, tag?: string, instance?: Dictionary): Draft {
    run.enter(depth);
    const reading = this.readingOf(model);
    const isAsked = reading.properties.some(({ typing }) => typing?.type === DYNAMIC && typing.metadata);
    const blank = instance ?? (isAsked ? new (model as new () => Dictionary)() : undefined);
    const draft: Draft = { ...newDraft(model, blank, ownData(input, reading)), tag, filled: instance && {} };
    const showing = { source: draft.source, obj: { ...draft.source }, isShallow: true };
    for (const property of select(reading, draft, showing.obj)) {
      const { name } = property;
      run.path[depth] = draft.labels.get(name) ?? name;
      let value = this.#valueOf(property, draft, showing, run, depth);
      const isSet = blank && !(value instanceof Unconverted) && isAssignable(blank, name);
      try {
        if (isSet && (value !== undefined || transformOptionsOf(run).exposeUnsetFields)) blank[name] = value;
      } catch {
        value = unconvertedAt(run, depth + 1);
      }
      if (value instanceof Unconverted) draft.failures.set(name, value.issue);
      else draft.values.set(name, value);
    }
    return draft;
  }

  readonly #fill: Fill = (instance, source, run, depth, tag) => {
    const draft = this.read(classOf(instance), source, run, depth, tag, instance);
    const [issue] = draft.failures.values();
    if (issue) throw new Unconverted(issue);
    draft.filled = { ...instance };
    draftsOf(run).set(instance, draft);
    return instance;
  };
}
