import type { Program } from '../properties/programs/program';
import { comparable, type Observation } from '../properties/programs/run';
import { CORRECTIONS } from './corrections';
import type { Correction } from './corrections/correction';
import { settingOf, type Setting } from './difference';
import { observeReleased } from './released';

/** What the release gives for a program, and the corrections that lead to that program. */
interface Reference {
  released: Observation;
  by: Correction[];
}

/** Gives the corrections that account for an outcome: none if it is the release's own, and `undefined` if none can. */
export type Judge = (today: Observation) => Promise<Correction[] | undefined>;

const isSame = (first: Observation, second: Observation) =>
  first.result === second.result &&
  first.error === second.error &&
  first.calls.length === second.calls.length &&
  first.calls.every((call, at) => call === second.calls[at]) &&
  (first.issues === second.issues || JSON.stringify(first.issues) === JSON.stringify(second.issues));

function reworded(seen: Observation, { reword }: Correction, setting: Setting): Observation {
  if (!reword) return seen;
  const change = (text: string) => reword(text, setting);
  return {
    result: seen.result && change(seen.result),
    error: seen.error && change(seen.error),
    issues: seen.issues?.map((issue) => ({ ...issue, message: change(issue.message), params: change(issue.params) })),
    calls: seen.calls.map(change),
  };
}

/** Corrections may meet in one step, so each is tried on the twins of those before it too. */
async function referencesForTwins(program: Program, released: Observation, jit: boolean): Promise<Reference[]> {
  const all = [{ program, released, by: [] as Correction[] }];
  for (const correction of CORRECTIONS) {
    for (const base of [...all]) {
      const twins = correction.twins?.(base.program) ?? [];
      const observations = twins.length > 0 ? await observeReleased(twins, jit) : [];
      twins.forEach((twin, index) => {
        const seen = observations[index]![0]!;
        const expected = correction.calls
          ? { ...base.released, calls: correction.calls(seen.calls, base.released.calls) }
          : seen;
        all.push({ program: twin, released: expected, by: [...base.by, correction] });
      });
    }
  }
  return all.slice(1);
}

/** @param program It has one step. */
export function judgeOf(program: Program, released: Observation, jit: boolean): Judge {
  const setting = settingOf(program);
  let twins: Reference[] | undefined;

  function accountFor(seen: Observation, reference: Reference): Correction[] | undefined {
    const by = new Set(reference.by);
    let [expected, today] = [comparable(reference.released, setting.step), seen];
    for (const correction of CORRECTIONS) {
      if (isSame(expected, today)) break;
      const amended = correction.amend?.({ ...setting, released: expected, today }) || expected;
      const sides = [amended, today].map((side) => comparable(reworded(side, correction, setting), setting.step));
      if (!isSame(expected, sides[0]!) || !isSame(today, sides[1]!)) by.add(correction);
      [expected, today] = sides as [Observation, Observation];
    }
    return isSame(expected, today) ? [...by] : undefined;
  }

  return async (today) => {
    if (isSame(released, today)) return [];
    const direct = accountFor(today, { released, by: [] });
    if (direct) return direct;
    twins ??= await referencesForTwins(program, released, jit);
    return twins.map((twin) => accountFor(today, twin)).find(Boolean);
  };
}
