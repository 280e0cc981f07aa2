import ts from 'typescript';
import type { Move } from '../decide/fields';
import { classicNameOf } from '../read/built-ins';
import type { Context } from '../read/context';
import type { Use } from '../read/uses';
import { isFunctionLiteral, nodesIn } from '../support';
import { hasMessage, judgesPresence, leadOf, refusesAbsent } from './absence';
import type { FileEdit } from './file-edit';
import { CLASSIC_RULES } from './imports';
import { nestedClassOf } from './nested';
import { checksType, plainNameOf } from './plain-rules';

/** A call, with its arguments as text or as further calls. */
export interface Call {
  readonly name: string;
  readonly args: readonly (Call | string)[];
  /** What follows the call, such as a type assertion. */
  readonly suffix?: string;
}

export interface Writing {
  readonly context: Context;
  readonly edit: FileEdit;
  /** Whether some call has one of the `skip…Properties` options. */
  readonly skips: boolean;
  /** Whether the expression names a class that has our rules once the command is done. */
  hasMoved(name: ts.Node): boolean;
}

/** `when` gives its function a partial object of any fields, which suits one that only reads them. */
export const onlyReadsFields = (body: ts.Node, object: string | undefined): boolean =>
  nodesIn(body, ts.isIdentifier).every(({ text, parent }) => text !== object || ts.isPropertyAccessExpression(parent));

function suitsWhen(condition: ts.Expression): boolean {
  if (!isFunctionLiteral(condition) || condition.modifiers || ts.isBlock(condition.body)) return false;
  const [object, value] = condition.parameters;
  return !value && !object?.type && !object?.dotDotDotToken && onlyReadsFields(condition.body, object?.name.getText());
}

/** The rules that stand for the field's decorators. */
export function chainOf(move: Move, { context, edit, skips, hasMoved }: Writing): Call[] {
  const ours = (name: string, ...args: Call['args']): Call => ({ name: edit.use('classvalid', name), args });
  const helper = (name: string, rule: Call): Call => ({ name: edit.use('classvalid/classic', name), args: [rule] });
  const classic = (name: string, ...args: Call['args']): Call => ({
    name: `${edit.use(CLASSIC_RULES, '*')}.${name}`,
    args,
  });
  const textOf = (node: ts.Node, start = node.getStart(), end = node.end): string =>
    node.getSourceFile() === edit.source ? edit.text.slice(start, end) : node.getSourceFile().text.slice(start, end);
  /** All that stands between the decorator's parentheses, comments too. */
  function argumentsOf({ node }: Use): string[] {
    const call = node.expression as ts.CallExpression;
    return call.arguments.pos < call.end - 1 ? [textOf(call, call.arguments.pos, call.end - 1)] : [];
  }

  const uses = move.entries.filter((entry): entry is Use => !!entry.node);
  const ofKind = (...kinds: Use['kind'][]): Use[] => uses.filter(({ kind }) => kinds.includes(kind));
  const isOptional = move.entries.some(({ kind }) => kind === 'optional');
  const rules = ofKind('rule', 'bridged');
  const [nested, ...moreNested] = ofKind('nested');
  const isWorded = [...rules, ...ofKind('nested')].some(hasMessage);
  const isEach = ({ options }: Use): boolean =>
    options.size === 1 && /^each:\s*true$/.test(options.get('each')?.getText() ?? '');
  const whole = rules.filter(({ options }) => options.size === 0);
  // Under a skip option, class-validator treats the elements of a list otherwise than a field.
  const mayUseEach = !isWorded && !skips;
  const lead = isOptional ? undefined : leadOf(rules);
  const seesAbsent = (use: Use): boolean => !isOptional && (use === lead || !rules.some(refusesAbsent));

  const plainOf = (use: Use, siblings: readonly Use[]): Call | undefined => {
    const name = use.kind === 'rule' && !seesAbsent(use) && plainNameOf(use, siblings, isWorded, context);
    return name
      ? { name, args: use.options.size > 0 ? use.args.map((argument) => textOf(argument)) : argumentsOf(use) }
      : undefined;
  };
  const eachRules = mayUseEach && !nested && whole.some(({ name }) => name === 'IsArray') ? rules.filter(isEach) : [];
  const elements = eachRules.filter((use) => plainOf(use, eachRules));
  const named =
    nested && mayUseEach && ofKind('condition').length === 0 ? nestedClassOf(move, hasMoved, context) : undefined;

  function ruleOf(use: Use): Call[] {
    if (elements.includes(use) || (use.name === 'IsArray' && whole.includes(use) && (elements.length > 0 || named)))
      return [];
    // A skip option spares every rule but this one of `classic`, and so does nothing else here.
    if (use.name === 'IsDefined' && use.options.size === 0 && (isOptional || !skips))
      return use === lead ? [ours('isDefined')] : [];
    const plain = use.options.size === 0 && plainOf(use, whole);
    if (plain) return [ours(plain.name, ...plain.args)];
    const rule =
      use.kind === 'bridged'
        ? { name: edit.use('classvalid/class-validator', 'fromDecorator'), args: [textOf(use.node.expression)] }
        : classic(classicNameOf(use.name), ...argumentsOf(use));
    // A bridged decorator may be one that sees an absent value by itself.
    const mayJudgePresence =
      judgesPresence(use) ||
      (use.kind === 'bridged' &&
        context.reachOf(use.node.expression).origins.some(({ name }) => name === 'IsNotEmpty'));
    if (isOptional) return [mayJudgePresence ? helper('ifPresent', rule) : rule];
    return [seesAbsent(use) && !judgesPresence(use) ? helper('evenIfAbsent', rule) : rule];
  }

  // A field stops at its first failure, so custom messages come early, and a team's own code, which may be slow, last.
  const rankOf = (use: Use): number =>
    use.name === 'IsDefined' && skips
      ? 0
      : use === lead
        ? 1
        : use.kind === 'bridged'
          ? 5
          : hasMessage(use)
            ? 2
            : checksType(use)
              ? 3
              : 4;
  const chain = rules.toSorted((first, second) => rankOf(first) - rankOf(second)).flatMap(ruleOf);
  if (!isOptional && !lead && rules.some(refusesAbsent)) chain.unshift(ours('isDefined'));
  if (elements.length > 0) {
    const inner = elements
      .toSorted((first, second) => rankOf(first) - rankOf(second))
      .map((use) => plainOf(use, eachRules)!);
    chain.push(ours('each', ...inner.map(({ name, args }) => ours(name, ...args))));
  }
  if (nested) {
    // `@ValidateNested` passes a missing value, and refuses `null`.
    const refusesNull = !isOptional && !rules.some(refusesAbsent);
    const byClass = named && ours('nested', named.thunk);
    const byValue = (use: Use): Call => classic('nested', ...(hasMessage(use) ? argumentsOf(use) : []));
    if (byClass) chain.push(...(refusesNull ? [ours('notNull')] : []), named.isList ? ours('each', byClass) : byClass);
    else
      chain.push(
        ...[nested, ...moreNested].map(byValue).map((rule) => (refusesNull ? helper('evenIfAbsent', rule) : rule)),
      );
  }

  const name = `${edit.quote}${move.field.name.replace(/["'\\]/g, '\\$&')}${edit.quote}`;
  return ofKind('condition').reduceRight((inner, { args: [condition] }): Call[] => {
    if (inner.length === 0) return inner;
    return [
      suitsWhen(condition!)
        ? ours('when', textOf(condition!), ...inner)
        : classic('when', name, textOf(condition!), ...inner),
    ];
  }, chain);
}
