import { demand } from '../../errors/mistake';
import { holdsTransform, type Definition } from '../core/definition';
import { findPrecision } from '../grammars/clock';
import type { DateReader } from '../grammars/date-readers';

type Rules = readonly Definition[];

function formatsIn(rules: Rules, onlySure: boolean): DateReader[] {
  return rules.flatMap((rule) => {
    if (rule.kind === 'check') return rule.dateFormat ?? [];
    if (rule.kind === 'group') return onlySure && rule.condition ? [] : formatsIn(rule.rules, onlySure);
    if (rule.kind === 'transform') return formatsIn(rule.rules, onlySure);
    if (onlySure || rule.kind !== 'structure' || rule.shape.name !== 'union') return [];
    return formatsIn(rule.shape.chains.flat(), false);
  });
}

/**
 * The formats that a value's text may have, by the innermost of these chains that gives any. `usual` is added where
 * the text may have none of them: under a condition, in a union, or after a transform.
 */
export function formatsOf(chains: readonly Rules[], usual: readonly DateReader[]): readonly DateReader[] {
  const rules = chains.find((chain) => formatsIn(chain, false).length > 0) ?? [];
  const sure = holdsTransform(rules) ? [] : formatsIn(rules, true);
  return sure.length > 0 ? sure : [...formatsIn(rules, false), ...usual];
}

/** Those of the formats whose texts have a place in time. Throws a mistake if none has, as with `%H:%M`. */
export function placeable(formats: readonly DateReader[]): readonly DateReader[] {
  const found = formats.filter(findPrecision);
  demand(
    found.length > 0,
    `to compare with a date, the format ${formats[0]!.name} must give the year, and skip no unit below it`,
  );
  return found;
}
