import { code, type Code } from '../../codegen/code';
import { setOwn } from '../../support/objects';
import { leavesChoice, mayBeTransformed } from '../places/expectations';
import type { Place } from '../places/place';
import { within } from '../refusal';
import { writeDate } from './leaves';
import { writeValue } from './write-value';

// Shortcuts for the values that a place expects. Each does what `writeValue` would, and all else goes there.
// `level` counts the collections around the value in its field, and `filter0`, `filter1`… hold the filter at each.

/** Whether a collection's parts go by this place, whatever a parse has noted on the collection. */
const isSettled = (place: Place): boolean => !leavesChoice(place) && !mayBeTransformed(place);

/** Nothing is decided here: an object takes the writer that `findWriter` gave the last one of its kind. */
function emitClass(place: Place, value: Code, level: number): Code {
  const [key] = place.tagKeys;
  const tag = key === undefined ? code`undefined` : code`${value}[${key}]`;
  return code`{
    const writer = ${place.known}.find(${value}.constructor, ${tag});
    if (writer !== undefined) {
      ${value} = writer(${value}, filter${level}, trail, depth + ${level + 1});
      break done${level};
    }
  }`;
}

function emitList(place: Place, list: Code, level: number): Code {
  const [element, index, output] = [code`element${level}`, code`index${level}`, code`output${level}`];
  const inner = code`filter${level + 1}`;
  const emitElement = (slot: number): Code => emitValue(place.element(slot), element, level + 1);
  const slots = Array.from(
    { length: place.slots },
    (_, slot) => code`if (${index} === ${slot}) { ${emitElement(slot)} } else`,
  );
  return code`if (Array.isArray(${list})) {
    const ${output} = new Array(${list}.length);
    let ${index} = 0, length = 0;
    try {
      for (; ${index} < ${list}.length; ${index}++) {
        const ${inner} = filter${level} === undefined ? undefined : filter${level}.at(${index});
        if (${inner} === false) continue;
        let ${element} = ${list}[${index}];
        ${slots} { ${emitElement(place.slots)} }
        ${output}[length++] = ${element};
      }
    } catch (error) {
      throw ${within}(error, ${list}, ${index});
    }
    if (length !== ${output}.length) ${output}.length = length;
    ${list} = ${output};
    break done${level};
  }`;
}

function emitRecord(place: Place, record: Code, level: number): Code {
  const [element, key, output] = [code`element${level}`, code`key${level}`, code`output${level}`];
  const inner = code`filter${level + 1}`;
  return code`if (Object.getPrototypeOf(${record}) === Object.prototype) {
    const ${output} = {};
    for (const ${key} in ${record}) {
      if (!Object.prototype.hasOwnProperty.call(${record}, ${key})) continue;
      const ${inner} = filter${level} === undefined ? undefined : filter${level}.at(${key});
      if (${inner} === false) continue;
      let ${element} = ${record}[${key}];
      try {
        ${emitValue(place.values(), element, level + 1)}
      } catch (error) {
        throw ${within}(error, ${record}, ${key});
      }
      if (${element} === undefined) continue;
      if (${output}[${key}] === undefined) ${output}[${key}] = ${element};
      else ${setOwn}(${output}, ${key}, ${element});
    }
    ${record} = ${output};
    break done${level};
  }`;
}

/** Statements that replace the variable `value` with what is written for it. */
export function emitValue(place: Place, value: Code, level: number): Code {
  const { style, leaves, around } = place;
  const general = code`${value} = ${writeValue}(${value}, ${place}, object, filter${level}, trail, depth + ${level + 1});`;
  const hasClass = place.structures.some(({ layout }) => layout.classes);
  const mayBeDate = leaves.some(({ type }) => type?.test(new Date(0)));
  const secrets = style.revealSecrets ? [] : place.secrets;
  if (place.encoders.length > 0) return general;
  // A draft takes the text of a secret for what it is, and may need to change the form of any object.
  if (style.isDraft)
    return place.secrets.length > 0
      ? general
      : code`if (typeof ${value} === 'object' || typeof ${value} === 'bigint') ${general}`;
  // A secret that the rules are sure of masks any value. Others mask only text and bytes.
  if (secrets.some(({ setting }) => !setting.isOptional)) return general;
  return code`done${level}: if (typeof ${value} === 'object') {
    if (${value} === null) break done${level};
    ${hasClass && emitClass(place, value, level)}
    ${isSettled(place) && place.describes('sequence') && emitList(place, value, level)}
    ${isSettled(place) && place.describes('keyed') && !around.isGuarded && !hasClass && emitRecord(place, value, level)}
    ${mayBeDate && code`if (${value} instanceof Date) { ${value} = ${writeDate}(${value}, ${style}); break done${level}; }`}
    ${general}
  }
  ${secrets.length > 0 && code`else if (typeof ${value} === 'string') ${general}`}
  ${style.json && code`else if (typeof ${value} === 'bigint') ${general}`}`;
}
