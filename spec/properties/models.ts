import fc from 'fast-check';
import * as v from '../../lib';
import { around, EXPRESSIBLE, having, kinds, leaf, LOOSE, mostly, near, PRESENCE } from '../support/random-kinds';
import type { Kind, ModelKind } from '../support/random-kinds';
import { delayed, noted, userRule } from './callbacks';
import { show } from './property';

export const seldom = <T>(...values: T[]) =>
  mostly(fc.constant(undefined), fc.constantFrom(...values), 5) as fc.Arbitrary<T | undefined>;

/** Options, of which most are left out. */
export const someOf = (choices: Record<string, unknown[]>): fc.Arbitrary<any> =>
  fc
    .tuple(...Object.entries(choices).map(([key, values]) => seldom(...values.map((value) => ({ [key]: value })))))
    .map((parts) => Object.assign({}, ...parts));

// Rules name only `peer`, which is never transformed: one that read a transformed sibling would rightly judge a parsed
// instance otherwise than its input.
const PEER = leaf([v.isInteger()], 1, 2, 1, 2, 3);

const leavesOf = (isAsync: boolean) =>
  fc.oneof(
    fc.constantFrom(...EXPRESSIBLE),
    fc.constantFrom(...LOOSE.filter(({ label }) => !label.includes('same_as'))),
    fc.constantFrom(
      leaf([v.isInteger(), v.sameAs('peer')], 1, 2),
      leaf([v.isNumber(), v.differentFrom('peer'), v.greaterThanField('peer')], 5, 2, 0),
      leaf([v.isInteger(), v.lessThanField('peer')], 0, 2),
      leaf([v.isString(), v.when({ peer: 1 }, v.isRequired(), v.minLength(2))], 'ab', 'a', ' ab '),
      leaf([v.when({ peer: 2 }, v.each(v.isInteger()))], [1], ['a'], 'a'),
      leaf(
        [
          v.isString(),
          v.when(
            noted(
              'when',
              ({ peer }) => peer !== 2,
              ({ peer }) => peer,
            ),
            userRule(isAsync, (text) => text !== 'a'),
          ),
        ],
        'b',
        'a',
      ),
      leaf([v.isString(), v.not(userRule(isAsync, (text) => text === 'a'))], 'b', 'a'),
      leaf([v.allOf(v.isInteger(), v.safe(userRule(isAsync, (count) => count !== 2)))], 1, 2),
      leaf(
        [
          v.isDate(),
          v.transform(
            noted('transform', (text) => new Date(text)),
            v.isDateObject(),
          ),
        ],
        '2024-02-29',
        '2023-02-29',
      ),
      leaf([v.isSecret(), userRule(isAsync, (text) => text !== 'a')], ' hush ', 'a'),
      leaf([v.isSecret(), v.isBytes()], 'aGk=', '!'),
      leaf([v.isList(), v.containsItems([1])], [1, ' a '], [2]),
    ),
  );

const CONDITIONS = [
  v.requiredIf('peer', 2),
  v.requiredUnless('peer', 1),
  v.requiredIfAll({ peer: 3 }),
  v.requiredWhen(
    noted(
      'requiredWhen',
      ({ peer }) => peer === 3,
      ({ peer }) => peer,
    ),
  ),
  v.forbiddenIf('peer', 3),
];

const fieldsOf = (kind: fc.Arbitrary<Kind>, isAsync: boolean) =>
  fc.record({
    kind,
    presence: fc.constantFrom<any[]>(...PRESENCE),
    condition: seldom<any>(...CONDITIONS),
    custom: fc.constantFrom([], [userRule(isAsync, () => true)], [userRule(isAsync, (value) => value !== 7)]),
    aliases: fc.constantFrom(0, 0, 1, 2),
    fallback: seldom('value', 'function'),
    options: someOf({
      before: [noted('before', (value) => value), noted('before', (value) => value ?? undefined)],
      after: [noted('after', (value) => value)],
      trim: [true, false],
      coerce: [true, false],
      groups: [['x'], ['x', 'y']],
    }),
    /** What a subclass does with the field. */
    inherited: seldom('adds', 'appends', 'overrides'),
  });

const VALIDATORS: Record<string, [options: v.ModelValidatorOptions, verdict: (subject: any) => unknown]> = {
  before: [{ mode: 'before' }, (input) => input],
  whole: [{}, ({ peer }) => peer !== 3 || 'Is three'],
  early: [{ fields: ['peer'] }, ({ peer }) => (peer === 3 ? { peer: 'Is three' } : undefined)],
  throwing: [
    {},
    ({ peer }) => {
      if (peer === 3) throw new v.ValidationException({ 'some.where': 'Is three' });
    },
  ],
};

function addValidator(model: any, name: string, isAsync: boolean) {
  const [options, verdict] = VALIDATORS[name]!;
  const holder = options.mode === 'before' ? model : model.prototype;
  const ask = isAsync ? delayed(noted(name, verdict)) : noted(name, verdict);
  function value(this: object, input: unknown) {
    return ask(holder === model ? input : this);
  }
  Object.defineProperty(holder, name, { value, writable: true, configurable: true });
  v.ModelValidator({ ...options, async: isAsync })(holder, name, { value });
}

