import { memberDecorator } from '../../metadata/member';
import type { FieldOptions } from '../../metadata/options';
import { declarationsToChange } from '../../metadata/storage';
import { Validated as MainValidated } from '../../metadata/validated';
import type { RulesThen } from '../../rules/core/inference';
import { markFields } from './core/marked-fields';

type Decorator = (target: unknown, key: unknown, descriptor?: unknown) => void;

const markVerbatim: Decorator = /* @__PURE__ */ memberDecorator(({ holder, name }) => {
  const own = declarationsToChange(holder);
  own.fields = own.fields.map((field) =>
    field.name === name ? { ...field, options: { trim: false, ...field.options, verbatim: true } } : field,
  );
});

/**
 * `@Validated` for a field that has moved from class-validator. Only its written rules judge it: its declared type
 * implies no check, and need not fit them. `parse` does not trim it.
 *
 * @example
 * ```ts
 * import { isDefined, isString, parse } from 'classvalid';
 * import { Validated } from 'classvalid/classic';
 *
 * class Login {
 *   @Validated(isDefined(), isString()) password!: string;
 * }
 *
 * parse(Login, { password: ' a ' }).password.length; // => 3
 * ```
 *
 * @category Declaring classes
 */
export function Validated(...args: RulesThen<FieldOptions>): Decorator {
  markFields();
  const declare = (MainValidated as (...all: readonly unknown[]) => Decorator)(...args);
  return (target, key, descriptor) => {
    declare(target, key, descriptor);
    markVerbatim(target, key, descriptor);
  };
}
