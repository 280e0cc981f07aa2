import { STATUS_CODES } from 'node:http';
import { keyToPath, pathToKey, type Issue, type PathKey } from '../../errors/issue';
import { isLongPath } from '../../errors/path-text';

export const PROBLEM_TYPE = 'application/problem+json';

/** The JSON Pointer of RFC 6901. A long path is cut as in `validations`, since each issue under it repeats its keys. */
export const pointerTo = (path: readonly PathKey[]): string =>
  (isLongPath(path) ? keyToPath(pathToKey(path)) : path)
    .map((key) => `/${String(key).replaceAll('~', '~0').replaceAll('/', '~1')}`)
    .join('');

/** The form of a pointer that RFC 9457 shows. Half a surrogate pair has no encoding in a URI. */
const asFragment = (pointer: string): string =>
  `#${encodeURI(pointer.replace(/\p{Cs}/gu, '\ufffd')).replaceAll('#', '%23')}`;

interface Refused {
  readonly statusCode: number;
  readonly issues: readonly Omit<Issue, 'params'>[];
}

/** The body of RFC 9457. With the type `about:blank`, the title must be the status's own phrase. */
export const problemOf = ({ statusCode, issues }: Refused): object => ({
  type: 'about:blank',
  title: STATUS_CODES[statusCode] ?? 'Error',
  status: statusCode,
  errors: issues.map(({ path, code, message }) => ({ pointer: asFragment(pointerTo(path)), code, detail: message })),
});
