import * as v from '../../../lib';
import type { Dice } from '../programs/dice';
import { show } from '../property';
import { classOf, demand, drawn, passesAll, printed, rule, TEXT_RULES, WORDS, type Written } from './tools';

/** A structure for two words, which are sent as a list or as an object. */
interface Kind {
  readonly input: 'list' | 'object' | 'either';
  readonly around: (chain: Written[]) => Written;
}

const KINDS: Kind[] = [
  { input: 'list', around: (chain) => rule('each', ...chain) },
  { input: 'list', around: (chain) => rule('setOf', ...chain) },
  { input: 'list', around: (chain) => rule('tupleOf', chain, chain) },
  { input: 'object', around: (chain) => rule('recordOf', ...chain) },
  { input: 'object', around: (chain) => rule('mapOf', ...chain) },
  { input: 'object', around: (chain) => ((model) => rule('nested', () => model))(classOf({ a: chain, b: chain })) },
  {
    input: 'either',
    around: (chain) =>
      rule('anyOf', ...(['each', 'setOf', 'recordOf', 'mapOf'] as const).map((name) => rule(name, ...chain))),
  },
];

function drawPair(dice: Dice) {
  const first = dice.pick(KINDS);
  const second = dice.pick(dice.chance(0.8) ? KINDS.filter(({ input }) => input === first.input) : KINDS);
  const chains = [0, 1].map(() => [rule('isString'), ...dice.some(0.1, TEXT_RULES)]);
  const [a, b] = [dice.pick(WORDS), dice.pick(WORDS)];
  return {
    structures: [first.around(chains[0]!), second.around(chains[1]!)] as const,
    value: [first, second].some(({ input }) => input === 'object') ? { a, b } : [a, b],
    passes: chains.map((chain) => passesAll(chain, a) && passesAll(chain, b)),
    isSameKind: first === second,
  };
}

/** `undefined` if the class is refused as a mistake. */
function verdictOf(define: () => any, data: unknown, options?: v.CallOptions): boolean | undefined {
  try {
    return v.safeParse(define(), data, options).success;
  } catch (error) {
    if (error instanceof TypeError && /^Drawn\.value: .*no value can pass both/.test(error.message)) return undefined;
    throw error;
  }
}

export const bothStructures = drawn('two structures of one class both apply, or are a mistake', 300, (dice, tally) => {
  const { structures, value, passes, isSameKind } = drawPair(dice);
  const way = dice.pick(['together', 'stacked', 'inside', 'intersection']);
  const [first, second] = structures;
  const define = () => {
    if (way === 'stacked') return v.decorate(classOf({ value: [first] }), { value: [second.make()] });
    if (way === 'intersection')
      return classOf({}, v.IntersectionType(classOf({ value: [first] }), classOf({ value: [second] })));
    return classOf({ value: way === 'inside' ? structures.map((each) => rule('each', each)) : [first, second] });
  };
  const [verdict, warnings] = withWarnings(false, () =>
    verdictOf(define, { value: way === 'inside' ? [value] : value }),
  );
  const story = () => `${way}: ${printed({ value: [first, second] })} gives ${verdict} for ${show(value)}`;
  tally(!!verdict);
  demand(!verdict || passes.every(Boolean) || (way === 'intersection' && warnings.length === 1), story);
  demand(!isSameKind || verdict === passes.every(Boolean), story);
});

function withWarnings<T>(strictInheritance: boolean, work: () => T): [T, string[]] {
  const { warn } = console;
  const warnings: string[] = [];
  console.warn = (text: string) => warnings.push(text);
  v.configure({ strictInheritance });
  try {
    return [work(), warnings];
  } finally {
    console.warn = warn;
    v.configure({ strictInheritance: undefined });
  }
}

export const inheritedStructures = drawn(
  "a parent's structure applies, or its loss is told once",
  200,
  (dice, tally) => {
    const { structures, value, passes, isSameKind } = drawPair(dice);
    const [isStrict, override] = [dice.chance(0.5), dice.chance(0.15)];
    const Child = classOf({ value: [structures[1], { override }] }, classOf({ value: [structures[0]] }));
    const [verdict, warnings] = withWarnings(isStrict, () => {
      verdictOf(() => Child, {}, { partial: true });
      return verdictOf(() => Child, { value });
    });
    const story = () =>
      `${printed({ parent: [structures[0]], child: [structures[1], { override, isStrict }] })} gives ${verdict} for ${show(value)}, with ${show(warnings)}`;
    tally(!!verdict);
    demand(warnings.length <= (isStrict || override ? 0 : 1), story);
    demand(!verdict || passes[0] || override || warnings[0]?.includes('Drawn.value'), story);
    demand(!isSameKind || verdict === (passes[1] && (passes[0] || override || !isStrict)), story);
  },
);

export const inheritedGroups = drawn("a parent's groups hold, or their loss is told once", 100, (dice, tally) => {
  const [inherited, added] = [[dice.pick(TEXT_RULES)], dice.some(0.2, TEXT_RULES)];
  const [isStrict, groups, value] = [dice.chance(0.5), dice.pick([[], ['admin'], ['admin']]), dice.pick(WORDS)];
  const Parent = classOf({ value: [...inherited, { groups: ['admin'] }] });
  const Child = classOf({ value: added }, dice.pick([Parent, classOf({}, Parent), v.PartialType(Parent)]));
  const [verdict, warnings] = withWarnings(isStrict, () => v.safeParse(Child, { value }, { groups }).success);
  const story = () =>
    `${printed({ inherited, added })} gives ${verdict} for ${show({ value, groups, isStrict, warnings })}`;
  const isOpen = !isStrict && added.length > 0;
  tally(verdict);
  demand(warnings.length === (isOpen ? 1 : 0), story);
  demand(verdict === (passesAll(added, value) && (groups.length > 0 ? passesAll(inherited, value) : isOpen)), story);
});
