import ts from 'typescript';
import type { Context } from '../../read/context';
import { CLASSIC_RULES } from '../../write/imports';
import { valueOf } from './static-values';

// A chain as a tree, which can be written out and can be run.

/** A call of one of classvalid's exports. */
export interface Rule {
  readonly module: string;
  readonly name: string;
  readonly args: readonly Part[];
  /** The compiler would refuse it on its field, so it is written with `as Rule`. */
  readonly isCast?: boolean;
}

/** Any other expression. */
export interface Text {
  readonly text: string;
  readonly value: unknown;
  readonly node?: ts.Expression | undefined;
}

export type Part = Rule | Text;

export function isRule(part: Part | undefined): part is Rule;
export function isRule<Name extends string>(part: Part | undefined, ...names: Name[]): part is Rule & { name: Name };
export function isRule(part: Part | undefined, ...names: string[]): boolean {
  return !!part && 'name' in part && (names.length === 0 || names.includes(part.name));
}

export const plain = (name: string, ...args: (Part | undefined)[]): Rule => ({
  module: 'classvalid',
  name,
  args: args.filter((part) => !!part),
});

/** The rules of a chain, with those inside them. */
export const rulesIn = (parts: readonly Part[]): Rule[] =>
  parts.flatMap((part) => (isRule(part) ? [part, ...rulesIn(part.args)] : []));

export const textOf = (node: ts.Expression, context: Context): Text => ({
  text: node.getText(),
  value: valueOf(node, context),
  node,
});

/** A literal, in the file's quotes. */
export const literal = (value: string | number | boolean, quote = "'"): Text => ({
  text:
    typeof value === 'string'
      ? quote +
        JSON.stringify(value)
          .slice(1, -1)
          .replace(/\\?["']/g, (mark) => (mark.endsWith(quote) ? `\\${quote}` : mark.slice(-1))) +
        quote
      : String(value),
  value,
});

/** An object of those options that are given. */
export function optionsText(options: Record<string, Text | undefined>): Text | undefined {
  const entries = Object.entries(options).flatMap(([key, option]) => (option ? [[key, option] as const] : []));
  if (entries.length === 0) return undefined;
  return {
    text: `{ ${entries.map(([key, { text }]) => (key === text ? key : `${key}: ${text}`)).join(', ')} }`,
    value: Object.fromEntries(entries.map(([key, { value }]) => [key, value])),
  };
}

/** @param onName Is told of each name of classvalid's that the tree stands for. */
export function partOf(node: ts.Expression, context: Context, onName: (name: ts.Node) => void): Part {
  const isPlainCall = ts.isCallExpression(node) && !node.typeArguments && !node.arguments.some(ts.isSpreadElement);
  const origin = isPlainCall && context.meaningOf(node.expression).origin;
  if (!origin || origin.package !== 'classvalid') return textOf(node, context);
  const member =
    origin.name === 'classic' && ts.isPropertyAccessExpression(node.expression) && node.expression.name.text;
  onName(node.expression);
  return {
    module: member ? CLASSIC_RULES : origin.module,
    name: member || origin.name,
    args: node.arguments.map((argument) => partOf(argument, context, onName)),
  };
}
