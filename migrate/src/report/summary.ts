import { relative } from 'node:path';
import type { Move } from '../decide/fields';
import type { Migration } from '../migrate';
import type { Failure } from '../project/project';
import { hasUses } from '../read/classes';
import { groupBy, placeOf } from '../support';
import { conversionOf } from './conversions';
import { holeOf } from './holes';

export const count = (number: number, one: string, many = `${one}s`): string =>
  `${number} ${number === 1 ? one : many}`;

export const failureLine = ({ file, line, reason }: Failure): string =>
  `${relative('.', file)}${line ? `:${line}` : ''} ${reason}`;

const section = (title: string, lines: readonly string[]): string[] =>
  lines.length > 0 ? [title, ...[...new Set(lines)].map((line) => `  ${line}`), ''] : [];

function bridgeOf({ field, keptBecause }: Move): string | undefined {
  const reasons = field.uses.flatMap(({ kind, reason }) => (kind === 'bridged' ? reason! : []));
  if (keptBecause) return `keptDecorators(), since ${keptBecause}`;
  return reasons.length > 0 ? `fromDecorator(), since ${[...new Set(reasons)].join(', and ')}` : undefined;
}

function changedMessages(moves: readonly Move[]): string[] {
  const uses = moves.flatMap(({ field, keptBecause }) => (keptBecause ? [] : field.uses));
  const reworded = uses.filter(
    ({ kind, options }) => (kind === 'rule' || kind === 'nested') && !options.has('message'),
  );
  const names = [...groupBy(reworded, ({ name }) => name)].sort(
    ([, first], [, second]) => second.length - first.length,
  );
  const list = names.map(([name, all]) => `@${name} (${all.length})`).join(', ');
  return names.length === 0
    ? []
    : [
        ...list.match(/\S.{0,100}(?:,|$)/g)!,
        'For example, "name must be a string" becomes "name: Must be a string", and an unknown key gets "Unknown field".',
        'A field now reports only its first failure. Custom messages keep their text.',
      ];
}

export function summaryOf(
  { context, changes, moves, staying, setUpCount, notes, failures }: Migration,
  isDry: boolean,
): string {
  const listed = (find: (move: Move) => string | undefined): string[] =>
    moves.flatMap((move) => {
      const text = find(move);
      return text ? `${placeOf(move.field.node)} ${move.field.owner.name}.${move.field.name}: ${text}` : [];
    });
  const bridged = listed(bridgeOf);
  const classes = new Set(moves.map(({ field }) => field.owner)).size;
  const left = staying.flatMap(({ dto }) => dto.fields.filter(hasUses)).length;
  return [
    ...section(
      'Fields that classvalid/strict would refuse. Each is a hole that the application already had:',
      listed((move) => holeOf(move, context)),
    ),
    ...section(
      'Fields that class-transformer converts as before, and that ValidatedModule or validatePlain would not:',
      listed((move) => conversionOf(move, context)),
    ),
    ...section('Default messages that change:', changedMessages(moves)),
    ...section('Fields that still run class-validator, through a bridge:', bridged),
    ...section(
      'Classes that stay with class-validator:',
      staying.map(({ dto, reason }) => `${placeOf(dto.node)} ${dto.name}: ${reason}`),
    ),
    ...section(
      'To look at:',
      notes.map(({ node, text }) => `${placeOf(node)} ${text}`),
    ),
    ...section('Files that were left whole:', failures.map(failureLine)),
    `${isDry ? 'Would move' : 'Moved'} ${count(moves.length, 'field')} in ${count(classes, 'class', 'classes')}, ${bridged.length} of them through a bridge, ` +
      `and ${count(setUpCount, 'pipe, call or mapped type', 'pipes, calls and mapped types')}.`,
    `Left ${count(left, 'field')} in ${count(staying.length, 'class', 'classes')}. ${isDry ? 'Would change' : 'Changed'} ${count(changes.length, 'file')}.`,
  ].join('\n');
}
