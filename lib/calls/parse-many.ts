import { concurrencyOf, execute, executeAsync, refuseAsync, unwrap, type CallOptions, type Result } from '../engine';
import { toValidations, type Issue } from '../errors/issue';
import { ARRAY } from '../rules/core/value-types';
import { isObject } from '../support/objects';
import { isFormFor } from './form';
import { asyncParser, parser, safeParse, safeParseAsync, type Infer, type Target } from './parse';
import { refusing } from './validate';

export interface InvalidRow {
  readonly index: number;
  /** The row as it was given, secrets and all. */
  readonly input: unknown;
  readonly issues: readonly Issue[];
  readonly validations: Record<string, string>;
}

export interface Batch<T> {
  readonly valid: T[];
  readonly invalid: InvalidRow[];
}

/** The rows may be a request's body, so anything else in their place is an issue. */
function demandRows(rows: unknown, options: CallOptions | undefined, ...protocols: symbol[]): void {
  if (!isObject(rows) || !protocols.some((protocol) => protocol in rows))
    unwrap(execute(refusing(ARRAY), rows, options, ''));
}

function addRow<T>(batch: Batch<T>, input: unknown, result: Result<T>): void {
  const index = batch.valid.length + batch.invalid.length;
  if (result.success) batch.valid.push(result.data);
  else batch.invalid.push({ index, input, issues: result.issues, validations: toValidations(result.issues) });
}

/** Parses each row on its own, so that a bad row costs no good one. */
export function parseMany<const T extends Target>(
  target: T,
  rows: Iterable<unknown>,
  options?: CallOptions,
): Batch<Infer<T>> {
  const program = parser(target, options);
  refuseAsync(program, 'parseMany');
  demandRows(rows, options, Symbol.iterator);
  const batch: Batch<Infer<T>> = { valid: [], invalid: [] };
  for (const input of rows) {
    const isForm = isFormFor(target, input);
    addRow(batch, input, isForm ? safeParse(target, input, options) : execute(program, input, options, 'parseMany'));
  }
  return batch;
}

/** As `parseMany`. Up to `concurrency` rows are checked at once, and the results keep the order of the rows. */
export async function parseManyAsync<const T extends Target>(
  target: T,
  rows: Iterable<unknown> | AsyncIterable<unknown>,
  options?: CallOptions,
): Promise<Batch<Infer<T>>> {
  const program = asyncParser(target, options);
  demandRows(rows, options, Symbol.iterator, Symbol.asyncIterator);
  const concurrency = concurrencyOf(options);
  // One rule at a time in each row keeps the whole batch within the limit.
  const rowOptions = { ...options, concurrency: 1 };
  const batch: Batch<Infer<T>> = { valid: [], invalid: [] };
  const pending: [input: unknown, result: Promise<Result<Infer<T>>>][] = [];
  const finishOldest = async (): Promise<void> => {
    const [input, result] = pending.shift()!;
    addRow(batch, input, await result);
  };
  for await (const input of rows) {
    const result = isFormFor(target, input)
      ? safeParseAsync(target, input, rowOptions)
      : Promise.resolve(executeAsync<Infer<T>>(program, input, rowOptions));
    // It is awaited in its turn, unless an earlier row throws.
    result.catch(() => {});
    if (pending.push([input, result]) >= concurrency) await finishOldest();
  }
  while (pending.length > 0) await finishOldest();
  return batch;
}
