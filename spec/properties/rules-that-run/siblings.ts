import * as v from '../../../lib';
import { demandSame, show } from '../property';
import { classOf, drawn, printed, rule, type Written } from './tools';

const TYPES: { type: Written; texts: unknown[]; sample?: unknown; isOrdered?: boolean }[] = [
  { type: rule('isInteger'), texts: ['1', '9', '10', '09', ' 1'], sample: 9, isOrdered: true },
  { type: rule('isBigInt'), texts: ['1', '9', '10'], sample: 9n, isOrdered: true },
  { type: rule('isBoolean'), texts: ['true', 'on', 'false', '0'], sample: true },
  {
    type: rule('isDateObject'),
    texts: ['2024-01-02', '2024-01-02T00:00:00Z', '2023-05-06'],
    sample: new Date('2024-01-02'),
    isOrdered: true,
  },
  { type: rule('each', rule('isInteger')), texts: ['1', ['01'], ['1', '2']] },
];

/** Each leaves the type's conversion to a `when` or a union, with no change in what passes. */
const DELAYS: ((type: Written) => Written)[] = [
  (type) => rule('when', { kind: 'on' }, type),
  (type) => rule('when', () => true, type),
  (type) => rule('when', { gate: true }, type),
  (type) => rule('when', { kind: 'on' }, rule('when', { gate: true }, type)),
  (type) => rule('when', { kind: 'on' }, rule('anyOf', type)),
  (type) => rule('anyOf', rule('when', { kind: 'on' }, type)),
  (type) => type,
];

export const convertedSiblings = drawn(
  'other fields see a value alike, whether or not a when converts it',
  300,
  (dice, tally) => {
    const { type, texts, sample, isOrdered } = dice.pick(TYPES);
    const compare = dice.pick([
      rule('sameAs', 'a'),
      rule('differentFrom', 'a'),
      rule('custom', (value: unknown, { a }: any) => show(value) === show(a)),
      ...(isOrdered ? [rule('lessThanField', 'a'), rule('greaterThanField', 'a')] : []),
    ]);
    const depends =
      sample === undefined
        ? []
        : [dice.pick([rule('requiredIf', 'a', sample), rule('when', { a: sample }, rule('isRequired'))])];
    const isAhead = !compare.text.startsWith('custom') && dice.chance(0.3);
    const fieldsWith = (a: Written, b: Written, gate: Written) => ({
      c: depends,
      b: isAhead ? [compare, b] : [b, compare],
      a: [a],
      gate: [gate],
      kind: [rule('isString')],
    });
    const delayed = fieldsWith(dice.pick(DELAYS)(type), dice.pick(DELAYS)(type), DELAYS[0]!(rule('isBoolean')));
    const data = { a: dice.pick(texts), b: dice.pick(texts), c: dice.maybe(0.7, ['x']), gate: 'yes', kind: 'on' };
    const [actual, expected] = [delayed, fieldsWith(type, type, rule('isBoolean'))].map((fields) =>
      v.safeParse(classOf(fields), data, { coerce: true }),
    );
    tally(expected!.success);
    demandSame(
      `For ${printed(delayed)} and ${show(data)}, the results`,
      actual!.issues ?? actual!.data,
      expected!.issues ?? expected!.data,
    );
  },
);
