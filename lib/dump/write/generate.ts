import { code, compile, type Code } from '../../codegen/code';
import { isInherited, readKey, setOwn } from '../../support/objects';
import { isVisible, UNWATCHED_DEPTH, within, type Trail } from '../refusal';
import type { ClassWriter, Style } from '../style';
import { sentFieldsOf, type Entry } from './entries';
import { emitValue } from './generate-value';

// The compiled twin of `writeEntries`.

const valueOf = (index: number): Code => code`value${index}`;

function emitRead({ name, read }: Entry): Code {
  if (read) return code`${read}(object)`;
  return isInherited(name) ? code`${readKey}(object, ${name})` : code`object[${name}]`;
}

function emitEntry(entry: Entry, index: number): Code {
  const { name, place, write, visibleTo, mustBeSent } = entry;
  const value = valueOf(index);
  const written = write
    ? code`${value} = ${write}(${value}, ${place}, object, filter0, trail, depth + 1);`
    : emitValue(place, value, 0);
  const isShown = !!visibleTo && code`&& ${(trail: Trail) => isVisible(visibleTo, trail)}(trail)`;
  return code`{
    const filter0 = filters === undefined ? undefined : filters[${index}];
    if (filter0 !== false ${isShown} ${!!mustBeSent && code`&& (sent === undefined || sent.has(${name}))`}) {
      at = ${index};
      ${value} = ${emitRead(entry)};
      ${written}
    }
  }`;
}

function emitOutput(entries: readonly Entry[], { excludeNull }: Style): Code {
  const isKept = (index: number): Code =>
    code`${valueOf(index)} !== undefined ${excludeNull && code`&& ${valueOf(index)} !== null`}`;
  const store = ({ key }: Entry, index: number): Code =>
    isInherited(key) ? code`${setOwn}(output, ${key}, ${valueOf(index)});` : code`output[${key}] = ${valueOf(index)};`;
  // A literal is made in one step, but would take `__proto__` for the prototype.
  const whole = code`
    if (true ${entries.map((_, index) => code`&& ${isKept(index)}`)}) {
      return { ${entries.map(({ key }, index) => code`${key}: ${valueOf(index)},`)} };
    }`;
  return code`
    ${!entries.some(({ key }) => isInherited(key)) && whole}
    const output = {};
    ${entries.map((entry, index) => code`if (${isKept(index)}) ${store(entry, index)}`)}
    return output;`;
}

/**
 * @param interpreted Takes over at a depth where cycles are looked for.
 * @param detour Gives another writer for an object that needs one.
 */
export function generateWriter(
  entries: readonly Entry[],
  style: Style,
  interpreted: ClassWriter,
  detour: ((object: object) => ClassWriter | undefined) | undefined,
): ClassWriter {
  const names = entries.map(({ name }) => name);
  const emitDetour = code`
    const other = ${detour}(object);
    if (other !== undefined) return other(object, filter, trail, depth);`;
  // A list in a hole would be spliced in, so the names come in a wrapper.
  return compile(code`((names) => function (object, filter, trail, depth) {
    if (depth > ${UNWATCHED_DEPTH}) return ${interpreted}(object, filter, trail, depth);
    ${!!detour && emitDetour}
    const filters = filter === undefined ? undefined : filter.atEach(names);
    ${style.excludeUnset && code`const sent = ${sentFieldsOf}(object);`}
    let at = 0 ${entries.map((_, index) => code`, ${valueOf(index)}`)};
    try {
      ${entries.map(emitEntry)}
    } catch (error) {
      throw ${within}(error, object, names[at]);
    }
    ${emitOutput(entries, style)}
  })(${{ names }}.names)`);
}
