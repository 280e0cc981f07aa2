import { resolve } from 'node:path';
import ts from 'typescript';
import { movesIn, type Move } from './decide/fields';
import { declarationsOf } from './decide/inheritance';
import { setUpOf } from './decide/set-up';
import { stayingIn } from './decide/staying';
import { loadProject, writeFailureOf, type Failure, type Project } from './project/project';
import { classesOf, hasUses, type Dto } from './read/classes';
import { contextOf, type Context } from './read/context';
import { callOf, isMappedType, keepRulesAround, lineageOf, type Shape } from './read/lineage';
import { referencesOf, type Reference } from './read/references';
import { groupBy, memoized, type Note } from './support';
import { decoratorFor, writeField } from './write/fields';
import { FileEdit } from './write/file-edit';
import { writeClassicImport, writeKeepRules, writeSwaps } from './write/set-up';

export interface Change {
  readonly file: string;
  readonly before: string;
  readonly after: string;
}

/** All that the command would do. Nothing has been written yet. */
export interface Migration {
  readonly context: Context;
  readonly changes: readonly Change[];
  readonly moves: readonly Move[];
  readonly staying: readonly { readonly dto: Dto; readonly reason: string }[];
  /** The number of pipes, calls and mapped types that move. */
  readonly setUpCount: number;
  readonly notes: readonly Note[];
  readonly failures: readonly Failure[];
}

const isClassicObject = ({ origin, node, binding }: Reference, { lockOn }: Context): boolean =>
  origin.module === 'classvalid/classic' &&
  origin.name === 'classic' &&
  ts.isImportSpecifier(binding) &&
  !lockOn(node.getSourceFile());

/** Given where the move is the first half of `--native`. */
export interface Onward {
  /** Why a class must stay, since the second half could not take it. */
  holds(node: ts.Node): string | undefined;
}

export function migrationOf(project: Project, onward?: Onward): Migration {
  const context = contextOf(project, !!onward);
  const references = referencesOf(context);
  const lineage = lineageOf(classesOf(context), references, context);
  const setUp = setUpOf(references, lineage, context);
  const blockers = setUp.blockers.filter(({ takesNative }) => !onward || !takesNative);
  const reasonFor = stayingIn(lineage, blockers, context, onward?.holds);
  const moves = movesIn(lineage.shapes.filter((shape) => !reasonFor(shape) && declarationsOf(shape).some(hasUses)));

  const getsRules = (shape: Shape | undefined): boolean =>
    !!shape && declarationsOf(shape).some((field) => field.validatedBy || (hasUses(field) && !reasonFor(shape)));
  const mappedTypes = references.filter(({ origin, node }) => {
    if (!isMappedType(origin) || context.lockOn(node.getSourceFile()) || keepRulesAround(node, context)) return false;
    if (ts.isExportSpecifier(node.parent) || ts.isTypeQueryNode(node.parent) || ts.isVariableDeclaration(node.parent))
      return false;
    const call = callOf(node, context);
    const sources = call && lineage.shapeOf(call)!.sources;
    // A class that is known only at run time may be one that moves.
    return !sources?.length || sources.some(getsRules);
  });

  const edits: FileEdit[] = [];
  const editOf = memoized((source: ts.SourceFile) => edits[edits.push(new FileEdit(source, context.checker)) - 1]!);
  for (const [source, swaps] of groupBy(setUp.swaps, ({ node }) => node.getSourceFile()))
    writeSwaps(swaps, editOf(source));
  for (const reference of references.filter((each) => isClassicObject(each, context)))
    writeClassicImport(reference, editOf(reference.node.getSourceFile()));
  for (const { node } of mappedTypes) writeKeepRules(node, editOf(node.getSourceFile()));
  for (const [source, own] of groupBy(moves, ({ field }) => field.node.getSourceFile())) {
    // `classic.nested` keeps the old verdicts, which the second half must know to announce what it changes.
    const hasMoved = (name: ts.Node): boolean => !onward && getsRules(lineage.shapeOf(name));
    const writing = { context, edit: editOf(source), skips: setUp.skips, hasMoved };
    const decorators = own.map((move) => decoratorFor(move, writing));
    own.forEach((move, index) => writeField(move, decorators[index]!, writing));
  }

  const isGiven = ({ node }: { node: ts.Node }): boolean => !context.lockOn(node.getSourceFile());
  const loose = blockers
    .filter(() => moves.length > 0)
    .map(({ node, text }) => ({ node, text: `${text}, so give it no class that has moved` }));
  return {
    context,
    changes: edits.map((edit) => ({
      file: resolve(edit.source.fileName),
      before: edit.source.text,
      after: edit.finish(),
    })),
    moves,
    staying: lineage.shapes.filter(isGiven).flatMap((shape) => {
      const reason = shape.dto?.fields.some(hasUses) && reasonFor(shape);
      return reason ? { dto: shape.dto!, reason } : [];
    }),
    setUpCount: setUp.swaps.filter(({ node }) => !ts.isPartOfTypeNode(node)).length + mappedTypes.length,
    notes: [...setUp.notes, ...loose],
    failures: project.failures,
  };
}

/** A file that turns out not to be writable is locked, and what depends on it then stays too. */
export function untilWritable<Planned extends Pick<Migration, 'changes'>>(
  project: Project,
  plan: (project: Project) => Planned,
): Planned {
  const planned = plan(project);
  const changed = new Set(planned.changes.map(({ file }) => file));
  const sources = project.sources.filter(({ fileName }) => changed.has(resolve(fileName)));
  const failures = sources.flatMap((source) => writeFailureOf(source) ?? []);
  return failures.length === 0 ? planned : untilWritable(project.withFailures(failures), plan);
}

export const planMigration = (
  paths: readonly string[],
  onFile: (done: number, total: number) => void = () => {},
): Migration => untilWritable(loadProject(paths, onFile), migrationOf);
