// Runs the compiled examples that the arguments name, in one process, and writes what each did to outcomes.json.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { configure } from 'classvalid';

/** A literal cannot say which class an object has, and leaves out the keys that hold `undefined`. */
function asLiteral(value) {
  if (Array.isArray(value)) return value.map(asLiteral);
  if (value instanceof Set) return new Set([...value].map(asLiteral));
  if (value instanceof Map) return new Map([...value].map(asLiteral));
  if (Object.prototype.toString.call(value) !== '[object Object]') return value;
  const entries = Object.entries(value).filter(([, item]) => item !== undefined);
  return Object.fromEntries(entries.map(([key, item]) => [key, asLiteral(item)]));
}

const outcomes = {};
for (const file of process.argv.slice(2)) {
  const held = new Set();
  globalThis.stated = {
    equals(id, actual, expected) {
      assert.deepEqual(asLiteral(actual), asLiteral(expected));
      held.add(id);
    },
    threw(id, error, text) {
      if (!`${error.name}: ${error.message}`.includes(text)) throw error;
      held.add(id);
    },
  };
  try {
    await import(pathToFileURL(file));
    outcomes[file] = { claimsHeld: held.size };
  } catch (error) {
    outcomes[file] = { error: `${error.name}: ${error.message}` };
  }
  configure({ jit: undefined, messages: undefined, limits: undefined, onFailure: undefined });
}
writeFileSync('outcomes.json', JSON.stringify(outcomes));
