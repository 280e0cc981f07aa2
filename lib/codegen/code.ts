import { once } from '../support/objects';

// A rule from another copy of the package brings code of that copy's making.
const SOURCE = /* @__PURE__ */ Symbol.for('classvalid.source');

/** Source text with holes. Only the `code` tag makes one, so no other string can ever be run. */
export interface Code {
  readonly [SOURCE]: readonly string[];
  readonly holes: readonly unknown[];
}

/**
 * In a hole, `Code` and lists of it are spliced in, a string is quoted, a number is written out, and `false` is
 * nothing. Any other value reaches the generated function by reference.
 */
export const code = (source: TemplateStringsArray, ...holes: unknown[]): Code => ({ [SOURCE]: source, holes });

export const isEvalAllowed = once(() => {
  try {
    return new Function('return true')() as boolean;
  } catch {
    return false;
  }
});

let compiled = 0;

/** Evaluates an expression. */
export function compile<T>(expression: Code): T {
  const references = new Map<unknown, string>();
  const write = (hole: unknown): string => {
    const source = (hole as Partial<Code> | undefined)?.[SOURCE];
    if (source) return source.map((text, at) => (at > 0 ? write((hole as Code).holes[at - 1]) : '') + text).join('');
    if (Array.isArray(hole)) return hole.map(write).join('\n');
    if (hole === false) return '';
    if (typeof hole === 'string' || typeof hole === 'number') return JSON.stringify(hole);
    if (!references.has(hole)) references.set(hole, `$${references.size}`);
    return references.get(hole)!;
  };
  const body = write(expression);
  // V8 gives equal sources one set of type feedback, which would make look-alike classes slow each other down.
  const source = `'use strict'; ${compiled++}; return (${body});`;
  return new Function([...references.values()].join(), source)(...references.keys()) as T;
}
