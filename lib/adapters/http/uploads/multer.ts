import { isObject, isPlainObject, type Dictionary } from '../../../support/objects';

/** A file as an upload library gives it. */
export interface SentFile {
  readonly fieldname: string;
}

/** What a multipart request held. `text` is no object if nothing has parsed the request. */
export interface Sent {
  readonly text: unknown;
  readonly files: readonly SentFile[];
  /** A field whose text the library has cut off at its limit, with no error. */
  readonly cutText?: { readonly fieldname: string; readonly value?: unknown } | undefined;
}

const isSentFile = (value: unknown): value is SentFile =>
  isObject(value) && typeof value.fieldname === 'string' && typeof value.mimetype === 'string';

/** Multer sets `file`, or `files` as a list or as lists by name. So do Nest's interceptors for Fastify. */
export function sentThroughMulter({ file, files }: Dictionary, text: unknown): Sent {
  const several = isPlainObject(files) ? Object.values(files).flat() : files;
  return { text, files: [file, several].flat().filter(isSentFile) };
}
