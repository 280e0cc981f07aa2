import { isModel, perClass, readDeclarations } from '../../../metadata/storage';
import { planOf, type FieldPlan } from '../../../plan/plan';
import { namesClass, withParts, type Definition } from '../../../rules/core/definition';
import type { Class } from '../../../support/objects';
import { CONDITION, hasTheirDecorators, metadataOf, type Metadata } from './storage';

/** The code of `keptDecorators()`. */
export const KEPT = 'kept_decorators';

/** The fields that a class declares with `@Validated`. */
export interface Fields {
  /** Those that our own rules judge. */
  readonly own: ReadonlySet<string>;
  /** Those that `keptDecorators()` judges. */
  readonly kept: ReadonlySet<string>;
  /** Those of them that nothing else judges. */
  readonly onlyKept: ReadonlySet<string>;
  /** Those with a rule that names a class. `classic.nested` names none, and sees to its own value. */
  readonly nested: readonly FieldPlan[];
  /** Whether any was declared through `classvalid/classic`. */
  readonly isClassic: boolean;
  /** Whether `keptDecorators()` is all that our engine would run, as in a class that uses only bundles of decorators. */
  readonly isAllKept: boolean;
}

const rulesOf = ({ ruleSets }: FieldPlan): Definition[] => ruleSets.flatMap(({ rules }) => rules);

const isKept = (field: FieldPlan): boolean => withParts(rulesOf(field)).some(({ code }) => code === KEPT);

const isOnlyKept = (field: FieldPlan): boolean =>
  !!field.options.verbatim &&
  !field.partial &&
  field.keys[0] === field.name &&
  field.ruleSets.every(({ groups }) => !groups) &&
  rulesOf(field).every(({ code }) => code === KEPT) &&
  isKept(field);

const namesOf = (fields: readonly FieldPlan[]): Set<string> => new Set(fields.map(({ name }) => name));

export const fieldsOf = /* @__PURE__ */ perClass((model): Fields => {
  const fields = isModel(model) ? planOf(model).fields : [];
  return {
    own: namesOf(fields.filter((field) => !isKept(field))),
    kept: namesOf(fields.filter(isKept)),
    onlyKept: namesOf(fields.filter(isOnlyKept)),
    nested: fields.filter((field) => namesClass(rulesOf(field))),
    isClassic: fields.some(({ options }) => options.verbatim),
    isAllKept: fields.length > 0 && fields.every(isOnlyKept) && planOf(model).validators.length === 0,
  };
});

/** Swagger's `PartialType` puts `@IsOptional()` on every field that it documents, and nobody can take that away. */
const isFromPartialType = ({ type, target }: Metadata): boolean =>
  type === CONDITION && !!readDeclarations(target!).at(-1)?.derive;

/** The fields whose class-validator decorators `parse` and `validate` would skip. */
export function leftoverFieldsOf(model: Class): string[] {
  if (!hasTheirDecorators(model)) return [];
  const { kept } = fieldsOf(model);
  const written = metadataOf(model).filter((metadata) => !isFromPartialType(metadata));
  return [...new Set(written.map(({ propertyName }) => propertyName))].filter((name) => !kept.has(name));
}
