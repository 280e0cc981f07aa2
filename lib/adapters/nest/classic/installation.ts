import { ValidationPipe } from '@nestjs/common';
import { convertersOf } from '../../../compat/class-transformer/exact/convert';
import { CLASS_TO_PLAIN, PLAIN_TO_CLASS, writesTo, type Library } from '../../../compat/class-transformer/library';
import { peerStorage } from '../../../compat/class-transformer/peer-storage.cjs';
import { fieldOrderOf } from '../../../compat/class-validator/core/field-order';
import { isTestedValidator } from '../../../compat/class-validator/core/library';
import { once } from '../../../support/objects';
import { classTransformer, classValidator, nestVersion } from './peers.cjs';
import { habitsOf, type Habits } from './releases';

/** What the compiled way needs of the installed packages. */
export interface Installation extends Habits {
  readonly library: Library;
  readonly toInstance: ReturnType<typeof convertersOf>;
  readonly toPlain: ReturnType<typeof convertersOf>;
}

export const installedValidator = /* @__PURE__ */ once(() => ({ ...classValidator() }));

const untested = (name: string, version: string | undefined): string =>
  version ? `${name} ${version} is a version that was not tested` : `the version of ${name} cannot be read`;

/** The installation, or the reason why nothing can be compiled with it. */
export const installation = /* @__PURE__ */ once((): Installation | string => {
  const habits = habitsOf(nestVersion(), String(ValidationPipe.prototype.transform));
  if (!habits) return untested('@nestjs/common', nestVersion());
  const { version } = installedValidator();
  // An application that has moved needs no class-validator.
  if (version && !isTestedValidator(version)) return untested('class-validator', version);
  const transformer = classTransformer();
  if (transformer?.version !== '0.5.1') return untested('class-transformer', transformer?.version);
  const library = peerStorage()!;
  if (!writesTo(transformer.exports.Expose, library)) return 'this bundle hides the decorators of class-transformer';
  const copy = { library, Executor: transformer.Executor, likelyKeysOf: fieldOrderOf };
  return {
    ...habits,
    library,
    toInstance: convertersOf(copy, PLAIN_TO_CLASS),
    toPlain: convertersOf(copy, CLASS_TO_PLAIN),
  };
});
