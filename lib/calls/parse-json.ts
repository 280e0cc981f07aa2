import {
  execute,
  executeAsync,
  failure,
  limitsFor,
  newRun,
  prepare,
  refuseAsync,
  tooDeep,
  tooLarge,
  tooManyAlike,
  unwrap,
  type CallOptions,
  type Limits,
  type Report,
  type Result,
} from '../engine';
import type { Issue, PathKey } from '../errors/issue';
import { fault } from '../errors/messages';
import { isByteArray, tagOf } from '../support/objects';
import { decodeText, EncodingError } from './decode';
import { scanJson } from '../rules/grammars/json-scan';
import { asyncParser, parser, type Infer, type Target } from './parse';

/** JSON as text, or as bytes in UTF-8 or UTF-16. */
export type JsonSource = string | Uint8Array | ArrayBuffer;

type Decoded = { readonly data: unknown } | { readonly report: Report; readonly path?: PathKey[] };

// Shorter text cannot take much memory, so the limits can wait until it is parsed.
const SCANNED_FROM = 1_048_576;

function invalidJson(text: string, position: number, reason: string): Decoded {
  let line = 1;
  for (let at = text.indexOf('\n'); at >= 0 && at < position; at = text.indexOf('\n', at + 1)) line++;
  const column = position - (position > 0 ? text.lastIndexOf('\n', position - 1) : -1);
  const template = text ? 'Invalid JSON at line {line}, column {column}: {reason}' : 'Invalid JSON: {reason}';
  return { report: prepare(fault('invalid_json', template, { position, line, column, reason })) };
}

function scan(text: string, limits: Limits): Decoded | undefined {
  const finding = scanJson(text, limits);
  if (!finding || 'reason' in finding) return finding && invalidJson(text, finding.position, finding.reason);
  if (finding.limit === 'longKeys') return { report: tooManyAlike(), path: finding.path };
  return { report: (finding.limit === 'maxDepth' ? tooDeep : tooLarge)(limits[finding.limit]), path: finding.path };
}

// A UTF-16 unit takes one to three bytes in UTF-8.
const isLongerThan = (source: string | Uint8Array, bytes: number): boolean =>
  source.length > bytes ||
  (typeof source === 'string' && source.length * 3 > bytes && new TextEncoder().encode(source).length > bytes);

function read(source: unknown, limits: Limits): Decoded {
  const content = tagOf(source) === 'ArrayBuffer' ? new Uint8Array(source as ArrayBuffer) : source;
  if (typeof content !== 'string' && !isByteArray(content)) {
    return invalidJson('', 0, 'expected text or bytes; for data that is already parsed, use parse()');
  }
  if (isLongerThan(content, limits.maxJsonBytes)) return { report: tooLarge(limits.maxJsonBytes) };
  let text = '';
  try {
    text = decodeText(content);
    return (text.length >= SCANNED_FROM && scan(text, limits)) || { data: JSON.parse(text) };
  } catch (error) {
    if (error instanceof EncodingError) return invalidJson('', 0, error.message);
    return scan(text, limits) ?? invalidJson('', 0, 'the text could not be read');
  }
}

/** The data in JSON, or the one issue with it. */
export function readJson(source: unknown, options?: CallOptions): { data?: unknown; issue?: Issue } {
  const decoded = read(source, limitsFor(options?.limits));
  if ('data' in decoded) return decoded;
  const run = newRun().begin(options);
  return { issue: run.issue(decoded.report, decoded.path ?? []) };
}

function executeJson<T>(target: Target, source: JsonSource, options: CallOptions | undefined, call: string): Result<T> {
  const program = parser(target, options);
  refuseAsync(program, call);
  const { data, issue } = readJson(source, options);
  return issue ? failure(program.name, [issue], options) : execute(program, data, options, call);
}

/**
 * Does what {@link parse} does, from JSON as text or bytes. Bytes may be UTF-8 or UTF-16, with or without a byte order
 * mark.
 *
 * Bad JSON is an issue with the code `invalid_json`, whose params are `position`, `line`, `column` and `reason`. Input
 * that is longer than {@link Limits.maxJsonBytes} is refused before it is read.
 *
 * @example
 * ```ts
 * import { Validated, isInteger, isRequired, parseJson } from 'classvalid';
 *
 * class Item {
 *   @Validated(isRequired(), isInteger()) stock!: number;
 * }
 *
 * parseJson(Item, '{ "stock": 12 }'); // => { stock: 12 }
 * parseJson(Item, '{ "stock": 12, }'); // throws Invalid JSON at line 1, column 16: JSON has no trailing commas
 * ```
 *
 * @category Parsing
 */
export function parseJson<const T extends Target>(target: T, source: JsonSource, options?: CallOptions): Infer<T> {
  return unwrap(executeJson(target, source, options, 'parseJson'));
}

/**
 * Does what {@link parseJson} does, but gives a {@link Result} instead of throwing for bad JSON or bad data.
 *
 * @example
 * ```ts
 * import { Validated, isInteger, isRequired, safeParseJson } from 'classvalid';
 *
 * class Item {
 *   @Validated(isRequired(), isInteger()) stock!: number;
 * }
 *
 * safeParseJson(Item, '{ "stock": 12 }').data; // => { stock: 12 }
 * safeParseJson(Item, '{ "stock": ').issues?.[0]?.code; // => 'invalid_json'
 * ```
 *
 * @category Parsing
 */
export function safeParseJson<const T extends Target>(
  target: T,
  source: JsonSource,
  options?: CallOptions,
): Result<Infer<T>> {
  return executeJson(target, source, options, 'safeParseJson');
}

/**
 * Does what {@link parseJson} does, and awaits async rules as {@link parseAsync} does.
 *
 * @example
 * ```ts
 * import { Validated, customAsync, parseJsonAsync } from 'classvalid';
 *
 * class SignUp {
 *   @Validated(customAsync<string>(async (name) => name !== 'admin', 'Is taken')) name?: string;
 * }
 *
 * await parseJsonAsync(SignUp, '{ "name": "ann" }'); // => { name: 'ann' }
 * ```
 *
 * @category Parsing
 */
export async function parseJsonAsync<const T extends Target>(
  target: T,
  source: JsonSource,
  options?: CallOptions,
): Promise<Infer<T>> {
  return unwrap(await safeParseJsonAsync(target, source, options));
}

/**
 * Does what {@link parseJsonAsync} does, but resolves to a {@link Result} instead of rejecting for bad JSON or bad
 * data.
 *
 * @example
 * ```ts
 * import { Validated, customAsync, safeParseJsonAsync } from 'classvalid';
 *
 * class SignUp {
 *   @Validated(customAsync<string>(async (name) => name !== 'admin', 'Is taken')) name?: string;
 * }
 *
 * const result = await safeParseJsonAsync(SignUp, '{ "name": "admin" }');
 * result.error?.validations; // => { name: 'Is taken' }
 * ```
 *
 * @category Parsing
 */
export async function safeParseJsonAsync<const T extends Target>(
  target: T,
  source: JsonSource,
  options?: CallOptions,
): Promise<Result<Infer<T>>> {
  const program = asyncParser(target, options);
  const { data, issue } = readJson(source, options);
  return issue ? failure(program.name, [issue], options) : executeAsync(program, data, options);
}
