import { hasSkipOption } from '../../decide/set-up';
import { decoratorOrigins } from '../../read/classes';
import type { Context } from '../../read/context';
import type { Lineage } from '../../read/lineage';
import { typeDecoratorOf } from '../../write/nested';
import { isPrismaEnum } from '../read/declared';
import { hasRules } from '../read/families';
import { insistsOnValue, labelOf } from '../read/fields';
import { isRule, rulesIn } from '../read/parts';
import { kindOf } from '../rewrite/fit';
import type { Rewrite } from '../rewrite/field';
import type { SetUp } from '../set-up/pipes';
import { AS_TEXT, CONVERSION, ENUM_NAMES, NO_SKIPS, unsure, type Announcement } from './change';

// The differences that depend on the application's own code, so that no value can be tried.

export function announcedByReading(
  { field, chain, nesting, isBuiltElsewhere }: Rewrite,
  { before, after }: SetUp,
  lineage: Lineage,
  context: Context,
): Announcement[] {
  const { declared, transformers, hasDefault } = field;
  const rules = rulesIn(chain);
  const named = declared.named && lineage.shapeOf(declared.named);
  const isTyped = chain.some((rule) => isRule(rule) && rule.module !== 'classvalid/classic-rules' && kindOf(rule));
  const isNowChecked = nesting
    ? nesting.held && (!typeDecoratorOf(field, context) || transformers.has('Transform'))
    : named && hasRules(named) && !isTyped;
  const content = nesting?.isList ? '[{"any":1}]' : '{"any":1}';
  const isBridged = rules.some(({ module }) => module === 'classvalid/class-validator');
  const isConditional = rules.some(({ name }) => name === 'when');
  const isForeignEnum = rules.some(
    ({ name, args: [first] }) =>
      name === 'isEnum' && !isRule(first) && typeof first?.value === 'symbol' && !isPrismaEnum(first.node!, context),
  );
  const isRenamed = decoratorOrigins(field.node, context).some(
    ([{ name }, call]) => name === 'Expose' && /\bname\b/.test(call.getText()),
  );
  const isConverted = transformers.has('Type') && !nesting && !declared.named;
  return unsure(field.node, labelOf(field), [
    [
      isNowChecked,
      'An object is built and checked by the class that its field declares, with or without @Type and @ValidateNested',
      'changes',
      content,
    ],
    [
      nesting && !nesting.held,
      'The content of a nested object whose class has no rules is kept, whatever the options',
      'changes',
      content,
    ],
    [
      nesting?.held && isConditional,
      'Where its condition is false, a nested object is handed on as it came',
      'changes',
      content,
    ],
    [
      nesting?.held && rules.some(({ name }) => name === 'isNotEmpty'),
      'isNotEmpty() counts the fields that have a value',
      'changes',
      '{}',
    ],
    [
      isBuiltElsewhere && insistsOnValue(field) && hasSkipOption(context),
      'Where your own call or pipe has a skip option, isDefined() is skipped too',
      'accepts',
      'missing',
    ],
    [field.keepsNested, 'A kept @ValidateNested refuses an object whose class has no rules', 'changes', '{"any":1}'],
    [isBridged && before.skipsNull, NO_SKIPS, 'refuses', 'null'],
    [field.isKept && before.skipsUndefined, NO_SKIPS, 'accepts', 'missing'],
    [hasDefault && field.defaults.length === 0 && field.design.type !== String, AS_TEXT, 'changes', '""'],
    [isForeignEnum, ENUM_NAMES, 'refuses', '"MemberName"'],
    [
      isBuiltElsewhere && rules.some(({ name }) => name === 'isDict'),
      'isDict() refuses an instance of a class, which your own code may give it',
      'refuses',
      'new Entity()',
    ],
    [isConverted && (field.isKept || transformers.has('Transform')), CONVERSION, 'changes', '""'],
    [
      transformers.has('Transform'),
      'A throw in @Transform is a refusal, not a 500, and its result is read like input',
      'changes',
      'null',
    ],
    [isRenamed, 'Where @Expose gives a field another name, its own is an unknown key', 'changes', '"text"'],
    [
      hasDefault && after.skipsUndefined,
      'Under partial, which stands for the skip options, no default is applied',
      'changes',
      'missing',
    ],
    [
      !before.givesInstance && (hasDefault || transformers.size > 0),
      'The handler gets the instance, with its defaults and conversions, as under transform: true',
      'changes',
      hasDefault ? 'missing' : '"1"',
    ],
  ]);
}
