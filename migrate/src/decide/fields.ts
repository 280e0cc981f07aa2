import ts from 'typescript';
import { hasUses, type Field } from '../read/classes';
import type { Shape } from '../read/lineage';
import { closureOf, groupBy } from '../support';
import {
  addedBy,
  declarationsOf,
  entriesOf,
  fieldIn,
  isPortable,
  signatureOf,
  sourcesWith,
  type Entry,
} from './inheritance';

/** What becomes of one field that has class-validator's decorators. */
export interface Move {
  readonly field: Field;
  /** The decorators that its new chain stands for, inherited ones too. */
  readonly entries: readonly Entry[];
  /** It inherits rules, which its chain replaces. */
  readonly overrides: boolean;
  /** Another class declares it again, perhaps with another `@Type`. */
  readonly isRedeclared: boolean;
  /** Set if it keeps its decorators, under `keptDecorators()`. */
  readonly keptBecause: string | undefined;
}

const INHERITED = 'class-validator combines its declarations in a way that one chain cannot say';

/** For each chain that the field would have after the move, the entries that it stands for. */
function chainsAfter(shape: Shape, name: string): Entry[][] {
  if (fieldIn(shape, name).some(hasUses)) return [entriesOf(shape, name)];
  const chains = sourcesWith(shape, name).flatMap((source) => chainsAfter(source, name));
  return chains.map((entries) => [...entries, ...addedBy(shape, entries)]);
}

const meaningOf = (entries: readonly Entry[]): string =>
  [...new Set(entries.filter(({ kind }) => kind !== 'allow').map(signatureOf))].sort().join();

function canCopy(entry: Entry, { node }: Field): boolean {
  if (entry.kind === 'opaque') return false;
  if (entry.node?.parent === node || isPortable(entry)) return true;
  // The names in it mean the same only at the top level of one file.
  const [from, to] = [entry.node!.parent.parent.parent, node.parent.parent];
  return from === to && ts.isSourceFile(to);
}

/** Why this class's field cannot be said in rules, if it cannot. */
function troubleWith(shape: Shape, name: string, declarations: readonly Field[]): string | undefined {
  const opaque = declarations.flatMap(({ uses }) => uses).find(({ kind }) => kind === 'opaque' || kind === 'suspect');
  if (opaque) return opaque.reason;
  const entries = entriesOf(shape, name);
  const own = fieldIn(shape, name).filter(hasUses);
  if (own.length > 1 || own.some((field) => !entries.every((entry) => canCopy(entry, field)))) return INHERITED;
  return chainsAfter(shape, name).every((chain) => meaningOf(chain) === meaningOf(entries)) ? undefined : INHERITED;
}

/** @param shapes The classes that move, with all their relatives. */
export function movesIn(shapes: readonly Shape[]): Move[] {
  const places = shapes.flatMap((shape) =>
    [...groupBy(declarationsOf(shape), ({ name }) => name)].map(([name, all]) => ({
      shape,
      name,
      all,
      decorated: all.filter(hasUses),
    })),
  );
  const placesOf = groupBy(
    places.flatMap((place) => place.decorated.map((field) => ({ field, place }))),
    ({ field }) => field,
  );
  const meeting = (field: Field): typeof places => placesOf.get(field)!.map(({ place }) => place);

  // A field that keeps its decorators inherits through class-validator, so the declarations that it meets keep theirs.
  const kept = new Map<Field, string>();
  for (const { shape, name, decorated } of places) {
    const trouble = decorated.some((field) => !kept.has(field)) && troubleWith(shape, name, decorated);
    if (!trouble) continue;
    for (const field of closureOf(decorated, (one) => meeting(one).flatMap((place) => place.decorated))) {
      const own = field.uses.find(({ kind }) => kind === 'opaque' || kind === 'suspect')?.reason;
      kept.set(field, own ?? (trouble === INHERITED ? trouble : `in a related class, ${trouble}`));
    }
  }

  return places.flatMap(({ shape, name, decorated }) =>
    fieldIn(shape, name)
      .filter(hasUses)
      .map((field) => ({
        field,
        entries: [...groupBy(entriesOf(shape, name), signatureOf).values()].map(([first]) => first!),
        overrides: decorated.some(({ owner }) => owner !== field.owner),
        isRedeclared: meeting(field).some(({ all }) => all.length > 1),
        keptBecause: kept.get(field),
      })),
  );
}
