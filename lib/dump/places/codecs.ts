import type { ChainPlan } from '../../plan/chain-plan';
import { isWrapped } from '../../rules/core/secret';
import { isAbsent, type Dictionary } from '../../support/objects';
import type { Style } from '../style';
import { accepts, formsOf, isTyped, wireOf } from './forms';
import { mayApply, only, type Possibility } from './possibilities';

/** A `codec` that a value in some place may be of. */
export interface Encoder {
  readonly encode: (value: unknown) => unknown;
  /** The chain of what `encode` gives. */
  readonly wire: ChainPlan;
  /** Whether the value is a decoded one, as opposed to one in the wire's form, or of another alternative. */
  readonly takes: (value: unknown, owner: Dictionary | undefined) => boolean;
}

export const encodersIn = (possibilities: readonly Possibility[], forms: readonly ChainPlan[]): Encoder[] =>
  only('transform', possibilities).flatMap(({ chain, setting }): Encoder | [] => {
    const { rule, output } = chain.transform!;
    if (!rule.encode || setting.isInput) return [];
    const wire = wireOf(chain);
    const own = formsOf(output);
    // With no type rule, it takes whatever no other alternative does.
    const others = own.every(isTyped) ? [] : forms.filter((form) => isTyped(form) && !formsOf(wire).includes(form));
    const takes: Encoder['takes'] = (value, owner) =>
      own.some((form) => accepts(form, value)) &&
      !others.some((form) => accepts(form, value)) &&
      mayApply(setting, owner);
    return { encode: rule.encode, wire, takes };
  });

/** A secret is masked, though it be the value of a codec. */
export function encoderFor(
  value: unknown,
  encoders: readonly Encoder[],
  style: Style,
  owner: Dictionary | undefined,
): Encoder | undefined {
  if (isAbsent(value) || (isWrapped(value) && !style.revealSecrets)) return undefined;
  return encoders.find(({ takes }) => takes(value, owner));
}
