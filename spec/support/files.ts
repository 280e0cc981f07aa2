import { File } from 'node:buffer';

export const fileOf = (size: number, type = 'image/png', name = 'a.png'): File =>
  new File([new Uint8Array(size)], name, { type });

/** What a form holds for a file input with no file chosen. */
export const untouchedFile = (): File => new File([], '', { type: 'application/octet-stream' });

/** Node has no `FileList`. This has the tag, the indexes and the length of a browser's. */
export const fileListOf = (...files: unknown[]): object =>
  Object.assign(Object.create({ [Symbol.toStringTag]: 'FileList', length: files.length }), files);

/** What multer's memory storage gives. */
export const multerFile = (size = 3, mimetype = 'image/png') => ({
  fieldname: 'value',
  originalname: 'a.png',
  encoding: '7bit',
  mimetype,
  buffer: Buffer.alloc(size),
  size,
});
