import {
  issuesOfThrow,
  modeFor,
  newRun,
  programFor,
  schedule,
  VALIDATE,
  WAITING,
  type MayLeaveBareText,
  type Rechecker,
  type StructureLinker,
} from '../engine';
import { fault, type Message } from '../errors/messages';
import { COMPOSITE } from '../plan/composite';
import { toRule } from '../rules/core/create';
import { FAILED, isAsync, type Shape, type Structure } from '../rules/core/definition';
import type { RuleLike, Scope } from '../rules/core/rule';
import { typeFault, type ValueType } from '../rules/core/value-types';
import type { Dictionary } from '../support/objects';
import { asFollower } from './follower';
import { recheck } from './recheck';

/** A structure that is called on its own judges a value as `validate` would. It says so later if it holds async rules. */
function judge(chain: readonly RuleLike[], async: boolean, value: unknown, context: Dictionary, scope: Scope): unknown {
  const start = programFor(chain, modeFor(VALIDATE, undefined, async ? WAITING : undefined));
  if (start.asyncAt && !async) return judge(chain, true, value, context, scope);
  const container = { get: (token: string) => scope.get(token) };
  const run = newRun().begin({ abortEarly: true, meta: scope.meta, signal: scope.signal, container });
  const work = (): unknown => start.run(value, run, context);
  if (async) return schedule(run, work, (outcome) => outcome !== FAILED);
  try {
    return work() !== FAILED;
  } catch (thrown) {
    return !issuesOfThrow(thrown, run);
  }
}

interface StructureSpec extends StructureLinker, Partial<MayLeaveBareText> {
  readonly code: string;
  readonly shape: Shape;
  readonly type: ValueType | undefined;
  /** For a structure with no type, which has a failure of its own. */
  readonly template?: string;
  readonly message: Message | undefined;
}

export function structure({ template, ...spec }: StructureSpec): never {
  const definition: Structure & Rechecker & StructureLinker = {
    ...fault(spec.code, template ?? typeFault(spec.type!).template),
    ...spec,
    ...COMPOSITE,
    kind: 'structure',
    link: asFollower(spec.link),
    remake: (changed: StructureSpec) => structure({ ...changed, link: spec.link }),
    recheck,
  };
  const async = isAsync([definition]);
  const rule: RuleLike = toRule(definition, (value, context, scope) => judge(chain, async, value, context, scope));
  const chain: readonly RuleLike[] = [rule];
  return rule as never;
}
