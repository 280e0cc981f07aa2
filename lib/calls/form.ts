import type { CallOptions, InnerOptions, Result } from '../engine';
import { planOf } from '../plan/plan';
import { isClassTarget, modelsOf, planTarget } from '../plan/target';
import { namesClass } from '../rules/core/definition';
import { entryOf, type Dictionary } from '../support/objects';
import { expandNames } from './form-names';

/** A `FormData` or `URLSearchParams`. */
export type Form = Iterable<[name: string, value: string | { readonly name: string; readonly size: number }]>;

function readsFields(target: unknown, data: unknown): boolean {
  // `instanceof FormData` would make Node load all of its `fetch`.
  const tag = (data as { [Symbol.toStringTag]?: string } | null | undefined)?.[Symbol.toStringTag];
  if (tag !== 'FormData' && tag !== 'URLSearchParams') return false;
  const { type, rules } = planTarget(target);
  return type ? type.name === 'object' || type.collection === 'keyed' : namesClass(rules);
}

/** Whether the data is a FormData or URLSearchParams that the target would read the fields of, not take whole. */
export const isFormFor = (target: unknown, data: unknown): data is Form =>
  // Every parse comes by here, and this is the quickest way to wave a plain object through.
  (data as object | null | undefined)?.constructor !== Object && readsFields(target, data);

/** Values by their names. A repeated name gives a list. */
export function byName(entries: Iterable<readonly [string, unknown]>): Dictionary {
  const lists = new Map<string, unknown[]>();
  for (const [name, value] of entries) entryOf(lists, name, () => []).push(value);
  return Object.fromEntries([...lists].map(([name, list]) => [name, list.length > 1 ? list : list[0]]));
}

/** A browser sends a nameless, empty file for an input where none was chosen. */
export const fieldsOf = (form: Form): Dictionary =>
  byName([...form].filter(([, value]) => typeof value === 'string' || value.name || value.size));

export const asForm = (options: CallOptions | undefined): InnerOptions => ({ ...options, form: true });

/** Whether a key that no field declares is sure to be refused. A `before` validator might take it away. */
function surelyRefusesUnknownKeys(target: unknown, { extra, fromAttributes }: CallOptions): boolean {
  if (!isClassTarget(target) || fromAttributes) return false;
  const { config, validators } = planOf(target);
  return (extra ?? config.extra ?? 'forbid') === 'forbid' && !validators.some(({ mode }) => mode === 'before');
}

/**
 * Parses a form. The paths in its names are read only if it fails as it stands.
 *
 * @param otherKeys For a parse that picks keys in a way of its own: those that it reads besides the fields'.
 */
export function readForm<Outcome extends Result<unknown> | Promise<Result<unknown>>>(
  target: unknown,
  form: Form,
  callOptions: CallOptions | undefined,
  parse: (fields: Dictionary, options: InnerOptions) => Outcome,
  otherKeys?: readonly string[],
): Outcome {
  const [fields, options] = [fieldsOf(form), asForm(callOptions)];
  const keys = modelsOf(planTarget(target)).flatMap((model) => planOf(model).fields.flatMap((field) => field.keys));
  const expanded = expandNames(fields, new Set(keys.concat(otherKeys ?? [])));
  // Where it can be told ahead, the user's transforms and async rules do not run for both readings.
  if (expanded === fields || (!otherKeys && surelyRefusesUnknownKeys(target, options))) return parse(expanded, options);
  const orExpanded = (result: Result<unknown>): unknown => (result.success ? result : parse(expanded, options));
  const first = parse(fields, { ...options, isRetried: () => true });
  return (first instanceof Promise ? first.then(orExpanded) : orExpanded(first)) as Outcome;
}
