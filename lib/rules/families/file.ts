import { readableSize } from '../../errors/file-size';
import { fault, type Fault } from '../../errors/messages';
import { demand } from '../../errors/mistake';
import { demandCount, listOf } from '../core/arguments';
import { check, optionsOf, ruleFactory, type CheckSpec } from '../core/create';
import { factsOf, FILE, type AnyFile } from '../core/files';
import type { Facts, Proving } from '../core/proof';
import type { MessageOr } from '../core/rule';
import { typeFault } from '../core/value-types';
import { group } from './composition';

/** The options of {@link isFile}. */
export interface FileOptions {
  /** The most bytes. */
  readonly maxSize?: number;
  /** The fewest bytes. `1` refuses an empty file. */
  readonly minSize?: number;
  /** Media types, such as `application/pdf` or `image/*`. Letter case and parameters such as `charset` are ignored. */
  readonly types?: readonly string[];
}

const MEDIA_RANGE = /^(?:\*\/\*|[\w.+-]+\/(?:\*|[\w.+-]+))$/;

function sizeOf(file: AnyFile): number {
  const { size } = factsOf(file);
  if (!Number.isNaN(size)) return size;
  throw new TypeError('isFile(): the upload has no size until it is read; await its toBuffer() first');
}

const atMost = (max: number): Fault =>
  fault('max_file_size', 'Must be at most {limit}', { max, limit: readableSize(max, Math.floor) });

const maxSizeCheck = (max: number): CheckSpec<AnyFile> => ({ ...atMost(max), test: (file) => sizeOf(file) <= max });

/** An upload library may hand on the start of a file that is over its own limit, which is then the one to name. */
const wholeCheck = (max = Number.MAX_SAFE_INTEGER): CheckSpec<AnyFile> => ({
  ...atMost(max),
  test: (file) => !factsOf(file).isCut || factsOf(file).size > max,
  explain: (file) => atMost(sizeOf(file as AnyFile)),
});

const minSizeCheck = (min: number): CheckSpec<AnyFile> => ({
  ...fault('min_file_size', 'Must be at least {limit}', { min, limit: readableSize(min, Math.ceil) }),
  test: (file) => sizeOf(file) >= min,
});

function typesCheck(written: readonly string[]): CheckSpec<AnyFile> {
  const types = listOf(written, (type) => MEDIA_RANGE.test(type), "media types, such as ['image/*']");
  demand(types.length > 0, 'give it at least one media type');
  const ranges = types.map((type) => type.toLowerCase());
  return {
    ...fault('file_type', 'Must be a file of type {types}', { types }),
    test(file) {
      // A browser sends a file of no known type as this one.
      const type = factsOf(file).type.split(';', 1)[0]!.trim().toLowerCase() || 'application/octet-stream';
      return [type, type.replace(/\/.+/, '/*'), '*/*'].some((range) => ranges.includes(range));
    },
    jsonSchema: ranges.length === 1 && !ranges[0]!.endsWith('*') ? { contentMediaType: ranges[0] } : undefined,
  };
}

/**
 * Requires a file: a `File` or a `Blob`, or an upload of multer or `@fastify/multipart`. It is kept as it is.
 * `each(isFile())` takes several.
 *
 * - `parse` takes the file out of a `FileList` of one. A file input with no file chosen is a missing value.
 * - An upload counts only if an adapter took it from the request, or you passed it through {@link uploaded}. So no JSON
 *   can pose as a file.
 * - The type is the one that the client claims, and it can lie. The size is checked once the file has arrived, so only
 *   the upload library's own limit bounds memory. A file that the library has cut off at that limit is refused.
 * - {@link dump} keeps the file, and in JSON mode writes `{ name, type, size }`. In a schema of input it is a string
 *   with the format `binary`.
 * - Under `classvalid/strict` it proves {@link AnyFile}. Where only one kind can arrive, say which: `isFile<File>()`.
 *
 * Anything but a file has the code `type`, the param `expected` and the default message `Must be a file`. A file has
 * `file_type` with `types`, `max_file_size` with `max`, or `min_file_size` with `min`. The last two also have `limit`,
 * the size as text, and a message such as `Must be at most 2 MB`.
 *
 * @example
 * ```ts
 * import { isFile, parse } from 'classvalid';
 *
 * const isPhoto = isFile({ maxSize: 2_000_000, types: ['image/*'] });
 *
 * isPhoto(new Blob(['…'], { type: 'image/png' })); // => true
 * isPhoto(new Blob(['…'], { type: 'text/html' })); // => false
 * parse([isPhoto], new Blob([new Uint8Array(3e6)], { type: 'image/png' })); // throws Must be at most 2 MB
 * ```
 *
 * @category File rules
 */
export const isFile = /* @__PURE__ */ ruleFactory(
  'isFile',
  <Kind extends AnyFile = AnyFile>(
    options?: MessageOr<FileOptions>,
  ): Proving<AnyFile, Facts<never, NoInfer<Kind>>, NoInfer<Kind>> => {
    const { maxSize, minSize, types, message } = optionsOf(options, 'maxSize', 'minSize', 'types');
    if (maxSize !== undefined) demandCount(maxSize, 'maxSize');
    if (minSize !== undefined) demandCount(minSize, 'minSize');
    demand((minSize ?? 0) <= (maxSize ?? Infinity), 'minSize must not be more than maxSize');
    const limits = [
      types !== undefined && typesCheck(types),
      maxSize !== undefined && maxSizeCheck(maxSize),
      wholeCheck(maxSize),
      !!minSize && minSizeCheck(minSize),
    ];
    return group('type', [
      check({ ...typeFault(FILE), declares: FILE, test: FILE.test }, message),
      ...limits.flatMap((limit) => (limit ? check({ ...limit, types: [FILE] }, message) : [])),
    ]);
  },
);
