import { asyncParser, type Target } from '../../calls/parse';
import { libraryFor } from '../../compat/class-transformer/detect';
import { runPlain, type PlainOptions } from '../../compat/class-transformer/run';
import { validateTargetAsync } from '../../compat/class-transformer/validate-target';
import { execute, unwrap } from '../../engine';

/** Parses, through class-transformer if the target uses it. Gives a promise only if there is something to wait for. */
export function parseValue(target: Target, value: unknown, options: PlainOptions): unknown {
  const program = asyncParser(target, options);
  if (program.waits || options.transformOptions) return validateTargetAsync(target, value, options);
  const library = libraryFor(target);
  return library ? runPlain(library, target, value, options) : unwrap(execute(program, value, options, ''));
}
