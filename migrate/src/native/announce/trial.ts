import { isDeepStrictEqual } from 'node:util';
import { SCALAR_TYPES } from '../../../../lib/compat/class-transformer/scalars';
import type { Context } from '../../read/context';
import { typeDecoratorOf } from '../../write/nested';
import { insistsOnValue } from '../read/fields';
import { rulesIn } from '../read/parts';
import type { Rewrite } from '../rewrite/field';
import { classicJudge, nativeJudge, type Outcome } from '../run';
import type { SetUp } from '../set-up/pipes';
import { shown, type Announcement } from './change';

/** What an example shows, if it is treated otherwise. */
export type Finding = Pick<Announcement, 'effect' | 'example' | 'values' | 'isSure'>;

/** Gives one field's values to its old chain and to its new one. */
export interface Trial {
  /** The `Number`, `Boolean`, `Date` or `String` that class-transformer makes of the value. */
  readonly conversion: unknown;
  passesBoth(value: unknown): boolean;
  /** @param asText The value comes in a query or a form. */
  compare(value: unknown, asText?: boolean): Finding[];
}

const SCALARS: Record<string, unknown> = { Number, Boolean, Date, String };

/** class-transformer converts each element of a list, and no absent value. */
function converted(value: unknown, convert: ((value: never) => unknown) | undefined): unknown {
  if (!convert || value === undefined || value === null) return value;
  return Array.isArray(value) ? value.map((each) => converted(each, convert)) : convert(value as never);
}

function asBefore(value: unknown, type: unknown): unknown {
  if (type === Array) return converted(value, (each) => (typeof each === 'object' ? [] : each));
  return converted(value, type === Date ? (each) => new Date(each) : (type as typeof Number | undefined));
}

function asNow(value: unknown, type: unknown): unknown {
  const convert = SCALAR_TYPES.get(type);
  return converted(value, convert && ((each) => (typeof each === 'object' ? each : convert(each))));
}

function findingOf(value: unknown, before: Outcome, after: Outcome, isSure: boolean): Finding | undefined {
  const example = shown(value);
  if (!before !== !after) return { effect: before ? 'refuses' : 'accepts', example, isSure };
  if (!before || isDeepStrictEqual(before.value, after!.value)) return undefined;
  return { effect: 'changes', example, values: [shown(after!.value), shown(before.value)], isSure };
}

/** @param written The function in the field's `@Type`, if it has one. */
function trialOf(
  { field, chain, nesting, keepsSpaces }: Rewrite,
  { before, after }: SetUp,
  written: string | undefined,
  isOnly: boolean,
): Trial {
  const { name, design, transformers } = field;
  const typed = SCALARS[/=>\s*(\w+)$/.exec(written ?? '')?.[1] ?? ''];
  const [oldType, newType] = [before, after].map(
    ({ convertsByType }) => typed ?? (convertsByType && !written ? design.type : undefined),
  );

  const isSure = isOnly && (design.isSure || chain.length > 1);
  let isGuessed = transformers.has('Transform') || (!!field.declared.named && !nesting);
  const onGuess = (): void => void (isGuessed = true);
  const isConditional = rulesIn(field.chain).some((rule) => rule.name === 'when');
  const judges = (isConditional ? [true, false] : [true]).map((holds) => ({
    old: classicJudge(field.chain, { name, holds, onGuess }),
    now: nativeJudge(chain, design.type, { name, holds, onGuess, initial: field.defaults[0] }),
  }));
  const isSkipped = (value: unknown): boolean =>
    !insistsOnValue(field) && (value === null ? before.skipsNull : value === undefined && before.skipsUndefined);

  function outcomes(value: unknown, asText: boolean): [Outcome, Outcome][] {
    const [oldValue, newValue] = [asBefore(value, oldType), asNow(value, newType)];
    const options = { coerce: asText, trim: after.trims && !keepsSpaces, partial: after.skipsUndefined };
    return judges.map(({ old, now }) => [
      isSkipped(oldValue) ? { value: oldValue } : old(oldValue),
      now(newValue, options),
    ]);
  }

  return {
    conversion: oldType ?? newType,
    passesBoth: (value) => outcomes(value, false)[0]!.every(Boolean),
    compare(value, asText = false) {
      // A default takes the place of a value that is read as missing, and a related class may have another.
      const mayDefault = field.hasDefault && (asNow(value, newType) === undefined || (asText && value === ''));
      const findings = outcomes(value, asText).map(([old, now]) =>
        findingOf(value, old, now, isSure && !isGuessed && !isConditional && !mayDefault),
      );
      // Code that we cannot run may refuse the old value or the new one.
      return findings.flatMap((finding) => (!finding ? [] : isGuessed ? { ...finding, values: undefined } : finding));
    },
  };
}

/** One for each `@Type` that the field may have: a related class that declares it again may bring or inherit another. */
export function trialsOf(rewrite: Rewrite, setUp: SetUp, context: Context): Trial[] {
  const types = rewrite.field.namesakes.map((each) => typeDecoratorOf(each, context)?.arguments[0]?.getText());
  const distinct = [...new Set(types.filter((type, index) => type || index === 0))];
  return distinct.map((written) => trialOf(rewrite, setUp, written, distinct.length === 1));
}
