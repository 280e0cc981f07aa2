import { demand, located } from '../errors/mistake';
import { definitionsOf } from '../rules/core/chain';
import { namesClass, withParts, type Rules } from '../rules/core/definition';
import type { RulesThen } from '../rules/core/inference';
import type { RuleLike } from '../rules/core/rule';
import { isPlainObject, toArray, type Class } from '../support/objects';
import { isBuiltInType } from './design-types';
import type { FieldArguments } from './field-arguments';
import type { FieldDecorator } from './field-typing';
import { memberDecorator } from './member';
import { demandOptions, FIELD_OPTIONS, type FieldOptions } from './options';
import { declarationsToChange, readDesignType, warnAncestors, type FieldDeclaration, type Holder } from './storage';
import { refuseUncalled } from './uncalled';

function readField(name: string, args: readonly unknown[]): FieldDeclaration {
  demand(name !== '__proto__', "give the field another name, with { alias: '__proto__' }");
  const hasOptions = isPlainObject(args.at(-1));
  const options = hasOptions ? (args.at(-1) as FieldOptions) : {};
  demandOptions(options, FIELD_OPTIONS);
  const rules = definitionsOf(hasOptions ? args.slice(0, -1) : args);
  return { name, rules, options: { ...options }, isBare: rules.length === 0 };
}

/** The rules of a nested class cannot be seen yet, so any nested class may be async. */
function mayBeAsync(holder: Holder, { name, rules }: FieldDeclaration): boolean {
  const designType = typeof holder === 'function' ? readDesignType(holder as Class, name) : undefined;
  const mayWait = withParts(rules).some((rule) => rule.kind === 'check' && (rule.async || rule.asyncTest));
  return namesClass(rules) || mayWait || (typeof designType === 'function' && !isBuiltInType(designType));
}

/** Makes the `@Validated` of either entry, whose caller gives it a type. `amend` may add to the written rules. */
export function fieldDecorator(args: readonly unknown[], amend = (rules: Rules): Rules => rules): never {
  refuseUncalled('Validated', args);
  return memberDecorator((member) => {
    demand(!member.static, 'a static field cannot be validated; remove `static`');
    demand(
      member.kind !== 'method',
      '@Validated is for fields; for a method, use @ModelValidator() or @ValidateArgs()',
    );
    const field = readField(member.name, args);
    const { fields } = declarationsToChange(member.holder);
    // Stacked decorators are applied from the bottom up, and run from the top down.
    const below = fields.findIndex(({ name }) => name === field.name);
    fields.splice(below < 0 ? fields.length : below, 0, {
      ...field,
      rules: amend(field.rules),
      isAutoAccessor: member.isAutoAccessor,
    });
    if (mayBeAsync(member.holder, field)) warnAncestors(member.holder);
  });
}

/**
 * Declares a field. Its rules run in order and stop at the first failure.
 * The field is optional until it says `isRequired()`.
 */
export function Validated<const Args extends FieldArguments>(...args: Args): FieldDecorator<Args> {
  return fieldDecorator(args);
}

/** Does what `@Validated` does, without decorator syntax. Returns the class. */
export function decorate<Model extends Class>(
  model: Model,
  fields: Readonly<Record<string, RuleLike | RulesThen<FieldOptions>>>,
): Model {
  if (typeof model !== 'function' || !isPlainObject(fields)) {
    throw new TypeError('decorate() takes a class and { field: [rules] }');
  }
  const added = Object.entries(fields).map(([name, args]) =>
    located(`${model.name}.${name}`, () => readField(name, toArray<unknown>(args))),
  );
  const own = declarationsToChange(model);
  for (const field of added) {
    // An override takes the place of the field's first declaration, and so keeps the order of the fields.
    const first = field.options.override ? own.fields.findIndex(({ name }) => name === field.name) : -1;
    if (first >= 0) own.fields = own.fields.filter(({ name }) => name !== field.name);
    own.fields.splice(first < 0 ? own.fields.length : first, 0, field);
    if (mayBeAsync(model, field)) warnAncestors(model);
  }
  return model;
}
