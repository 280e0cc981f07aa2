import { code } from '../../codegen/code';
import type { ChainPlan } from '../../plan/chain-plan';
import { familyOf } from '../../rules/core/shape';
import type { Step } from '../runtime/steps';
import { findIllFormed, ILL_FORMED, isWellFormed } from '../runtime/well-formed';
import { predicateStep } from './predicates';

/** These stand ahead of the chain's rules, since one of those may send the text to a database. */
export function wellFormedSteps({ type, structure }: ChainPlan): Step[] {
  const family = structure && familyOf(structure.parts);
  // The parts of a structure have chains of their own, which leaves only the keys of a record.
  if (family === 'class' || family === 'sequence') return [];
  if (type && !type.collection && !structure) {
    return type.test('') ? [predicateStep({ test: isWellFormed, report: ILL_FORMED })] : [];
  }
  const check: Step['check'] = (value, _, run, depth) => {
    const found = findIllFormed(value, run, depth, structure ? undefined : new Set());
    return found === undefined ? value : run.fail(ILL_FORMED, found);
  };
  const emitScreen: Step['emitScreen'] = ({ value }, giveUp) =>
    code`if (typeof ${value} === 'object' || !${isWellFormed}(${value})) ${giveUp}`;
  return [{ check, emitScreen }];
}
