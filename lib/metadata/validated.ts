import { demand, located } from '../errors/mistake';
import { definitionsOf, demandCompatible } from '../rules/core/chain';
import { holdsTransform, namesClass, withParts, type Rules } from '../rules/core/definition';
import type { RulesThen } from '../rules/core/inference';
import type { RuleLike } from '../rules/core/rule';
import { isPlainObject, toArray, type Class } from '../support/objects';
import { isBuiltInType } from '../rules/core/design-types';
import type { FieldArguments } from './field-arguments';
import type { FieldDecorator } from './field-typing';
import { memberDecorator } from './member';
import { demandOptions } from '../errors/expectations';
import { FIELD_OPTIONS, type FieldOptions } from './options';
import {
  declarationsToChange,
  readDesignType,
  registry,
  warnAncestors,
  type FieldDeclaration,
  type Holder,
} from './storage';
import { refuseUncalled } from './uncalled';

function readField(name: string, args: readonly unknown[]): FieldDeclaration {
  demand(name !== '__proto__', "give the field another name, with { alias: '__proto__' }");
  const hasOptions = isPlainObject(args.at(-1));
  const options = hasOptions ? (args.at(-1) as FieldOptions) : {};
  demandOptions(options, FIELD_OPTIONS);
  if (options.visibleTo) registry.hasAudiences = true;
  const rules = definitionsOf(hasOptions ? args.slice(0, -1) : args);
  return { name, rules, options: { ...options }, isBare: rules.length === 0 };
}

/** The decorators that a class puts on one field make one chain. With groups or a transform, its plan must tell. */
function demandOneChain(declarations: readonly FieldDeclaration[], name: string): void {
  const rules = declarations.flatMap((each) => (each.name === name && !each.options.groups ? each.rules : []));
  if (!holdsTransform(rules)) demandCompatible(rules);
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
    demandOneChain([field, ...fields], field.name);
    registry.onField?.(member.holder, field.name);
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
 * Declares a field, and gives it a chain of rules. The rules run in order and stop at the first failure. The field is
 * optional until it says `isRequired()`. The last argument may be an object of {@link FieldOptions}.
 *
 * **The field's type.** The rules give the type: `minLength` means a string, and `minValue` a number. That type is
 * checked before them, with the code `type`. An explicit type rule, such as `isInteger()`, is checked where it stands.
 *
 * If no rule gives a type, the declared type is used, but only under `emitDecoratorMetadata`, and only if it is
 * `string`, `number`, `boolean`, `bigint`, `Date`, an array, a `Set`, a `Map`, a `Secret` or a decorated class. The
 * elements of `Item[]` are never known, so they need `each(nested(() => Item))`.
 *
 * **Mistakes.** A rule that does not fit the field, or that names a field the class lacks, does not compile. To name a
 * private field, write `sameAs('secret' as string)`. Other mistakes, such as `isRequired` without its `()`, throw a
 * `TypeError` that names the class, the field and the fix. Under standard decorators it comes at the first use of the
 * class.
 *
 * **Inheritance.** A parent's fields come first. A subclass that decorates an inherited field appends to its chain and
 * merges its options, unless it says `{ override: true }`. Its structure rules and its `transform` replace the
 * parent's; if they are in a group, they do so only in a call that names it. A subclass never changes its parent.
 * It warns once where that loses a rule, or opens a field that only some groups could send; see
 * {@link Configuration.strictInheritance}. Stacked decorators run from top to bottom. There are three ways to redeclare a field:
 *
 * - `declare password: string` works under `experimentalDecorators`, and keeps the parent's initialiser.
 * - `override role: string = 'admin'` works in both decorator modes, and gives the field a new default.
 * - {@link decorate} works in both modes.
 *
 * **Accessors.** A field may be an `accessor`, or a getter with a setter. What it gives on a new instance is its
 * default. The setter is given values of the field's type, and `null` if the field allows that. A getter alone is
 * checked, but is no input. `JSON.stringify` and spreading skip all of these, as they do in any class. `dump` writes
 * them, `uniqueItems` and `sameAs` compare them, and `frozen` stops their setters.
 *
 * A setter runs first, and the rules then judge what the getter gives. If the setter throws, the rules judge the value
 * that it was given: you get their issue or, if they find none, the setter's error.
 *
 * @example
 * ```ts
 * import { Validated, isEmail, isRequired, minLength, parse } from 'classvalid';
 *
 * class User {
 *   @Validated(isRequired(), minLength(3)) name!: string;
 *   @Validated(isEmail(), { alias: 'e-mail' }) email?: string;
 * }
 *
 * parse(User, { name: ' Ann ', 'e-mail': 'ann@example.com' }); // => { name: 'Ann', email: 'ann@example.com' }
 * parse(User, {}); // throws name: This field is required
 * ```
 *
 * @category Declaring classes
 */
export function Validated<const Args extends FieldArguments>(...args: Args): FieldDecorator<Args> {
  return fieldDecorator(args);
}

/**
 * Declares fields without decorator syntax, and returns the class. Each field takes the arguments of {@link Validated}
 * as a list, or one rule alone.
 *
 * Use it in plain JavaScript, or to add rules to an inherited field. To configure the class, call
 * `Model(config)(Class)`.
 *
 * @example
 * ```ts
 * import { decorate, isRequired, isUrl, parse } from 'classvalid';
 *
 * class Link {}
 * decorate(Link, { href: [isRequired(), isUrl(), { alias: 'url' }] });
 *
 * parse(Link, { url: 'https://example.com' }); // => { href: 'https://example.com' }
 * ```
 *
 * @category Declaring classes
 */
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
    if (first < 0) located(`${model.name}.${field.name}`, () => demandOneChain([...own.fields, field], field.name));
    else own.fields = own.fields.filter(({ name }) => name !== field.name);
    own.fields.splice(first < 0 ? own.fields.length : first, 0, field);
    if (mayBeAsync(model, field)) warnAncestors(model);
  }
  return model;
}
