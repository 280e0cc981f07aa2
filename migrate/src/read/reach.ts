import ts from 'typescript';
import { isTheirs, type Meaning, type Origin } from '../project/origins';
import { calleeOf, closureOf, decoratorsOf, memoized, nameOf } from '../support';

/** What running an expression can come to use, through the application's own functions and constraints. */
export interface Reach {
  readonly origins: readonly Origin[];
  /** It names a class with a `validate` method that class-validator was never told of, and so never runs. */
  readonly hasIdleConstraint: boolean;
}

function referencesIn(root: ts.Node): ts.Node[] {
  const found: ts.Node[] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node)) return;
    if (ts.isIdentifier(node) || ts.isPropertyAccessExpression(node)) found.push(node);
    if (ts.isPropertyAccessExpression(node)) visit(node.expression);
    else ts.forEachChild(node, visit);
  };
  visit(root);
  return found;
}

export function reachIn(meaningOf: (node: ts.Node) => Meaning): (node: ts.Node) => Reach {
  const meaningsOf = memoized((root: ts.Node) => referencesIn(root).map(meaningOf));

  const isConstraint = (node: ts.Node): boolean =>
    decoratorsOf(node).some(({ expression }) =>
      isTheirs(meaningOf(calleeOf(expression)).origin, 'ValidatorConstraint'),
    );

  // Other classes are left out: a service or a DTO would lead on to the whole application.
  const runs = (node: ts.Declaration): boolean =>
    !node.getSourceFile().isDeclarationFile &&
    (ts.isFunctionLike(node) || ts.isVariableDeclaration(node) || ts.isPropertyAssignment(node) || isConstraint(node));

  const isIdle = (node: ts.Node | undefined): boolean =>
    !!node &&
    ts.isClassLike(node) &&
    !isConstraint(node) &&
    node.members.some((member) => nameOf(member) === 'validate');

  /** A function with overloads has its body in the last declaration. */
  const withBody = (node: ts.Declaration): ts.Node[] =>
    ts.isFunctionDeclaration(node) && !node.body && 'statements' in node.parent
      ? (node.parent.statements as readonly ts.Node[]).filter(
          (other) => ts.isFunctionDeclaration(other) && nameOf(other) === nameOf(node),
        )
      : [node];

  return (root) => {
    const bodies = closureOf([root], (node) =>
      meaningsOf(node).flatMap(({ declaration }) => (declaration && runs(declaration) ? withBody(declaration) : [])),
    );
    const meanings = [...bodies].flatMap(meaningsOf);
    return {
      origins: meanings.flatMap(({ origin }) => origin ?? []),
      hasIdleConstraint: meanings.some(({ declaration }) => isIdle(declaration)),
    };
  };
}
