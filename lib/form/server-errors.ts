import { isBlank } from '../engine';
import { keyToPath, type PathKey } from '../errors/issue';
import { isObject, isPlainObject } from '../support/objects';
import { errorsByPath, valueAt, type Complaint, type FieldError } from './field-errors';

/** Reads a JSON Pointer, which RFC 9457 writes as the fragment of a URI. */
function pathOf(pointer: string): PathKey[] {
  const keys = (pointer.startsWith('#') ? decodeURIComponent(pointer.slice(1)) : pointer).split('/').slice(1);
  return keys.flatMap((key) => keyToPath(key.replaceAll('~1', '/').replaceAll('~0', '~')));
}

function complaintsIn(body: unknown): Complaint[] {
  const { validations, errors } = isObject(body) ? body : ({} as Record<string, unknown>);
  const all = isPlainObject(validations)
    ? Object.entries(validations).map(([key, message]) => ({ path: keyToPath(key), code: 'server', message }))
    : (Array.isArray(errors) ? errors : [])
        .filter((error) => typeof error?.pointer === 'string')
        .map(({ pointer, code = 'server', detail }) => ({ path: pathOf(pointer), code, message: detail }));
  return all.filter(({ message }) => typeof message === 'string');
}

/** A row may also hold an unticked checkbox, or a radio group with no choice. */
const wasDropped = (element: unknown): boolean =>
  isBlank(element) ||
  (isPlainObject(element) && isBlank(element, [false, null]) && Object.values(element).some((part) => isBlank(part)));

/** The server counts the elements that it was sent, and the form counts its blank ones too. */
function amongInputs(path: readonly PathKey[], inputs: unknown): PathKey[] {
  const own: PathKey[] = [];
  for (const key of path) {
    const list = valueAt(inputs, own);
    const sent = Array.isArray(list) ? [...list.keys()].filter((index) => !wasDropped(list[index])) : [];
    own.push((typeof key === 'number' ? sent[key] : undefined) ?? key);
  }
  return own;
}

/**
 * Shows a server's refusal on the inputs of a react-hook-form form, and focuses the first. It reads the body with
 * `validations`, and that of `problemDetails: true`.
 *
 * An error's `type` is the code where the body has one, and else `server`. An issue of the whole body goes to
 * `errors.root.server`. That of a list's element goes to the list as well, which may be one group of checkboxes.
 *
 * @param setError The function of that name from `useForm`.
 * @param inputs What `getValues()` gives. Pass it if the form has a list whose blank rows were not sent, so that an
 * error finds its row.
 * @returns Whether the body held any issue. If not, the request failed for some other reason.
 *
 * @example
 * ```ts
 * import { setServerErrors } from 'classvalid/form';
 *
 * const shown: string[] = [];
 * const setError = (name: string, { message }: { message: string }) => shown.push(`${name}: ${message}`);
 *
 * setServerErrors(setError, { statusCode: 400, validations: { email: 'Is taken' } }); // => true
 * shown; // => ['email: Is taken']
 * ```
 *
 * @category Forms
 */
export function setServerErrors(
  setError: (name: never, error: FieldError, options: { shouldFocus: boolean }) => unknown,
  body: unknown,
  inputs?: object,
): boolean {
  const complaints = complaintsIn(body).map((each) => ({ ...each, path: amongInputs(each.path, inputs) }));
  const forLists = complaints.flatMap((each) =>
    each.path.length > 1 && typeof each.path.at(-1) === 'number' ? { ...each, path: each.path.slice(0, -1) } : [],
  );
  errorsByPath([...complaints, ...forLists], true).forEach(([path, error], index) =>
    setError((path.join('.') || 'root.server') as never, error, { shouldFocus: index === 0 }),
  );
  return complaints.length > 0;
}
