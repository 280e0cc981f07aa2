import type { CodecLinker } from '../engine';
import { demandOptions, FUNCTION, type Expectation } from '../errors/expectations';
import { demand } from '../errors/mistake';
import { definitionOf } from '../rules/core/chain';
import type { TransformFacts } from '../rules/core/chain-proof';
import { ruleFactory, toRule } from '../rules/core/create';
import type { Transform } from '../rules/core/definition';
import type { Marks, ResultOf, RuleOf, SiblingsOf, VerdictOf } from '../rules/core/inference';
import type { ProofOf } from '../rules/core/proof';
import type { Rule, RuleLike } from '../rules/core/rule';
import { allOf } from '../rules/families/composition';
import { outputTestOf } from './converted/output-test';
import { transform } from './transform';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- rules that prove no type leave it to the function
type OnWire<Rules> = unknown extends ResultOf<Rules> ? any : NonNullable<ResultOf<Rules>>;

type Decoding<Wire, Value, Rules> = Rule<
  Value,
  SiblingsOf<Rules>,
  Marks<Value>['transformed'],
  VerdictOf<Rules>,
  ProofOf<TransformFacts<OnWire<Wire>, Value, Rules>>
>;

const RULES: Expectation = ['a list of rules', Array.isArray];

/** A value that is decoded already is encoded first, so that it must pass the rules of the wire too. */
const linkInput: NonNullable<CodecLinker['linkInput']> = (plan, builder) => {
  const { encode } = plan.transform!.rule;
  const isDecoded = outputTestOf(plan);
  return {
    build(raw, run, depth) {
      const encoded = isDecoded(raw) ? encode!(raw) : raw;
      return builder ? builder.build(encoded, run, depth) : encoded;
    },
  };
};

/**
 * Makes a rule for a type of your own, which has another form in JSON. `parse` checks the input by `wire`, calls
 * `decode`, and checks the result by `value`. {@link validate} runs `value` alone. {@link dump} writes what `encode`
 * gives, in every mode, and JSON Schema and Swagger show `wire` on both sides.
 *
 * - Give `value` a type rule, such as `isInstance(Decimal)`. By that, `parse` also takes a value that is decoded
 *   already, and `dump` leaves alone an entity's column that is in the wire's form.
 * - Neither function is given an absent value, and neither may be async. What they throw passes through unchanged;
 *   under {@link safe}, a throw in `decode` is an issue.
 * - It counts as the chain's {@link transform}, so a rule after it sees the decoded value.
 *
 * @example
 * ```ts
 * import { Validated, codec, dump, isInstance, isUrl, parse } from 'classvalid';
 *
 * const link = codec({
 *   wire: [isUrl()],
 *   decode: (text) => new URL(text),
 *   encode: (url) => url.href,
 *   value: [isInstance(URL)],
 * });
 *
 * class Bookmark {
 *   @Validated(link) url?: URL;
 * }
 *
 * const bookmark = parse(Bookmark, { url: 'https://example.com/a' });
 * bookmark.url?.hostname; // => 'example.com'
 * dump(bookmark); // => { url: 'https://example.com/a' }
 * ```
 *
 * @category Custom rules
 */
export const codec = /* @__PURE__ */ ruleFactory(
  'codec',
  <const Wire extends readonly RuleLike[], Value, const Rules extends readonly RuleLike[]>(spec: {
    /** The rules of the form in JSON. */
    readonly wire: Wire;
    readonly decode: (input: OnWire<Wire>) => Value;
    readonly encode: (value: NonNullable<Value>) => OnWire<Wire>;
    /** The rules of the decoded value. */
    readonly value?: Rules;
  }): RuleOf<readonly [...Wire, Decoding<Wire, Value, number extends Rules['length'] ? [] : Rules>]> => {
    demandOptions(spec, { wire: RULES, decode: FUNCTION, encode: FUNCTION, value: RULES });
    const { wire, decode, encode, value = [] } = spec;
    demand(
      [wire, decode, encode].every(Boolean),
      'give it { wire, decode, encode }, and usually the rules of the value',
    );
    const checkValue: RuleLike = transform((input) => decode(input), ...(value as readonly RuleLike[]));
    const decoding = toRule({ ...definitionOf(checkValue), encode, linkInput } as Transform & CodecLinker, checkValue);
    // On its own it judges a decoded value, as `validate` does.
    return toRule({ ...definitionOf(allOf(...(wire as readonly RuleLike[]), decoding)), code: 'codec' }, checkValue);
  },
);
