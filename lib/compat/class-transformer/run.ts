import type { ClassTransformOptions } from 'class-transformer';
import { isFormFor, readForm } from '../../calls/form';
import { createMode, execute, executeAsync, modeFor, PARSE, programFor, unwrap, WAITING } from '../../engine';
import type { Mode, Program, Result, Waiting } from '../../engine';
import { modelsOf, planTarget } from '../../plan/target';
import { entryOf } from '../../support/objects';
import { decoratorsOf } from './decorators';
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

/** `@Expose` gives a field another key. */
const exposedKeysOf = (library: Library, target: unknown): string[] =>
  modelsOf(planTarget(target)).flatMap((model) =>
    [...decoratorsOf(library, model).properties.values()].flatMap(({ expose }) => expose?.options?.name ?? []),
  );

function reading<Outcome extends Result<unknown> | Promise<Result<unknown>>>(
  library: Library,
  target: unknown,
  data: unknown,
  options: PlainOptions | undefined,
  parse: (input: unknown, options: PlainOptions | undefined) => Outcome,
): Outcome {
  if (!isFormFor(target, data)) return parse(data, options);
  return readForm(target, data, options, parse, exposedKeysOf(library, target));
}

export const runPlain = <T>(library: Library, target: unknown, data: unknown, options?: PlainOptions): T =>
  unwrap(
    reading(library, target, data, options, (input, own) =>
      execute<T>(plainProgram(library, target, own), input, own, 'validatePlain'),
    ),
  );

export const runPlainAsync = async <T>(
  library: Library,
  target: unknown,
  data: unknown,
  options?: PlainOptions,
): Promise<T> =>
  unwrap(
    await reading(library, target, data, options, (input, own) =>
      executeAsync<T>(plainProgram(library, target, own, WAITING), input, own),
    ),
  );
