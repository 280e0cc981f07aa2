import ts from 'typescript';
import { declarationsOf } from '../../decide/inheritance';
import type { Dto } from '../../read/classes';
import type { Plan } from '../decide';
import { hasInitialValue, labelOf } from '../read/fields';
import { isRule, rulesIn } from '../read/parts';
import { kindOf } from '../rewrite/fit';
import type { SetUp } from '../set-up/pipes';
import { AS_TEXT, CONVERSION, unsure, type Announcement } from './change';

// The differences that come from a class as a whole.

/** Nest's `PartialType` takes `null` in every field, and keeps the defaults. */
export function announcedForPartials({ families, rewrites, mappedTypes, setUpsFor }: Plan): Announcement[] {
  const byNode = new Map(rewrites.map((rewrite) => [rewrite.field.node, rewrite]));
  const partials = families.flatMap(({ shapes }) =>
    shapes.filter(({ kind }) => kind === 'PartialType').map((shape) => ({ shape, shapes })),
  );
  return partials.flatMap(({ shape, shapes }) => {
    const isOurs = mappedTypes.some((each) => each.shape === shape);
    const holder = ts.findAncestor(shape.node, (node) => ts.isClassLike(node) || ts.isVariableDeclaration(node));
    const whole = shapes.find(({ node }) => node === holder) ?? shape;
    const name = (holder as ts.NamedDeclaration | undefined)?.name?.getText() ?? 'PartialType()';
    const fields = declarationsOf(shape).filter(
      (field) =>
        declarationsOf(whole).includes(field) &&
        !whole.dto?.fields.some((own) => own.name === field.name && own.validatedBy),
    );
    return fields.flatMap((field) => {
      const rewrite = byNode.get(field.node);
      if (!rewrite) return [];
      const {
        chain,
        nesting,
        field: { hasDefault, design, transformers },
      } = rewrite;
      const isConverted = transformers.has('Type') || setUpsFor(field.node).some(({ after }) => after.convertsByType);
      const isText = design.type === String || chain.some((rule) => kindOf(rule) === 'string');
      const refusesNull = rulesIn(chain).some((rule) =>
        /^(isRequired|isDefined|isNotEmpty|notNull|evenIfAbsent|fromDecorator)$/.test(rule.name),
      );
      const takesNull = chain.some((rule) => isRule(rule, 'nullable'));
      return unsure(holder ?? shape.node, `${name}.${field.name}`, [
        [
          isOurs ? refusesNull : hasDefault && !takesNull,
          'A partial refuses null where its source does',
          'refuses',
          'null',
        ],
        [refusesNull && !isText, AS_TEXT, 'accepts', '""'],
        [isConverted && !nesting && !isText, CONVERSION, 'changes', '""'],
        [isOurs && hasDefault, "Our PartialType applies none of its source's defaults", 'changes', 'missing'],
      ]);
    });
  });
}

export function announcedForClass(
  dto: Dto,
  { before, after }: SetUp,
  ruled: (name: string) => boolean,
): Announcement[] {
  const state = dto.fields.filter(
    (field) =>
      !ruled(field.name) &&
      hasInitialValue(field) &&
      !(ts.getCombinedModifierFlags(field.node) & ts.ModifierFlags.Static),
  );
  const effect = after.extra === 'forbid' ? 'refuses' : before.extra === 'forbid' ? 'accepts' : 'changes';
  return [
    ...state.flatMap((field) =>
      unsure(field.node, labelOf(field), [
        [
          true,
          'A property with an initialiser and no rule keeps that value. If clients send it, give it @Validated()',
          'changes',
          '"text"',
        ],
      ]),
    ),
    ...unsure(dto.node, dto.name, [
      [
        before.extra !== after.extra,
        "Unknown keys go by the module's option extra, not by the fallback's whitelist",
        effect,
        '{"unknown":1}',
      ],
    ]),
  ];
}
