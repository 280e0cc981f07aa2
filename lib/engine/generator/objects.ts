import { code, compile, type Code } from '../../codegen/code';
import { FAILED } from '../../rules/core/definition';
import { isInherited, readKey } from '../../support/objects';
import { checkObject, contextOf, finishObject, writesBack } from '../check-object';
import { trimmed } from '../content';
import type { Build, FieldNode, ObjectNode } from '../nodes';
import { fillMissing, fillNull, readField } from '../read-field';
import { hasOnlyKnownKeys, readUnknownKeys } from '../unknown-keys';
import { buildChain, checkChain, isPresent } from './chains';
import { canScreen, screenChain } from './screening';

// Generated code takes the common road itself, and hands anything unusual to the interpreter's functions.

const read = (source: Code, key: string): Code =>
  isInherited(key) ? code`${readKey}(${source}, ${key})` : code`${source}[${key}]`;

const isOrdinary = ({ keys, access, plan, chain }: FieldNode): boolean =>
  keys.length === 1 && access === 'data' && !plan.options.before && !chain.isEmpty;

/** The variable that holds a field's value. */
const valueOf = ({ fields }: ObjectNode, field: FieldNode): Code => code`value${fields.indexOf(field)}`;

function buildField(node: ObjectNode, field: FieldNode, screens: boolean): Code {
  const { name, label, keys, chain } = field;
  const value = valueOf(node, field);
  const readBack = screens && code`${value} = ${read(code`instance`, name)};`;
  if (!isOrdinary(field)) {
    return code`
      let ${value};
      ${keys.map((key) => code`if (${read(code`input`, key)} !== undefined) unread--;`)}
      ${readField}(${node}, ${field}, input, instance, run, depth);
      ${readBack}`;
  }
  const hasWork = !!field.unsent || field.plan.options.default !== undefined;
  return code`
    let ${value} = ${read(code`input`, label)};
    if (${value} === undefined) {
      ${!hasWork && code`if (instance[${name}] !== undefined)`} {
        ${fillMissing}(${node}, ${field}, instance, run, depth);
        hasDefault = true;
        ${readBack}
      }
    } else {
      unread--;
      if (${value} === null) ${fillNull}(${node}, ${field}, instance, run);
      else {
        ${buildChain(chain, { value, key: label, level: 0 })}
        instance[${name}] = ${value};
      }
    }`;
}

function screenField(field: FieldNode, value: Code): Code {
  const { name, chain, unsent } = field;
  // A default is not trimmed.
  const isTrimmed = isOrdinary(field) && chain.build === trimmed ? code`!hasDefault` : undefined;
  return code`${!!unsent && code`if (${value} !== undefined)`} { ${screenChain(chain, { value, key: name, level: 0, isTrimmed })} }`;
}

const screenObject = (node: ObjectNode): Code => code`
  screen: if (run.call.isSure) {
    const context = instance;
    ${node.fields.map((field) => screenField(field, valueOf(node, field)))}
    return instance;
  }
  run.call.isSure = false;`;

export function generateBuild(node: ObjectNode): Build | undefined {
  if (node.before.length > 0 || node.hooks) return undefined;
  const screens = canScreen(node);
  // Counting the keys is much faster than looking each one up.
  const counts = node.extra !== 'ignore';
  return compile(code`function (input, run, depth) {
    if (input.constructor !== Object) return ${node.build}(input, run, depth);
    run.enter(depth);
    let unread = 0;
    let hasDefault = false;
    ${counts && code`for (const key in input) unread++;`}
    const instance = new ${node.model}();
    ${node.fields.map((field) => buildField(node, field, screens))}
    ${counts && code`if (unread !== 0) ${readUnknownKeys}(${node}, input, instance, run, depth);`}
    ${screens && screenObject(node)}
    return instance;
  }`);
}

function checkField(field: FieldNode, value: Code, listsFailures: boolean): Code {
  const spot = { value, key: field.label, level: 0 };
  const onFailure = code`
    if (run.room <= 0) return ${FAILED};
    ${listsFailures ? code`(failed ??= []).push(${field.name});` : code`failed = true;`}
    ${writesBack(field) && code`${value} = ${FAILED};`}
    break field;`;
  return code`field: {
    ${!!field.unsent && code`if (${value} === undefined) { ${checkChain(field.unsent, spot, onFailure)} break field; }`}
    ${checkChain(field.chain, spot, onFailure)}
  }`;
}

const writeBack = ({ name }: FieldNode, value: Code): Code =>
  code`if (${value} !== ${FAILED} && ${value} !== ${read(code`object`, name)}) object[${name}] = ${value};`;

export function generateCheck(node: ObjectNode): ObjectNode['check'] {
  const { fields, mode } = node;
  const looksWrong = (field: FieldNode, value = valueOf(node, field)): Code =>
    code`|| (${isPresent(value)} && ${field.chain.view}(${value}, run) !== ${value})`;
  const findUnknownKeys = code`
    for (const key in object) {
      if (false ${fields.map(({ name }) => code`|| key === ${name}`)}) continue;
      isClean = ${hasOnlyKnownKeys}(${node}, object, run, depth);
      break;
    }`;
  const finishes = node.needsFinish;
  return compile(code`function (object, run, depth) {
    ${mode.parsing && code`if (run.call.notes?.has(object)) return ${checkObject}(${node}, object, run, depth);`}
    run.enter(depth);
    ${fields.map((field) => code`let ${valueOf(node, field)} = ${read(code`object`, field.name)};`)}
    const context = false ${node.watched.map((field) => looksWrong(field))} ? ${contextOf}(${node}, object, run) : object;
    let failed;
    let isClean = true;
    ${fields.map((field) => checkField(field, valueOf(node, field), finishes))}
    ${fields.filter(writesBack).map((field) => writeBack(field, valueOf(node, field)))}
    ${!mode.parsing && node.extra === 'forbid' && findUnknownKeys}
    return ${finishes ? code`${finishObject}(${node}, object, failed, isClean, run, depth)` : code`failed || !isClean ? ${FAILED} : object`};
  }`);
}
