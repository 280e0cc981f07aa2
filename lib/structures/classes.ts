import { demand } from '../errors/mistake';
import { isClassSyntax } from '../rules/core/chain';
import { optionsOf, ruleFactory } from '../rules/core/create';
import type { Proving } from '../rules/core/proof';
import type { Rebuilt } from '../rules/core/structure-proof';
import type { MessageOr } from '../rules/core/rule';
import { MODEL } from '../rules/core/value-types';
import { isPlainObject, once, type Class, type Dictionary } from '../support/objects';
import { structure } from './create';
import { linkTagged } from './tagged';

function demandLazy(lazy: unknown): void {
  demand(typeof lazy === 'function', 'give it a function that returns the class, as in () => Address');
  demand(!isClassSyntax(lazy), `write () => ${lazy.name}, so that classes can name each other`);
}

/** An object that passes the rules of a class. `parse` builds an instance of it. */
export const nested = /* @__PURE__ */ ruleFactory(
  'nested',
  <T extends object>(model: () => Class<T>, last?: MessageOr): Proving<T, Rebuilt<'object', T>, T> => {
    demandLazy(model);
    const { message } = optionsOf<object>(last);
    return structure({ code: 'nested', type: MODEL, shape: { name: 'object', model: once(model) }, message });
  },
);

type MemberOf<Models extends Dictionary<() => Class>> = InstanceType<ReturnType<Models[keyof Models]>>;

/** One of several classes, chosen by the value of the field `key`. The classes need not declare that field. */
export const discriminated = /* @__PURE__ */ ruleFactory(
  'discriminated',
  <Models extends Dictionary<() => Class>>(
    key: string,
    byTag: Models,
    last?: MessageOr,
  ): Proving<MemberOf<Models>, Rebuilt<'object', MemberOf<Models>>, MemberOf<Models>> => {
    demand(typeof key === 'string' && key !== '__proto__', 'the first argument is the name of the tag field');
    demand(isPlainObject(byTag) && Object.keys(byTag).length > 0, 'give it { tag: () => Class } for each class');
    Object.values(byTag).forEach(demandLazy);
    const models = new Map(Object.entries(byTag).map(([tag, model]) => [tag, once(model)]));
    const { message } = optionsOf<object>(last);
    return structure({
      code: 'discriminated',
      type: MODEL,
      shape: { name: 'tagged', key, models },
      link: linkTagged,
      message,
    });
  },
);
