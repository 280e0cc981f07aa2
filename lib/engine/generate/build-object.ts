import { code, compile, type Code } from '../../codegen/code';
import { isPlainObject, type Dictionary } from '../../support/objects';
import { dropUnset, fillObject } from '../interpret/build-object';
import { seal } from '../interpret/finish';
import { defaultOf, fillMissing, fillNull, hookResult, readField } from '../interpret/read-field';
import { store } from '../interpret/store';
import { readUnknownKeys } from '../interpret/unknown-keys';
import type { FieldNode, ObjectNode } from '../runtime/nodes';
import type { Build, EmitContext } from '../runtime/steps';
import { emitBuild, emitIsEmpty } from './chain';
import { depthOf, emitRead, newName } from './places';
import { canScreen, screenField, UNSURE, whileSure } from './screening';

// Generated code takes the common road itself, and hands anything unusual to the interpreter's functions.

const INPUT = code`input`;
const INSTANCE = code`instance`;

function emitMissing(field: FieldNode, at: EmitContext): Code {
  const { name, chain, plan } = field;
  const { value } = at;
  const interpreted = code`{ ${UNSURE} ${fillMissing}(${field}, instance, run, depth); }`;
  if (field.access !== 'data') return interpreted;
  if (field.unsent) return code`if (${name} in instance) delete instance[${name}];`;
  const isInitial = plan.options.default === undefined;
  const initial = emitRead(INSTANCE, name);
  if (chain.rewrites || chain.plan.hasTransform)
    return code`${isInitial && code`if (${initial} !== undefined)`} ${interpreted}`;
  return code`if ((${value} = ${isInitial ? initial : code`${defaultOf}(${field})`}) !== undefined) {
    hasDefault = true;
    const { build } = ${field.defaultChain}();
    instance[${name}] = ${value} = build && ${value} !== null ? build(${value}, run, ${depthOf(at)}) : ${value};
  } ${!isInitial && code`else ${UNSURE}`}`;
}

function emitField(node: ObjectNode, field: FieldNode, at: EmitContext): Code {
  const { name, chain, access, plan } = field;
  const { value } = at;
  const [key, ...aliases] = field.keys;
  const { before } = plan.options;
  const markSent = !!node.hooks && code`sent.push(${name});`;
  const interpreted = code`{ ${UNSURE} if (${readField}(${field}, input, instance, run, depth)) { ${markSent} } }`;
  if (key === undefined) return code`let ${value}; ${emitMissing(field, at)}`;
  const isAliased = code`false ${aliases.map((alias) => code`|| ${emitRead(INPUT, alias)} !== undefined`)}`;
  const applyBefore = code`${value} = ${hookResult}(${before}(${value}, input), ${field}, 'before');`;
  const isData = access === 'data';
  return code`
    let ${value} = ${emitRead(INPUT, key)};
    ${!before && code`if (${value} !== undefined) unread--;`}
    ${aliases.length > 0 && code`if (${value} === undefined && (${isAliased})) ${interpreted} else`} {
      ${!!before && code`${!!field.unsent && code`if (${value} !== undefined)`} ${applyBefore}`}
      ${emitIsEmpty(chain, at)}
      if (${value} === undefined) { ${emitMissing(field, at)} }
      else {
        ${markSent}
        if (${value} !== null) {
          ${emitBuild(chain, at)}
          ${isData ? code`instance[${name}] = ${value};` : code`${store}(${field}, ${chain}, ${value}, instance, run);`}
        } else ${isData && code`if (!${field.refusesNull}()) instance[${name}] = null; else`} {
          ${UNSURE} ${fillNull}(${field}, instance, run);
        }
      }
    }`;
}

function emitScreen(node: ObjectNode, places: readonly EmitContext[]): Code {
  const screen = (field: FieldNode, at: EmitContext, giveUp: Code): Code => {
    const isTrimmed = field.chain.builder?.kind === 'trimmed' ? code`!hasDefault` : undefined;
    // A constructor may return a Proxy, which can store something else.
    return code`if (${at.value} !== undefined && ${emitRead(INSTANCE, field.name)} !== ${at.value}) ${giveUp}
      ${screenField(field, { ...at, isTrimmed }, giveUp)}`;
  };
  return whileSure(
    (giveUp) => code`${node.fields.map((field, index) => screen(field, places[index]!, giveUp))}
      ${node.needsSeal && code`${seal}(${node}, instance, instance, run);`}`,
  );
}

/** A constructor may give each instance accessors of its own, which the prototype does not show. */
const hasOwnAccessors = ({ fields }: ObjectNode, instance: Dictionary): boolean =>
  fields.some(({ name }) => Object.getOwnPropertyDescriptor(instance, name)?.set);

export function generateBuild(node: ObjectNode): Build {
  const interpreted = code`{ ${UNSURE} return ${node.build}(input, run, depth); }`;
  if (node.before) return compile(code`function (input, run, depth) ${interpreted}`);
  const places = node.fields.map(({ label }) => ({ value: newName(), key: label, level: 0 }));
  // Counting the keys is much faster than looking each one up.
  const counts = node.extra !== 'ignore';
  const first: { hasOwnAccessors?: boolean } = { hasOwnAccessors: undefined };
  return compile(code`function (input, run, depth) {
    if (input.constructor !== Object && !${isPlainObject}(input)) ${interpreted}
    run.enter(depth);
    const instance = ${!!node.hooks && code`(depth === 0 && run.call.rootInstance) ||`} new ${node.model}(), context = instance;
    if (${first}.hasOwnAccessors ??= ${hasOwnAccessors}(${node}, instance)) {
      ${UNSURE} return ${fillObject}(${node}, input, instance, run, depth);
    }
    let unread = 0, hasDefault = false;
    ${!!node.hooks && code`const sent = [];`}
    ${counts && code`for (const key in input) unread++;`}
    ${node.fields.map((field, index) => emitField(node, field, places[index]!))}
    ${counts && code`if (unread !== 0) { ${UNSURE} ${readUnknownKeys}(${node}, input, instance, run, depth); }`}
    ${node.omitsUnset && code`${dropUnset}(instance);`}
    ${!!node.hooks && code`${node.hooks}.filled(instance, sent);`}
    ${canScreen(node) && emitScreen(node, places)}
    return instance;
  }`);
}
