/**
 * Translations of the default messages.
 *
 * @packageDocumentation
 */

export { es } from './es';
