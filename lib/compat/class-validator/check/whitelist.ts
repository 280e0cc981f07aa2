import type { Dictionary } from '../../../support/objects';
import type { Call } from './call';
import type { Objection } from './objections';

/** class-validator looks a key up in a plain object, where it takes `constructor` and its like for a list of rules. */
function passesForKnown(key: string): boolean {
  const inherited = (Object.prototype as Dictionary<{ readonly length?: number }>)[key];
  return !!inherited && inherited.length !== 0;
}

/** Deletes the keys that have no rule, the class's own undecorated state too, or objects to each. */
export function applyWhitelist(holder: object, known: ReadonlySet<string>, call: Call, objections: Objection[]): void {
  const values = holder as Dictionary;
  for (const key of Object.keys(holder)) {
    if (known.has(key) || passesForKnown(key)) continue;
    if (call.settings.forbidNonWhitelisted) objections.push({ kind: 'unknownKey', holder, key, value: values[key] });
    else delete values[key];
  }
}
