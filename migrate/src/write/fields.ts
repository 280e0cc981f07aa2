import ts from 'typescript';
import type { Move } from '../decide/fields';
import { calleeOf } from '../support';
import { chainOf, type Call, type Writing } from './chain';
import type { FileEdit } from './file-edit';

const WIDTH = 100;

const inOneLine = (call: Call | string): string =>
  typeof call === 'string' ? call : `${call.name}(${call.args.map(inOneLine).join(', ')})${call.suffix ?? ''}`;

/** Gives a call that is too long one line for each argument. */
function laidOut(call: Call | string, indent: string, step: string, newline: string): string {
  const line = inOneLine(call);
  if (typeof call === 'string' || call.args.every((argument) => typeof argument === 'string')) return line;
  if (indent.length + line.length < WIDTH && !line.includes('\n')) return line;
  const inner = indent + step;
  const lines = call.args.map((argument) => {
    const text = laidOut(argument, inner, step, newline);
    // The text of a template literal must not gain spaces.
    const isCopied = text === inOneLine(argument) && !/`|\\\r?\n/.test(text);
    return `${newline}${inner}${isCopied ? text.replaceAll('\n', `\n${step}`) : text},`;
  });
  return `${call.name}(${lines.join('')}${newline}${indent})${call.suffix ?? ''}`;
}

export function indentOf(node: ts.Node): string {
  const { text } = node.getSourceFile();
  return /^[ \t]*/.exec(text.slice(text.lastIndexOf('\n', node.getStart()) + 1, node.getStart()))![0];
}

export function layOutDecorator(call: Call, member: ts.Node, { newline }: FileEdit): string {
  const indent = indentOf(member);
  return laidOut(call, indent, indent.slice(indentOf(member.parent).length) || '  ', newline);
}

/** The text of the field's new decorator. All of a file's are made before any is written, since one may copy another's. */
export function decoratorFor(move: Move, writing: Writing): string {
  const { edit } = writing;
  const { node } = move.field;
  const rules = move.keptBecause
    ? [{ name: edit.use('classvalid/class-validator', 'keptDecorators'), args: [] }]
    : chainOf(move, writing);
  const call = {
    name: `@${edit.use('classvalid/classic', 'Validated')}`,
    args: [...rules, ...(move.overrides ? ['{ override: true }'] : [])],
  };
  return layOutDecorator(call, node, edit);
}

/** Puts the new decorator in the place of the first that it stands for. */
export function writeField({ field, keptBecause }: Move, decorator: string, { edit }: Writing): void {
  const first = field.uses[0]!.node;
  if (keptBecause) {
    const endsLine = /^[ \t]*(\/\/.*)?\r?\n/.test(edit.source.text.slice(first.end));
    edit.text.appendLeft(first.getStart(), decorator + (endsLine ? edit.newline + indentOf(first) : ' '));
    return;
  }
  for (const { node, kind } of field.uses) {
    if (kind !== 'bridged') edit.release(calleeOf(node.expression));
    if (node === first) edit.replace(node, decorator);
    else edit.remove(node);
  }
}
