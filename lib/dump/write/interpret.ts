import { readKey, setOwn, type Dictionary } from '../../support/objects';
import type { Filter } from '../filter';
import { isVisible, within, type Trail } from '../refusal';
import type { Style } from '../style';
import { sentFieldsOf, type Entry } from './entries';
import { writeValue } from './write-value';

/** Adds the entries to `output`, and returns that. */
export function writeEntries(
  entries: readonly Entry[],
  style: Style,
  output: Dictionary,
  object: Dictionary,
  filter: Filter | undefined,
  trail: Trail,
  depth: number,
): Dictionary {
  const sent = style.excludeUnset ? sentFieldsOf(object) : undefined;
  for (const { name, key, place, read, write = writeValue, visibleTo, mustBeSent } of entries) {
    const inner = filter?.at(name);
    // An entry that is left out is not read, since that may run a getter.
    if (inner === false || (visibleTo && !isVisible(visibleTo, trail)) || (mustBeSent && sent?.has(name) === false))
      continue;
    try {
      const written = write(read ? read(object) : readKey(object, name), place, object, inner, trail, depth + 1);
      if (written !== undefined && (written !== null || !style.excludeNull)) setOwn(output, key, written);
    } catch (error) {
      throw within(error, object, name);
    }
  }
  return output;
}
