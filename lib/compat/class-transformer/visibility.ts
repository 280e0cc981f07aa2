import { isModel } from '../../metadata/storage';
import { planOf } from '../../plan/plan';
import type { Class } from '../../support/objects';
import { appliesTo, decoratorsOf } from './decorators';
import { libraryFor } from './detect';
import { keysOf } from './properties';

// What a class's decorators mean for a description of it, and for a response.

/** The key that `validatePlain` reads a field from, where `@Expose({ name })` may have changed it. */
export function inputKeyOf(model: Class, name: string): string | undefined {
  const library = libraryFor(model);
  return library && keysOf(library, model, name).accepted[0];
}

/** The fields and computed getters that `@Exclude` hides from output, on themselves or on their class. */
export function hiddenFromOutput(model: Class): ReadonlySet<string> | undefined {
  const library = isModel(model) && libraryFor(model);
  if (!library) return undefined;
  const { strategy, properties } = decoratorsOf(library, model);
  const { fields, computed } = planOf(model);
  const isHidden = (name: string): boolean => {
    const { expose, exclude } = properties.get(name) ?? {};
    return appliesTo('output', exclude) || (strategy === 'excludeAll' && !appliesTo('output', expose));
  };
  const hidden = [...fields, ...computed].map(({ name }) => name).filter(isHidden);
  return hidden.length > 0 ? new Set(hidden) : undefined;
}
