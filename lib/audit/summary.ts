import { isModel } from '../metadata/storage';
import { planOf } from '../plan/plan';
import { planTarget } from '../plan/target';
import type { Class } from '../support/objects';
import { findingsIn } from './class-findings';
import type { Finding } from './finding';
import { classesReachedBy, withNestedClasses } from './walk';

const HEADINGS: Readonly<Record<Finding['code'], string>> = {
  class_validator_decorator: 'class-validator decorators that do not run (write rules, or add keptDecorators)',
  unchecked_type: 'Nothing checks the type (add a type rule)',
  unchecked_content: 'Nothing checks the content (add each, recordOf, nested or isInstance)',
  undecorated_state: 'Undecorated state (make it #private, or add @Validated)',
  replaced_rule: 'A later structure or transform replaces another (remove one)',
  setter_before_rules: 'A setter runs before the rules (use the option after)',
};

const OPEN_OUTPUT = '@Returns writes any object whole (add nested, each or a type rule)';

interface Audited {
  readonly model: Class;
  readonly found: readonly Finding[];
}

const MOST_CLASSES = 10;

const cut = (entries: readonly string[]): readonly string[] =>
  entries.length > MOST_CLASSES
    ? [...entries.slice(0, MOST_CLASSES), `and ${entries.length - MOST_CLASSES} more`]
    : entries;

const lineOf = (heading: string, classes: readonly Audited[], codes: readonly string[]): string | [] => {
  const entries = classes.flatMap(({ model, found }) => {
    const fields = new Set(found.filter(({ code }) => codes.includes(code)).map(({ field }) => field));
    return fields.size > 0 ? `${model.name} (${[...fields].join(', ')})` : [];
  });
  return entries.length > 0 ? `${heading}: ${cut(entries).join(', ')}` : [];
};

function audited(targets: readonly unknown[]): Audited[] {
  const roots = [...new Set(targets)].flatMap((target) => classesReachedBy(planTarget(target), []));
  return withNestedClasses(roots).map((reached) => ({ model: reached.model, found: findingsIn(reached) }));
}

/**
 * One line for each kind of finding in the classes that these targets reach.
 *
 * @param isExcluded Whether class-transformer keeps input from a property, which is then no open state.
 */
export function summaryOf(targets: readonly unknown[], isExcluded: (model: Class, name: string) => boolean): string[] {
  const classes = audited(targets).map(({ model, found }) => ({
    model,
    found: found.filter(({ code, field }) => code !== 'undecorated_state' || !isExcluded(model, field)),
  }));
  return Object.entries(HEADINGS).flatMap(([code, heading]) => lineOf(heading, classes, [code]));
}

/** Output goes by the same rules, so an entity in a field that they leave open is written with all that it holds. */
export function outputSummaryOf(targets: readonly unknown[]): string[] {
  const classes = audited(targets)
    .filter(({ model }) => isModel(model))
    .map(({ model, found }) => {
      const unwritten = planOf(model).fields.filter(({ options }) => options.exclude || options.serialize);
      return { model, found: found.filter(({ field }) => !unwritten.some(({ name }) => name === field)) };
    });
  return [lineOf(OPEN_OUTPUT, classes, ['unchecked_type', 'unchecked_content'])].flat();
}
