import { linkNested, type StructureLinker } from '../engine';
import { demand } from '../errors/mistake';
import { armsOf, type TaggedShape } from '../plan/tagged';
import { definitionOf, isClassSyntax } from '../rules/core/chain';
import { optionsOf, ruleFactory } from '../rules/core/create';
import type { Proving } from '../rules/core/proof';
import type { Rebuilt } from '../rules/core/structure-proof';
import type { MessageOr } from '../rules/core/rule';
import { MODEL } from '../rules/core/value-types';
import { DEFINITION } from '../rules/core/verdict';
import { isPlainObject, once, type Class, type Dictionary } from '../support/objects';
import { structure } from './create';
import { checkedClass } from './lazy-class';
import { linkTagged } from './tagged';

const linkClass: StructureLinker['link'] = (linking, plan) => {
  const { model } = plan.shape as { model: () => Class };
  return linkNested(linking, { ...plan, shape: { name: 'object', model: checkedClass(model) } });
};

function demandLazy(lazy: unknown): void {
  demand(typeof lazy === 'function', 'give it a function that returns the class, as in () => Address');
  demand(!isClassSyntax(lazy), `write () => ${lazy.name}, so that classes can name each other`);
}

/**
 * Requires an object that passes the rules of a class. `parse` builds an instance of it.
 *
 * The function is first called when the class is used, so classes may be recursive, and may import each other. Under
 * `emitDecoratorMetadata`, give a field whose class is not yet defined the type {@link Ref}, which keeps the compiler
 * from mentioning that class.
 *
 * Of two `nested` rules on one field, the subclass builds the instance. If neither class extends the other, the later
 * builds it and the earlier checks it. For a list of objects, write `each(nested(() => Item))`.
 *
 * Issues are those of the class's fields, under this field's path. A value of another type has the code `type` and the
 * default message `Must be an object`.
 *
 * @example
 * ```ts
 * import { Validated, isRequired, isString, nested, parse } from 'classvalid';
 *
 * class Address {
 *   @Validated(isRequired(), isString()) city!: string;
 * }
 * class User {
 *   @Validated(nested(() => Address)) address?: Address;
 * }
 *
 * parse(User, { address: { city: 'Lima' } }).address instanceof Address; // => true
 * parse(User, { address: {} }); // throws address.city: This field is required
 * ```
 *
 * @category Structures
 */
export const nested = /* @__PURE__ */ ruleFactory(
  'nested',
  <T extends object>(model: () => Class<T>, last?: MessageOr): Proving<T, Rebuilt<'object', T>, T> => {
    demandLazy(model);
    const { message } = optionsOf<object>(last);
    return structure({
      code: 'nested',
      type: MODEL,
      shape: { name: 'object', model: once(model) },
      link: linkClass,
      message,
    });
  },
);

/** The rule that `discriminated` gives, whatever its classes. */
interface InnerUnion<T = unknown> {
  readonly code: string;
  readonly '~types'?: { readonly output: T };
}

type Members = Dictionary<InnerUnion | (() => Class | InnerUnion)>;

type InstanceOf<Member> =
  Member extends Class<infer Instance>
    ? Instance
    : Member extends InnerUnion<infer Instance>
      ? Instance
      : Member extends () => infer Given
        ? InstanceOf<Given>
        : never;

type MemberOf<Models extends Members, Fallback> = InstanceOf<Models[keyof Models]> | Fallback;

const isRule = (value: unknown): boolean => typeof value === 'function' && DEFINITION in value;

function innerShapeOf(rule: unknown): TaggedShape {
  const definition = definitionOf(rule);
  demand(
    definition.kind === 'structure' && definition.shape.name === 'tagged',
    'a tag leads to () => Class, or to another discriminated()',
  );
  return definition.shape;
}

function memberOf(written: () => unknown): () => Class | TaggedShape {
  if (isRule(written)) {
    const shape = innerShapeOf(written);
    return () => shape;
  }
  demandLazy(written);
  return once(() => {
    const given = written();
    return isRule(given) ? innerShapeOf(given) : checkedClass(() => given as Class)();
  });
}

/**
 * Requires an object of one of several classes, chosen by the tag in its field `key`. `parse` builds an instance of
 * that class.
 *
 * The classes need not declare the tag. For classes this is faster than {@link anyOf}, and it reports each field that
 * is wrong.
 *
 * - A tag may lead to another `discriminated`, which chooses by a second key.
 * - With `{ fallback: () => Class }`, an unknown tag is parsed as that class, as a webhook's new kinds of event need.
 *   A missing tag is still an issue. The class usually has `@Model({ extra: 'ignore' })`.
 *
 * Issues are those of the chosen class. A missing or unknown tag is an issue at the tag's field, with the code
 * `discriminated`, the param `values` and the default message `Must be one of: {values}`.
 *
 * @example
 * ```ts
 * import { Validated, discriminated, isEmail, isPhone, isRequired, parse } from 'classvalid';
 *
 * class Email {
 *   @Validated(isRequired(), isEmail()) address!: string;
 * }
 * class Sms {
 *   @Validated(isRequired(), isPhone()) number!: string;
 * }
 * const channel = discriminated('kind', { email: () => Email, sms: () => Sms });
 *
 * parse(channel, { kind: 'sms', number: '+34 600 000 000' }) instanceof Sms; // => true
 * parse(channel, { kind: 'fax' }); // throws kind: Must be one of: email, sms
 * ```
 *
 * @category Structures
 */
export const discriminated = /* @__PURE__ */ ruleFactory(
  'discriminated',
  <Models extends Members, Fallback extends object = never>(
    key: string,
    byTag: Models,
    last?: MessageOr<{ readonly fallback?: () => Class<Fallback> }>,
  ): Proving<
    MemberOf<Models, NoInfer<Fallback>>,
    Rebuilt<'object', MemberOf<Models, NoInfer<Fallback>>>,
    MemberOf<Models, NoInfer<Fallback>>
  > => {
    demand(typeof key === 'string' && key !== '__proto__', 'the first argument is the name of the tag field');
    demand(isPlainObject(byTag) && Object.keys(byTag).length > 0, 'give it { tag: () => Class } for each class');
    const { message, fallback } = optionsOf<{ fallback?: () => Class }>(last, 'fallback');
    if (fallback !== undefined) demandLazy(fallback);
    const shape: TaggedShape = {
      name: 'tagged',
      key,
      members: new Map(Object.entries(byTag).map(([tag, written]) => [tag, memberOf(written as () => unknown)])),
      fallback: fallback && once(checkedClass(fallback)),
      arms: once(() => armsOf(shape)),
      message,
    };
    return structure({
      code: 'discriminated',
      type: MODEL,
      shape,
      link: linkTagged,
      message,
    });
  },
);
