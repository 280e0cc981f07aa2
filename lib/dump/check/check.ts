import { createMode, issuesOfThrow, modeFor, newRun, programFor, SKIP_ASYNC } from '../../engine';
import type { CallOptions, Mode, Program } from '../../engine';
import type { Issue } from '../../errors/issue';
import { newStyle } from '../link';
import { perStyle } from '../style';
import { OutputError } from './output-error';
import { planOfDraft } from './stand-in';

// `check` has the writer make a draft: the fields that are written, by their names, with nothing masked or encoded. The
// engine then judges that as `validate` would.

const AS_IT_IS = { json: false, byAlias: false, revealSecrets: true, excludeNull: false, excludeDefaults: false };

export const draftStyleOf = /* @__PURE__ */ perStyle((style) =>
  newStyle({ ...style, ...AS_IT_IS, excludeUnset: false, isDraft: true }),
);

/** It is kept with the ordinary mode, and so dropped with it when a plan is out of date. */
const draftModes = /* @__PURE__ */ new WeakMap<Mode, Mode>();

function draftMode(): Mode {
  const ordinary = modeFor(SKIP_ASYNC, { extra: 'ignore' });
  if (!draftModes.has(ordinary)) {
    const mode: Mode = Object.assign(createMode(ordinary, planOfDraft), { validating: () => mode });
    draftModes.set(ordinary, mode);
  }
  return draftModes.get(ordinary)!;
}

// The limits guard against a client's input, and a response may well be larger.
const LIMITS = { maxDepth: Infinity, maxItems: Infinity };

/** Not through `execute`, since `onFailure` is for bad input. */
function issuesIn(draft: unknown, program: Program, options: CallOptions): readonly Issue[] {
  const run = newRun().begin(options);
  try {
    program.run(draft, run);
    return run.issues ?? [];
  } catch (thrown) {
    return issuesOfThrow(thrown, run);
  }
}

/** @param index Where the value stands, if it is one of a list. */
export function demandValid(draft: unknown, target: object, check: true | CallOptions, index?: number): void {
  const program = programFor(target, draftMode());
  const issues = issuesIn(draft, program, { ...(check !== true && check), limits: LIMITS });
  if (issues.length === 0) return;
  const placed = index === undefined ? issues : issues.map((issue) => ({ ...issue, path: [index, ...issue.path] }));
  throw new OutputError(program.name, placed);
}
