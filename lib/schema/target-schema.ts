import { parser } from '../calls/parse';
import { demandsValue, planTarget } from '../plan/target';
import type { JsonSchema } from '../rules/core/definition';
import { presentSchema } from './chain-schema';
import { withNull } from './keywords';
import { refuses } from './sides';
import type { View } from './view';

/** Brings out any mistake in the classes that a target reaches, in the words that `parse` would use. */
export function demandSound(target: unknown): void {
  parser(target, undefined);
}

/** The schema of a class, a rule or a chain at the root. */
export function targetSchema(target: unknown, view: View): JsonSchema {
  const chain = planTarget(target);
  return withNull(presentSchema(chain, view), !demandsValue(target, chain) && !refuses(chain, null));
}
