import { byName } from '../../../calls/form';
import { entryOf, isPlainObject, type Dictionary } from '../../../support/objects';
import { shared } from '../../../support/shared';
import { isMultipart, type WithHeaders } from '../request';
import type { Sent, SentFile } from './multer';

interface Part extends SentFile {
  readonly type: 'file' | 'field';
  readonly value?: unknown;
  readonly valueTruncated?: boolean;
  readonly file?: object;
  /** All the parts of its request, by name. */
  readonly fields: Readonly<Dictionary<Part | Part[]>>;
  toBuffer?(): Promise<unknown>;
}

/** A request of Fastify, with what @fastify/multipart adds to it. */
interface MultipartRequest extends WithHeaders {
  readonly raw: { readonly readableDidRead: boolean };
  readonly routeOptions?: { readonly config?: { readonly multipartOptions?: object } };
  readonly savedRequestFiles?: readonly Part[] | null;
  parts(options?: object): AsyncIterable<Part>;
}

/** Nest's file interceptors replace the plugin's `files()` by what multer would put there. */
export const isFromFastifyMultipart = (request: object): request is MultipartRequest =>
  ['parts', 'files'].every((name) => typeof (request as Dictionary)[name] === 'function');

/** By request: the parts that the plugin or the application has read. */
const recorded = shared('uploads.recorded', new WeakMap<object, Part[]>());

/** By request, since several parameters of a Nest route may ask. */
const readings = shared('uploads.readings', new WeakMap<object, Promise<Part[]>>());

/** A `preParsing` hook. Under `'keyValues'` the body keeps only a file's bytes, so its name and type are noted here. */
export function recordParts(request: object, _reply: unknown, _payload: unknown, done: () => void): void {
  if (isFromFastifyMultipart(request) && isMultipart(request)) {
    const read = request.parts.bind(request);
    request.parts = async function* (options) {
      const parts = entryOf(recorded, request, () => []);
      for await (const part of read(options)) {
        parts.push(part);
        yield part;
      }
    };
  }
  done();
}

async function readParts(request: MultipartRequest): Promise<Part[]> {
  const parts: Part[] = [];
  for await (const part of request.parts(request.routeOptions?.config?.multipartOptions)) {
    await part.toBuffer?.();
    parts.push(part);
  }
  return parts;
}

/** The body's text stays as the application's hooks have left it, where there is a body. */
function textOf(body: unknown, fields: readonly Part[], files: readonly Part[]): Dictionary {
  const withFiles = new Set(files.map(({ fieldname }) => fieldname));
  const hasBody = isPlainObject(body);
  const fromParts = fields.filter(({ fieldname }) => !hasBody || withFiles.has(fieldname));
  // Under `attachFieldsToBody: true`, the body holds the parts themselves.
  const wrappers = new Set<unknown>(fields);
  const unwrapped = (value: unknown): unknown => (wrappers.has(value) ? (value as Part).value : value);
  const fromBody = Object.entries(hasBody ? body : {})
    .filter(([name]) => !withFiles.has(name))
    .map(([name, value]) => [name, Array.isArray(value) ? value.map(unwrapped) : unwrapped(value)]);
  return { ...Object.fromEntries(fromBody), ...byName(fromParts.map(({ fieldname, value }) => [fieldname, value])) };
}

function sentIn(parts: readonly Part[], { savedRequestFiles }: MultipartRequest, body: unknown): Sent {
  const fields = parts.filter(({ type }) => type === 'field');
  const files = parts.filter(({ type }) => type === 'file');
  const asSaved = (part: Part): Part => savedRequestFiles?.find(({ file }) => file === part.file) ?? part;
  return {
    text: textOf(body, fields, files),
    files: files.map(asSaved),
    cutText: fields.find(({ valueTruncated }) => valueTruncated),
  };
}

/** Where nothing has read the request, as in the plugin's default mode, this reads its files into memory. */
export function sentThroughFastify(request: MultipartRequest, body: unknown): Sent | Promise<Sent> {
  if (!readings.has(request) && !recorded.has(request) && !request.raw.readableDidRead)
    readings.set(request, readParts(request));
  const reading = readings.get(request);
  if (reading) return reading.then((parts) => sentIn(parts, request, undefined));
  // In version 8 of the plugin, `saveRequestFiles()` does not go through `parts()`.
  const saved = request.savedRequestFiles?.[0];
  const parts = recorded.get(request) ?? (saved && Object.values(saved.fields).flat());
  return parts ? sentIn(parts, request, body) : { text: body, files: [] };
}
