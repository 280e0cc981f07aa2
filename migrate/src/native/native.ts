import { resolve } from 'node:path';
import ts from 'typescript';
import { configure } from '../../../lib/eager';
import { migrationOf, untilWritable, type Change, type Migration } from '../migrate';
import { loadProject, type Project } from '../project/project';
import { contextOf } from '../read/context';
import { memoized, nodesIn, type Note } from '../support';
import { FileEdit } from '../write/file-edit';
import { announcementsOf } from './announce/announcements';
import type { Announcement } from './announce/change';
import { planOf, type Plan } from './decide';
import { releaseField, writeField } from './rewrite/field';
import { writeMappedType } from './rewrite/mapped-types';
import type { SetUp } from './set-up/pipes';
import { undocumented, writeDocumentModels, writeSetUp } from './set-up/write';

// `--native` first moves untouched classes to `classvalid/classic`, in memory. That settles what each field inherits and
// what an absent value means to it, and leaves one kind of class to rewrite.

/** All that `--native` would do. Nothing has been written yet. */
export interface NativeMigration extends Pick<Migration, 'changes' | 'failures' | 'staying' | 'notes'> {
  readonly plan: Plan;
  readonly announcements: readonly Announcement[];
}

/** Names a class in each version of its file. */
const keyOf = (node: ts.Node): string =>
  `${node.getSourceFile().fileName} ${nodesIn(node.getSourceFile(), ts.isClassLike).indexOf(node as ts.ClassLikeDeclaration)}`;

/** To turn trimming on there would change the classes of earlier runs, unannounced. */
const untrimmed = ({ state, node, after }: SetUp): Note[] =>
  state === 'present' && !after.trims
    ? [{ node: node!, text: '--trim has no effect until you remove `trim: false` here' }]
    : [];

function written({ context, references, rewrites, mappedTypes, setUps }: Plan): {
  texts: Map<string, string>;
  notes: Note[];
} {
  const edits: FileEdit[] = [];
  const editOf = memoized((source: ts.SourceFile) => edits[edits.push(new FileEdit(source, context.checker)) - 1]!);
  const editAt = (node: ts.Node): FileEdit => editOf(node.getSourceFile());
  for (const rewrite of rewrites) releaseField(rewrite, editAt(rewrite.field.node));
  for (const { wrapper } of mappedTypes) editAt(wrapper).release(wrapper);
  for (const rewrite of rewrites) writeField(rewrite, editAt(rewrite.field.node));
  for (const each of mappedTypes) writeMappedType(each, editAt(each.wrapper));
  for (const setUp of setUps) if (setUp.site) writeSetUp(setUp, editOf);

  // Swagger finds the fields of our mapped types only through `documentModels`.
  const fromSwagger = mappedTypes
    .filter(({ from }) => from === '@nestjs/swagger')
    .map(({ wrapper }) => wrapper.getSourceFile());
  const notes = undocumented(references)
    .filter((node) => fromSwagger.some((source) => context.loadedWith(node.getSourceFile()).has(source)))
    .map((node) => {
      if (context.lockOnSetUp(node.getSourceFile()))
        return { node, text: 'call documentModels() first, or Swagger shows no fields for our mapped types' };
      writeDocumentModels(node, editAt(node));
      return {
        node,
        text: 'documentModels() is now called first, since Swagger needs it for our mapped types; compare the document',
      };
    });
  return { texts: new Map(edits.map((edit) => [resolve(edit.source.fileName), edit.finish()])), notes };
}

function nativeMigrationOf(project: Project, trims: boolean, held = new Map<string, string>()): NativeMigration {
  // Each chain meets only a few values, so compiling it would cost more than it saves.
  configure({ jit: false });
  const first = migrationOf(project, { holds: (node) => held.get(keyOf(node)) });
  const moved = new Map(first.changes.map(({ file, after }) => [file, after]));
  const plan = planOf(contextOf(project.withTexts(moved), true), trims);

  // A class that cannot go all the way is better off untouched than with other messages.
  const untouched = new Set(first.moves.map(({ field }) => keyOf(field.owner.node)));
  const halfway = plan.staying.filter(({ dto }) => untouched.has(keyOf(dto.node)));
  if (halfway.length > 0)
    return nativeMigrationOf(
      project,
      trims,
      new Map([...held, ...halfway.map(({ dto, reason }) => [keyOf(dto.node), reason] as const)]),
    );

  const { texts, notes } = written(plan);
  const originals = new Map(project.sources.map(({ fileName, text }) => [resolve(fileName), text]));
  return {
    plan,
    announcements: announcementsOf(plan),
    changes: [...new Map([...moved, ...texts])].map(([file, after]): Change => ({
      file,
      before: originals.get(file)!,
      after,
    })),
    staying: [...first.staying, ...plan.staying],
    notes: [...first.notes, ...notes, ...(trims ? plan.setUps.flatMap(untrimmed) : [])],
    failures: first.failures,
  };
}

export const planNative = (
  paths: readonly string[],
  trims: boolean,
  onFile: (done: number, total: number) => void = () => {},
): NativeMigration => untilWritable(loadProject(paths, onFile), (project) => nativeMigrationOf(project, trims));
