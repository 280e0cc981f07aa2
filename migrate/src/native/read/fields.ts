import ts from 'typescript';
import { decoratorOrigins, type Dto, type Field } from '../../read/classes';
import type { Context } from '../../read/context';
import { bare, decoratorsOf, nameOf, nodesIn } from '../../support';
import { CLASSIC_RULES } from '../../write/imports';
import { declaredOf, designOf, type Declared, type Design } from './declared';
import { isRule, partOf, rulesIn, type Part, type Text } from './parts';
import { isKnown, valueOf } from './static-values';

/** A field with the `@Validated` of `classvalid/classic`. */
export interface ClassicField extends Field {
  readonly call: ts.CallExpression;
  readonly chain: readonly Part[];
  /** The object after the rules. */
  readonly options: Text | undefined;
  /** The names of classvalid's in its decorator. */
  readonly names: readonly ts.Node[];
  readonly declared: Declared;
  readonly design: Design;
  /** Its declarations in all related classes, its own first. */
  readonly namesakes: readonly Field[];
  readonly hasDefault: boolean;
  /** Those of its initialisers whose values are known. */
  readonly defaults: readonly unknown[];
  /** It keeps class-validator's decorators, under `keptDecorators()`. */
  readonly isKept: boolean;
  /** Among those is `@ValidateNested`, which then runs with none of the pipe's options. */
  readonly keepsNested: boolean;
  /** What its decorators and those of its namesakes use of class-transformer, also inside one of the team's own. */
  readonly transformers: ReadonlySet<string>;
}

export const isClassic = ({ validatedBy }: Field): boolean => validatedBy === 'classvalid/classic';

/** Whether an initialiser or the constructor gives the field a value. */
export function hasInitialValue({ node, name, owner }: Field): boolean {
  const initial = ts.isPropertyDeclaration(node) && node.initializer;
  if (initial) return !/^(null|undefined)$/.test(initial.getText());
  return owner.node.members
    .filter(ts.isConstructorDeclaration)
    .flatMap((constructor) => nodesIn(constructor, ts.isBinaryExpression))
    .some(({ left, right }) => left.getText() === `this.${name}` && !ts.isIdentifier(right));
}

/** The names from a package that the field's decorators come to use. */
export const namesReached = ({ node }: Field, from: string, context: Context): string[] =>
  decoratorsOf(node)
    .flatMap(({ expression }) => context.reachOf(expression).origins)
    .flatMap((origin) => (origin.package === from ? origin.name : []));

export const validatedCallsOf = ({ node }: Field, context: Context): ts.CallExpression[] =>
  decoratorOrigins(node, context)
    .filter(([origin]) => origin.package === 'classvalid' && origin.name === 'Validated')
    .map(([, call]) => call)
    .filter(ts.isCallExpression);

export function classicFieldOf(field: Field, family: readonly Dto[], context: Context): ClassicField {
  const [call] = validatedCallsOf(field, context) as [ts.CallExpression];
  const names: ts.Node[] = [call.expression];
  const parts = call.arguments.map((argument) => partOf(argument, context, (name) => names.push(name)));
  const last = parts.at(-1);
  const options = last && !isRule(last) && ts.isObjectLiteralExpression(bare(last.node!)) ? last : undefined;
  const others = family.flatMap(({ fields }) => fields).filter((other) => other !== field && other.name === field.name);
  const namesakes = [field, ...others];
  const isKept = rulesIn(parts).some(({ name }) => name === 'keptDecorators');
  const declared = declaredOf(field.node, context);
  return {
    ...field,
    call,
    chain: options ? parts.slice(0, -1) : parts,
    options,
    names,
    declared,
    design: designOf((field.node as ts.PropertyDeclaration).type, declared),
    namesakes,
    hasDefault: namesakes.some(hasInitialValue),
    defaults: namesakes
      .flatMap(({ node }) => (node as ts.PropertyDeclaration).initializer ?? [])
      .map((initializer) => valueOf(initializer, context))
      .filter(isKnown),
    isKept,
    keepsNested:
      isKept && namesakes.some((each) => namesReached(each, 'class-validator', context).includes('ValidateNested')),
    transformers: new Set(namesakes.flatMap((each) => namesReached(each, 'class-transformer', context))),
  };
}

/** `classic.isDefined()` is the one rule that no `skip…Properties` option spares. */
export const insistsOnValue = ({ chain }: ClassicField): boolean =>
  rulesIn(chain).some(({ module, name }) => module === CLASSIC_RULES && name === 'isDefined');

/** Such as `CreateUser.email`. */
export const labelOf = ({ owner, name, node }: Field): string => `${owner.name}.${name || nameOf(node)}`;
