import { setOwn } from '../support/objects';

export type PathKey = string | number;

export type Params = Readonly<Record<string, unknown>>;

/** One failure. It never holds the input value. */
export interface Issue {
  /** Keys from the root to the value; empty for the root itself. */
  readonly path: readonly PathKey[];
  readonly code: string;
  readonly message: string;
  readonly params: Params;
}

export const NO_PARAMS: Params = /* @__PURE__ */ Object.freeze({});

const ROOT = '_root';

export const pathToKey = (path: readonly PathKey[]): string => (path.length === 0 ? ROOT : path.join('.'));

export const keyToPath = (key: string): PathKey[] =>
  key === ROOT ? [] : key.split('.').map((part) => (/^(0|[1-9]\d{0,14})$/.test(part) ? Number(part) : part));

/** The first message for each dotted path. */
export function toValidations(issues: readonly Issue[]): Record<string, string> {
  const validations = {};
  for (const { path, message } of issues) {
    const key = pathToKey(path);
    if (!Object.hasOwn(validations, key)) setOwn(validations, key, message);
  }
  return validations;
}
