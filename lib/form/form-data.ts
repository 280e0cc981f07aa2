import { demand, located } from '../errors/mistake';
import { isFileList, isFileValue } from '../rules/core/files';
import { isAnyDate, isObject, isPlainObject, tagOf } from '../support/objects';

const listOf = (value: unknown): unknown[] | undefined =>
  Array.isArray(value) || isFileList(value) ? Array.from(value) : undefined;

const hasParts = (value: unknown): boolean => isPlainObject(value) || !!listOf(value);

/** Brackets cannot hold every key, and keys that are digits would be read as a list. */
const fitsBrackets = (keys: readonly string[]): boolean =>
  keys.length > 0 && keys.every((key) => /^[^[\]"\r\n]+$/.test(key) && !/^\d+$/.test(key));

const holdsFile = (value: unknown): boolean =>
  isFileValue(value) || (hasParts(value) && Object.values(value as object).some(holdsFile));

function textOf(value: unknown, name: string): string {
  if (isAnyDate(value)) return value.toJSON() ?? '';
  demand(
    !isObject(value),
    `${name} holds a ${tagOf(value)}, which a form cannot send; give it what the submit handler gets`,
  );
  return String(value ?? '');
}

function append(form: FormData, name: string, value: unknown, isField?: boolean): void {
  const list = listOf(value);
  if (list) {
    // An upload library looks for several files under one plain name.
    const repeats = isField && !list.some(hasParts);
    list.forEach((element, index) => append(form, repeats ? name : `${name}[${index}]`, element ?? null));
  } else if (isPlainObject(value)) {
    const entries = Object.entries(value).filter(([, part]) => part !== undefined);
    if (!fitsBrackets(entries.map(([key]) => key)) && !holdsFile(value)) form.append(name, JSON.stringify(value));
    else for (const [key, part] of entries) append(form, `${name}[${key}]`, part);
  } else if (value !== undefined) {
    form.append(name, isFileValue(value) ? (value as Blob) : textOf(value, name));
  }
}

/**
 * Writes what a form's submit handler gets as a `FormData`, for a form that has files. `parse` and the adapters read it
 * back. A list is a repeated name, and nested values are named as in `people[0][name]`.
 *
 * A form has only text. So `null` is written as `''`, which the server reads with `emptyAsNull`, and an empty list is
 * not written at all. An object whose keys do not fit in brackets is written as JSON.
 *
 * @example
 * ```ts
 * import { toFormData } from 'classvalid/form';
 *
 * const form = toFormData({ tags: ['a', 'b'], boss: { age: 40 } });
 *
 * [...form]; // => [['tags', 'a'], ['tags', 'b'], ['boss[age]', '40']]
 * ```
 *
 * @category Forms
 */
export const toFormData = (values: object): FormData =>
  located('toFormData()', () => {
    demand(isPlainObject(values), 'give it the plain object that the submit handler gets');
    const form = new FormData();
    for (const [name, value] of Object.entries(values)) append(form, name, value, true);
    return form;
  });
