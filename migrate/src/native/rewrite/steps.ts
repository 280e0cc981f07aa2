import ts from 'typescript';
import { ARITIES, classicNameOf } from '../../read/built-ins';
import type { Context } from '../../read/context';
import { bare, nameOf } from '../../support';
import { CLASSIC_RULES } from '../../write/imports';
import { isRule, textOf, type Part, type Rule, type Text } from '../read/parts';
import { initializerOf, propertyIn } from '../read/static-values';

/** One of `classic`'s rules in a chain, with its arguments told apart. */
export interface Step {
  readonly name: string;
  /** As it is written, with `evenIfAbsent` or `ifPresent` around it. */
  readonly whole: Rule;
  readonly args: readonly Text[];
  readonly message: Text | undefined;
  readonly isEach: boolean;
  readonly seesAbsent: boolean;
  /** It has an option that no plain rule has. */
  readonly isOdd: boolean;
}

const ARITY = new Map([...ARITIES].map(([decorator, arity]) => [classicNameOf(decorator), arity]));

const OPTIONS = ['each', 'message', 'validateIf'];

export const objectIn = (text: Text | undefined): ts.ObjectLiteralExpression | undefined =>
  text?.node && ts.isObjectLiteralExpression(bare(text.node))
    ? (bare(text.node) as ts.ObjectLiteralExpression)
    : undefined;

/** Gives `undefined` for a plain rule, a bridge and a rule of the application's own. */
export function stepOf(whole: Part, context: Context): Step | undefined {
  const rule = isRule(whole, 'evenIfAbsent', 'ifPresent') ? whole.args[0] : whole;
  if (!isRule(whole) || !isRule(rule) || rule.module !== CLASSIC_RULES || rule.name === 'when') return undefined;
  const { name } = rule;
  const all = rule.args as readonly Text[];
  // Some take their options early, where an argument is left out.
  const early = all.findIndex((each) => objectIn(each)?.properties.some((option) => OPTIONS.includes(nameOf(option)!)));
  const arity = early >= 0 && /^(arrayUnique|isMacAddress|matches)$/.test(name) ? early : (ARITY.get(name) ?? 0);
  const options = objectIn(all[arity]);
  const [each, message] = ['each', 'message'].map((key) => initializerOf(options && propertyIn(options, key)));
  const isEach = each && textOf(each, context).value;
  return {
    name,
    whole,
    args: all.slice(0, arity),
    message: message && textOf(message, context),
    isEach: isEach === true,
    seesAbsent: whole === rule ? name === 'isDefined' || name === 'isNotEmpty' : whole.name === 'evenIfAbsent',
    isOdd:
      (!!each && typeof isEach !== 'boolean') ||
      (!!all[arity] && options?.properties.length !== [each, message].filter(Boolean).length),
  };
}
