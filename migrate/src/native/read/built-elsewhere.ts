import ts from 'typescript';
import { isTest } from '../../project/project';
import type { Field } from '../../read/classes';
import type { Context } from '../../read/context';
import type { Lineage, Shape } from '../../read/lineage';
import { calleeOf, closureOf, decoratorsOf, nodesIn } from '../../support';
import { typeDecoratorOf } from '../../write/nested';
import { namesReached } from './fields';

// `ValidatedModule` builds a nested class from its rule. `plainToInstance`, which any other pipe calls too, needs `@Type`.

/** Their decorators and functions only name a class. */
const DESCRIBING = /^(classvalid|class-transformer|@nestjs\/(swagger|graphql))$/;

/** Whether this mention of a class may hand it to class-transformer. */
function mayBuild(name: ts.Identifier, context: Context): boolean {
  if ((name.parent as ts.NamedDeclaration).name === name && !ts.isShorthandPropertyAssignment(name.parent))
    return ts.isPropertyAccessExpression(name.parent);
  if (ts.findAncestor(name, (node) => ts.isHeritageClause(node) || ts.isImportOrExportSpecifier(node))) return false;
  if (ts.findAncestor(name, ts.isTypeNode)) {
    const parameter = ts.findAncestor(name, ts.isParameter);
    const decorators = parameter ? [parameter, parameter.parent, parameter.parent.parent].flatMap(decoratorsOf) : [];
    return decorators.some((decorator) =>
      context.reachOf(decorator).origins.some((origin) => origin.name === 'ClassicPipe'),
    );
  }
  const decorator = ts.findAncestor(name, ts.isDecorator);
  return !decorator || !DESCRIBING.test(context.meaningOf(calleeOf(decorator.expression)).origin?.package ?? '');
}

/** The classes that a class's own fields name, by `@Type` or by their type. */
function heldBy({ dto }: Shape, lineage: Lineage, context: Context): Shape[] {
  return (dto?.fields ?? [])
    .flatMap((field) => [typeDecoratorOf(field, context), (field.node as ts.PropertyDeclaration).type])
    .flatMap((node) => (node ? nodesIn(node, ts.isIdentifier) : []))
    .flatMap((name) => lineage.shapeOf(name) ?? []);
}

/** The classes that class-transformer may still build. `isNative` tells those that `ValidatedModule` builds. */
export function builtElsewhere(lineage: Lineage, isNative: (shape: Shape) => boolean, context: Context): Set<Shape> {
  const names = new Set(lineage.shapes.flatMap(({ dto }) => dto?.name ?? []));
  const mentioned = context.sources
    .filter((source) => !isTest(source))
    .flatMap((source) => {
      const all = nodesIn(source, ts.isIdentifier);
      const aliases = all.flatMap(({ parent }) =>
        ts.isImportSpecifier(parent) && parent.propertyName ? parent.name.text : [],
      );
      return all.filter((name) => (names.has(name.text) || aliases.includes(name.text)) && mayBuild(name, context));
    })
    .flatMap((name) => lineage.shapeOf(name) ?? []);
  const hasType = (field: Field): boolean => namesReached(field, 'class-transformer', context).includes('Type');
  const typed = lineage.shapes.filter((shape) => !isNative(shape) && shape.dto?.fields.some(hasType));
  return closureOf([...mentioned, ...typed], (shape) => [...shape.sources, ...heldBy(shape, lineage, context)]);
}
