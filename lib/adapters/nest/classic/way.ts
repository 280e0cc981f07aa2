import type { ValidationPipeOptions } from '@nestjs/common';
import type { ValidatorOptions } from '../../../compat/class-validator/core/settings';
import type { Report } from '../../../compat/class-validator/errors/report';
import { ValidationError as OwnError } from '../../../compat/class-validator/errors/validation-error';
import { canGenerate } from '../../../engine';
import { BYPASSED, type NestPipe } from './compiled-transform';
import { installation, installedValidator, type Installation } from './installation';

/** Chooses between the compiled way and Nest's own, for one pipe. */
export class Way {
  readonly #foreignPackage: string | undefined;
  /** Found at the first use, when a subclass's constructor has run. */
  #installed: Installation | string | undefined;

  /** @param stock Has the methods of a pipe that overrides none. */
  constructor(
    options: ValidationPipeOptions,
    private readonly keyInMessage: boolean,
    private readonly stock: object,
  ) {
    this.#foreignPackage = (['transformerPackage', 'validatorPackage'] as const).find((name) => options[name]);
  }

  /** The installation, or the reason why the pipe compiles nothing. A subclass may change the options for each call. */
  of(pipe: object): Installation | string {
    if (!canGenerate()) return 'code generation is off or forbidden';
    const { targetMaps, enableCircularCheck } = (pipe as NestPipe).transformOptions ?? {};
    if (targetMaps || enableCircularCheck)
      return `transformOptions has ${targetMaps ? 'targetMaps' : 'enableCircularCheck'}`;
    return (this.#installed ??= this.#obstacleIn(pipe) ?? installation());
  }

  reportFor(settings: ValidatorOptions, showsTarget: boolean): Report {
    const TheirError = installedValidator().exports?.ValidationError ?? OwnError;
    return { settings, TheirError, showsTarget, keyInMessage: this.keyInMessage };
  }

  #obstacleIn(pipe: object): string | undefined {
    if (this.#foreignPackage) return `the pipe has a ${this.#foreignPackage}`;
    const overridden = BYPASSED.find((name) => Reflect.get(pipe, name) !== Reflect.get(this.stock, name));
    return overridden && `${pipe.constructor.name} overrides ${overridden}()`;
  }
}
