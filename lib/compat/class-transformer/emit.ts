import { code, compile, type Code } from '../../codegen/code';
import { emitRead, newName, UNSURE, type Build, type ObjectNode, type Run } from '../../engine';
import { isObject, isPlainObject, type Dictionary } from '../../support/objects';
import { newDraft } from './draft';
import { Unconverted } from './failure';
import { buildFromDraft } from './input';
import type { ClassReading, Property } from './properties';
import type { Reader } from './reader';
import { SCALAR_TYPES } from './scalars';
import { transform } from './transforms';
import { DYNAMIC, type Typing } from './typing';

// Generated code reads a plain object whose fields come under their preferred keys. All else goes to the `Reader`.

const INPUT = code`input`;

const typingOf = ({ typing, isTypeImplied }: Property): Typing | undefined => (isTypeImplied ? undefined : typing);

const converts = (property: Property): boolean => !!typingOf(property) || property.transforms.length > 0;

const isUntouched = (property: Property): boolean =>
  property.selected !== 'never' &&
  !converts(property) &&
  property.accepted.join() === (property.field?.keys ?? [property.name]).join();

export const changesPlain = ({ others, properties }: ClassReading): boolean =>
  others !== 'kept' || !properties.every(isUntouched);

/** Replaces `value` by what the property's `@Type` and `@Transform` make of it. */
function emitConversion(reader: Reader, property: Property, value: Code): Code {
  const typing = typingOf(property);
  const read = typing && SCALAR_TYPES.get(typing.type);
  return code`run.path[depth] = ${property.accepted[0]};
    if (${isObject}(${value})) ${value} = ${reader}.apply(${property}, ${typing ?? code`undefined`}, showing, run, depth);
    else {
      ${!!read && code`if (${value} !== undefined && ${value} !== null) ${value} = ${read}(${value});`}
      ${property.transforms.length > 0 && code`${value} = ${transform}(${property}, ${value}, showing, run, depth);`}
    }
    if (typeof ${value} === 'object' && ${value} instanceof ${Unconverted}) hasFailed = true;`;
}

/** Builds an object some of whose values are `Unconverted`, without running any of the user's functions again. */
function buildFailed(node: ObjectNode, read: Dictionary, run: Run, depth: number): unknown {
  const draft = newDraft(node.model, undefined, read);
  for (const { name, keys } of node.fields) {
    const value = keys.length > 0 && Object.hasOwn(read, keys[0]!) ? read[keys[0]!] : undefined;
    if (value instanceof Unconverted) draft.failures.set(name, value.issue);
    else draft.values.set(name, value);
  }
  return buildFromDraft(node, draft, run, depth);
}

function emitReading(reader: Reader, reading: ClassReading, node: ObjectNode, next: Build, otherwise: Code): Code {
  const { properties, others } = reading;
  const targetOf = ({ name }: Property): string | undefined =>
    node.fields.find((field) => field.name === name)?.keys[0];
  const tags = node.fields.filter(({ name }) => !properties.some((property) => property.name === name));
  const usual = [
    ...properties.filter((property) => targetOf(property) !== undefined),
    ...tags.map(({ name }): Property => ({ ...reading.other(name), selected: 'sent', typing: undefined })),
  ];
  const isTag = ({ name, accepted }: Property): boolean =>
    !!node.tag?.keys.some((key) => [name, ...accepted].includes(key));
  const isUnusual = (property: Property): boolean =>
    typingOf(property)?.type === DYNAMIC ||
    (property.selected === 'never'
      ? isTag(property)
      : property.selected === 'always' && converts(property) && !usual.includes(property));
  if (properties.some(isUnusual)) return otherwise;

  const preferred = usual.map(({ accepted }) => accepted[0]!);
  const rareKeys = properties
    .flatMap(({ key, accepted }) => [key, ...accepted])
    .filter((key) => !preferred.includes(key));
  const seesOthers = node.extra !== 'ignore' || !!node.before || node.fields.some(({ plan }) => plan.options.before);
  const shows = usual.some(({ transforms }) => transforms.length > 0);
  const values = usual.map(newName);
  const forUsual = (emit: (property: Property, value: Code) => Code | false): (Code | false)[] =>
    usual.map((property, index) => emit(property, values[index]!));
  const emitProperty = (property: Property, value: Code): Code | false =>
    property.selected !== 'never' &&
    code`${property.selected === 'sent' && code`if (${value} !== undefined)`} {
      ${shows && code`${value} = ${emitRead(code`obj`, property.key)};`}
      ${converts(property) && emitConversion(reader, property, value)}
      if (${value} !== undefined) read[${targetOf(property)}] = ${value};
    }`;
  const isMoved = ({ key, accepted }: Property): boolean => key !== accepted[0];
  return code`
    let unread = 0, hasFailed = false;
    for (const key in input) unread++;
    ${forUsual(({ accepted }, value) => code`let ${value} = ${emitRead(INPUT, accepted[0]!)}; if (${value} !== undefined) unread--;`)}
    if (unread !== 0 && (${others !== 'dropped' && seesOthers ? code`true` : code`false`}
      ${rareKeys.map((key) => code`|| ${emitRead(INPUT, key)} !== undefined`)})) ${otherwise}
    run.enter(depth);
    const read = {}, obj = ${shows || usual.some((property) => converts(property) && isMoved(property)) ? code`{ ...input }` : INPUT};
    ${forUsual((property, value) => (shows || converts(property)) && isMoved(property) && code`if (${value} !== undefined) obj[${property.key}] = ${value};`)}
    const showing = { source: input, obj, isShallow: unread !== 0 ${forUsual((_, value) => code`|| ${isObject}(${value})`)} };
    ${forUsual(emitProperty)}
    if (hasFailed) { ${UNSURE} return ${buildFailed}(${node}, read, run, depth); }
    return ${next}(read, run, depth);`;
}

/** @param next Builds the class from input that its decorators have been applied to. */
export function generateIntake(reader: Reader, node: ObjectNode, next: Build, interpreted: Build): Build {
  const reading = reader.readingOf(node.model);
  const otherwise = code`{ ${UNSURE} return ${interpreted}(input, run, depth); }`;
  return compile(code`function (input, run, depth) {
    if (input.constructor !== Object && !${isPlainObject}(input)) ${otherwise}
    ${!changesPlain(reading) ? code`return ${next}(input, run, depth);` : emitReading(reader, reading, node, next, otherwise)}
  }`);
}
