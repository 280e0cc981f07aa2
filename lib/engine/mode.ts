import { demand } from '../errors/mistake';
import { EXTRA, type Extra } from '../metadata/options';
import { registry } from '../metadata/storage';
import type { Class } from '../support/objects';
import type { ObjectNode, Program } from './nodes';
import type { CallOptions } from './options';

/** What a call does, as flags. With none, it checks an existing value, synchronously. */
export type Action = number;

export const VALIDATE = 0;
export const PARSE = 1;
/** Awaits async rules. */
export const AWAIT = 2;
/** Leaves async rules out. With neither this nor `AWAIT`, they are a TypeError. */
export const SKIP_ASYNC = 4;

/** The options that change what is compiled, with all that has been compiled for them. */
export interface Mode {
  readonly action: Action;
  readonly parsing: boolean;
  readonly extra: Extra | undefined;
  readonly trim: boolean | undefined;
  readonly coerce: boolean | undefined;
  readonly emptyAsAbsent: boolean;
  readonly partial: boolean;
  readonly fromAttributes: boolean;
  readonly groups: readonly string[];
  /** By class, then by the tag of the union that the class is a member of. */
  readonly nodes: WeakMap<Class, Map<string | undefined, ObjectNode>>;
  readonly programs: WeakMap<object, Program>;
}

// Groups may come from a request, so the number of modes needs a bound.
const MOST_MODES = 500;

const modes = new Map<number | string, Mode>();
const plainModes: (Mode | undefined)[] = [];
let version = registry.version;

function forgetModes(): void {
  modes.clear();
  plainModes.length = 0;
  version = registry.version;
}

function createMode(action: Action, options: CallOptions): Mode {
  const parsing = (action & PARSE) !== 0;
  return {
    action,
    parsing,
    extra: options.fromAttributes ? 'ignore' : options.extra,
    trim: options.trim ?? undefined,
    coerce: options.coerce ?? undefined,
    emptyAsAbsent: !!options.emptyAsAbsent,
    partial: !!options.partial,
    fromAttributes: !!options.fromAttributes,
    groups: [...(options.groups ?? [])],
    nodes: new WeakMap(),
    programs: new WeakMap(),
  };
}

const threeWay = (flag: boolean | undefined): number => (flag === undefined || flag === null ? 0 : flag ? 1 : 2);

function extraKey(extra: Extra | undefined): number {
  if (extra === undefined) return 0;
  demand(EXTRA[1](extra), `the option "extra" must be ${EXTRA[0]}`);
  return extra === 'forbid' ? 1 : extra === 'ignore' ? 2 : 3;
}

function keyOf(action: Action, options: CallOptions): number | string {
  const flags =
    action |
    (extraKey(options.extra) << 3) |
    (threeWay(options.trim) << 5) |
    (threeWay(options.coerce) << 7) |
    (options.emptyAsAbsent ? 1 << 9 : 0) |
    (options.partial ? 1 << 10 : 0) |
    (options.fromAttributes ? 1 << 11 : 0);
  if (options.groups === undefined) return flags;
  demand(Array.isArray(options.groups), 'the option "groups" must be a list of names');
  return options.groups.length === 0 ? flags : flags + JSON.stringify(options.groups);
}

export function modeFor(action: Action, options: CallOptions | undefined): Mode {
  if (version !== registry.version) forgetModes();
  const key = options ? keyOf(action, options) : action;
  if (key === action) return (plainModes[action] ??= createMode(action, {}));
  let mode = modes.get(key);
  if (!mode) {
    if (modes.size >= MOST_MODES) modes.clear();
    modes.set(key, (mode = createMode(action, options!)));
  }
  return mode;
}

/** The mode in which a parse checks what it keeps as it is. */
export const validating = ({ action, extra, partial, groups }: Mode): Mode =>
  modeFor(action & ~PARSE, { extra, partial, groups });
