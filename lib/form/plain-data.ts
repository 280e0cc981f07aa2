import type { FieldNode, ObjectNode } from '../engine';
import { planOf } from '../plan/plan';
import { isWrapped } from '../rules/core/secret';
import { isByteArray, isMap, isObject, isPlainObject, isSet, readKey, type Dictionary } from '../support/objects';
import { sources } from './plans';

type Entry = [key: string, value: unknown];

const toObject = (entries: Entry[]): Dictionary => Object.fromEntries(entries.filter(([, part]) => part !== undefined));

/** The server runs `before` again, so its result can be sent only if a second run leaves that as it is. */
function isSettled(before: (value: unknown, input: Dictionary) => unknown, data: unknown, input: Dictionary): boolean {
  const json = JSON.stringify(data);
  try {
    return JSON.stringify(before(json && JSON.parse(json), input)) === json;
  } catch {
    return false;
  }
}

function entryOf(field: FieldNode, instance: Dictionary, input: Dictionary, takesDefault: boolean): Entry {
  const sentKey = field.keys.find((key) => readKey(input, key) !== undefined);
  const key = sentKey ?? field.keys[0]!;
  const raw = readKey(input, key);
  const { before } = field.plan.options;
  const data = plainData(readKey(instance, field.name));
  if (before) return [key, isSettled(before, data, input) ? data : plainData(raw)];
  // The initialiser of a field with a transform is its output, which is no input.
  const isLeftToServer = !takesDefault || field.chain.plan.hasTransform;
  return [key, isLeftToServer && (raw === undefined || field.chain.isEmpty?.(raw)) ? undefined : data];
}

function fieldsOf(node: ObjectNode, instance: Dictionary, input: Dictionary): Dictionary {
  // A `before` validator may read any key, and must see which of them were not sent.
  const isReshaped = planOf(node.model).validators.some(({ mode }) => mode === 'before');
  const extras = isReshaped || node.extra === 'allow' ? Object.keys(input).filter((key) => !node.known.has(key)) : [];
  return toObject([
    ...node.fields.filter(({ keys }) => keys.length > 0).map((field) => entryOf(field, instance, input, !isReshaped)),
    ...extras.map((key): Entry => [key, plainData(input[key])]),
  ]);
}

/** What `dataPlanOf` has built, as data that a parse reads back from JSON. Dates and files stay as they are. */
export function plainData(value: unknown): unknown {
  if (typeof value === 'bigint') return String(value);
  if (!isObject(value)) return value;
  const source = sources.get(value);
  if (source) return fieldsOf(source.node, value, source.input);
  if (isWrapped(value)) return plainData(value.reveal());
  if (isByteArray(value)) return btoa(Array.from(value, (byte) => String.fromCharCode(byte)).join(''));
  if (Array.isArray(value) || isSet(value)) return Array.from(value, plainData);
  if (!isMap(value) && !isPlainObject(value)) return value;
  const pairs = plainData(isMap(value) ? [...value] : Object.entries(value)) as Entry[];
  return pairs.some(([key]) => isObject(key)) ? pairs : toObject(pairs);
}
