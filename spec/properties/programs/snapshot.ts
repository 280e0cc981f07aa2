import { types } from 'node:util';

/** The names of the getters that a class and its ancestors declare. */
function gettersOf(value: object): string[] {
  const names = new Set<string>();
  for (
    let holder = Object.getPrototypeOf(value);
    holder && Object.getPrototypeOf(holder);
    holder = Object.getPrototypeOf(holder)
  ) {
    for (const name of Object.getOwnPropertyNames(holder)) {
      if (Object.getOwnPropertyDescriptor(holder, name)!.set && !Object.hasOwn(value, name)) names.add(name);
    }
  }
  return [...names];
}

function read(value: any, key: string) {
  try {
    return value[key];
  } catch {
    return '(unreadable)';
  }
}

/** All that a user can see of a value, as text: classes, key order, accessors, what secrets hold and what is frozen. */
export function snapshot(value: any, above: unknown[] = []): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return `(function ${value.name})`;
  if (typeof value !== 'object' || value === null) return Object.is(value, -0) ? '-0' : String(value);
  if (above.includes(value)) return '(cycle)';
  const inner = (part: unknown) => snapshot(part, [...above, value]);
  const name = Object.getPrototypeOf(value)?.constructor?.name ?? '(no prototype)';
  if (types.isDate(value)) return `Date(${value.getTime()})`;
  if (name === 'URL') return `URL(${read(value, 'href')})`;
  if (name === 'Secret') return `Secret(${inner(value.reveal())})`;
  if (types.isSet(value) || types.isMap(value) || types.isUint8Array(value)) return `${name}${inner([...value])}`;
  const frozen = Object.isFrozen(value) ? 'frozen ' : '';
  if (Array.isArray(value)) return `${frozen}[${value.map(inner).join(', ')}]`;
  const listed = Object.keys(value);
  // Keys that are not listed have no order that a user could rely on.
  const hidden = [...Object.getOwnPropertyNames(value), ...gettersOf(value)]
    .filter((key) => !listed.includes(key))
    .sort();
  const parts = [...listed, ...hidden].map(
    (key) => `${listed.includes(key) ? key : `(${key})`}: ${inner(read(value, key))}`,
  );
  return `${frozen}${name === 'Object' ? '' : `${name} `}{${parts.join(', ')}}`;
}
