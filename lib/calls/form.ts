import type { CallOptions, InnerOptions } from '../engine';
import { planTarget } from '../plan/target';
import { namesClass } from '../rules/core/definition';
import type { Dictionary } from '../support/objects';

type Form = Iterable<[name: string, value: string | { readonly name: string; readonly size: number }]>;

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

/** The fields of a form. A repeated name gives a list. */
export function fieldsOf(form: Form): Dictionary {
  const lists = new Map<string, unknown[]>();
  for (const [name, value] of form) {
    // A browser sends a nameless, empty file for an input where none was chosen.
    if (typeof value !== 'string' && !value.name && !value.size) continue;
    if (!lists.get(name)?.push(value)) lists.set(name, [value]);
  }
  return Object.fromEntries([...lists].map(([name, list]) => [name, list.length > 1 ? list : list[0]]));
}

export const asForm = (options: CallOptions | undefined): InnerOptions => ({ ...options, form: true });
