import { execute } from '../../engine/execute';
import { asyncParser, type Target } from '../../engine/parse';
import { unwrap } from '../../engine/result';
import { libraryFor } from '../transformer/detect';
import { runPlain, type PlainOptions } from '../transformer/run';
import { validateTargetAsync } from '../transformer/validate-target';

/** Parses, through class-transformer if the target uses it. Gives a promise only if there is something to wait for. */
export function parseValue(target: Target, value: unknown, options: PlainOptions): unknown {
  const program = asyncParser(target, options);
  if (program.waits || options.transformOptions) return validateTargetAsync(target, value, options);
  const library = libraryFor(target);
  return library ? runPlain(library, target, value, options) : unwrap(execute(program, value, options, ''));
}
