import { demand } from '../errors/mistake';
import { isModel } from '../metadata/storage';
import type { Class } from '../support/objects';

/** The user's `() => Class`, made to say what is wrong with what it gives. */
export const checkedClass = (lazy: () => Class) => (): Class => {
  const model: unknown = lazy();
  demand(typeof model === 'function', `its () => Class gave ${typeof model}; look for a circular import`);
  demand(isModel(model), `${model.name} has no declared fields; add @Validated() to them, or use isInstance()`);
  return model;
};
