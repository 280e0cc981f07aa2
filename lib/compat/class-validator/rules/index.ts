/**
 * The members of `classic`, each as an export, so that a bundler keeps only those in use. Write
 * `import * as classic from 'classvalid/classic-rules'`. `classic` of `classvalid/classic` describes them.
 *
 * @packageDocumentation
 */

export * from './values';
export * from './text';
export * from './formats';
export * from './structures';
