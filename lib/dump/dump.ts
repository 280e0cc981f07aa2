import { located } from '../errors/mistake';
import { hooksOf } from '../metadata/hooks';
import { demandOptions, FLAG, FUNCTION } from '../metadata/options';
import { perClass } from '../metadata/storage';
import type { ChainPlan } from '../plan/chain-plan';
import { planTarget } from '../plan/target';
import { classOf, isObject, isPlainObject, type Class } from '../support/objects';
import { filterOf } from './dump-filter';
import { Dumper } from './dumper';

export interface DumpOptions {
  /** Writes only these dotted paths of field names. An index may be left out, or be `*`. */
  readonly include?: readonly string[] | undefined;
  readonly exclude?: readonly string[] | undefined;
  /** Writes each field under its preferred input key. */
  readonly byAlias?: boolean | undefined;
  readonly excludeNull?: boolean | undefined;
  readonly excludeDefaults?: boolean | undefined;
  /** Writes only the fields that input or an assignment has set. For a `ValidatedModel`. */
  readonly excludeUnset?: boolean | undefined;
  /** `'json'` writes Dates, bigints, Sets, Maps and bytes in their JSON form. */
  readonly mode?: 'object' | 'json' | undefined;
  readonly revealSecrets?: boolean | undefined;
  /** Writes what `parse` reads back: by alias, with secrets revealed, and nothing computed. */
  readonly roundTrip?: boolean | undefined;
  /** Writes only the fields of this class, from any object. */
  readonly as?: Class | undefined;
}

const PATHS = [
  'a list of dotted paths',
  (value: unknown) => Array.isArray(value) && value.every((path) => typeof path === 'string'),
] as const;

function demandDumpOptions(options: DumpOptions): void {
  demandOptions(options, {
    include: PATHS,
    exclude: PATHS,
    byAlias: FLAG,
    excludeNull: FLAG,
    excludeDefaults: FLAG,
    excludeUnset: FLAG,
    mode: ["'object' or 'json'", (value) => value === 'object' || value === 'json'],
    revealSecrets: FLAG,
    roundTrip: FLAG,
    as: FUNCTION,
  });
}

const chainOfClass = /* @__PURE__ */ perClass(planTarget);

function rootChain(instance: unknown, { as, excludeUnset }: DumpOptions): ChainPlan {
  const own = isObject(instance) && !isPlainObject(instance) ? classOf(instance) : undefined;
  const model = as ?? own;
  if (!model || !isObject(instance) || Array.isArray(instance)) {
    throw new TypeError('dump() takes an instance of a model, or any object with { as: Class }');
  }
  const chain = chainOfClass(model);
  if (excludeUnset && !(own && hooksOf(own))) {
    throw new TypeError(`dump(): excludeUnset needs a ValidatedModel, and ${own?.name ?? 'a plain object'} is none`);
  }
  return chain;
}

/** The declared fields of a model as plain data, at every depth. `undefined` is left out, and secrets are masked. */
export function dump(instances: readonly object[], options?: DumpOptions): Record<string, unknown>[];
export function dump(instance: object, options?: DumpOptions): Record<string, unknown>;
export function dump(source: object, options: DumpOptions = {}): unknown {
  located('dump()', () => demandDumpOptions(options));
  const dumper = new Dumper(options.roundTrip ? { ...options, byAlias: true, revealSecrets: true } : options);
  const filter = filterOf(options.include, options.exclude);
  const write = (instance: unknown): unknown => dumper.write(instance, rootChain(instance, options), filter);
  return Array.isArray(source) ? source.map(write) : write(source);
}

/** As `dump`, to JSON text. */
export function dumpJson(instance: object, options?: Omit<DumpOptions, 'mode'>): string {
  return JSON.stringify(dump(instance, { ...options, mode: 'json' }));
}
