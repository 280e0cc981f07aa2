import type { Context } from '../../read/context';
import { CLASSIC_RULES } from '../../write/imports';
import { isOnly } from '../read/declared';
import type { ClassicField } from '../read/fields';
import { isRule, literal, optionsText, plain, rulesIn, type Part, type Rule, type Text } from '../read/parts';
import { UNKNOWN } from '../read/static-values';
import { isBroken } from '../run';
import { absentSkippedBy, conditionAt, plainConditionOf } from './conditions';
import { kindOf } from './fit';
import { plainMessageOf } from './messages';
import type { Nesting } from './nesting';
import { presenceOf, withNullable } from './presence';
import { stepOf, type Step } from './steps';
import { swapped } from './table';

export interface Rewriting {
  readonly field: ClassicField;
  readonly nesting: Nesting | undefined;
  readonly context: Context;
  readonly quote: string;
}

const isPresence = ({ name, args }: Step): boolean =>
  name === 'isDefined' || name === 'isNotEmpty' || (name === 'notEquals' && (args[0]?.value ?? null) === null);

function structureOf({ nesting, field }: Rewriting, message: Text | undefined): Rule[] {
  const { held, isList, wasBuilt } = nesting!;
  // An instance of a class with no rules is no plain object, and has no plain rule.
  if (!held && (wasBuilt || field.declared.named)) {
    const options = optionsText({ each: isList ? literal(true) : undefined, message });
    return [{ ...plain('isObject', options), module: CLASSIC_RULES }];
  }
  const one = held ? plain('nested', { text: held.thunk, value: UNKNOWN }, message) : plain('isDict', message);
  return [isList ? plain('each', one) : one];
}

/** The plain rules for a step, besides what it says of an absent value. */
function rulesFor(step: Step, message: Text | undefined, rewriting: Rewriting): Rule[] | undefined {
  const { field, nesting, context, quote } = rewriting;
  const { declared, transformers } = field;
  if (step.name === 'nested') return structureOf(rewriting, message);
  if (step.name === 'isObject' && nesting && step.isEach === nesting.isList) return [];
  const mayBeInstance =
    !!(declared.element ?? declared).named || transformers.has('Type') || transformers.has('Transform');
  if (/^is(NotEmpty)?Object$/.test(step.name) && mayBeInstance && !nesting?.held) return undefined;
  // class-validator takes a lone value for its own only element.
  const wantsList = isOnly(declared, 'list') || rulesIn(field.chain).some((rule) => kindOf(rule) === 'list');
  if (step.isEach && !wantsList) return undefined;
  if (isPresence(step))
    return step.isEach ? [plain('each', plain(step.name === 'isNotEmpty' ? 'isRequired' : 'isDefined', message))] : [];
  const isPerElement = step.name === 'arrayNotContains';
  const rules = swapped(isPerElement ? { ...step, name: 'isNotIn' } : step, message, context, quote);
  if (!rules || rules.some(isBroken) || (isPerElement && step.isEach)) return undefined;
  return step.isEach || isPerElement ? [plain('each', ...rules)] : rules;
}

const choosesText = ({ name, args: [choices] }: Rule): boolean =>
  (name === 'isEnum' || name === 'isIn') &&
  !isRule(choices) &&
  typeof choices!.value === 'object' &&
  Object.values(choices!.value!).every((choice) => typeof choice === 'string');

const IMPLIED_BY: Record<string, (other: Rule) => boolean> = {
  isString: (other) => (other.name !== 'isString' && kindOf(other) === 'string') || choosesText(other),
  isNumber: ({ name }) => name === 'isInteger',
  isList: ({ name }) => name === 'each',
  isDict: ({ name }) => name === 'nested',
};

