import { declaredFieldsOf, stateOf } from '../../support/instance-state';
import { classOf, isAnyDate, isByteArray, isMap, isObject, isPlainObject, isRecordLike } from '../../support/objects';
import { isSet, type Dictionary } from '../../support/objects';
import { hasPrivateState } from '../../support/private-state';
import { isWrapped } from './secret';

// A longer key is replaced by a number, so that no content is written out again at each level above it.
const LONGEST_KEY = 64;
// V8 hashes a string of more than 16,383 characters by its length alone, which would make a Map of them quadratic.
const PIECE = 8192;

type Content = readonly [kind: string, parts: readonly unknown[], unordered?: boolean];

const piecesOf = <T>(whole: { length: number; slice(start: number, end: number): T }): T[] =>
  Array.from({ length: Math.ceil(whole.length / PIECE) }, (_, index) =>
    whole.slice(index * PIECE, (index + 1) * PIECE),
  );

function entriesOf(state: Dictionary): unknown[] {
  const parts: unknown[] = [];
  for (const name of Object.keys(state).sort()) {
    const part = state[name];
    if (part !== undefined) parts.push(name, part);
  }
  return parts;
}

/** An instance of a class with no decorators. URLs, decimals and database ids show their state only as JSON or text. */
function foreignContentOf(value: Dictionary): Content | undefined {
  const parts = entriesOf(value);
  const json: unknown = typeof value.toJSON === 'function' ? value.toJSON() : undefined;
  // JSON that is another instance of the class would lead on without end.
  if (json !== undefined && !(isObject(json) && json.toJSON === value.toJSON))
    return ['json', [classOf(value), json, ...parts]];
  if (!isRecordLike(value)) return undefined;
  if (parts.length > 0 && !hasPrivateState(value)) return ['', parts];
  const text = typeof value.toString === 'function' ? String(value) : '[object ';
  return text.startsWith('[object ') ? undefined : ['text', [classOf(value), text, ...parts]];
}

/** `undefined` for an object whose content cannot be seen: it equals only itself. */
function contentOf(value: Dictionary): Content | undefined {
  if (Array.isArray(value)) return ['array', value];
  if (isAnyDate(value)) return ['date', [value.getTime()]];
  if (isSet(value)) return ['set', [...value], true];
  if (isMap(value)) return ['map', [...value], true];
  if (isByteArray(value)) return ['bytes', piecesOf(value).map((piece) => String.fromCharCode(...piece))];
  if (isWrapped(value)) return ['secret', [value.reveal()]];
  if (isPlainObject(value)) return ['', entriesOf(value)];
  return declaredFieldsOf(value) ? ['', entriesOf(stateOf(value, true))] : foreignContentOf(value);
}

/**
 * Makes a function that gives values of equal content the same short key, and reads each object once.
 * A reference that closes a cycle counts by identity.
 */
export function contentKeys(): (value: unknown) => string {
  const numbers = new Map<string, number>();
  const keys = new Map<unknown, string>();

  function shorten(key: string): string {
    if (key.length <= LONGEST_KEY) return key;
    let short = '#';
    for (const piece of piecesOf(key)) {
      const text = `${short} ${piece}`;
      if (!numbers.has(text)) numbers.set(text, numbers.size);
      short = `#${numbers.get(text)}`;
    }
    return short;
  }

  function keyOf(value: unknown): string {
    if (typeof value === 'string') return shorten(`${value.length}"${value}`);
    if (typeof value === 'bigint') return shorten(`${value.toString(16)}n`);
    if (!value || value === true || typeof value === 'number') return String(value);
    if (!keys.has(value)) keys.set(value, `@${keys.size}`);
    return keys.get(value)!;
  }

  // A stack of its own, since input can nest deeper than the call stack.
  const stack: { value: object; content: Content; next: number }[] = [];

  function enter(value: unknown): void {
    if (!isObject(value) || keys.has(value)) return;
    // Until all its parts are read, the object goes by its identity.
    keyOf(value);
    const content = contentOf(value);
    if (content) stack.push({ value, content, next: 0 });
  }

  return (root) => {
    enter(root);
    for (let frame; (frame = stack.at(-1));) {
      const [kind, parts, unordered] = frame.content;
      if (frame.next < parts.length) {
        enter(parts[frame.next++]);
        continue;
      }
      stack.pop();
      const partKeys: string[] = [];
      for (const part of parts) partKeys.push(keyOf(part));
      keys.set(frame.value, shorten(`${kind}(${(unordered ? partKeys.sort() : partKeys).join()})`));
    }
    return keyOf(root);
  };
}

/** SameValueZero for primitives, and content for objects. */
export function sameContent(first: unknown, second: unknown): boolean {
  if (first === second) return true;
  if (!isObject(first) || !isObject(second)) return Object.is(first, second);
  const keyOf = contentKeys();
  return keyOf(first) === keyOf(second);
}
