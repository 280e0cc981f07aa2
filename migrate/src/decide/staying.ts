import ts from 'typescript';
import { classValidatorMinor, ownPackageOf } from '../project/packages';
import { hasUses, type Dto } from '../read/classes';
import type { Context } from '../read/context';
import { keepRulesAround, type Lineage, type Shape } from '../read/lineage';
import { addsConstraints } from '../read/own-decorators';
import { closureOf, groupBy, memoized, nodesIn, placeOf } from '../support';
import { declarationsOf } from './inheritance';
import type { Blocker } from './set-up';

const hasRules = ({ dto }: Shape): boolean => !!dto?.fields.some((field) => hasUses(field) || field.validatedBy);

/** The classes that are decorated by a call, as in `IsEmail()(User.prototype, 'email')`. */
function decoratedByCall(lineage: Lineage, context: Context): Set<Shape | undefined> {
  const calls = context.sources
    .filter(({ text }) => text.includes('.prototype'))
    .flatMap((source) => nodesIn(source, ts.isCallExpression));
  return new Set(
    calls.flatMap(({ expression, arguments: [first] }) => {
      const isPrototype = first && ts.isPropertyAccessExpression(first) && first.name.text === 'prototype';
      const shape = isPrototype ? lineage.shapeOf(first.expression) : undefined;
      return shape && context.reachOf(expression).origins.some(addsConstraints) ? shape : [];
    }),
  );
}

/**
 * Gives the reason why a class must stay with class-validator, if it must. A class shares its fate with its parents and
 * with all that is derived from it, since they decide each other's rules.
 */
export function stayingIn(
  lineage: Lineage,
  blockers: readonly Blocker[],
  context: Context,
  holds: (node: ts.Node) => string | undefined = () => undefined,
): (shape: Shape) => string | undefined {
  const inheritsRules = memoized((shape: Shape): boolean => hasRules(shape) || shape.sources.some(inheritsRules));
  const byCall = decoratedByCall(lineage, context);

  function blockerOf({ node }: Dto): string | undefined {
    const blocker = blockers.find(
      (each) =>
        context.loadedWith(each.node.getSourceFile()).has(node.getSourceFile()) ||
        (each.coversPackage && ownPackageOf(each.node) === ownPackageOf(node)),
    );
    if (blocker) return `${placeOf(blocker.node)} would not see its rules: ${blocker.text}`;
    return (classValidatorMinor(node) ?? 15) < 14 ? 'class-validator is older than 0.14; upgrade it first' : undefined;
  }

  function ownReason(shape: Shape): string | undefined {
    const { dto, node } = shape;
    if (shape.obstacle ?? dto?.obstacle) return shape.obstacle ?? dto?.obstacle;
    const inherited = declarationsOf(shape);
    const half = inherited.find(
      (field) => hasUses(field) && inherited.some(({ name, validatedBy }) => validatedBy && name === field.name),
    );
    if (half) return `${half.name} has moved in a related class`;
    if (byCall.has(shape)) return 'a call decorates its prototype';
    const isWrapped =
      ts.isCallExpression(node) &&
      ts.isCallExpression(node.expression) &&
      keepRulesAround(node.expression.arguments[0] ?? node, context);
    const needsEdit = dto ? dto.fields.some(hasUses) : !isWrapped;
    const lock = needsEdit && context.lockOn(node.getSourceFile());
    if (lock) return `its file ${lock}`;
    return dto && inheritsRules(shape) ? (blockerOf(dto) ?? holds(node)) : undefined;
  }

  // A parent with no rules at all, such as a base of static helpers, ties its children to nothing.
  const tiesOf = (shape: Shape): Shape[] =>
    shape.sources.filter(
      (source) =>
        inheritsRules(source) ||
        source.obstacle ||
        source.dto?.obstacle ||
        byCall.has(source) ||
        tiesOf(source).length > 0,
    );
  const derived = groupBy(
    lineage.shapes.flatMap((shape) => tiesOf(shape).map((source) => ({ shape, source }))),
    ({ source }) => source,
  );
  const relativesOf = (shape: Shape): Shape[] => [
    ...tiesOf(shape),
    ...(derived.get(shape) ?? []).map((tie) => tie.shape),
  ];

  const reasons = new Map<Shape, string | undefined>();
  for (const start of lineage.shapes.filter(inheritsRules)) {
    if (reasons.has(start)) continue;
    const family = [...closureOf([start], relativesOf)].map((shape) => ({ shape, own: ownReason(shape) }));
    const cause = family.find(({ own }) => own);
    const shared =
      cause &&
      `it is related to ${cause.shape.dto?.name ?? 'the class'} at ${placeOf(cause.shape.node)}, which stays: ${cause.own}`;
    for (const { shape, own } of family) reasons.set(shape, own ?? shared);
  }
  return (shape) => reasons.get(shape);
}
