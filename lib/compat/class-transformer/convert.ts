import type { TypeMetadata } from 'class-transformer';
import type { Run } from '../../engine';
import { labelOf } from '../../rules/core/content-limits';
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
} from '../../support/objects';
import type { Class, Dictionary } from '../../support/objects';
import { unconvertedAt } from './failure';
import { SCALAR_TYPES } from './scalars';
import { DYNAMIC, SHAPELESS, type Typing } from './typing';

/** Reads an object into a new instance, by the decorators of its class. `tag` is a key to leave out. */
export type Fill = (instance: Dictionary, source: Dictionary, run: Run, depth: number, tag?: string) => Dictionary;

const subTypeOf = (value: Dictionary, metadata: TypeMetadata | undefined): Class | undefined => {
  const discriminator = metadata?.options?.discriminator;
  return discriminator?.subTypes?.find(({ name }) => name === getOwn(value, discriminator.property))?.value;
};

/** In a list under a discriminator, class-transformer asks the `@Type` again for each element. */
const classFor = (value: Dictionary, { type, metadata }: Typing): unknown =>
  type === DYNAMIC ? metadata!.typeFunction({ newObject: [], object: value, property: metadata!.propertyName }) : type;

/** A new instance to fill, if the value needs one. Some classes, such as URL, throw when given no argument. */
function blankFor(value: Dictionary, typing: Typing, run: Run, depth: number): unknown {
  try {
    const model = subTypeOf(value, typing.metadata) ?? classFor(value, typing);
    const isNeeded = typeof model === 'function' && !SHAPELESS.includes(model) && !(value instanceof model);
    return isNeeded ? new (model as new () => unknown)() : undefined;
  } catch {
    throw unconvertedAt(run, depth);
  }
}

function toInstance(fill: Fill, value: Dictionary, typing: Typing, run: Run, depth: number): unknown {
  const instance = blankFor(value, typing, run, depth);
  // Keys cannot fill a byte array, a RegExp or their like.
  if (!isRecordLike(instance)) return value;
  const options = typing.metadata?.options;
  // A tag that chose no class stays, to be refused like any other key.
  const dropsTag = subTypeOf(value, typing.metadata) && !options!.keepDiscriminatorProperty;
  return fill(instance, value, run, depth, dropsTag ? options!.discriminator!.property : undefined);
}

/** @param declared The property's `design:type`, which says what its outermost collection becomes. */
function convertObject(
  fill: Fill,
  value: Dictionary,
  typing: Typing,
  run: Run,
  depth: number,
  declared: unknown,
): unknown {
  const inner: Typing = { ...typing, records: typing.records.slice(1) };
  const convertAt = (key: PathKey, part: unknown): unknown => {
    run.enter(depth);
    run.path[depth] = key;
    return convert(fill, part, inner, run, depth + 1);
  };
  if (Array.isArray(value) || isSet(value)) {
    const elements = Array.from(value, (element, index) => convertAt(index, element));
    return declared === Set || isSet(value) ? new Set(elements) : elements;
  }
  if (typing.records[0] && isPlainObject(value)) {
    return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, convertAt(key, part)]));
  }
  if (isMap(value) || (declared === Map && isPlainObject(value))) {
    const entries: [unknown, unknown][] = isMap(value) ? [...value] : Object.entries(value);
    return new Map(entries.map(([key, part], index) => [key, convertAt(labelOf(key, index), part)]));
  }
  return isRecordLike(value) && !SCALAR_TYPES.has(typing.type) ? toInstance(fill, value, typing, run, depth) : value;
}

/** Gives a value its `@Type`. It throws `Unconverted` where a user's function has thrown. */
export function convert(
  fill: Fill,
  value: unknown,
  typing: Typing,
  run: Run,
  depth: number,
  declared?: unknown,
): unknown {
  const { type, metadata } = typing;
  if (isAnyDate(value)) return new Date(value);
  if (isAbsent(value) || (SHAPELESS.includes(type) && !metadata?.options?.discriminator)) return value;
  if (!isObject(value)) {
    const read = SCALAR_TYPES.get(type);
    return read ? read(value as string) : value;
  }
  // Without this memory, shared references would cost exponential time.
  const table = run.call.tableOf<[type: unknown, converted: unknown]>(metadata ?? convert);
  const earlier = table.get(value);
  if (earlier && earlier[0] === type) return earlier[1];
  const converted = convertObject(fill, value, typing, run, depth, declared);
  table.set(value, [type, converted]);
  return converted;
}
