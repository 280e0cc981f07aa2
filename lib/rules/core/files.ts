import { isObject, tagOf } from '../../support/objects';
import type { ValueType } from './value-types';

// JSON can hold neither a symbol key nor a function, and each test here asks for one. So no JSON can pose as a file.

/**
 * A file that multer or `@fastify/multipart` has received, with all the properties that the library gave it. As JSON it
 * is its name, type and size, so that neither its bytes nor its path reach a response.
 *
 * @category File rules
 */
export interface Upload {
  /** The media type that the client claims. */
  readonly mimetype: string;
  /** The name that the client gave it, from multer. */
  readonly originalname?: string;
  /** From `@fastify/multipart`, the name that the client gave it. From multer, its name on disk. */
  readonly filename?: string;
  /** Its content, from multer's memory storage. */
  readonly buffer?: Uint8Array;
  /** Its place, from multer's disk storage. */
  readonly path?: string;
  /** Gives its content, from `@fastify/multipart`. */
  toBuffer?(): Promise<Uint8Array>;
}

/**
 * What {@link isFile} passes: a `File` or a `Blob`, or an {@link Upload}. It is the type for a class that a page and a
 * server share. `file instanceof Blob` tells them apart.
 *
 * @category File rules
 */
// A program may be compiled with the types of neither the DOM nor Node.
export type AnyFile = Upload | (typeof globalThis extends { Blob: { prototype: infer Web } } ? Web : never);

/** All that the rules read of a file, and what `dump` writes for it in JSON. */
export interface FileFacts {
  /** A `Blob` has none. */
  readonly name?: string;
  readonly type: string;
  readonly size: number;
}

export interface UploadFacts extends FileFacts {
  /** The upload library has cut it off at its own limit. */
  readonly isCut?: boolean;
}

/** Where an upload tells what a `File` tells by its own properties. */
export const FACTS = /* @__PURE__ */ Symbol.for('classvalid.upload');

export const isFileValue = (value: unknown): value is AnyFile =>
  isObject(value) && (FACTS in value || /^(?:File|Blob)$/.test(tagOf(value)));

export const factsOf = (file: AnyFile): UploadFacts => (file as { [FACTS]?: UploadFacts })[FACTS] ?? (file as Blob);

export function describeFile(file: AnyFile): FileFacts {
  const { name, type, size } = factsOf(file);
  return { ...(name !== undefined && { name }), type, size };
}

export const isFileList = (value: unknown): value is ArrayLike<unknown> =>
  isObject(value) && (tagOf(value) === 'FileList' || (typeof value.item === 'function' && 'length' in value));

/** What a file input gives when no file was chosen: an empty list, or in a form a nameless, empty file. */
export function isUntouched(value: unknown): boolean {
  if (!isFileValue(value)) return isFileList(value) && value.length === 0;
  const { name, size } = factsOf(value);
  return name === '' && size === 0;
}

export const FILE: ValueType = {
  name: 'file',
  noun: 'a file',
  test: isFileValue,
  fromJson: (value) => (isFileList(value) && value.length === 1 ? value[0] : value),
  picker: { isUntouched, toList: (raw) => (isFileValue(raw) ? [raw] : isFileList(raw) ? Array.from(raw) : raw) },
  jsonSchema: { type: 'string', format: 'binary' },
};
