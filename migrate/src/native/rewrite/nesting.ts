import ts from 'typescript';
import type { Context } from '../../read/context';
import type { Lineage, Shape } from '../../read/lineage';
import { bindingsOf } from '../../read/references';
import { hasModifier, nodesIn } from '../../support';
import { isTypeOnly } from '../../write/imports';
import { typeDecoratorOf } from '../../write/nested';
import { isOnly } from '../read/declared';
import { hasRules } from '../read/families';
import type { ClassicField } from '../read/fields';
import { rulesIn } from '../read/parts';

/** What a field with `@ValidateNested` holds. */
export interface Nesting {
  readonly isList: boolean;
  /** The class, if it has rules. */
  readonly held?: { readonly shape: Shape; readonly thunk: string } | undefined;
  /** Whether class-transformer has built it so far. If not, it was never checked. */
  readonly wasBuilt: boolean;
}

/** The class that `@Type(() => Class)` names. */
function bodyOf({ arguments: [thunk, options] }: ts.CallExpression): ts.Expression | undefined {
  if (!thunk || options || !ts.isArrowFunction(thunk) || ts.isBlock(thunk.body)) return undefined;
  // A name that stands for a class is none of the function's parameters.
  return ts.isIdentifier(thunk.body) || thunk.parameters.length === 0 ? thunk.body : undefined;
}

/** The name by which the field's type calls a class, if code in its file can use that name. */
function annotatedName(
  { node }: ClassicField,
  named: ts.Node | undefined,
  context: Context,
): ts.Identifier | undefined {
  const { type } = node as ts.PropertyDeclaration;
  const name =
    type &&
    named &&
    nodesIn(type, ts.isIdentifier).find(
      (each) => ts.isTypeReferenceNode(each.parent) && context.meaningOf(each).declaration === named,
    );
  const isErased = bindingsOf(node.getSourceFile()).some(
    (binding) => binding.name!.text === name?.text && isTypeOnly(binding),
  );
  return isErased ? undefined : name;
}

const hidesConstructor = ({ dto }: Shape): boolean =>
  !!dto?.node.members.some(
    (member) =>
      ts.isConstructorDeclaration(member) && hasModifier(member, ts.ModifierFlags.NonPublicAccessibilityModifier),
  );

/** Gives `undefined` for a field that nests nothing, and a reason where one rule cannot say what it holds. */
export function nestingOf(field: ClassicField, lineage: Lineage, context: Context): Nesting | string | undefined {
  const { name, declared, namesakes, transformers } = field;
  const rules = rulesIn(field.chain);
  const nested = rules.find((rule) => rule.name === 'nested');
  if (!nested) return undefined;

  const saysList = rules.some((rule) => /^(isList|isArray|each|array|m(in|ax)Items)/.test(rule.name));
  const isList = saysList || isOnly(declared, 'list');
  const isOne = declared.kinds.size > 0 ? !declared.kinds.has('list') : rules.some((rule) => /Object$/.test(rule.name));
  const isKeyed = !isList && declared.kinds.size > 0 && !!declared.type.getStringIndexType() && !declared.named;
  if (declared.kinds.has('collection') || (!isList && !isOne) || declared.element?.kinds.has('list'))
    return `the type of ${name} is neither one object nor a list of objects`;

  const types = namesakes.flatMap((each) => typeDecoratorOf(each, context) ?? []);
  const bodies = types.map(bodyOf);
  const shapes = new Set(
    bodies.map((body) => body && (body.getText() === 'Object' ? 'Object' : lineage.shapeOf(body))),
  );
  if (
    shapes.has(undefined) ||
    shapes.size > 1 ||
    (types.length === 0 && transformers.size > 0 && !transformers.has('Expose'))
  )
    return `the class that ${name} holds is chosen at run time, or comes from a package; see discriminated()`;
  const own = typeDecoratorOf(field, context);
  const named = (isList ? declared.element : declared)?.named;
  const [shape = named && !isKeyed ? lineage.shapeOf(named) : undefined] = shapes;
  const wasBuilt = types.length > 0 && shape !== 'Object';
  if (!shape || shape === 'Object' || !hasRules(shape)) return { isList, wasBuilt };
  const mention = own ? bodyOf(own) : annotatedName(field, shape.node, context);
  if (!mention || hidesConstructor(shape)) return `${name} holds a class that a rule in its file cannot name`;
  return { isList, wasBuilt, held: { shape, thunk: `() => ${mention.getText()}` } };
}
