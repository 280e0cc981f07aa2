import ts from 'typescript';
import { bare, isFunctionLiteral, nodesIn } from '../../support';
import { onlyReadsFields } from '../../write/chain';
import { CLASSIC_RULES } from '../../write/imports';
import type { Rule, Text } from '../read/parts';
import { UNKNOWN } from '../read/static-values';

/** `classic.when` takes the field's name first. */
export const conditionAt = ({ module }: Rule): number => (module === CLASSIC_RULES ? 1 : 0);

function functionOf(rule: Rule): ts.ArrowFunction | ts.FunctionExpression | undefined {
  const { node } = rule.args[conditionAt(rule)] as Text;
  return isFunctionLiteral(node) ? node : undefined;
}

/** For a condition such as `(_, value) => value !== null`: the absent values that it lets pass. It is true of all others. */
export function absentSkippedBy(rule: Rule, field: string): (null | undefined)[] | undefined {
  const condition = functionOf(rule);
  const body = condition && !ts.isBlock(condition.body) && bare(condition.body).getText();
  const [, subject, operator, absent] = /^([\w$.]+) *(!==?) *(null|undefined)$/.exec(body || '') ?? [];
  const [object, value] = condition?.parameters.map(({ name }) => name.getText()) ?? [];
  if (!subject || (subject !== value && subject !== `${object}.${field}`)) return undefined;
  return operator === '!=' ? [null, undefined] : [absent === 'null' ? null : undefined];
}

/** The condition as the plain `when` takes it, which gives a function the object alone. */
export function plainConditionOf(rule: Rule, field: string): Text | undefined {
  if (rule.module !== CLASSIC_RULES) return rule.args[0] as Text;
  const condition = functionOf(rule);
  if (!condition || !ts.isArrowFunction(condition) || condition.modifiers || condition.type) return undefined;
  const { parameters, body } = condition;
  if (
    !/^[\w$]+$/.test(field) ||
    !parameters.every(({ name, dotDotDotToken }) => ts.isIdentifier(name) && !dotDotDotToken)
  )
    return undefined;
  const [object, value] = parameters.map(({ name }) => name.getText());
  if (!onlyReadsFields(body, object)) return undefined;
  const reads = (name: string | undefined): ts.Identifier[] =>
    nodesIn(body, ts.isIdentifier).filter(
      (node) => node.text === name && (node.parent as ts.PropertyAccessExpression).name !== node,
    );
  const arrow = (parameter: string, text: string): Text => ({ text: `(${parameter}) => ${text}`, value: UNKNOWN });
  if (value && reads(object).length === 0)
    return arrow(value === field ? `{ ${field} }` : `{ ${field}: ${value} }`, body.getText());
  const isValueRead = nodesIn(body, ts.isIdentifier).some(({ text }) => text === value);
  return isValueRead ? undefined : arrow(object ?? '', body.getText());
}
