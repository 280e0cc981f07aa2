import { planTarget } from '../plan/target';
import type { Class } from '../support/objects';
import { findingsIn } from './class-findings';
import type { Finding } from './finding';
import { classesIn, withNestedClasses } from './walk';

const HEADINGS: Readonly<Record<Finding['code'], string>> = {
  class_validator_decorator: 'class-validator decorators that do not run (write rules, or add keptDecorators)',
  unchecked_type: 'Nothing checks the type (add a type rule)',
  unchecked_content: 'Nothing checks the content (add each, recordOf, nested or isInstance)',
  undecorated_state: 'Undecorated state (make it #private, or add @Validated)',
  replaced_rule: 'A later structure or transform replaces another (remove one)',
  setter_before_rules: 'A setter runs before the rules (use the option after)',
};

const MOST_CLASSES = 10;

const cut = (entries: readonly string[]): readonly string[] =>
  entries.length > MOST_CLASSES
    ? [...entries.slice(0, MOST_CLASSES), `and ${entries.length - MOST_CLASSES} more`]
    : entries;

/**
 * One line for each kind of finding in the classes that these targets reach.
 *
 * @param isExcluded Whether class-transformer keeps input from a property, which is then no open state.
 */
export function summaryOf(targets: readonly unknown[], isExcluded: (model: Class, name: string) => boolean): string[] {
  const roots = [...new Set(targets)].flatMap((target) => classesIn(planTarget(target), []));
  const classes = withNestedClasses(roots).map((reached) => ({
    name: reached.model.name,
    found: findingsIn(reached).filter(
      ({ code, field }) => code !== 'undecorated_state' || !isExcluded(reached.model, field),
    ),
  }));
  return Object.entries(HEADINGS).flatMap(([code, heading]) => {
    const entries = classes.flatMap(({ name, found }) => {
      const fields = new Set(found.filter((finding) => finding.code === code).map(({ field }) => field));
      return fields.size > 0 ? `${name} (${[...fields].join(', ')})` : [];
    });
    return entries.length > 0 ? `${heading}: ${cut(entries).join(', ')}` : [];
  });
}
