import type { ClassTransformOptions } from 'class-transformer';
import { createMode, execute, executeAsync, modeFor, PARSE, programFor, unwrap, WAITING } from '../../engine';
import type { Mode, Program, Waiting } from '../../engine';
import { entryOf } from '../../support/objects';
import { planWith } from './intake';
import type { Library } from './library';
import { keptCopyOf, keyOf, type PlainOptions } from './options';
import { Reader } from './reader';

// Groups and versions may come from a request, so the number of modes needs a bound.
const MOST_MODES = 100;

/** For each mode of `parse`, the modes whose plans hold the decorators, by library and by the key of the options. */
const modes = /* @__PURE__ */ new WeakMap<Mode, Map<Library, Map<number | string, Mode>>>();

function modeWith(library: Library, plain: Mode, key: number | string, options?: ClassTransformOptions): Mode {
  const byLibrary = entryOf(modes, plain, () => new Map());
  const byKey = entryOf(byLibrary, library, () => new Map<number | string, Mode>());
  if (byKey.size > MOST_MODES) byKey.clear();
  return entryOf(byKey, key, () => {
    const reader = new Reader({
      library,
      options: keptCopyOf(options),
      partial: !!plain.partial,
      groups: plain.groups,
    });
    return createMode(plain, (model) => planWith(reader, model));
  });
}

let last: { library: Library; plain: Mode; key: number | string; mode: Mode } | undefined;

/** The program of `parse`, with class-transformer's decorators ahead of each object that it builds. */
export function plainProgram(
  library: Library,
  target: unknown,
  options: PlainOptions | undefined,
  waiting?: Waiting,
): Program {
  const plain = modeFor(PARSE, options, waiting);
  const key = keyOf(options?.transformOptions);
  if (last?.plain !== plain || last.key !== key || last.library !== library) {
    last = { library, plain, key, mode: modeWith(library, plain, key, options?.transformOptions) };
  }
  return programFor(target, last.mode);
}

export const runPlain = <T>(library: Library, target: unknown, data: unknown, options?: PlainOptions): T =>
  unwrap(execute<T>(plainProgram(library, target, options), data, options, 'validatePlain'));

export const runPlainAsync = async <T>(
  library: Library,
  target: unknown,
  data: unknown,
  options?: PlainOptions,
): Promise<T> => unwrap(await executeAsync<T>(plainProgram(library, target, options, WAITING), data, options));
