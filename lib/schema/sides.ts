import { alwaysRefuses, type ChainPlan } from '../plan/chain-plan';
import { chainOf } from '../plan/field-plan';
import type { FieldPlan } from '../plan/plan';
import type { ViewOptions } from './view';

// What is read and what is written differ where a chain has a transform, and in which fields are sure to be there.

/** The part of a chain that describes this side of a transform. A codec has its wire on both. */
export const sideOf = (chain: ChainPlan, view: ViewOptions): ChainPlan =>
  view.io === 'output' && chain.transform && !chain.transform.rule.encode
    ? sideOf(chain.transform.output, view)
    : chain;

export const refuses = (chain: ChainPlan, absent: null | undefined): boolean =>
  alwaysRefuses(chain, absent) || (!!chain.transform && refuses(chain.transform.output, absent));

/** A default does not count: `dump` applies none, so an entity may lack the field. */
export function isAlwaysWritten(field: FieldPlan, view: ViewOptions): boolean {
  const { exclude, visibleTo, serialize } = field.options;
  return (
    !(field.partial || view.partial || exclude || visibleTo || serialize) &&
    refuses(chainOf(field, view.groups), undefined)
  );
}
