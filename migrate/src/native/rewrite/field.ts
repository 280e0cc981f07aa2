import ts from 'typescript';
import { decoratorsOf } from '../../support';
import type { Call } from '../../write/chain';
import { layOutDecorator } from '../../write/fields';
import type { FileEdit } from '../../write/file-edit';
import { CLASSIC_RULES } from '../../write/imports';
import type { ClassicField } from '../read/fields';
import { isRule, rulesIn, type Part } from '../read/parts';
import { kindOf } from './fit';
import type { Nesting } from './nesting';

/** What becomes of one field. */
export interface Rewrite {
  readonly field: ClassicField;
  readonly chain: readonly Part[];
  readonly nesting: Nesting | undefined;
  /** The field's own `@Type`, if a rule takes its place. */
  readonly droppedType: ts.CallExpression | undefined;
  /** It gets the option `trim: false`. */
  readonly keepsSpaces: boolean;
  /** Class-transformer or the application may build its class too. */
  readonly isBuiltElsewhere: boolean;
}

export function mayHoldText(chain: readonly Part[], { declared, design }: ClassicField): boolean {
  const rules = rulesIn(chain);
  const isOther = (rule: Part): boolean => isRule(rule, 'nested') || /^(number|boolean|date)$/.test(kindOf(rule) ?? '');
  const isDeclaredOther =
    design.isSure && !!design.type && !declared.kinds.has('string') && !declared.kinds.has('list');
  return rules.some((rule) => kindOf(rule) === 'string') || !(rules.some(isOther) || isDeclaredOther);
}

export const isPassword = (chain: readonly Part[], { name }: ClassicField): boolean =>
  /pass(word|phrase|code|wd)|pwd|secret|^(pass|pin)$/i.test(name) ||
  rulesIn(chain).some((rule) => rule.name === 'isStrongPassword');

function callOf(part: Part, edit: FileEdit): Call | string {
  if (!isRule(part)) return part.text;
  const { module, name, args, isCast } = part;
  return {
    name: module === CLASSIC_RULES ? `${edit.use(module, '*')}.${name}` : edit.use(module, name),
    args: args.map((each) => callOf(each, edit)),
    suffix: isCast ? ` as ${edit.use('classvalid', 'Rule', true)}` : '',
  };
}

function optionsOf({ field: { options }, keepsSpaces }: Rewrite): string[] {
  if (!keepsSpaces || /\btrim\b/.test(options?.text ?? '')) return options ? [options.text] : [];
  return [options ? options.text.replace(/^\{(\s*)/, '{$1trim: false,$1') : '{ trim: false }'];
}

/** The comments between the node's tokens. */
function commentsIn(node: ts.Node): string[] {
  const children = node.getChildren().filter((child) => !ts.isJSDoc(child));
  if (children.length > 0) return children.flatMap(commentsIn);
  return (
    node
      .getSourceFile()
      .text.slice(node.pos, node.getStart())
      .match(/\/\/[^\r\n]*|\/\*[^]*?\*\//g) ?? []
  );
}

/** Frees the names that the old decorators read. All of a file's are freed before any is written. */
export function releaseField({ field, droppedType }: Rewrite, edit: FileEdit): void {
  for (const name of field.names) edit.release(name);
  if (droppedType) edit.release(droppedType.expression);
}

export function writeField(rewrite: Rewrite, edit: FileEdit): void {
  const { field, chain, droppedType } = rewrite;
  const args = [...chain.map((part) => callOf(part, edit)), ...optionsOf(rewrite)];
  const text = layOutDecorator({ name: `@${edit.use('classvalid', 'Validated')}`, args }, field.node, edit);
  const decorator = decoratorsOf(field.node).find(({ expression }) => expression === field.call)!;
  const indent = /[ \t]*$/.exec(edit.source.text.slice(decorator.pos, decorator.getStart()))![0];
  const lost = commentsIn(field.call).filter((comment) => !text.includes(comment));
  edit.replace(decorator, [...lost, text].join(edit.newline + indent));
  if (droppedType) edit.remove(droppedType.parent);
}
