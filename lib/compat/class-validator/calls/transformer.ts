import type { Class } from '../../../support/objects';

/** The part of class-transformer that the form resolver calls. */
export interface Transformer {
  plainToInstance(model: Class, plain: unknown, options?: object): unknown;
}

let loaded: Transformer | undefined;

/** class-transformer is an optional peer, so it is loaded only when it is needed. */
export async function loadTransformer(): Promise<Transformer> {
  try {
    return (loaded ??= (await import('class-transformer')) as unknown as Transformer);
  } catch (error) {
    // jest refuses `import()` in CommonJS.
    if (typeof require !== 'function') throw error;
    // eslint-disable-next-line @typescript-eslint/no-require-imports
    return (loaded = require('class-transformer') as Transformer);
  }
}