const RECURSIONS: Record<string, (self: any) => any> = {
  link: (self) => self,
  list: (self) => v.each(self),
  union: (self) => v.anyOf(v.isBoolean(), v.each(self), self),
};

const traits = fc.record({
  config: someOf({
    extra: ['ignore', 'allow'],
    trim: [false],
    coerce: [true],
    aliasGenerator: [v.toPascal],
    populateByName: [true],
    frozen: [true],
  }),
  validators: fc.subarray(Object.keys(VALIDATORS), { maxLength: 2 }),
  recursion: seldom(...Object.keys(RECURSIONS)),
  base: seldom('ValidatedModel'),
  derived: seldom<'PartialType'>('PartialType'),
});

type Drawn<Arbitrary> = Arbitrary extends fc.Arbitrary<infer T> ? T : never;
type Field = Drawn<ReturnType<typeof fieldsOf>>;

function declare(field: Field, name: string, [parent, child]: any[], isAsync: boolean) {
  const { kind, presence, condition, custom, aliases, fallback, inherited } = field;
  const { label, rules } = having(kind, ...presence, ...(condition ? [condition] : []), ...custom);
  const options = { ...field.options };
  if (aliases > 0) options.alias = [`${name}_1`, `${name}_2`].slice(0, aliases);
  if (fallback && kind.good !== undefined)
    options.default = fallback === 'value' ? kind.good : noted('default', () => kind.good);
  if (inherited === 'overrides') v.decorate(parent, { [name]: [v.isBoolean(), { alias: `${name}_0` }] });
  if (inherited === 'appends') v.decorate(parent, { [name]: [userRule(isAsync, (value) => value !== -1)] });
  v.decorate(inherited ? child : parent, { [name]: [...rules, { ...options, override: inherited === 'overrides' }] });
  return { label: `${name}: ${inherited ?? ''} ${label} ${show(options)}`, aliases: options.alias as string[] };
}

const STRAY_KEYS = fc.constantFrom('z', 'a', 'Peer', '__proto__', 'constructor', 'toJSON', 'then', 'validate', 'whole');

function modelOf(fields: Field[], drawn: Drawn<typeof traits>, isAsync: boolean): ModelKind {
  const { config, validators, recursion, base, derived } = drawn;
  const Parent: any = v.Model(config)(base ? class Parent extends v.ValidatedModel {} : class Parent {});
  class Child extends Parent {}
  const self = v.nested(() => Child);
  const keyOf = config.aliasGenerator ?? String;
  const entry = (keys: string[], values: fc.Arbitrary<unknown>, weight = 7) =>
    mostly(fc.tuple(fc.tuple(fc.constantFrom(...keys), values)), fc.constant([]), weight);

  v.decorate(Parent, { peer: PEER.rules });
  const declared = fields.map((field, index) => declare(field, 'abc'[index]!, [Parent, Child], isAsync));
  validators.forEach((name, index) => addValidator(index === 0 ? Parent : Child, name, isAsync));
  if (recursion) v.decorate(Child as any, { next: [RECURSIONS[recursion]!(self)] });

  const entries = [
    entry([keyOf('peer')], near(PEER)),
    ...declared.map(({ aliases }, index) => entry(aliases ?? [keyOf('abc'[index])], near(fields[index]!.kind))),
    mostly(fc.constant([]), fc.tuple(fc.tuple(STRAY_KEYS, near(PEER))), 12),
  ];
  const valuesOf = (levels: number): fc.Arbitrary<unknown> => {
    if (levels === 0) return fc.tuple(...entries).map((parts) => Object.fromEntries(parts.flat() as any));
    const below = valuesOf(levels - 1);
    const twice = below.map((shared) => [shared, shared]);
    const next = { link: below, list: twice, union: fc.oneof(below, twice, fc.boolean()) }[recursion!]!;
    return fc.oneof(
      below,
      fc.tuple(valuesOf(0), next).map(([own, next]) => ({ ...(own as object), [keyOf('next')]: next })),
    );
  };
  const model: any = derived ? v[derived](Child) : Child;
  const name = `class${show({ ...drawn })}`;
  return { ...around(name, declared as any, [v.nested(() => model)], valuesOf(recursion ? 2 : 0)), model };
}

/** The classes of each depth. With the same seed, the async ones differ only in that their user functions wait. */
export function modelsByDepth(isAsync: boolean): fc.Arbitrary<ModelKind>[] {
  const models = (kind: fc.Arbitrary<Kind>) =>
    fc
      .tuple(fc.array(fieldsOf(kind, isAsync), { minLength: 1, maxLength: 3 }), traits)
      .map(([fields, drawn]) => modelOf(fields, drawn, isAsync));
  return [0, 1, 2].map((depth) => models(kinds(depth, { leaves: leavesOf(isAsync), models })));
}
