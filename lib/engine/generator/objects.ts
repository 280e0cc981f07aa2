import { FAILED } from '../../rules/definition';
import { checkObject, contextOf, finishObject, needsFinish, writesBack } from '../check-object';
import type { Build, FieldNode, ObjectNode } from '../nodes';
import { fillMissing, fillNull, isInherited, readField, readKey } from '../read-field';
import { hasOnlyKnownKeys, readUnknownKeys } from '../unknown-keys';
import { buildChain, checkChain, isPresent } from './chains';
import { code, compile, type Code } from './code';

// Generated code takes the common road itself, and hands anything unusual to the interpreter's functions.

const read = (source: Code, key: string): Code =>
  isInherited(key) ? code`${readKey}(${source}, ${key})` : code`${source}[${key}]`;

const isOrdinary = ({ keys, access, plan, chain }: FieldNode): boolean =>
  keys.length === 1 && access === 'data' && !plan.options.before && !chain.isEmpty;

function buildField(node: ObjectNode, field: FieldNode): Code {
  const { name, label, keys, chain } = field;
  if (!isOrdinary(field)) {
    return code`
      ${keys.map((key) => code`if (${read(code`input`, key)} !== undefined) sent++;`)}
      ${readField}(${node}, ${field}, input, instance, run, depth);`;
  }
  const hasWork = !!field.unsent || field.plan.options.default !== undefined;
  return code`{
    let value = ${read(code`input`, label)};
    if (value === undefined) {
      ${!hasWork && code`if (instance[${name}] !== undefined)`} ${fillMissing}(${node}, ${field}, instance, run, depth);
    } else {
      sent++;
      if (value === null) ${fillNull}(${node}, ${field}, instance, run);
      else {
        ${buildChain(chain, { value: code`value`, key: label, level: 0 })}
        instance[${name}] = value;
      }
    }
  }`;
}

export function generateBuild(node: ObjectNode): Build | undefined {
  if (node.before.length > 0 || node.hooks) return undefined;
  // Counting the keys is much faster than looking each one up.
  const findUnknownKeys = code`
    for (const key in input) sent--;
    if (sent !== 0) ${readUnknownKeys}(${node}, input, instance, run, depth);`;
  return compile(code`function (input, run, depth) {
    if (input.constructor !== Object) return ${node.build}(input, run, depth);
    run.enter(depth);
    const instance = new ${node.model}();
    let sent = 0;
    ${node.fields.map((field) => buildField(node, field))}
    ${node.extra !== 'ignore' && findUnknownKeys}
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
  const valueOf = (field: FieldNode): Code => code`value${fields.indexOf(field)}`;
  const looksWrong = (field: FieldNode, value = valueOf(field)): Code =>
    code`|| (${isPresent(value)} && ${field.chain.view}(${value}, run) !== ${value})`;
  const findUnknownKeys = code`
    for (const key in object) {
      if (false ${fields.map(({ name }) => code`|| key === ${name}`)}) continue;
      isClean = ${hasOnlyKnownKeys}(${node}, object, run, depth);
      break;
    }`;
  const finishes = needsFinish(node);
  return compile(code`function (object, run, depth) {
    ${mode.parsing && code`if (run.call.notes?.has(object)) return ${checkObject}(${node}, object, run, depth);`}
    run.enter(depth);
    ${fields.map((field) => code`let ${valueOf(field)} = ${read(code`object`, field.name)};`)}
    const context = false ${node.watched.map((field) => looksWrong(field))} ? ${contextOf}(${node}, object, run) : object;
    let failed;
    let isClean = true;
    ${fields.map((field) => checkField(field, valueOf(field), finishes))}
    ${fields.filter(writesBack).map((field) => writeBack(field, valueOf(field)))}
    ${!mode.parsing && node.extra === 'forbid' && findUnknownKeys}
    return ${finishes ? code`${finishObject}(${node}, object, failed, isClean, run, depth)` : code`failed || !isClean ? ${FAILED} : object`};
  }`);
}
