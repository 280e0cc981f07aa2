const BYTE_ORDER_MARK = '\uFEFF';

/** Bytes that are no text in any encoding that they could mark. */
export class EncodingError extends Error {}

// Text files start with an ASCII character, so in UTF-16 with no mark one of the first two bytes is zero.
function encodingOf([first, second, third, fourth]: Uint8Array): string {
  if ((first === 0 && second === 0) || (third === 0 && fourth === 0)) return 'UTF-32';
  if ((first === 0xff && second === 0xfe) || second === 0) return 'UTF-16LE';
  return (first === 0xfe && second === 0xff) || first === 0 ? 'UTF-16BE' : 'UTF-8';
}

/** Reads a file's content as people save it: UTF-8 or UTF-16, with or without a byte order mark. */
export function decodeText(content: string | Uint8Array): string {
  if (typeof content === 'string') return content.startsWith(BYTE_ORDER_MARK) ? content.slice(1) : content;
  const encoding = encodingOf(content);
  if (encoding === 'UTF-32') throw new EncodingError('the bytes look like UTF-32; save the text as UTF-8');
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(content);
  } catch {
    throw new EncodingError(`the bytes are not valid ${encoding}; save the text as UTF-8`);
  }
}
