import { isObject } from '../support/objects';
import { keyToPath, NO_PARAMS, pathToKey, toValidations, withShortJson, type Issue, type PathKey } from './issue';

const BRAND = /* @__PURE__ */ Symbol.for('classvalid.exception');
const LONGEST_KEY = 60;
const LONGEST_PATH = 200;
// A template can put a key in a message too.
const LONGEST_MESSAGE = 500;

/** An issue as a user writes it: `code` defaults to `custom`. */
type IssueInput = Pick<Issue, 'path' | 'message'> & Partial<Issue>;

const shorten = (text: string, length: number): string => (text.length > length ? `${text.slice(0, length)}…` : text);

// Keys come from input: control characters in them could forge log lines or drive a terminal.
const printable = (text: string): string =>
  text.replace(/[\p{C}\u2028\u2029]/gu, (character) => `\\u{${character.codePointAt(0)!.toString(16)}}`);

const printPath = (path: readonly PathKey[]): string =>
  shorten(pathToKey(path.map((key) => shorten(String(key), LONGEST_KEY))), LONGEST_PATH);

function summarise(issues: readonly Issue[], model: string | undefined): string {
  const owners = new Map<string, string>();
  const lines = issues.map(({ path, message }) => {
    const [brief, key] = [printPath(path), pathToKey(path)];
    if (!owners.has(brief)) owners.set(brief, key);
    // A path that would look like an earlier one is written as in `validations`.
    const label = owners.get(brief) === key ? brief : key;
    return `\n  ${printable(`${label}: ${shorten(String(message), LONGEST_MESSAGE)}`)}`;
  });
  const count = `${issues.length} ${issues.length === 1 ? 'issue' : 'issues'}`;
  return `Validation failed${model ? ` for ${model}` : ''} with ${count}${lines.join('')}`;
}

function toIssues(source: Readonly<Record<string, string>> | readonly IssueInput[]): Issue[] {
  if (!isObject(source)) throw new TypeError('ValidationException takes { field: message } or a list of issues');
  const inputs: readonly IssueInput[] = Array.isArray(source)
    ? source
    : Object.entries(source).map(([key, message]) => ({ path: keyToPath(key), message: message as string }));
  return inputs.map(({ path, code = 'custom', message, params = NO_PARAMS }) =>
    withShortJson({ path, code, message, params }),
  );
}

/**
 * The exception for bad data, and for nothing else. A mistake in a program throws a `TypeError`, and an exception from
 * a rule of your own passes through unchanged. You can throw it yourself, and subclass it.
 *
 * Its `message` names the model and has a line for each issue; keys from input are escaped and cut short there. No
 * issue holds an input value, so the exception is safe to log.
 *
 * Keys come from input, so a path of more than 300 characters is cut wherever it is written: in `validations`, in
 * `{field}`, in the adapters' answers and in the JSON of an issue. A digest takes the place of its middle, so different
 * paths stay different. `issue.path` itself is always whole.
 *
 * @example
 * ```ts
 * import { Validated, ValidationException, each, minValue, parse } from 'classvalid';
 *
 * class Survey {
 *   @Validated(each(minValue(1))) scores?: number[];
 * }
 *
 * try {
 *   parse(Survey, { scores: [3, 0] });
 * } catch (error) {
 *   if (!(error instanceof ValidationException)) throw error;
 *   error.validations; // => { 'scores.1': 'Must be at least 1' }
 * }
 *
 * const conflict = new ValidationException({ email: 'Is taken' }, 409);
 * conflict.toJSON(); // => { statusCode: 409, validations: { email: 'Is taken' } }
 * ```
 *
 * @category Errors
 */
export class ValidationException extends Error {
  override name = 'ValidationException';
  /** The HTTP status; 400 by default. */
  readonly statusCode: number;
  /** The same as `statusCode`. With `expose`, it makes HTTP frameworks answer with that status. */
  readonly status: number;
  /** Tells HTTP frameworks that the client may see this error. */
  readonly expose = true;
  /** The first message for each dotted path; `_root` stands for the value as a whole. */
  readonly validations: Record<string, string>;
  /** Every issue, in field order. */
  readonly issues: readonly Issue[];

  /**
   * Makes an exception of your own, as a service does for a conflict.
   *
   * @param validationsOrIssues `{ field: message }`, or a list of issues. An issue's `code` is `custom` by default.
   * @param statusCode The HTTP status.
   * @param model The name that `message` gives to what was checked.
   */
  constructor(
    validationsOrIssues: Readonly<Record<string, string>> | readonly IssueInput[],
    statusCode = 400,
    model?: string,
  ) {
    const issues = toIssues(validationsOrIssues);
    super(summarise(issues, model));
    this.statusCode = this.status = statusCode;
    this.issues = issues;
    this.validations = toValidations(issues);
    Object.defineProperty(this, BRAND, { value: true });
  }

  /** Gives the body of an HTTP answer. `JSON.stringify` writes this. */
  toJSON(): { statusCode: number; validations: Record<string, string> } {
    return { statusCode: this.statusCode, validations: this.validations };
  }

  /** Recognises exceptions from another copy of the package too. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    if (this !== ValidationException) return Object.prototype.isPrototypeOf.call(this.prototype, value as object);
    return isObject(value) && BRAND in value;
  }
}
