import ts from 'typescript';
import type { Origin } from '../project/origins';
import { mayAddConstraints } from '../project/packages';
import { bare, isFunctionLiteral, nodesIn } from '../support';
import type { Dto } from './classes';
import type { Context } from './context';
import type { Reference } from './references';

/** A class as it exists at run time: one that is written out, or one that a function makes. */
export interface Shape {
  readonly kind: 'class' | 'PartialType' | 'PickType' | 'OmitType' | 'IntersectionType' | 'unknown';
  readonly node: ts.Node;
  readonly dto?: Dto | undefined;
  /** The parent of a class, or the arguments of a function. */
  readonly sources: readonly Shape[];
  /** Those of `PickType` or `OmitType`, if they are written out. */
  readonly keys?: readonly string[] | undefined;
  /** Why the rules that it gets from its sources cannot be worked out. */
  readonly obstacle?: string | undefined;
}

export const isMappedType = (origin: Origin | undefined): origin is Origin =>
  /^@nestjs\/(mapped-types|swagger|graphql)$/.test(origin?.package ?? '') &&
  /^(Partial|Pick|Omit|Intersection)Type$/.test(origin!.name);

/** The call of `keepRules` that the node is the argument of. */
export function keepRulesAround({ parent }: ts.Node, context: Context): ts.CallExpression | undefined {
  const isWrapped = ts.isCallExpression(parent) && context.meaningOf(parent.expression).origin?.name === 'keepRules';
  return isWrapped ? parent : undefined;
}

function keysIn(list: ts.Expression | undefined): string[] | undefined {
  const elements =
    list && ts.isArrayLiteralExpression(bare(list))
      ? (bare(list) as ts.ArrayLiteralExpression).elements.map(bare)
      : undefined;
  return elements?.every(ts.isStringLiteralLike) ? elements.map(({ text }) => text) : undefined;
}

export interface Lineage {
  readonly shapes: readonly Shape[];
  /** The class that an expression gives, if it is the application's. */
  shapeOf(node: ts.Node): Shape | undefined;
}

export function lineageOf(dtos: readonly Dto[], references: readonly Reference[], context: Context): Lineage {
  const byNode = new Map<ts.Node, Dto>(dtos.map((dto) => [dto.node, dto]));
  const shapes = new Map<ts.Node, Shape | undefined>();
  const shapesOf = (nodes: readonly ts.Node[]): Shape[] => nodes.flatMap((node) => shapeOf(node) ?? []);

  function ofClass(node: ts.ClassLikeDeclaration): Shape {
    const parent = node.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)?.types[0]
      ?.expression;
    const { origin } = parent ? context.meaningOf(ts.isCallExpression(parent) ? parent.expression : parent) : {};
    const isForeign = origin && mayAddConstraints(origin.package, node);
    const obstacle = isForeign ? `its parent from ${origin.module} may have constraints` : undefined;
    return { kind: 'class', node, dto: byNode.get(node), sources: shapesOf(parent ? [parent] : []), obstacle };
  }

  function ofCall(node: ts.CallExpression): Shape | undefined {
    const wrapped = ts.isCallExpression(node.expression) && node.expression.arguments[0];
    const callee = wrapped && keepRulesAround(wrapped, context) ? wrapped : node.expression;
    const { origin, declaration } = context.meaningOf(callee);
    if (isMappedType(origin)) {
      const kind = origin.name as Shape['kind'];
      const sources = shapesOf(kind === 'IntersectionType' ? node.arguments : node.arguments.slice(0, 1));
      return { kind, node, sources, keys: keysIn(node.arguments[1]) };
    }
    // A function that declares one class with no parent, such as Paginated(User), takes no rules from its arguments.
    const inner = declaration && !ts.isClassLike(declaration) ? nodesIn(declaration, ts.isClassLike) : [];
    const [made] = shapesOf(inner);
    const copies = !!declaration && /\b(inherit\w+Metadata|getMetadataStorage)\b/.test(declaration.getText());
    if (inner.length === 1 && !inner[0]!.heritageClauses && !copies) return made;
    const sources = shapesOf([...node.arguments, ...inner]);
    return { kind: 'unknown', node, sources, obstacle: `it is not known which rules ${callee.getText()}() passes on` };
  }

  function shapeOf(given: ts.Node): Shape | undefined {
    const node = ts.isExpression(given) ? bare(given) : given;
    if (shapes.has(node)) return shapes.get(node);
    // Code that does not compile may extend itself.
    shapes.set(node, undefined);
    const named = ts.isClassLike(node) || ts.isCallExpression(node) ? undefined : context.meaningOf(node).declaration;
    const value = named && ts.isVariableDeclaration(named) ? named.initializer : named;
    const shape = ts.isClassLike(node)
      ? ofClass(node)
      : ts.isCallExpression(node)
        ? ofCall(node)
        : value && !isFunctionLiteral(value) && (ts.isClassLike(value) || ts.isExpression(value))
          ? shapeOf(value)
          : undefined;
    shapes.set(node, shape);
    return shape;
  }

  const calls = references
    .filter(({ origin }) => isMappedType(origin))
    .flatMap(({ node }) => callOf(node, context) ?? []);
  shapesOf([...dtos.map(({ node }) => node), ...calls]);
  return { shapes: [...new Set(shapes.values())].filter((shape) => !!shape), shapeOf };
}

/** The call that makes a class with this mapped type. */
export function callOf(mappedType: ts.Node, context: Context): ts.CallExpression | undefined {
  const callee = keepRulesAround(mappedType, context) ?? mappedType;
  return ts.isCallExpression(callee.parent) && callee.parent.expression === callee ? callee.parent : undefined;
}
