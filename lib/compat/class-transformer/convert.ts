import type { TypeMetadata } from 'class-transformer';
import { labelOf, type Run } from '../../engine';
import type { PathKey } from '../../errors/issue';
import {
  getOwn,
  isAbsent,
  isAnyDate,
  isMap,
  isObject,
  isPlainObject,
  isRecordLike,
  isSet,
  type Class,
  type Dictionary,
} from '../../support/objects';
import { Failure, failureAt, fill } from './fill';
import { SCALAR_TYPES } from './scalars';
import type { Transformation } from './transformation';

/** What class-transformer found out about a property's type. */
export interface Typing {
  /** A class. For a list under a discriminator, `metadata` again. */
  readonly type: unknown;
  readonly metadata: TypeMetadata | undefined;
  readonly arrayType?: unknown;
  readonly isMap?: boolean;
  /** For each level of the field's collections, whether it is a `recordOf`. class-transformer knows no records. */
  readonly records?: readonly boolean[] | undefined;
}

// Implicit conversion names these for fields whose content it knows nothing of.
const SHAPELESS: readonly unknown[] = [undefined, null, Object, Array, Set, Map];

const subTypeOf = (value: Dictionary, metadata: TypeMetadata | undefined): Class | undefined => {
  const discriminator = metadata?.options?.discriminator;
  return discriminator?.subTypes?.find(({ name }) => name === getOwn(value, discriminator.property))?.value;
};

function classFor(value: Dictionary, { type, metadata }: Typing): unknown {
  if (!metadata || type !== metadata) return type;
  return metadata.typeFunction?.({ newObject: [], object: value, property: metadata.propertyName });
}

/** A new instance to fill, if the value needs one. Some classes, such as URL, throw when given no argument. */
function blankFor(value: Dictionary, typing: Typing, run: Run, depth: number): unknown {
  try {
    const model = subTypeOf(value, typing.metadata) ?? classFor(value, typing);
    const isNeeded = typeof model === 'function' && !SHAPELESS.includes(model) && !(value instanceof model);
    return isNeeded ? new (model as new () => unknown)() : undefined;
  } catch {
    throw failureAt(run, depth);
  }
}

function toInstance(work: Transformation, value: Dictionary, typing: Typing, run: Run, depth: number): unknown {
  const instance = blankFor(value, typing, run, depth);
  // Keys cannot fill a byte array, a RegExp or their like.
  if (!isRecordLike(instance)) return value;
  const options = typing.metadata?.options;
  // A tag that chose no class stays, to be refused like any other key.
  const tag =
    subTypeOf(value, typing.metadata) && !options!.keepDiscriminatorProperty
      ? options!.discriminator!.property
      : undefined;
  const draft = fill(work, instance, value, run, depth, tag);
  const [issue] = draft.failures.values();
  if (issue) throw new Failure(issue);
  draft.filled = { ...draft.instance };
  work.drafts.set(draft.instance, draft);
  return draft.instance;
}

function convertObject(work: Transformation, value: Dictionary, typing: Typing, run: Run, depth: number): unknown {
  const inner: Typing = { type: typing.type, metadata: typing.metadata, records: typing.records?.slice(1) };
  const convertAt = (key: PathKey, part: unknown): unknown => {
    run.enter(depth);
    run.path[depth] = key;
    return convert(work, part, inner, run, depth + 1);
  };
  if (Array.isArray(value) || isSet(value)) {
    const elements = Array.from(value, (element, index) => convertAt(index, element));
    return typing.arrayType === Set || isSet(value) ? new Set(elements) : elements;
  }
  if (typing.records?.[0] && isPlainObject(value)) {
    return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, convertAt(key, part)]));
  }
  if (isMap(value) || (typing.isMap && isPlainObject(value))) {
    const entries: [unknown, unknown][] = isMap(value) ? [...value] : Object.entries(value);
    return new Map(entries.map(([key, part], index) => [key, convertAt(labelOf(key, index), part)]));
  }
  return isRecordLike(value) && !SCALAR_TYPES.has(typing.type) ? toInstance(work, value, typing, run, depth) : value;
}

/** Gives a value its `@Type`. Data with none is not walked, so class-transformer never sees its keys. */
export function convert(work: Transformation, value: unknown, typing: Typing, run: Run, depth: number): unknown {
  if (isAnyDate(value)) return new Date(value);
  if (isAbsent(value) || (SHAPELESS.includes(typing.type) && !typing.metadata?.options?.discriminator)) return value;
  if (!isObject(value)) {
    const read = SCALAR_TYPES.get(typing.type);
    return read ? read(value as string) : value;
  }
  // Without this memory, shared references would cost exponential time.
  const earlier = work.converted.get(value) ?? [];
  const same = earlier.find(([{ type, metadata }]) => type === typing.type && metadata === typing.metadata);
  if (same) return same[1];
  const converted = convertObject(work, value, typing, run, depth);
  work.converted.set(value, [...earlier, [typing, converted]]);
  return converted;
}
