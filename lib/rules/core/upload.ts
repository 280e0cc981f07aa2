import { isAbsent, isObject, isPlainObject, once } from '../../support/objects';
import { describeFile, FACTS, isFileValue, type FileFacts, type Upload, type UploadFacts } from './files';

/** What the two libraries tell of a file's size. */
interface Measured extends Upload {
  readonly size?: number;
  readonly _buf?: Uint8Array | null;
  readonly file?: { readonly bytesRead?: number; readonly readableEnded?: boolean; readonly truncated?: boolean };
}

/** `NaN` for a stream that nobody has read to its end. */
const sizeOfUpload = ({ size, buffer, _buf, file }: Measured): number =>
  size ?? (buffer ?? _buf)?.length ?? (file?.readableEnded ? file.bytesRead : undefined) ?? NaN;

// With a class and a tag, an upload is as closed as a `File` is: nothing copies it, or reads it as an object of fields.
const uploadPrototype = /* @__PURE__ */ once(
  (): object =>
    class Upload {
      get [Symbol.toStringTag](): string {
        return 'Upload';
      }

      get [FACTS](): UploadFacts {
        const upload = this as object as Measured;
        const { originalname, filename, mimetype, file } = upload;
        return {
          name: originalname ?? filename ?? '',
          type: mimetype,
          size: sizeOfUpload(upload),
          isCut: file?.truncated,
        };
      }

      toJSON(): FileFacts {
        return describeFile(this as never);
      }
    }.prototype,
);

/**
 * Vouches that an object is an upload of multer or `@fastify/multipart`, so that {@link isFile} takes it. The adapters
 * do this for you. Call it where you call `parse` yourself, and never on anything from a request's body.
 *
 * It marks the object and gives it back. A copy such as `{ ...file }` has no mark. It takes a list too, and passes on a
 * `File`, a `Blob` and a missing value. Anything else is a `TypeError`.
 *
 * A part of `@fastify/multipart` has no size until it is read, so `await part.toBuffer()` ahead of the parse.
 *
 * @example
 * ```ts
 * import { Validated, isFile, parse, uploaded, type Upload } from 'classvalid';
 *
 * class Import {
 *   @Validated(isFile({ types: ['text/csv'] })) table?: Upload;
 * }
 * const file = { originalname: 'a.csv', mimetype: 'text/csv', size: 3 };
 *
 * parse(Import, { table: file }); // throws table: Must be a file
 * parse(Import, { table: uploaded(file) }).table?.originalname; // => 'a.csv'
 * ```
 *
 * @category File rules
 */
export function uploaded<T extends object | null | undefined>(file: T): T {
  if (isAbsent(file) || isFileValue(file)) return file;
  if (Array.isArray(file)) return file.map(uploaded) as T;
  // A text part of @fastify/multipart has a media type too.
  if (!isObject(file) || typeof file.mimetype !== 'string' || file.type === 'field')
    throw new TypeError('uploaded(): give it a file of multer or @fastify/multipart, or a list of them');
  return Object.setPrototypeOf(
    isPlainObject(file) && Object.isExtensible(file) ? file : { ...file },
    uploadPrototype(),
  );
}
