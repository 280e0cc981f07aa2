import ts from 'typescript';
import { decoratorOrigins } from '../../read/classes';
import type { Context } from '../../read/context';
import { nameOf, nodesIn } from '../../support';
import type { Announcement } from './change';

const CAUSE = 'A parameter of type string, number, boolean or Date is converted and checked by that type';

/** By the decorator and the type, a value that is now refused. A route parameter is always a string. */
function exampleFor(part: string, type: string): string | undefined {
  if (type !== 'string') return /^(number|boolean|bigint|Date)$/.test(type) ? '"text"' : undefined;
  return { Query: '["a", "b"]', Body: '5', Payload: '5', MessageBody: '5' }[part];
}

/** Nest's pipe checks only classes. `ValidatedModule` checks these parameters too, in every handler. */
export function announcedForParameters(sources: Iterable<ts.SourceFile>, context: Context): Announcement[] {
  return [...sources]
    .filter(({ text }) => text.includes('@nestjs/'))
    .flatMap((source) => nodesIn(source, ts.isParameter))
    .flatMap((node) => {
      const [origin, call] =
        decoratorOrigins(node, context).find(([{ name }]) => /^(Body|Query|Param|Payload|MessageBody)$/.test(name)) ??
        [];
      // A pipe of its own decides what the parameter takes.
      const hasPipe = call && ts.isCallExpression(call) && !call.arguments.every(ts.isStringLiteralLike);
      const example = origin && !hasPipe && exampleFor(origin.name, node.type?.getText() ?? '');
      const handler = `${nameOf(node.parent.parent as ts.ClassDeclaration)}.${nameOf(node.parent)}`;
      return example
        ? {
            cause: CAUSE,
            node,
            label: `${handler}(${node.name.getText()})`,
            effect: 'refuses' as const,
            example,
            isSure: true,
          }
        : [];
    });
}
