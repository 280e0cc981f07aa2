import { demand } from '../../errors/mistake';
import { holdsTransform, type Check, type Definition } from '../core/definition';
import { findPrecision, zoneOf, type Zone } from '../grammars/clock';
import type { DateReader } from '../grammars/date-readers';

type Rules = readonly Definition[];

/** The checks that speak of the value itself. `onlySure` leaves out those under a condition or in a union. */
function checksIn(rules: Rules, onlySure: boolean): Check[] {
  return rules.flatMap((rule) => {
    if (rule.kind === 'check') return rule;
    if (rule.kind === 'group') return onlySure && rule.condition ? [] : checksIn(rule.rules, onlySure);
    if (rule.kind === 'transform') return checksIn(rule.rules, onlySure);
    if (onlySure || rule.kind !== 'structure' || rule.shape.name !== 'union') return [];
    return checksIn(rule.shape.chains.flat(), false);
  });
}

const formatsIn = (rules: Rules, onlySure: boolean): DateReader[] =>
  checksIn(rules, onlySure).flatMap(({ dateFormat }) => dateFormat ?? []);

const timeZonesIn = (rules: Rules, onlySure: boolean): string[] =>
  checksIn(rules, onlySure).flatMap(({ declares }) => declares?.timeZone ?? []);

/** The zone that `isDateObject` gives a value, by the innermost of these chains that has one. None, if it is in doubt. */
export function fieldZoneOf(chains: readonly Rules[]): Zone | undefined {
  const rules = chains.find((chain) => timeZonesIn(chain, false).length > 0) ?? [];
  const possible = [...new Set(timeZonesIn(rules, false))];
  const timeZone = timeZonesIn(rules, true).at(-1) ?? (possible.length === 1 ? possible[0] : undefined);
  return timeZone === undefined ? undefined : zoneOf(timeZone);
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
