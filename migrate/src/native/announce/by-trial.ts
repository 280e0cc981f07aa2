import { groupBy } from '../../support';
import { labelOf } from '../read/fields';
import { isRule, rulesIn, type Rule } from '../read/parts';
import { isKnown } from '../read/static-values';
import type { Rewrite } from '../rewrite/field';
import { longestFor } from '../run';
import type { SetUp } from '../set-up/pipes';
import { AS_TEXT, CONVERSION, ENUM_NAMES, NO_SKIPS, shown, VALID, type Announcement } from './change';
import { CONVERTED, TEXT_DIFFERENCES, VALID_TEXTS } from './examples';
import type { Trial } from './trial';

/** A cause, and the values that would show it. */
interface Suspicion {
  readonly cause: string;
  readonly values: readonly unknown[];
  readonly asText?: boolean;
  /** If no value confirms it, other rules may have hidden it. The first is then announced as one that may be refused. */
  readonly mayHide?: boolean;
}

const argumentsOf = (rules: readonly Rule[]): unknown[] =>
  rules.flatMap(({ args }) => args.flatMap((part) => (isRule(part) || !isKnown(part.value) ? [] : [part.value])));

const isText = (value: unknown): value is string => typeof value === 'string';

/** The text, made longer in each way that might keep its format. */
const stretched = (text: string, length: number): string[] =>
  [...text, ''].flatMap((_, at) => ['0', 'a'].map((unit) => text.slice(0, at) + unit.repeat(length) + text.slice(at)));

function suspicionsOf(
  { field, chain, nesting }: Rewrite,
  { after }: SetUp,
  conversion: unknown,
  passes: (value: unknown) => boolean,
): Suspicion[] {
  const rules = rulesIn(chain).filter(({ module }) => /^classvalid(\/formats)?$/.test(module));
  const has = (...names: string[]): boolean => rules.some(({ name }) => names.includes(name));
  const given = argumentsOf(rulesIn(field.chain));
  const numbers = given.filter((value) => typeof value === 'number');
  const counts = [1, ...numbers.filter((number) => Number.isInteger(number) && number > 0 && number <= 100_000)];
  const choices = given.flatMap((value) => (value && typeof value === 'object' ? Object.values(value) : [value]));
  const pool = [
    ...choices,
    ...VALID_TEXTS,
    ...counts.map((count) => 'a'.repeat(count)),
    1,
    ...numbers.flatMap((number) => [number + 1, number - 1]),
    -1,
    true,
    false,
    new Date('2024-01-31T09:30:00Z'),
    VALID,
  ];
  const listed = (value: unknown): unknown[] =>
    counts.filter((count) => count < 20).map((count) => Array(count).fill(value));
  const isList =
    has('each', 'isList', 'minItems', 'maxItems', 'uniqueItems', 'containsItems') || field.design.type === Array;
  const spread = (values: readonly unknown[]): unknown[] =>
    isList ? [...values.flatMap(listed), ...values] : [...values];
  const valid = pool.filter((value) => spread([value]).some(passes)).slice(0, 12);
  const texts = valid.filter(isText);
  const asText = (value: unknown): string => (value instanceof Date ? value.toJSON() : String(value));
  const isRestricted = has('matchesRegex', 'contains') || (texts.length === 0 && !has('isIn', 'isEnum', 'equals'));
  const mistyped = [5, 'text', true, ...(nesting ? [] : [{}]), [], ...choices, ...VALID_TEXTS, ['text'], [5]];
  const when = (applies: boolean, cause: string, values: readonly unknown[], more?: Partial<Suspicion>): Suspicion[] =>
    applies ? [{ cause, values: spread(values), ...more }] : [];

  return [
    ...when(has('isRequired'), 'isRequired() refuses blank text and an empty list', [
      ...counts.map((count) => ' '.repeat(count)),
      [],
      '\u200b',
    ]),
    {
      cause: NO_SKIPS,
      values: field.hasDefault ? [null] : [null, undefined],
    },
    ...rules.flatMap(({ name, args }) => {
      const [cause, examples] = TEXT_DIFFERENCES[name] ?? [];
      return when(!!cause, cause!, examples ?? [], {
        mayHide: isRestricted || (args.length > 0 && name !== 'isUrl' && name !== 'isUuid' && name !== 'isIp'),
      });
    }),
    ...rules.flatMap((rule) => {
      const longest = rule.module === 'classvalid/formats' && longestFor(rule);
      return when(
        !!longest,
        'A format has a longest length',
        longest ? texts.flatMap((text) => stretched(text, longest)) : [],
      );
    }),
    ...when(
      has('minLength', 'maxLength', 'lengthBetween'),
      'Lengths count code points, so ❤️ is two characters',
      counts.flatMap((count) => [
        '❤️'.repeat(Math.floor(count / 2) + 1),
        '❤️'.repeat(Math.ceil(count / 2)),
        ...texts.map((text) => `${text}${'❤️'.repeat(Math.max(count - text.length, 0))}`),
      ]),
      { mayHide: isRestricted && has('maxLength', 'lengthBetween') },
    ),
    ...when(has('isInteger'), 'isInteger() refuses what a number cannot hold exactly', [2 ** 53, -(2 ** 53)]),
    ...when(has('maxDecimals'), 'maxDecimals() counts the places of a number with an exponent', [1e-7, 1.5e-7]),
    ...when(has('isEnum', 'isIn'), ENUM_NAMES, choices.filter(isText)),
    ...when(has('uniqueItems'), 'uniqueItems() compares objects by their content', [
      [{ a: 1 }, { a: 1 }],
      [null, null],
    ]),
    ...when(
      !!nesting,
      'A nested field takes one object or a list of objects, as its type says',
      nesting?.isList ? [VALID, []] : [[], [VALID]],
    ),
    ...when(!nesting && has('each'), 'each() wants a list, with no null in it', [...valid, null]),
    ...when(!!conversion, CONVERSION, [
      ...((!nesting && CONVERTED.get(conversion)) || []),
      ...mistyped,
      ...valid.filter(Number.isInteger).map((number) => `0x${(number as number).toString(16)}`),
    ]),
    ...when(has('isDateObject') || field.design.type === Date, 'A Date is built from RFC 3339 text, with no @Type', [
      '2024-01-31T09:30:00Z',
      '2124-01-31T09:30:00Z',
    ]),
    {
      cause: 'The declared type is checked too',
      values: mistyped,
    },
    ...when(after.trims, 'Outer spaces are trimmed', [
      ...texts.map((text) => ` ${text} `),
      ' ',
      ...(field.declared.named || nesting?.held ? [] : [{ key: ' text ' }]),
      ...counts.map((count) => 'a'.padEnd(count)),
    ]),
    ...when(true, AS_TEXT, [...valid.filter((value) => value !== VALID).map(asText), '', 'text'], { asText: true }),
  ];
}

