import type { ChainPlan } from '../plan/chain-plan';
import { newStyle, settingsOf } from './link';
import { placeOf } from './places/field-places';
import { anything } from './places/forms';
import { reported } from './refusal';
import type { Settings } from './style';
import { writeValue } from './write/write-value';

/** One value in its stored form, for a default or an example in a JSON Schema. */
export function dumpValue(
  value: unknown,
  chain: ChainPlan | undefined,
  choices: Pick<Settings, 'byAlias' | 'revealSecrets'>,
): unknown {
  const style = newStyle({ ...settingsOf({ mode: 'json', roundTrip: true }), ...choices, isGenerated: false });
  try {
    return writeValue(
      value,
      placeOf([chain ?? anything()], '', style),
      undefined,
      undefined,
      { audience: undefined, ancestors: undefined },
      0,
    );
  } catch (error) {
    throw reported(error);
  }
}
