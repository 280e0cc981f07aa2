import { isLeftToLibrary } from '../../../compat/class-transformer/exact/convert';
import { decoratedIn } from '../../../compat/class-transformer/decorators';
import { lostRulesOf } from '../../../compat/class-validator/core/marked-fields';
import { isModel } from '../../../metadata/storage';
import type { Class } from '../../../support/objects';
import type { Installation } from './installation';

/**
 * What {@link ClassicPipe.explain} says of a class.
 *
 * @category Pipes
 */
export interface Explanation {
  /**
   * - `compiled`: generated code builds and checks it.
   * - `libraries`: Nest's own code runs, with class-transformer and class-validator. Our rules still run in our engine.
   * - `refused`: each request for it is a 500, since rules of its would not run.
   * - `unchecked`: it is a type such as `String` or `Array`, which Nest's pipe does not check either.
   */
  readonly way: 'compiled' | 'libraries' | 'refused' | 'unchecked';
  /** One sentence, for people. */
  readonly reason: string;
}

/** @param installed Or the reason why the pipe compiles nothing. */
export function explanationOf(model: Class, isChecked: boolean, installed: Installation | string): Explanation {
  const { name } = model;
  if (!isChecked) return { way: 'unchecked', reason: `Nest's pipe does not check a parameter of the type ${name}` };
  const lostRules = lostRulesOf(model);
  if (lostRules) return { way: 'refused', reason: lostRules };
  if (typeof installed === 'string') {
    const ours = isModel(model) ? "; its @Validated rules run in classvalid's engine all the same" : '';
    return {
      way: 'libraries',
      reason: `${name} goes to class-transformer and class-validator, since ${installed}${ours}`,
    };
  }
  const { library } = installed;
  const left = decoratedIn(library, model).filter(
    (key) => key && isLeftToLibrary(library.findTypeMetadata(model, key)?.reflectedType),
  );
  const but = left.length > 0 ? `, but class-transformer builds the Map or Set in ${left.join(', ')}` : '';
  return { way: 'compiled', reason: `${name} is built and checked by generated code${but}` };
}
