import { literal } from './regex';

/** A pattern that matches `text` with its ASCII letters in either case, since JSON Schema patterns take no flags. */
export const anyCasePattern = (text: string): string =>
  literal(text).replace(/[a-z]/gi, (letter) => `[${letter.toUpperCase()}${letter.toLowerCase()}]`);
