import { asyncParser, type Target } from '../../calls/parse';
import { libraryForCall } from '../../compat/class-transformer/detect';
import type { PlainOptions } from '../../compat/class-transformer/options';
import { plainProgram } from '../../compat/class-transformer/run';
import { executeAsync, unwrap, WAITING, type InnerOptions } from '../../engine';

/** Parses, with class-transformer's decorators if the target has any. Gives a promise only if there is something to wait for. */
export function parseValue(target: Target, value: unknown, options: PlainOptions & InnerOptions): unknown {
  const library = libraryForCall(target, options);
  const program = library ? plainProgram(library, target, options, WAITING) : asyncParser(target, options);
  const result = executeAsync(program, value, options);
  return result instanceof Promise ? result.then(unwrap) : unwrap(result);
}
