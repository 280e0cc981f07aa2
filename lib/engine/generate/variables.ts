import { code, type Code } from '../../codegen/code';
import { isInherited, readKey } from '../../support/objects';
import { shared } from '../../support/shared';
import type { EmitContext } from '../runtime/steps';

// One function may hold code from two copies of the package.
const names = /* @__PURE__ */ shared('names', { count: 0 });

/** A name for a variable or a label, which no enclosing code has taken. */
export const newName = (): Code => code`v${names.count++}`;

export const isPresent = (value: Code): Code => code`(${value} !== undefined && ${value} !== null)`;

export const emitRead = (source: Code, key: string): Code =>
  isInherited(key) ? code`${readKey}(${source}, ${key})` : code`${source}[${key}]`;

/** The depth of the value. It also writes the value's key to the path, which is put off until someone needs it. */
export const depthOf = ({ key, level }: EmitContext): Code =>
  key === undefined ? code`depth` : code`(run.path[depth + ${level}] = ${key}, depth + ${level + 1})`;

/** A new variable for a part of the value. `depthOf` the value must be evaluated before the part is used. */
export const partOf = ({ key, level }: EmitContext, partKey: Code): EmitContext => ({
  value: newName(),
  key: partKey,
  level: key === undefined ? level : level + 1,
});

/** The value that a generated function is given. */
export const ARGUMENT: EmitContext = { value: code`value`, level: 0 };
