import { classesReachedBy, withNestedClasses } from '../../audit/walk';
import { appliesTo, decoratorsOf } from '../../compat/class-transformer/decorators';
import { libraryFor } from '../../compat/class-transformer/detect';
import { hiddenFromOutput } from '../../compat/class-transformer/visibility';
import { isModel, perClass } from '../../metadata/storage';
import { outputFieldsOf, type OutputField } from '../../plan/output-fields';
import type { Class } from '../../support/objects';
import { chainOfTarget } from '../http/keys';
import type { Log } from '../http/log';
import type { DeclaredResponse } from './declared';

// Fields that look hidden, and are written.

export const classesWrittenBy = ({ target }: DeclaredResponse): Class[] =>
  withNestedClasses(classesReachedBy(chainOfTarget(target), []))
    .map(({ model }) => model)
    .filter(isModel);

const fieldsWhere = (model: Class, test: (field: OutputField) => unknown): string[] =>
  outputFieldsOf(model).flatMap((field) =>
    !field.options.exclude && test(field) ? `${model.name}.${field.name}` : [],
  );

/** The fields that are written although `@Exclude` hides them, each as `Class.field`. */
export const writtenDespiteExclude = (declared: DeclaredResponse): string[] =>
  (declared.transformer === undefined ? classesWrittenBy(declared) : []).flatMap((model) =>
    fieldsWhere(model, ({ name }) => hiddenFromOutput(model)?.has(name)),
  );

function hasGroups(model: Class, { name, ruleSets }: OutputField): boolean {
  const library = libraryFor(model);
  const expose = library && decoratorsOf(library, model).properties.get(name)?.expose;
  return ruleSets.some(({ groups }) => groups) || (appliesTo('output', expose) && !!expose!.options?.groups?.length);
}

function groupsWarning(model: Class, { transformer }: DeclaredResponse): string | undefined {
  const hidden = transformer ? hiddenFromOutput(model) : undefined;
  const fields = fieldsWhere(
    model,
    (field) => !field.options.visibleTo && !hidden?.has(field.name) && hasGroups(model, field),
  );
  if (fields.length === 0) return undefined;
  return `Responses show ${fields.join(', ')} to every caller, since groups hide nothing from output; to hide a field, give it { visibleTo: ['admin'] }`;
}

/** One line for each class that has fields with groups, of ours or of `@Expose`. */
export const groupsWarningsFor = (declared: DeclaredResponse): string[] =>
  classesWrittenBy(declared).flatMap((model) => groupsWarning(model, declared) ?? []);

const loggedFor = perClass(() => new WeakSet<Log>());

/** For an adapter that meets its routes one by one. It brings out the mistakes in the classes too. */
export function warnOfGroups(declared: DeclaredResponse, log: Log): void {
  for (const model of classesWrittenBy(declared)) {
    const warning = !loggedFor(model).has(log) && groupsWarning(model, declared);
    loggedFor(model).add(log);
    if (warning) log.warn(warning);
  }
}
