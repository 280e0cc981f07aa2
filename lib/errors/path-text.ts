/**
 * One step of an issue's path: a key, or the index of an element.
 *
 * @category Errors
 */
export type PathKey = string | number;

const ROOT = '_root';
const LONGEST_PATH = 300;
const HEAD = 200;
const TAIL = 80;

// The issues of one call share their long keys, so the digest goes on from where the last path had the same keys.
let lastKeys: readonly PathKey[] = [];
const digests = [0x811c9dc5];

/** FNV-1a of the whole path, so that two paths that are cut alike still differ. */
function digestOf(path: readonly PathKey[]): string {
  let isShared = true;
  path.forEach((key, depth) => {
    if ((isShared &&= key === lastKeys[depth])) return;
    const text = String(key);
    let digest = Math.imul(digests[depth]! ^ text.length, 0x1000193);
    for (let at = 0; at < text.length; at++) digest = Math.imul(digest ^ text.charCodeAt(at), 0x1000193);
    digests[depth + 1] = digest;
  });
  lastKeys = [...path];
  return (digests[path.length]! >>> 0).toString(36);
}

/** Whether the path is too long to be written whole. Keys come from input, and every issue under one repeats it. */
export function isLongPath(path: readonly PathKey[]): boolean {
  let length = path.length - 1;
  for (const key of path) length += typeof key === 'string' ? key.length : String(key).length;
  return length > LONGEST_PATH;
}

/** The path as text, such as `items.2.quantity`. The middle of a long one gives way to a digest. */
export function pathToKey(path: readonly PathKey[]): string {
  if (!isLongPath(path)) return path.length === 0 ? ROOT : path.join('.');
  const keys = path.map(String);
  const head = keys.map((key) => key.slice(0, HEAD)).join('.');
  const tail = keys.map((key) => key.slice(-TAIL)).join('.');
  // A cut may leave half of a surrogate pair.
  return `${head.slice(0, HEAD)}…${digestOf(path)}…${tail.slice(-TAIL)}`.replace(/\p{Cs}/gu, '');
}

export const keyToPath = (key: string): PathKey[] =>
  key === ROOT ? [] : key.split('.').map((part) => (/^(0|[1-9]\d{0,14})$/.test(part) ? Number(part) : part));
