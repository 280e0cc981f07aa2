/**
 * Translations of the default messages. A bundle holds only the languages that it imports.
 *
 * @packageDocumentation
 */

// This folder imports only types from the rest of the library, so the catalogues can be loaded on their own.

export { de } from './languages/de';
export { es } from './languages/es';
export { fr } from './languages/fr';
export { ja } from './languages/ja';
export { pl } from './languages/pl';
export { pt } from './languages/pt';
export { zh } from './languages/zh';
export { negotiate } from './negotiate';
