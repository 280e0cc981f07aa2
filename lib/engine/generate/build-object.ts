import { code, compile, type Code } from '../../codegen/code';
import { isPlainObject, once, type Dictionary } from '../../support/objects';
import { dropUnset, fillObject } from '../interpret/build-object';
import { markParsed } from '../interpret/finish';
import { defaultOf, fillMissing, fillNull, hookResult, readField } from '../interpret/read-field';
import { store } from '../interpret/store';
import { readUnknownKeys } from '../interpret/unknown-keys';
import type { FieldNode, ObjectNode } from '../runtime/nodes';
import type { Build, EmitContext } from '../runtime/steps';
import { emitBuild, emitIsEmpty, generateChainBuild } from './chain';
import { depthOf, emitRead, newName } from './variables';
import { canScreen, screenField, UNSURE, whileSure } from './screening';

// Generated code takes the common road itself, and hands anything unusual to the interpreter's functions.

const INPUT = code`input`;
const INSTANCE = code`instance`;

/** A constructor may return a Proxy, which can store something else. `Object.is` costs less here than `!==`. */
const emitStore = (name: string, value: Code): Code =>
  code`instance[${name}] = ${value}; if (!Object.is(${emitRead(INSTANCE, name)}, ${value})) ${UNSURE}`;

function emitMissing(field: FieldNode, at: EmitContext): Code {
  const { name, chain, plan } = field;
  const { value } = at;
  const interpreted = code`{ ${UNSURE} ${fillMissing}(${field}, instance, run, depth); }`;
  if (field.access !== 'data') return interpreted;
  if (field.ifMissing) return code`if (${name} in instance) delete instance[${name}];`;
  const isInitial = plan.options.default === undefined;
  const initial = emitRead(INSTANCE, name);
  if (chain.rewrites || chain.plan.hasTransform)
    return code`${isInitial && code`if (${initial} !== undefined)`} ${interpreted}`;
  // The field's screen takes the parts of a structure for screened, which only generated code does as it builds them.
  const builder = once(() => generateChainBuild(field.defaultChain()));
  return code`if ((${value} = ${isInitial ? initial : code`${defaultOf}(${field})`}) !== undefined) {
    if (${value} !== null) ${value} = ${builder}()(${value}, run, ${depthOf(at)});
    ${emitStore(name, value)}
  } ${!isInitial && code`else ${UNSURE}`}`;
}

function emitField(node: ObjectNode, field: FieldNode, at: EmitContext): Code {
  const { name, chain, access, plan } = field;
  const { value } = at;
  const [key, ...aliases] = field.keys;
  const { before } = plan.options;
  const markSent = !!node.hooks && code`sent.push(${name});`;
  const interpreted = code`{ if (${readField}(${field}, input, instance, run, depth)) { ${markSent} } }`;
  if (key === undefined) return emitMissing(field, at);
  const isAliased = code`false ${aliases.map((alias) => code`|| ${emitRead(INPUT, alias)} !== undefined`)}`;
  const applyBefore = code`${value} = ${hookResult}(${before}(${value}, input), ${field}, 'before');`;
  const isData = access === 'data';
  return code`
    ${value} = ${emitRead(INPUT, key)};
    ${!before && code`if (${value} === undefined) unread++;`}
    ${aliases.length > 0 && code`if (${value} === undefined && (${isAliased})) ${interpreted} else`} {
      ${!!before && code`${!!field.ifMissing && code`if (${value} !== undefined)`} ${applyBefore}`}
      ${emitIsEmpty(chain, at)}
      if (${value} === undefined) { ${emitMissing(field, at)} }
      else {
        ${markSent}
        if (${value} !== null) {
          ${emitBuild(chain, at)}
          ${isData ? emitStore(name, value) : code`${store}(${field}, ${chain}, ${value}, instance, run);`}
        } else ${isData && code`if (!${field.refusesNull}()) instance[${name}] = null; else`} {
          ${UNSURE} ${fillNull}(${field}, instance, run);
        }
      }
    }`;
}

/** A constructor may give each instance accessors of its own, which the prototype does not show. */
const hasOwnAccessors = ({ fields }: ObjectNode, instance: Dictionary): boolean =>
  fields.some(({ name }) => Object.getOwnPropertyDescriptor(instance, name)?.set);

/**
 * Replaces `input` by an instance, if it is a plain object.
 *
 * @param other Builds anything else.
 */
export function emitObject(node: ObjectNode, other: Build): Code {
  const variables = node.fields.map(({ label }) => ({
    value: newName(),
    isVisible: newName(),
    key: label,
    level: 0,
  }));
  const forFields = (emit: (field: FieldNode, at: EmitContext) => Code): Code[] =>
    node.fields.map((field, index) => emit(field, variables[index]!));
  const screen = (giveUp: Code): Code => code`${forFields((field, at) => screenField(field, at, giveUp))}
    ${node.needsMarking && code`${markParsed}(${node}, instance, run);`}`;
  // Counting the keys is much faster than looking each one up. Those that are expected are taken off ahead.
  const counts = node.extra !== 'ignore';
  const expected = node.fields.filter(({ keys, plan }) => keys.length > 0 && !plan.options.before);
  const first: { found?: boolean } = { found: undefined };
  return code`
    if (input.constructor !== Object && !${isPlainObject}(input)) { ${UNSURE} input = ${other}(input, run, depth); }
    else {
      run.enter(depth);
      const instance = ${!!node.hooks && code`(depth === 0 && run.call.rootInstance) ||`} new ${node.model}(), context = instance;
      if (${first}.found ??= ${hasOwnAccessors}(${node}, instance)) {
        ${fillObject}(${node}, input, instance, run, depth);
      } else {
        let unread = ${-expected.length} ${forFields((_, at) => code`, ${at.value}, ${at.isVisible} = false`)};
        ${!!node.hooks && code`const sent = [];`}
        ${counts && code`for (const key in input) unread++;`}
        ${forFields((field, at) => emitField(node, field, at))}
        ${counts && code`if (unread !== 0) { ${UNSURE} ${readUnknownKeys}(${node}, input, instance, run, depth); }`}
        ${node.omitsUnset && code`${dropUnset}(instance);`}
        ${!!node.hooks && code`${node.hooks}.filled(instance, sent);`}
        ${canScreen(node) ? whileSure(screen) : UNSURE}
      }
      input = instance;
    }`;
}

export const generateBuild = (node: ObjectNode): Build =>
  compile(code`function (input, run, depth) { ${emitObject(node, node.build)} return input; }`);
