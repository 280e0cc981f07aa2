import * as v from '../../../lib';
import type { Dice } from '../programs/dice';
import { show } from '../property';
import { classOf, demand, drawn, printed, rule, type Written } from './tools';

const Point = classOf({ x: [rule('isInteger')] });
const lower = (value: unknown) => String(value).toLowerCase();

const SCALARS = ['a', 'A', ' a ', '', '5', 5, 'true', true, '2024-01-02', '2024-01-02', null];
const LEAVES = (
  ['isString', 'isString', 'isInteger', 'isBoolean', 'isDateObject', 'isDate', 'isBigInt', 'isSecret'] as const
).map((name) => rule(name));
const SCALAR_CHECKS = [
  rule('isRequired'),
  rule('nullable'),
  rule('minLength', 1),
  rule('not', rule('isIn', [5])),
  rule('not', rule('isIn', ['a'])),
  rule('not', rule('equals', true)),
  rule('maxValue', 7),
];
const LIST_CHECKS = [
  rule('uniqueItems'),
  rule('uniqueItems'),
  rule('minItems', 2),
  rule('containsItems', ['A']),
  rule('isRequired'),
];
const TRANSFORMS = [
  lower,
  (value: unknown) => String(value).length,
  () => new Date(0),
  (value: unknown) => [value],
].map((convert) => rule('transform', convert));

/** A chain, and a way to draw input that has a fair chance to pass it. */
type Drawn = [chain: Written[], draw: () => unknown];

function drawCollection(dice: Dice, depth: number): Drawn {
  const [chain, draw] = drawChain(dice, depth + 1);
  const name = dice.pick(['each', 'setOf', 'tupleOf', 'recordOf', 'mapOf'] as const);
  const structure = name === 'tupleOf' ? rule(name, chain, chain) : rule(name, ...chain);
  const pair = () => ((first) => [first, dice.chance(0.4) ? first : draw()])(draw());
  if (name === 'recordOf' || name === 'mapOf') return [[structure], () => ({ ...pair() })];
  return [[...dice.some(0.15, LIST_CHECKS), structure, ...dice.some(0.05, LIST_CHECKS)], pair];
}

function drawChain(dice: Dice, depth: number): Drawn {
  const kind = dice.pick(
    depth > 2 ? ['leaf'] : ['leaf', 'leaf', 'class', 'collection', 'collection', 'union', 'union', 'when', 'when'],
  );
  const last = dice.chance(0.25) ? [dice.pick(TRANSFORMS)] : [];
  if (kind === 'leaf')
    return [[...dice.some(0.06, SCALAR_CHECKS), dice.pick(LEAVES), ...last], () => dice.pick(SCALARS)];
  if (kind === 'class') return [[rule('nested', () => Point), ...last], () => ({ x: dice.pick([1, '1']) })];
  if (kind === 'collection')
    return (([chain, draw]) => [[...chain, ...last], draw] as Drawn)(drawCollection(dice, depth));
  const branches = dice.times(1, 2, () => drawChain(dice, depth + 1));
  const chains = branches.map(([chain]) => chain);
  const own =
    kind === 'union' && dice.chance(0.8)
      ? [rule('anyOf', ...chains)]
      : chains.map((chain) =>
          kind === 'union' ? rule('anyOf', chain) : rule('when', { on: dice.chance(0.7) }, ...chain),
        );
  const ahead = [
    ...dice.some(0.12, [rule('isString'), rule('isDict'), rule('isList')]).slice(0, 1),
    ...dice.some(0.05, [...SCALAR_CHECKS, ...LIST_CHECKS]),
  ];
  return [[...ahead, ...own, ...last], () => dice.pick(branches)[1]()];
}

export const validResults = drawn(
  'validate accepts every result of parse, and so does a second parse',
  500,
  (dice, tally) => {
    const [chain, draw] = drawChain(dice, 0);
    const fields = { on: [rule('isBoolean')], value: chain };
    const Drawn = classOf(fields);
    for (let round = 0; round < 4; round++) {
      const [data, options] = [{ on: true, value: draw() }, { coerce: dice.chance(0.5) }];
      const parsed = v.safeParse(Drawn, data, options);
      tally(parsed.success);
      if (!parsed.success) continue;
      const shown = show(parsed.data);
      const story = () => `${printed(fields)} makes ${shown} of ${show([data, options])}`;
      const { issues } = v.safeValidate(parsed.data);
      demand(!issues, () => `${story()}, and validate finds ${show(issues)}`);
      const again = v.safeParse(Drawn, parsed.data, options);
      demand(
        show(again.data) === shown,
        () => `${story()}, and a second parse gives ${show(again.issues ?? again.data)}`,
      );
    }
  },
);