/** What values show of a field: for each cause, an example of each effect. */
export function announcedByTrial(rewrite: Rewrite, setUp: SetUp, trial: Trial): Announcement[] {
  const about = { node: rewrite.field.node, label: labelOf(rewrite.field) };
  const explained = new Set<string>();
  const isRefused = (value: unknown): boolean => trial.compare(value).some(({ effect }) => effect === 'refuses');
  const cause = 'A default must pass the new rules too';
  const byDefault: Announcement[] = rewrite.field.defaults.some(isRefused)
    ? [{ ...about, cause, effect: 'refuses', example: 'missing', isSure: false }]
    : [];
  const byValue = suspicionsOf(rewrite, setUp, trial.conversion, trial.passesBoth).flatMap(
    ({ cause, values, asText, mayHide }): Announcement[] => {
      // Text differs for this cause only if it does not differ in the same way in JSON.
      const findings = values.flatMap((value) => {
        const inJson = asText ? trial.compare(value).map(({ effect }) => effect) : [];
        return trial.compare(value, asText).filter(({ effect }) => !inJson.includes(effect));
      });
      const fresh = findings.filter(({ effect, example }) => !explained.has(effect + example));
      for (const { effect, example } of fresh) explained.add(effect + example);
      if (findings.length === 0 && mayHide)
        return [{ ...about, cause, effect: 'changes', example: shown(values[0]), isSure: false }];
      return [...groupBy(fresh, ({ effect }) => effect).values()].map(([first]) => ({ ...about, cause, ...first! }));
    },
  );
  return [...byDefault, ...byValue];
}
