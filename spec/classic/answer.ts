/** All that a client, a handler or an exception filter could see of one call of a pipe. */
export interface Answer {
  outcome: 'accepted' | 'refused' | 'crashed';
  status?: number;
  content: unknown;
}

/** Tells apart classes, missing keys, `undefined`, gaps, and the order of keys. */
export function shown(value: any, around: unknown[] = []): unknown {
  if (typeof value === 'function') return `function ${value.name}`;
  if (typeof value !== 'object' || value === null)
    return `${typeof value} ${Object.is(value, -0) ? '-0' : String(value)}`;
  if (around.includes(value)) return `cycle ${around.indexOf(value)}`;
  const inner = (part: unknown) => shown(part, [...around, value]);
  const name = Object.getPrototypeOf(value)?.constructor?.name;
  if (value instanceof Date) return `Date ${value.getTime()}`;
  const members = value instanceof Set || value instanceof Map ? [[...value].map(inner)] : [];
  const length = Array.isArray(value) ? [value.length] : [];
  return [name, ...length, ...members, ...Object.entries(value).map(([key, part]) => [key, inner(part)])];
}

export async function answerOf(call: () => unknown): Promise<Answer> {
  try {
    return { outcome: 'accepted', content: shown(await call()) };
  } catch (error: any) {
    if (error?.getStatus) return { outcome: 'refused', status: error.getStatus(), content: shown(error.getResponse()) };
    // The engine's own sentence names a variable of the code that crashed, and no client sees it.
    return { outcome: 'crashed', content: error instanceof TypeError ? 'TypeError' : String(error) };
  }
}
