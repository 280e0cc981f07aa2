import {
  AWAIT,
  execute,
  executeAsync,
  modeFor,
  PARSE,
  unwrap,
  type Action,
  type CallOptions,
  type Program,
} from '../../engine';
import type { Library } from './library';
import { transformingProgram } from './program';
import { Transformation } from './transformation';

export interface PlainOptions extends CallOptions {
  /** class-transformer's options. Their type is not named, since the package may be missing. */
  readonly transformOptions?: object | undefined;
}

function prepareCall(
  library: Library,
  target: unknown,
  data: unknown,
  options: PlainOptions | undefined,
  action: Action,
): [Program, unknown, CallOptions] {
  const mode = modeFor(action, options);
  const transformation = new Transformation(library, options?.transformOptions ?? {}, mode);
  const program = transformingProgram(target, mode);
  const run: Program['run'] = (input, current) => program.run(transformation.guard(input, current), current);
  return [{ ...program, run }, data, transformation.attachTo({ ...options })];
}

export const runPlain = <T>(library: Library, target: unknown, data: unknown, options?: PlainOptions): T =>
  unwrap(execute<T>(...prepareCall(library, target, data, options, PARSE), 'validatePlain'));

export const runPlainAsync = async <T>(
  library: Library,
  target: unknown,
  data: unknown,
  options?: PlainOptions,
): Promise<T> => unwrap(await executeAsync<T>(...prepareCall(library, target, data, options, PARSE | AWAIT)));
