import ts from 'typescript';
import { isTheirs } from '../project/origins';
import { dependsOnClassValidator } from '../project/packages';
import { isTest } from '../project/project';
import type { Context } from '../read/context';
import { callOf, isMappedType, keepRulesAround, type Lineage } from '../read/lineage';
import type { Reference } from '../read/references';
import { calleeOf, decoratorsOf, nodesIn, type Note } from '../support';

/** A use of class-validator, or of Nest's pipe, and the export of ours that takes its place. */
export interface Swap extends Reference {
  readonly module: string;
  readonly name: string;
}

/** Code that would not see the rules of a moved class. */
export interface Blocker extends Note {
  /** A framework may load classes that nothing imports. */
  readonly coversPackage?: boolean;
  /** It sees the rules of the main entry's `@Validated`. */
  readonly takesNative?: boolean;
}

export interface SetUp {
  readonly swaps: Swap[];
  readonly blockers: Blocker[];
  readonly notes: Note[];
  /** Whether some call has one of the `skip…Properties` options. */
  readonly skips: boolean;
}

const CALLS = ['validate', 'validateSync', 'validateOrReject'];
const TYPES = ['ValidationError', 'ValidatorOptions'];
const INTERNALS = ['*', 'Validator', 'MetadataStorage', 'getMetadataStorage', 'registerSchema'];
const PIPES = new Map([
  ['ValidationPipe', 'ClassicPipe'],
  ['ParseArrayPipe', 'ClassicArrayPipe'],
]);
const FRAMEWORKS =
  /^(routing-controllers|class-transformer-validator|nest(js)?-typed-config|@(nestjsx|dataui)\/crud|socket-controllers) |^type-graphql buildSchema|^nestjs-i18n I18nValidationPipe/;

function swapFor({ origin }: Reference): Pick<Swap, 'module' | 'name'> | undefined {
  const { name } = origin;
  if (isTheirs(origin, ...CALLS, ...TYPES) || name === 'classValidatorResolver')
    return { module: 'classvalid/classic', name };
  return origin.package === '@nestjs/common' && PIPES.has(name)
    ? { module: 'classvalid/nest-classic', name: PIPES.get(name)! }
    : undefined;
}

const isInConstraint = (node: ts.Node): boolean =>
  !!ts.findAncestor(node, (outer) => {
    const calls = ts.isCallExpression(outer) ? [outer] : decoratorsOf(outer).map(({ expression }) => expression);
    return calls.some((call) => /\b(ValidatorConstraint|registerDecorator|ValidateBy)$/.test(calleeOf(call).getText()));
  });

/** `require` and `import()` give names that cannot be followed. */
function hiddenImportsIn(source: ts.SourceFile): Blocker[] {
  const hidden = [...PIPES.keys()].some((name) => source.text.includes(name))
    ? /^(class-validator|@nestjs\/common)$/
    : /^class-validator$/;
  if (!/(require|import)\(.(class-validator|@nestjs)/.test(source.text)) return [];
  return nodesIn(source, ts.isCallExpression)
    .filter(
      ({ expression, arguments: [first] }) =>
        /^(require|import)$/.test(expression.getText()) &&
        first &&
        ts.isStringLiteralLike(first) &&
        hidden.test(first.text),
    )
    .map((node) => ({ node, text: `${node.getText()} cannot be followed` }));
}

/** Why a reference that is not swapped would miss a moved class's rules, if it would. */
function blockerAt({ origin, node }: Reference, lineage: Lineage, context: Context): Blocker | undefined {
  const { name, module } = origin;
  if (ts.isPartOfTypeNode(node)) return undefined;
  if (isTheirs(origin, ...INTERNALS) && !isInConstraint(node))
    return { node, text: `${node.getText()} uses class-validator directly` };
  if (module === 'classvalid/nest' && /^Validated(Module|Pipe)$/.test(name)) {
    const call = ts.findAncestor(node, ts.isCallOrNewExpression);
    const isGlobal = name === 'ValidatedModule' || /useGlobalPipes|APP_PIPE/.test(node.getSourceFile().text);
    return isGlobal && !/\bfallback\b/.test(call?.getText() ?? '')
      ? { node, text: `${name} has no "fallback" to give moved classes to`, takesNative: true }
      : undefined;
  }
  const lock = context.lockOn(node.getSourceFile());
  if (lock && isMappedType(origin) && !keepRulesAround(node, context)) {
    const call = callOf(node, context);
    return call && lineage.shapeOf(call)?.sources.length ? undefined : { node, text: `this ${name} ${lock}` };
  }
  const isDecorator = !!ts.findAncestor(node, ts.isDecorator) || /^(Is|Has)[A-Z]/.test(name);
  // Only one export of each of these calls class-validator, and that one is dealt with by its name.
  const isUser =
    !/^(nestjs-i18n|@hookform\/resolvers)$/.test(origin.package) &&
    !isDecorator &&
    dependsOnClassValidator(origin.package, node);
  return isUser || FRAMEWORKS.test(`${origin.package} ${name}`)
    ? { node, text: `${origin.package} calls class-validator itself`, coversPackage: true }
    : undefined;
}

function noteAt({ origin, node }: Reference): string | undefined {
  if (ts.isPartOfTypeNode(node)) return undefined;
  if (isTheirs(origin, 'useContainer')) return 'useContainer stays: bridged constraints get their providers through it';
  if (isTheirs(origin, ...INTERNALS) && isInConstraint(node))
    return "this constraint reads class-validator's metadata, where it finds only the fields that keep their decorators";
  if (origin.package !== 'class-validator-jsonschema' || origin.name === 'JSONSchema') return undefined;
  return `${origin.name} no longer sees the fields that moved, so its schemas lose them; use toJsonSchema()`;
}

export const hasSkipOption = ({ sources }: Context): boolean =>
  sources.some(({ text }) => /\bskip(Missing|Null|Undefined)Properties\b(?!\s*:\s*false)/.test(text));

export function setUpOf(references: readonly Reference[], lineage: Lineage, context: Context): SetUp {
  const skips = hasSkipOption(context);
  const found: SetUp = { swaps: [], blockers: context.sources.flatMap(hiddenImportsIn), notes: [], skips };
  for (const reference of references) {
    const { node, origin } = reference;
    const source = node.getSourceFile();
    const swap = swapFor(reference);
    const lock =
      context.lockOnSetUp(source) ??
      (PIPES.has(origin.name) && /\bvalidatorPackage\b/.test(source.text) ? 'has a validatorPackage' : undefined);
    const text = noteAt(reference);
    if (text) found.notes.push({ node, text });
    if (!swap) found.blockers.push(...[blockerAt(reference, lineage, context) ?? []].flat());
    else if (!lock) found.swaps.push({ ...reference, ...swap });
    else if (!TYPES.includes(origin.name) && !ts.isPartOfTypeNode(node))
      found.blockers.push({ node, text: `this ${origin.name} ${lock}` });
  }
  // A test that misses the rules fails by itself, and lets no request through.
  const isInTest = ({ node }: Blocker): boolean => isTest(node.getSourceFile());
  found.notes.push(
    ...found.blockers
      .filter(isInTest)
      .map(({ node, text }) => ({ node, text: `${text}, so it does not see the rules that moved` })),
  );
  return { ...found, blockers: found.blockers.filter((blocker) => !isInTest(blocker)) };
}
