import ts from 'typescript';
import type { Move } from '../decide/fields';
import { decoratorOrigins, type Field } from '../read/classes';
import type { Context } from '../read/context';
import { decoratorsOf, hasModifier } from '../support';

/** The field's `@Type(…)`. */
export const typeDecoratorOf = ({ node }: Field, context: Context): ts.CallExpression | undefined =>
  decoratorOrigins(node, context)
    .filter(([origin]) => origin.package === 'class-transformer' && origin.name === 'Type')
    .map(([, call]) => call)
    .find(ts.isCallExpression);

export const isTransformed = ({ node }: Field, context: Context): boolean =>
  decoratorsOf(node).some(({ expression }) =>
    context
      .reachOf(expression)
      .origins.some((origin) => origin.package === 'class-transformer' && origin.name === 'Transform'),
  );

/** The decorators that never look into an object, so it is all the same to them when its unknown keys are removed. */
const SHALLOW =
  /^(IsDefined|IsNotEmpty|IsObject|IsArray|ArrayNotEmpty|ArrayM(in|ax)Size|ValidateNested|IsOptional|Allow|PartialType)$/;

export interface NestedClass {
  /** Such as `() => Address`. */
  readonly thunk: string;
  readonly isList: boolean;
}

/**
 * The one class that the field holds, if it is sure to. Only then is our `nested` exact, since `@ValidateNested` goes by
 * the class that the value has at run time.
 */
export function nestedClassOf(
  { field, entries, isRedeclared }: Move,
  hasMoved: (name: ts.Node) => boolean,
  context: Context,
): NestedClass | undefined {
  const [thunk, options] = typeDecoratorOf(field, context)?.arguments ?? [];
  if (!thunk || options || !ts.isArrowFunction(thunk) || thunk.parameters.length > 0 || ts.isBlock(thunk.body))
    return undefined;
  if (
    isRedeclared ||
    !entries.every(({ name }) => SHALLOW.test(name)) ||
    isTransformed(field, context) ||
    !hasMoved(thunk.body)
  )
    return undefined;
  const { checker } = context;
  const declared = checker.getNonNullableType(checker.getTypeAtLocation(field.node));
  const isList = checker.isArrayType(declared);
  const element = isList ? checker.getTypeArguments(declared as ts.TypeReference)[0] : declared;
  const named = context.meaningOf(thunk.body).declaration;
  if (!named || !ts.isClassLike(named) || element?.symbol?.valueDeclaration !== named) return undefined;
  const wantsList = entries.some(({ name }) => /Array/.test(name));
  const isHidden = named.members.some(
    (member) =>
      ts.isConstructorDeclaration(member) && hasModifier(member, ts.ModifierFlags.NonPublicAccessibilityModifier),
  );
  return isHidden || (wantsList && !isList) ? undefined : { thunk: thunk.getText(), isList };
}
