import ts from 'typescript';
import type { Origin } from '../project/origins';
import { calleeOf, decoratorsOf, hasModifier, nameOf, nodesIn } from '../support';
import type { Context } from './context';
import { addsConstraints } from './own-decorators';
import { useOf, type Use } from './uses';

export interface Field {
  readonly name: string;
  readonly node: ts.ClassElement;
  readonly owner: Dto;
  /** None, if class-validator knows nothing of the field, or if it has `@Validated`. */
  readonly uses: readonly Use[];
  /** The entry of classvalid whose `@Validated` it has already. */
  readonly validatedBy: string | undefined;
}

/** A class of the application. Most of those that matter here are DTOs. */
export interface Dto {
  readonly name: string;
  readonly node: ts.ClassLikeDeclaration;
  readonly fields: readonly Field[];
  /** What in the class itself keeps it from moving. */
  readonly obstacle: string | undefined;
}

export const hasUses = ({ uses }: Field): boolean => uses.length > 0;

/** The package exports that a member's decorators call directly, each with its decorator. */
export const decoratorOrigins = (node: ts.Node, context: Context): [Origin, ts.Expression][] =>
  decoratorsOf(node).flatMap(({ expression }): [Origin, ts.Expression][] => {
    const { origin } = context.meaningOf(calleeOf(expression));
    return origin ? [[origin, expression]] : [];
  });

/** The member's name, also where an enum or a constant gives it. It is empty if the compiler cannot tell. */
function keyOf(node: ts.ClassElement, { checker }: Context): string {
  const computed = node.name && ts.isComputedPropertyName(node.name) && checker.getTypeAtLocation(node.name.expression);
  return (computed && computed.isStringLiteral() ? computed.value : nameOf(node)) ?? '';
}

function fieldOf(node: ts.ClassElement, owner: Dto, context: Context): Field {
  const ours = decoratorOrigins(node, context).find(
    ([origin]) => origin.package === 'classvalid' && origin.name === 'Validated',
  );
  const uses = decoratorsOf(node).flatMap((decorator) => useOf(decorator, context) ?? []);
  const isKept = ours && /\bkeptDecorators\b/.test(ours[1].getText());
  const isUnknown = uses.every(({ kind }) => kind === 'suspect');
  return {
    name: keyOf(node, context),
    node,
    owner,
    uses: isKept || isUnknown ? [] : uses,
    validatedBy: ours?.[0].module,
  };
}

function obstacleIn(node: ts.ClassLikeDeclaration, fields: readonly Field[], context: Context): string | undefined {
  for (const { name, node: member, uses, validatedBy } of fields) {
    if (validatedBy && (uses.length > 0 || validatedBy !== 'classvalid/classic')) return 'it has @Validated already';
    if (uses.length === 0) continue;
    const isField =
      (ts.isPropertyDeclaration(member) || ts.isAccessor(member)) && !hasModifier(member, ts.ModifierFlags.Static);
    if (!isField || !name || name === '__proto__')
      return `${member.name?.getText()} is no field that @Validated can stand on`;
    if (uses.some((use) => use.name === 'ValidatePromise'))
      return `${name} has @ValidatePromise, which has no counterpart`;
  }
  // Nest's own class decorators name other classes and functions, and apply none of them to a field.
  const own = decoratorsOf(node).filter(({ expression }) => !context.meaningOf(calleeOf(expression)).origin);
  const adding =
    fields.some(hasUses) || node.heritageClauses
      ? own.find(({ expression }) => context.reachOf(calleeOf(expression)).origins.some(addsConstraints))
      : undefined;
  return adding && `@${calleeOf(adding.expression).getText()} adds constraints to the class`;
}

export function classesOf(context: Context): Dto[] {
  return context.sources
    .filter(({ text }) => text.includes('class'))
    .flatMap((source) => nodesIn(source, ts.isClassLike))
    .map((node) => {
      const fields: Field[] = [];
      const dto = {
        name: node.name?.text ?? 'an unnamed class',
        node,
        fields,
        obstacle: undefined as string | undefined,
      };
      const members = node.members.filter(
        (member) => ts.isPropertyDeclaration(member) || decoratorsOf(member).length > 0,
      );
      // A method's decorators are for routes and the like, and following them all would be slow.
      const isRelevant = (member: ts.ClassElement): boolean =>
        !ts.isMethodDeclaration(member) ||
        decoratorOrigins(member, context).some(([origin]) => addsConstraints(origin));
      fields.push(...members.filter(isRelevant).map((member) => fieldOf(member, dto, context)));
      dto.obstacle = obstacleIn(node, fields, context);
      return dto;
    });
}
