import { code, compile, type Code } from '../../codegen/code';
import { FAILED } from '../../rules/core/definition';
import { checkObject } from '../interpret/check-object';
import { contextOf } from '../interpret/context';
import { afterOf, finishObject, markParsed } from '../interpret/finish';
import { isNamed } from '../interpret/named-paths';
import { hookResult } from '../interpret/read-field';
import { hasOnlyKnownKeys } from '../interpret/unknown-keys';
import type { CheckObject, FieldNode, ObjectNode } from '../runtime/nodes';
import type { EmitContext } from '../runtime/steps';
import { emitSteps, FAIL } from './chain';
import { emitRead, isPresent, newName } from './variables';

const OBJECT = code`object`;

/** Writes something for each of these fields. */
export type ForFields = (emit: (field: FieldNode, at: EmitContext) => Code | false) => (Code | false)[];

function emitInOrder(node: ObjectNode, forFields: ForFields): Code {
  const marked = node.needsMarking ? code`${markParsed}(${node}, object, run)` : OBJECT;
  const check = ({ name, chain, ifMissing }: FieldNode, at: EmitContext): Code => {
    const giveUp = code`{
      if (run.issuesLeft <= 0) ${FAIL}
      ${node.after ? code`(failed ??= []).push(${name});` : code`failed = true;`}
      ${chain.rewrites && code`${at.value} = ${FAILED};`}
      break field;
    }`;
    return code`field: ${!!ifMissing && code`if (${at.value} === undefined) { ${emitSteps(ifMissing.steps, at, giveUp)} } else`}
      { ${emitSteps(chain.steps, at, giveUp)} }`;
  };
  const writeBack = ({ name, chain }: FieldNode, { value }: EmitContext): Code | false =>
    chain.rewrites &&
    code`if (${value} !== ${FAILED} && ${value} !== ${emitRead(OBJECT, name)}) object[${name}] = ${value};`;
  const applyAfter = (field: FieldNode, { value }: EmitContext, after = afterOf(field)): Code | false =>
    !!after &&
    code`${value} = ${emitRead(OBJECT, field.name)};
      if (${isPresent(value)}) {
        const output = ${hookResult}(${after}(${value}, object), ${field}, 'after');
        object[${field.name}] = ${field.recordAfter}(object, ${value}, output);
      }`;
  const findUnknownKeys = code`for (const key in object) {
    if (false ${forFields(({ name }) => code`|| key === ${name}`)}) continue;
    isClean = ${hasOnlyKnownKeys}(${node}, object, run, depth);
    break;
  }`;
  return code`
    let failed, isClean = true;
    ${forFields(check)}
    ${forFields(writeBack)}
    ${!node.mode.parsing && node.extra === 'forbid' && findUnknownKeys}
    if (!failed) { ${forFields(applyAfter)} }
    return ${node.after ? code`${finishObject}(${node}, object, failed, isClean, run, depth)` : code`failed || !isClean ? ${FAILED} : ${marked}`};`;
}

export const HAS_NOTE = code`run.call.notes?.has(object)`;

/** @param isUnusual An expression for the objects that are left to the interpreter. */
export function generateCheck(
  node: ObjectNode,
  emitFields = emitInOrder,
  isUnusual = node.mode.parsing && HAS_NOTE,
): CheckObject {
  const variables = node.fields.map(({ label }) => ({ value: newName(), key: label, level: 0 }));
  const forFields: ForFields = (emit) => node.fields.map((field, index) => emit(field, variables[index]!));
  const looksWrong = (field: FieldNode, { value }: EmitContext): Code | false =>
    node.watched.includes(field) && code`|| (${isPresent(value)} && ${field.chain.view}(${value}, run) !== ${value})`;
  const interpret = code`return ${checkObject}(${node}, object, run, depth);`;
  return compile(code`function (object, run, depth) {
    ${isUnusual && code`if (${isUnusual}) ${interpret}`}
    ${!!node.mode.only && code`if (!${isNamed}(run, depth, ${node}.traits.asyncAt)) ${interpret}`}
    run.enter(depth);
    ${forFields(({ name }, { value }) => code`let ${value} = ${emitRead(OBJECT, name)};`)}
    const context = ${node.conditional.length} ${forFields(looksWrong)} ? ${contextOf}(${node}, object, run) : object;
    ${emitFields(node, forFields)}
  }`);
}