/** Joins the rules for the elements, leaves out what another rule implies, and puts the team's own code last. */
function tidied(parts: readonly Part[], keepsTypes: boolean): Part[] {
  const lists = parts.filter((part) => isRule(part, 'each'));
  const elements = lists.flatMap(({ args }) => args);
  const isFirst = (part: Part): boolean => isRule(part, 'isRequired', 'isDefined');
  const joined =
    lists.length > 0
      ? [plain('each', ...tidied([...elements.filter(isFirst), ...elements.filter((part) => !isFirst(part))], false))]
      : [];
  const all = [...parts.filter((part) => !isRule(part, 'each')), ...joined];
  const isImplied = (part: Part, index: number): boolean =>
    isRule(part) &&
    part.args.length === 0 &&
    all.some(
      (other, at) =>
        isRule(other) &&
        (other.name === part.name
          ? at < index
          : !keepsTypes && other.module !== CLASSIC_RULES && IMPLIED_BY[part.name]?.(other)),
    );
  const needed = all.filter((part, index) => !isImplied(part, index));
  const isOwn = (part: Part): boolean =>
    rulesIn([part]).some(({ name }) => name === 'fromDecorator') && !isRule(part, 'when');
  return [...needed.filter((part) => !isOwn(part)), ...needed.filter(isOwn)];
}

function conditionalOf(rule: Rule, rewriting: Rewriting): Part[] {
  const at = conditionAt(rule);
  const rules = rewritten(rule.args.slice(at + 1), rewriting, true);
  const condition = plainConditionOf(rule, rewriting.field.name);
  if (rules.length === 0) return [];
  return [
    condition ? plain('when', condition, ...rules) : { ...rule, args: [...rule.args.slice(0, at + 1), ...rules] },
  ];
}

/** @param passing The absent values that a condition has kept from these rules. */
function rewritten(
  chain: readonly Part[],
  rewriting: Rewriting,
  isConditional: boolean,
  passing: readonly unknown[] = [],
): Part[] {
  const { field, context } = rewriting;
  const [only] = chain;
  const skipped = chain.length === 1 && isRule(only, 'when') && absentSkippedBy(only, field.name);
  if (skipped) {
    const rules = rewritten(only.args.slice(conditionAt(only) + 1), rewriting, isConditional, skipped);
    // What is still classic or bridged would judge the absent value.
    if (rulesIn(rules).every(({ module, name }) => /^classvalid(\/formats)?$/.test(module) && name !== 'when'))
      return rules;
  }

  const replaced: Part[] = [];
  const messages: { step: Step; message: Text | undefined }[] = [];
  const body = chain.flatMap((part): Part[] => {
    if (isRule(part, 'when')) return conditionalOf(part, rewriting);
    if (isRule(part, 'isDefined', 'notNull') && part.module === 'classvalid' && part.args.length === 0)
      return (replaced.push(part), []);
    const step = stepOf(part, context);
    const message = step?.message && plainMessageOf(step, field.name, context);
    // `nested` always has a plain rule, and then does without such a message.
    const isSaid = step && (step.name === 'nested' || (!step.isOdd && !step.message === !message));
    const rules = isSaid && rulesFor(step, message, rewriting);
    if (!rules) return [part];
    replaced.push(part);
    messages.push({ step, message });
    return rules;
  });
  // Under a condition, or against the declared type, only a type rule gives the value its type.
  const keepsTypes =
    isConditional ||
    (!!field.design.type &&
      field.design.type !== String &&
      !isOnly(field.declared, 'list') &&
      body.some((part) => isRule(part, 'isIn', 'isEnum')));
  const rules = tidied(body, keepsTypes);
  const { first, last } = presenceOf({ replaced, messages, rules, passing }, rewriting);
  // `isNotEmpty()` refuses an absent value too.
  const isRequired = first.some((rule) => isRule(rule, 'isRequired', 'isDefined')) && first.length === 1;
  const guarded = rules.map((part) =>
    isRule(part, 'isNotEmpty') && part.module === 'classvalid' && !isRequired && !chain.includes(part)
      ? { ...plain('ifPresent', part), module: 'classvalid/classic' }
      : part,
  );
  return tidied([...first, ...guarded, ...last], keepsTypes);
}

/** The chain as one would write it with the main entry's `@Validated`. */
export const nativeChainOf = (rewriting: Rewriting): Part[] =>
  withNullable(rewritten(rewriting.field.chain, rewriting, false), rewriting.field);
