import { concurrencyOf, execute, executeAsync, refuseAsync, unwrap, type CallOptions, type Result } from '../engine';
import { toValidations, type Issue } from '../errors/issue';
import { ARRAY } from '../rules/core/value-types';
import { isObject } from '../support/objects';
import { unmarkingFor } from './byte-order-mark';
import { isFormFor } from './form';
import { asyncParser, parser, safeParse, safeParseAsync, type Infer, type Target } from './parse';
import { refusing } from './validate';

/**
 * A row that {@link parseMany} refused.
 *
 * @category Parsing
 */
export interface InvalidRow {
  /** The row's place among all rows, from 0. */
  readonly index: number;
  /** The row as it was given, secrets and all. */
  readonly input: unknown;
  /** Its issues, with paths that start at the row. */
  readonly issues: readonly Issue[];
  /** The first message for each dotted path. */
  readonly validations: Record<string, string>;
}

/**
 * What {@link parseMany} gives. Both lists keep the order of the rows.
 *
 * @category Parsing
 */
export interface Batch<T> {
  /** What was built from the rows that passed. */
  readonly valid: T[];
  /** The rows that failed. */
  readonly invalid: InvalidRow[];
}

/**
 * A {@link Batch} that also knows where its valid rows stood.
 *
 * @category Parsing
 */
export interface IndexedBatch<T> extends Batch<T> {
  /** The place of each of `valid` among all rows, from 0. It is not enumerable, so the JSON of a batch lacks it. */
  readonly indexes: number[];
}

const emptyBatch = <T>(): IndexedBatch<T> =>
  Object.defineProperty({ valid: [], invalid: [], indexes: [] }, 'indexes', { enumerable: false });

/** The rows may be a request's body, so anything else in their place is an issue. */
function demandRows(rows: unknown, options: CallOptions | undefined, ...protocols: symbol[]): void {
  if (!isObject(rows) || !protocols.some((protocol) => protocol in rows))
    unwrap(execute(refusing(ARRAY), rows, options, ''));
}

function addRow<T>(batch: IndexedBatch<T>, input: unknown, result: Result<T>): void {
  const index = batch.valid.length + batch.invalid.length;
  if (result.success) {
    batch.valid.push(result.data);
    batch.indexes.push(index);
  } else batch.invalid.push({ index, input, issues: result.issues, validations: toValidations(result.issues) });
}

/**
 * Parses each row on its own, so that a bad row costs no good one. It gives the valid and the invalid rows apart.
 *
 * A byte order mark on the first key of a row, which some readers of CSV leave, is no part of that key.
 *
 * Each invalid row comes back with its `input`, secrets and all, so take care when you log it. Anything but an iterable
 * object in place of the rows throws a {@link ValidationException}.
 *
 * @example
 * ```ts
 * import { Validated, isInteger, isRequired, parseMany } from 'classvalid';
 *
 * class Row {
 *   @Validated(isRequired(), isInteger()) stock!: number;
 * }
 *
 * const { valid, invalid } = parseMany(Row, [{ stock: '12' }, { stock: '' }], { coerce: true });
 * valid; // => [{ stock: 12 }]
 * invalid[0]?.index; // => 1
 * invalid[0]?.validations; // => { stock: 'This field is required' }
 * ```
 *
 * @category Parsing
 */
export function parseMany<const T extends Target>(
  target: T,
  rows: Iterable<unknown>,
  options?: CallOptions,
): IndexedBatch<Infer<T>> {
  const program = parser(target, options);
  refuseAsync(program, 'parseMany');
  demandRows(rows, options, Symbol.iterator);
  const batch = emptyBatch<Infer<T>>();
  const unmarked = unmarkingFor(target);
  for (const input of rows) {
    const isForm = isFormFor(target, input);
    addRow(
      batch,
      input,
      isForm ? safeParse(target, input, options) : execute(program, unmarked(input), options, 'parseMany'),
    );
  }
  return batch;
}

/**
 * Does what {@link parseMany} does, and awaits async rules. The rows may come from an async iterable, such as a stream.
 *
 * The option `concurrency` holds for the whole batch, and the results keep the order of the rows.
 *
 * @example
 * ```ts
 * import { Validated, customAsync, parseManyAsync } from 'classvalid';
 *
 * class Row {
 *   @Validated(customAsync<string>(async (sku) => sku !== 'B2', 'Is sold out')) sku?: string;
 * }
 *
 * const { valid, invalid } = await parseManyAsync(Row, [{ sku: 'A1' }, { sku: 'B2' }], { concurrency: 4 });
 * valid; // => [{ sku: 'A1' }]
 * invalid[0]?.validations; // => { sku: 'Is sold out' }
 * ```
 *
 * @category Parsing
 */
export async function parseManyAsync<const T extends Target>(
  target: T,
  rows: Iterable<unknown> | AsyncIterable<unknown>,
  options?: CallOptions,
): Promise<IndexedBatch<Infer<T>>> {
  const program = asyncParser(target, options);
  demandRows(rows, options, Symbol.iterator, Symbol.asyncIterator);
  const concurrency = concurrencyOf(options);
  // One rule at a time in each row keeps the whole batch within the limit.
  const rowOptions = { ...options, concurrency: 1 };
  const batch = emptyBatch<Infer<T>>();
  const unmarked = unmarkingFor(target);
  const pending: [input: unknown, result: Promise<Result<Infer<T>>>][] = [];
  const finishOldest = async (): Promise<void> => {
    const [input, result] = pending.shift()!;
    addRow(batch, input, await result);
  };
  for await (const input of rows) {
    const result = isFormFor(target, input)
      ? safeParseAsync(target, input, rowOptions)
      : Promise.resolve(executeAsync<Infer<T>>(program, unmarked(input), rowOptions));
    // It is awaited in its turn, unless an earlier row throws.
    result.catch(() => {});
    if (pending.push([input, result]) >= concurrency) await finishOldest();
  }
  while (pending.length > 0) await finishOldest();
  return batch;
}
