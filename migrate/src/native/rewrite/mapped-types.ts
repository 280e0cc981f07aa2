import ts from 'typescript';
import { declarationsOf } from '../../decide/inheritance';
import type { Context } from '../../read/context';
import { isMappedType, keepRulesAround, type Shape } from '../../read/lineage';
import { closureOf } from '../../support';
import type { FileEdit } from '../../write/file-edit';
import { hasRules, type Family } from '../read/families';
import type { Rewrite } from './field';

/** A call such as `keepRules(PartialType)(User)`. */
export interface MappedType {
  readonly shape: Shape;
  readonly wrapper: ts.CallExpression;
  /** The package of Nest's function. */
  readonly from: string;
}

function mappedTypeOf(shape: Shape, context: Context): MappedType | undefined {
  const { expression, arguments: args } = shape.node as ts.CallExpression;
  const inner = ts.isCallExpression(expression) && expression.arguments[0];
  const wrapper = inner && keepRulesAround(inner, context);
  const origin = inner && context.meaningOf(inner).origin;
  if (!wrapper || !origin || !isMappedType(origin) || context.lockOn(wrapper.getSourceFile())) return undefined;
  const { kind, sources, keys } = shape;
  const isSelection = kind === 'PickType' || kind === 'OmitType';
  // Only GraphQL's take one more argument, such as `InputType`.
  const more = args.slice(sources.length + Number(isSelection));
  const takesMore =
    origin.package === '@nestjs/graphql' && more.length === 1 && /^(Input|Object|Args)Type$/.test(more[0]!.getText());
  const hasKeys = !isSelection || keys?.every((key) => declarationsOf(sources[0]!).some(({ name }) => name === key));
  return sources.every(hasRules) && hasKeys && (more.length === 0 || takesMore)
    ? { shape, wrapper, from: origin.package }
    : undefined;
}

/**
 * The family's mapped types that ours can take the place of. Only Nest's copy class-validator's decorators, the fields
 * that have no rules, and what `plainToInstance` reads. They in turn find none of that on a class that ours have made.
 */
export function mappedTypesOf(
  family: Family,
  rewrites: readonly Rewrite[],
  builtElsewhere: ReadonlySet<Shape>,
  context: Context,
): MappedType[] {
  const shapes = family.shapes.filter(({ kind }) => kind !== 'class' && kind !== 'unknown');
  const needsNest = (shape: Shape): boolean =>
    !mappedTypeOf(shape, context) ||
    declarationsOf(shape).some(({ node, validatedBy }) => {
      const field = rewrites.find((each) => each.field.node === node)?.field;
      return !validatedBy || field?.isKept || (builtElsewhere.has(shape) && !!field?.transformers.size);
    });
  const kept = closureOf(shapes.filter(needsNest), ({ sources }) => sources);
  return shapes.flatMap((shape) => (kept.has(shape) ? [] : mappedTypeOf(shape, context)!));
}

export function writeMappedType({ shape, wrapper, from }: MappedType, edit: FileEdit): void {
  edit.replace(wrapper, edit.use(from === '@nestjs/graphql' ? 'classvalid/graphql' : 'classvalid', shape.kind));
}
