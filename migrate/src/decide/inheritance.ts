import ts from 'typescript';
import type { Field } from '../read/classes';
import type { Shape } from '../read/lineage';
import type { Use } from '../read/uses';
import { memoized, nodesIn } from '../support';

// Which decorators class-validator runs on a field, once parents and mapped types have had their say.

/** What `PartialType` adds: `@IsOptional()`, or something that is known only at run time. */
export interface Added {
  readonly kind: 'optional' | 'opaque';
  readonly node?: undefined;
  readonly name: 'PartialType';
}

export type Entry = Use | Added;

const OPTIONAL: Added = { kind: 'optional', name: 'PartialType' };
const UNKNOWN: Added = { kind: 'opaque', name: 'PartialType' };

/** A subclass's decorator replaces the inherited ones of the same group. */
function groupOf({ kind, name }: Entry): string {
  if (name === 'IsDefined') return name;
  return kind === 'optional' ? 'condition' : kind === 'bridged' ? 'rule' : kind;
}

const passesOn = ({ kind, keys }: Shape, name: string): boolean =>
  !keys || (kind === 'PickType' ? keys.includes(name) : kind !== 'OmitType' || !keys.includes(name));

export const fieldIn = ({ dto }: Shape, name: string): Field[] =>
  dto?.fields.filter((field) => field.name === name) ?? [];

/** Every declaration that a class has or inherits, its own first. */
export const declarationsOf = memoized((shape: Shape): Field[] => [
  ...new Set([
    ...(shape.dto?.fields ?? []),
    ...shape.sources.flatMap(declarationsOf).filter(({ name }) => passesOn(shape, name)),
  ]),
]);

/** What a mapped type adds to the entries that it copies. */
export function addedBy(shape: Shape, copied: readonly Entry[]): Entry[] {
  const { kind, keys, node } = shape;
  // Whether the field is picked at all is known only at run time.
  if (kind === 'PickType' || kind === 'OmitType') return keys ? [] : [UNKNOWN];
  if (kind !== 'PartialType') return [];
  // Swagger's makes every field that it documents optional, with or without rules.
  const isUsual =
    copied.length > 0 &&
    !/skipNullProperties/.test(node.getText()) &&
    (node as ts.CallExpression).arguments.slice(1).every(ts.isObjectLiteralExpression);
  return [isUsual ? OPTIONAL : UNKNOWN];
}

export const sourcesWith = (shape: Shape, name: string): Shape[] =>
  passesOn(shape, name)
    ? shape.sources.filter((source) => declarationsOf(source).some((field) => field.name === name))
    : [];

function ownEntries(shape: Shape, name: string): Entry[] {
  if (shape.dto) return fieldIn(shape, name).flatMap(({ uses }) => uses);
  const sources = sourcesWith(shape, name);
  const copied = sources.flatMap((source) => entriesOf(source, name));
  return sources.length > 0 ? [...copied, ...addedBy(shape, copied)] : [];
}

/** Only the class itself replaces what it inherits. Its parent's decorators do not replace its grandparent's. */
export function entriesOf(shape: Shape, name: string): Entry[] {
  const own = ownEntries(shape, name);
  const inherited: Entry[] = [];
  for (let child = shape; child.dto && child.sources[0]; child = child.sources[0])
    inherited.push(...ownEntries(child.sources[0], name));
  return [
    ...own,
    ...inherited.filter((entry) => entry.kind === 'opaque' || !own.some((other) => groupOf(other) === groupOf(entry))),
  ];
}

/** Whether the arguments name nothing, and so mean the same in any file. */
export const isPortable = (entry: Entry): boolean =>
  !entry.node ||
  (entry.kind !== 'bridged' &&
    (entry.node.expression as ts.CallExpression).arguments
      .flatMap((argument) => nodesIn(argument, ts.isIdentifier))
      .every(
        (name) => name.text === 'undefined' || (ts.isPropertyAssignment(name.parent) && name.parent.name === name),
      ));

/** Entries with the same signature do the same. */
export function signatureOf(entry: Entry): string {
  if (entry.kind === 'optional' || !entry.node) return entry.kind;
  const { expression } = entry.node;
  const args = ts.isCallExpression(expression) ? expression.arguments.map((argument) => argument.getText()) : [];
  return `${entry.name}(${args.join()})${isPortable(entry) ? '' : entry.node.getSourceFile().fileName}`;
}
