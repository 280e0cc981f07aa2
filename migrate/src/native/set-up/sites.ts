import ts from 'typescript';
import { isTest } from '../../project/project';
import { decoratorOrigins } from '../../read/classes';
import type { Context } from '../../read/context';
import type { Reference } from '../../read/references';
import { bare, isFunctionLiteral, nameOf, nodesIn } from '../../support';
import { initializerOf, propertyIn } from '../read/static-values';

/** Where a global pipe is registered, and the module that can take its place. */
export interface Site {
  /** A statement, an argument or a provider. */
  readonly registration: ts.Node;
  /** The argument of `@Module()`, or a dynamic module. */
  readonly metadata: ts.ObjectLiteralExpression;
}

const isGlobalCall = (node: ts.Node): node is ts.CallExpression =>
  ts.isCallExpression(node) &&
  ts.isPropertyAccessExpression(node.expression) &&
  node.expression.name.text === 'useGlobalPipes';

/** The module that `NestFactory` is given for the application that this file sets up. */
function rootModuleFor(
  source: ts.SourceFile,
  references: readonly Reference[],
  context: Context,
): ts.ObjectLiteralExpression | undefined {
  const loaded = context.loadedWith(source);
  const creations = references
    .filter(
      ({ origin, node }) =>
        origin.name === 'NestFactory' && loaded.has(node.getSourceFile()) && !isTest(node.getSourceFile()),
    )
    .flatMap(({ node: { parent } }) =>
      ts.isCallExpression(parent.parent) && /\.create(Microservice)?$/.test(parent.getText()) ? parent.parent : [],
    );
  const near = creations.filter((call) => call.getSourceFile() === source);
  const modules = new Set(
    (near.length > 0 ? near : creations).map(({ arguments: [first] }) => first && context.meaningOf(first).declaration),
  );
  const [root] = modules;
  const [, call] =
    (modules.size === 1 && root && decoratorOrigins(root, context).find(([{ name }]) => name === 'Module')) || [];
  const metadata = call && ts.isCallExpression(call) && call.arguments[0];
  return metadata && ts.isObjectLiteralExpression(metadata) ? metadata : undefined;
}

/** A module's pipe runs ahead of those of `useGlobalPipes`, so the old one must have been the first. */
function callSite(pipe: ts.Node, references: readonly Reference[], context: Context): Site | undefined {
  const call = pipe.parent as ts.CallExpression;
  const source = pipe.getSourceFile();
  const { parent } = call.parent;
  const isAlways =
    ts.isExpressionStatement(call.parent) &&
    (ts.isSourceFile(parent) ||
      (ts.isBlock(parent) && (ts.isFunctionLike(parent.parent) || ts.isTryStatement(parent.parent))));
  const isFirst = call.arguments[0] === pipe && nodesIn(source, isGlobalCall)[0] === call;
  const metadata = isAlways && isFirst && rootModuleFor(source, references, context);
  return metadata ? { registration: call.arguments.length > 1 ? pipe : call.parent, metadata } : undefined;
}

/** For `{ provide: APP_PIPE, … }` with `useClass`, `useValue`, or a `useFactory` that only makes the pipe. */
function providerSite(pipe: ts.Node, context: Context): Site | undefined {
  const provider = ts.findAncestor(pipe.parent, ts.isObjectLiteralExpression);
  const token = provider && initializerOf(propertyIn(provider, 'provide'));
  if (!token || context.meaningOf(token).origin?.name !== 'APP_PIPE' || provider.properties.length > 2)
    return undefined;
  const given = initializerOf(provider.properties.find((property) => nameOf(property) !== 'provide'));
  const body = isFunctionLiteral(given) ? given.body : given;
  const result =
    body && ts.isBlock(body)
      ? body.statements.length === 1 && (body.statements[0] as ts.ReturnStatement).expression
      : body;
  const list = provider.parent;
  const isListed =
    ts.isArrayLiteralExpression(list) && ts.isPropertyAssignment(list.parent) && nameOf(list.parent) === 'providers';
  const isAlone = list.getText().match(/\bAPP_PIPE\b/g)?.length === 1;
  return result && bare(result) === pipe && isListed && isAlone
    ? { registration: provider, metadata: list.parent.parent }
    : undefined;
}

export function siteOf(pipe: ts.Node, references: readonly Reference[], context: Context): Site | undefined {
  const site = isGlobalCall(pipe.parent) ? callSite(pipe, references, context) : providerSite(pipe, context);
  if (!site) return undefined;
  const { properties } = site.metadata;
  const imports = propertyIn(site.metadata, 'imports');
  // A spread may bring imports of its own.
  const isClear = imports
    ? !!initializerOf(imports) && !properties.slice(properties.indexOf(imports)).some(ts.isSpreadAssignment)
    : properties.every(nameOf);
  const isLocked = [pipe, site.metadata].some((node) => context.lockOnSetUp(node.getSourceFile()));
  return isClear && !isLocked ? site : undefined;
}
