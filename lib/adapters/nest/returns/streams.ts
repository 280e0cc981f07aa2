import { finished, Readable } from 'node:stream';
import { HttpException, StreamableFile } from '@nestjs/common';
import { isByteArray, isObject, tagOf } from '../../../support/objects';
import { answer, type Response } from '../errors/filter';
import { logger } from '../logger';

export const NDJSON_TYPE = 'application/x-ndjson';

/** Nest's own body for an error that it does not know. */
export const SERVER_ERROR = { statusCode: 500, message: 'Internal server error' };

/** A result that is sent as it is. */
export const isFile = (value: unknown): boolean =>
  value instanceof StreamableFile ||
  isByteArray(value) ||
  (isObject(value) && ['Response', 'Blob', 'File'].includes(tagOf(value)));

/** Nest would write bytes as JSON. */
export function asFile(file: unknown): unknown {
  if (isByteArray(file)) return new StreamableFile(file);
  if (!['Blob', 'File'].includes(tagOf(file))) return file;
  const blob = file as Blob;
  return new StreamableFile(Readable.from(blob.stream()), { length: blob.size, ...(blob.type && { type: blob.type }) });
}

const isChunk = (value: unknown): value is string | Uint8Array => typeof value === 'string' || isByteArray(value);

/** Not a generator, which could not be stopped while it waits for an item, as a subscription does. */
export function writtenItems(
  source: AsyncIterable<unknown>,
  write: (item: unknown) => unknown,
): Required<AsyncIterableIterator<unknown>> {
  const iterator = source[Symbol.asyncIterator]();
  const stop = async (): Promise<IteratorResult<unknown>> => {
    (source as Partial<Readable>).destroy?.();
    await iterator.return?.();
    return { done: true, value: undefined };
  };
  const fail = (error: unknown): Promise<never> => stop().then(() => Promise.reject(error));
  const items = {
    [Symbol.asyncIterator]: () => items,
    async next(): Promise<IteratorResult<unknown>> {
      const step = await iterator.next();
      try {
        return step.done || isChunk(step.value) ? step : { value: write(step.value) };
      } catch (error) {
        return fail(error);
      }
    },
    return: stop,
    throw: fail,
  };
  return items;
}

function typeOf(first: unknown): string {
  if (typeof first === 'string') return 'text/plain; charset=utf-8';
  return isByteArray(first) ? 'application/octet-stream' : NDJSON_TYPE;
}

const report = (error: unknown): void => void (error instanceof HttpException || logger.error(error));

/**
 * Sends text and bytes as they are, and each other item as a line of JSON. Nest does that itself only since 12. The
 * headers wait for the first item, so that an early error still reaches the filters.
 */
export async function streamed(items: ReturnType<typeof writtenItems>, response: Response): Promise<StreamableFile> {
  finished(response.raw ?? response, () => void items.return().catch(report));
  const first = await items.next();
  async function* chunks(): AsyncGenerator<string | Uint8Array> {
    for (let step = first; !step.done; step = await items.next())
      yield isChunk(step.value) ? step.value : `${JSON.stringify(step.value ?? null)}\n`;
  }
  const stream = Readable.from(chunks(), { objectMode: false }).on('error', report);
  // Nest would send the error's message, or end the answer as if it were whole.
  const file = new StreamableFile(stream, { type: typeOf(first.done ? undefined : first.value) });
  return file.setErrorHandler(() => answer(response, 500, SERVER_ERROR));
}
