import {
  checkElements,
  ifPassed,
  linkElement,
  modeFor,
  PARSE,
  type Outcome,
  type Part,
  type Run,
  type Site,
} from '../engine';
import type { StructurePlan } from '../plan/chain-plan';
import { definitionsOf, splitArguments } from '../rules/core/chain';
import { ruleFactory } from '../rules/core/create';
import type { ElementOf, OutputOf, SiblingsOf, Variadic, VerdictOf } from '../rules/core/inference';
import type { ProofOf } from '../rules/core/proof';
import type { CollectionFacts, ProvedElement } from '../rules/core/structure-proof';
import type { Chain, MessageArgument, Rule } from '../rules/core/rule';
import { DICT } from '../rules/core/value-types';
import { isPlainObject, setOwn, type Dictionary } from '../support/objects';
import { structure } from './create';
import { buildAt, checkAt, hasType, partsOf } from './elements';
import { joinCollections } from './join';

export interface KeyOptions {
  /** Rules for the keys. A key is text in JSON, so it is always coerced, and never trimmed. */
  readonly keys?: Chain;
}

export const keySite = (site: Site): Site => ({ ...site, trim: false, coerce: true });

function linkRecord(site: Site, plan: StructurePlan): Part {
  const element = linkElement(partsOf<'element'>(plan).element, site);
  // A record's keys stay text, so `validate` has to read them as `parse` does.
  const mode = modeFor(site.mode.action | PARSE, { groups: site.mode.groups });
  const keys =
    partsOf<'keys'>(plan).keys.rules.length > 0
      ? linkElement(partsOf<'keys'>(plan).keys, keySite({ ...site, mode }))
      : undefined;
  const { rewrites } = element;
  const toRecord = (names: readonly string[], valueOf: (name: string, index: number) => unknown): Dictionary => {
    const record = {};
    names.forEach((name, index) => setOwn(record, name, valueOf(name, index)));
    return record;
  };
  return {
    rewrites,
    build(raw, run, depth) {
      if (!isPlainObject(raw)) return raw;
      run.enter(depth);
      return toRecord(Object.keys(raw), (name) => buildAt(element, raw[name], name, run, depth));
    },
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
    view: (record, run) =>
      Object.values(record as Dictionary).every((value) => hasType(element, value, run)) ? record : undefined,
  };
}

/** A plain object with any keys, whose values pass these rules. A last `{ keys: rules }` checks the keys. */
export const recordOf = /* @__PURE__ */ ruleFactory(
  'recordOf',
  <const Args extends Variadic<MessageArgument<KeyOptions>, Chain>>(
    ...args: Args
  ): Rule<
    Readonly<Partial<Record<string, ElementOf<Args>>>>,
    SiblingsOf<Args>,
    Record<string, OutputOf<Args>>,
    VerdictOf<Args>,
    ProofOf<CollectionFacts<'record', Record<string, ProvedElement<Args>>, Args>>
  > => {
    const [written, { message, keys: keyChain = [] }] = splitArguments<KeyOptions>(args, 'keys');
    const shape = { name: 'record', element: definitionsOf(written), keys: definitionsOf(keyChain) } as const;
    return structure({ code: 'record_of', type: DICT, shape, link: linkRecord, join: joinCollections, message });
  },
);
