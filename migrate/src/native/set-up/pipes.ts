import ts from 'typescript';
import { isTest } from '../../project/project';
import type { Context } from '../../read/context';
import type { Reference } from '../../read/references';
import type { Wanted } from '../../write/imports';
import { initializerOf, propertyIn } from '../read/static-values';
import { importsFor } from './carried';
import { handlingByModule, handlingByPipe, moduleOptionsFor, optionsOf, type Handling, type Options } from './options';
import { siteOf, type Site } from './sites';

/** How one application checks its requests. */
export interface SetUp {
  /** The pipe, or the `ValidatedModule` that is there already. None, if nothing checks them. */
  readonly node: ts.Node | undefined;
  /** The old pipe's. */
  readonly options: Options;
  readonly before: Handling;
  readonly after: Handling;
  /**
   * - `present`: `ValidatedModule` is set up already.
   * - `editable`: the command puts it in the pipe's place.
   * - `manual`: the command prints it.
   */
  readonly state: 'present' | 'editable' | 'manual';
  readonly site?: (Site & { readonly imports: readonly Wanted[] }) | undefined;
}

const NO_OPTIONS: Options = { node: undefined, object: undefined, values: {}, isReadable: true };

const argumentOf = (node: ts.Node | undefined): ts.Expression | undefined =>
  node && ts.isCallOrNewExpression(node) ? node.arguments?.[0] : undefined;

/** The values of the options that the command gives the module. */
export function moduleValuesFor(options: Options, trims: boolean): Record<string, unknown> {
  const written = moduleOptionsFor(options, { quote: "'", trims, shared: 'options', use: (_, name) => name });
  return Object.fromEntries(Object.entries(written).map(([key, { value }]) => [key, value]));
}

const manual = (node: ts.Node | undefined, options: Options, trims: boolean): SetUp => ({
  node,
  options,
  // Without a pipe, the application calls `plainToInstance` itself.
  before: handlingByPipe(node ? options.values : { transform: true }),
  after: handlingByModule(moduleValuesFor(options, trims)),
  state: 'manual',
});

export const withoutPipe = (trims: boolean): SetUp => manual(undefined, NO_OPTIONS, trims);

function present(call: ts.CallExpression | ts.NewExpression, context: Context): SetUp {
  const { object, values } = optionsOf(argumentOf(call), context);
  const fallback = object && initializerOf(propertyIn(object, 'fallback'));
  const options = optionsOf(argumentOf(fallback), context);
  const after = handlingByModule(values);
  return {
    node: call,
    options,
    before: fallback ? handlingByPipe(options.values) : { ...after, trims: false },
    after,
    state: 'present',
  };
}

/** The global pipes. An application that has none is known by the pipes of its routes. */
export function setUpsOf(references: readonly Reference[], trims: boolean, context: Context): SetUp[] {
  const live = references.filter(({ node }) => !isTest(node.getSourceFile()) && !ts.isPartOfTypeNode(node));
  const isGlobal = (node: ts.Node): boolean =>
    !!ts.findAncestor(
      node,
      (outer) => ts.isStatement(outer) && /useGlobalPipes|APP_PIPE/.test(outer.getText()) && !ts.isClassLike(outer),
    ) || /\bAPP_PIPE\b/.test(ts.findAncestor(node, ts.isObjectLiteralExpression)?.getText() ?? '');
  const modules = live.flatMap(({ origin: { module, name }, node }) => {
    const call = module === 'classvalid/nest' && ts.findAncestor(node, ts.isCallOrNewExpression);
    return call && (name === 'ValidatedModule' || (name === 'ValidatedPipe' && isGlobal(node)))
      ? present(call, context)
      : [];
  });
  const pipes = live
    .filter(({ origin }) => origin.name === 'ClassicPipe')
    .map(({ node }) => (ts.isNewExpression(node.parent) && node.parent.expression === node ? node.parent : node))
    .map((node): SetUp => {
      const options = optionsOf(argumentOf(node), context);
      const site = options.isReadable ? siteOf(node, references, context) : undefined;
      const imports = site && (options.node ? importsFor(options.node, site.metadata.getSourceFile(), context) : []);
      return { ...manual(node, options, trims), ...(imports && { state: 'editable', site: { ...site, imports } }) };
    });

  const meet = (first: SetUp, second: SetUp): boolean =>
    context.loadedWith(first.node!.getSourceFile()).has(second.node!.getSourceFile());
  const free = pipes.filter((pipe) => !modules.some((module) => meet(module, pipe)));
  const globals = free.filter(({ site, node }) => site || isGlobal(node!));
  const isRival = (pipe: SetUp, other: SetUp): boolean =>
    pipe !== other && (pipe.site?.metadata === other.site?.metadata || meet(pipe, other));
  return [
    ...modules,
    // One module cannot stand for two pipes.
    ...globals.map((pipe) =>
      globals.some((other) => isRival(pipe, other)) ? manual(pipe.node, pipe.options, trims) : pipe,
    ),
    ...free.filter((pipe) => !globals.some((other) => meet(other, pipe))),
  ];
}
