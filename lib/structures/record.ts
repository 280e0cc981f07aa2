import { code, type Code } from '../codegen/code';
import { checkElements, depthOf, emitBuildElement, ifPassed, linkElement, newName, PARSE, partOf } from '../engine';
import type { EmitContext, LinkContext, LinkedStructure, Outcome, Run } from '../engine';
import type { StructurePlan } from '../plan/chain-plan';
import { definitionsOf, splitArguments } from '../rules/core/chain';
import { ruleFactory } from '../rules/core/create';
import type { ElementOf, ResultOf, SiblingsOf, Variadic, VerdictOf } from '../rules/core/inference';
import type { ProofOf } from '../rules/core/proof';
import type { CollectionFacts, ProvedElement } from '../rules/core/structure-proof';
import type { Chain, MessageArgument, Rule } from '../rules/core/rule';
import { DICT } from '../rules/core/value-types';
import { isPlainObject, setOwn, type Dictionary } from '../support/objects';
import { structure } from './create';
import { buildAt, checkAt, partsOf, viewElements } from './elements';
import { emitBuilt, emitChecked } from './emit-elements';

/** The options of {@link recordOf} and {@link mapOf}. */
export interface KeyOptions {
  /** Rules for the keys. A key is text in JSON, so it is always coerced, and never trimmed. */
  readonly keys?: Chain;
}

export const forKeys = (linking: LinkContext): LinkContext => ({ ...linking, trim: false, coerce: true });

/** Writes `body` for each entry of the record at `at`. It is given a variable for the key, and one for the value. */
function forEntries(at: EmitContext, body: (key: EmitContext, element: EmitContext) => Code, copies: boolean): Code {
  const [name, copy] = [newName(), newName()];
  const [key, element] = [partOf(at, name), partOf(at, name)];
  // A store in generated code learns the keys of this one field, where the one in `setOwn` sees those of all.
  const keep = code`if (${name} in ${copy}) ${setOwn}(${copy}, ${name}, ${element.value}); else ${copy}[${name}] = ${element.value};`;
  return code`run.enter(${depthOf(at)});
    ${copies && code`const ${copy} = {};`}
    for (const ${name} in ${at.value}) {
      if (!${Object.prototype.hasOwnProperty}.call(${at.value}, ${name})) continue;
      let ${key.value} = ${name}, ${element.value} = ${at.value}[${name}];
      ${body(key, element)}
      ${copies && keep}
    }
    ${copies && code`${at.value} = ${copy};`}`;
}

function linkRecord(linking: LinkContext, plan: StructurePlan): LinkedStructure {
  const element = linkElement(partsOf<'element'>(plan).element, linking);
  // A record's keys stay text, so `validate` has to read them as `parse` does.
  const mode = linking.mode.variant(linking.mode.action | PARSE, { groups: linking.mode.groups });
  const keys =
    partsOf<'keys'>(plan).keys.rules.length > 0
      ? linkElement(partsOf<'keys'>(plan).keys, forKeys({ ...linking, mode, field: undefined }))
      : undefined;
  const { rewrites } = element;
  const toRecord = (names: readonly string[], valueOf: (name: string, index: number) => unknown): Dictionary => {
    const record = {};
    names.forEach((name, index) => setOwn(record, name, valueOf(name, index)));
    return record;
  };
  // Keys are read only to be judged, so their building is part of the screen.
  const emitKeyScreen = (key: EmitContext): Code | false => !!keys && code`if (run.isSure) { ${emitBuilt(keys, key)} }`;
  return {
    rewrites,
    build(raw, run, depth) {
      if (!isPlainObject(raw)) return raw;
      run.enter(depth);
      return toRecord(Object.keys(raw), (name) => buildAt(element, raw[name], name, run, depth));
    },
    emitBuild: (at, otherwise) => code`
      if (${isPlainObject}(${at.value}) && Object.keys(${at.value}).length <= run.call.limits.maxItems) {
        ${forEntries(at, (key, value) => code`${emitKeyScreen(key)} ${emitBuilt(element, value)}`, true)}
      } else ${otherwise}`,
    isScreenedByBuild: true,
    emitCheck: (at, giveUp) =>
      emitChecked((check) => {
        const body = (key: EmitContext, value: EmitContext): Code =>
          keys ? code`${emitBuildElement(keys, key)} ${check([keys, key], [element, value])}` : check([element, value]);
        return forEntries(at, body, rewrites);
      }, giveUp),
    check(record, context, run, depth) {
      const names = Object.keys(record as Dictionary);
      const checkEntry = (index: number, branch: Run): Outcome => {
        const name = names[index]!;
        const checkValue = (): Outcome => checkAt(element, (record as Dictionary)[name], name, context, branch, depth);
        if (!keys) return checkValue();
        return ifPassed(
          checkAt(keys, buildAt(keys, name, name, branch, depth), name, context, branch, depth),
          checkValue,
        );
      };
      return checkElements(names.length, run, depth, checkEntry, (values) =>
        rewrites ? toRecord(names, (_, index) => values[index]) : record,
      );
    },
    view(record, run, context) {
      const values = Object.values(record as Dictionary);
      const shown = viewElements(() => element, values, run, context);
      return shown === values
        ? record
        : shown && toRecord(Object.keys(record as Dictionary), (_, index) => shown[index]);
    },
  };
}

/**
 * Requires a plain object with any keys, whose values all pass these rules. A last `{ keys: rules }` checks the keys.
 *
 * For its rules a key is always coerced and never trimmed, but in the result it stays the text that it was. For keys of
 * another type, use {@link mapOf}. For absent elements, the order of rules and several structures on one field, see
 * {@link each}.
 *
 * Issues are those of the rules, at the key. A value of another type has the code `type` and the default message
 * `Must be an object`.
 *
 * @example
 * ```ts
 * import { isInteger, parse, recordOf, startsWith } from 'classvalid';
 *
 * const stock = recordOf(isInteger(), { keys: startsWith('SKU-') });
 *
 * parse(stock, { 'SKU-1': 4 }); // => { 'SKU-1': 4 }
 * parse(stock, { 'SKU-1': 'four' }); // throws SKU-1: Must be an integer
 * parse(stock, { apples: 4 }); // throws apples: Must start with "SKU-"
 * ```
 *
 * @category Structures
 */
export const recordOf = /* @__PURE__ */ ruleFactory(
  'recordOf',
  <const Args extends Variadic<MessageArgument<KeyOptions>, Chain>>(
    ...args: Args
  ): Rule<
    Readonly<Partial<Record<string, ElementOf<Args>>>>,
    SiblingsOf<Args>,
    Record<string, ResultOf<Args>>,
    VerdictOf<Args>,
    ProofOf<CollectionFacts<'record', Record<string, ProvedElement<Args>>, Args>>
  > => {
    const [written, { message, keys: keyChain = [] }] = splitArguments<KeyOptions>(args, 'keys');
    const shape = { name: 'record', element: definitionsOf(written), keys: definitionsOf(keyChain) } as const;
    return structure({ code: 'record_of', type: DICT, shape, link: linkRecord, message });
  },
);
