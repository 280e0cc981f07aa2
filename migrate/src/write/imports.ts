import ts from 'typescript';
import type { Binding } from '../read/references';
import { groupBy } from '../support';

/** A name to import. That of a whole namespace is `*`, and that of a default export `default`. */
export interface Wanted {
  readonly module: string;
  readonly name: string;
  readonly local: string;
  readonly isType: boolean;
}

/** The entry that is imported whole, as `classic`. */
export const CLASSIC_RULES = 'classvalid/classic-rules';

export const statementOf = (binding: Binding): ts.Statement => ts.findAncestor(binding, ts.isStatement)!;

export const isTypeOnly = (binding: Binding): boolean => ts.isTypeOnlyImportDeclaration(binding);

/** What an import brings. `import x = require()` counts as a namespace. */
export function wantedBy(binding: Binding): Wanted {
  const statement = statementOf(binding);
  const specifier = ts.isImportDeclaration(statement) ? statement.moduleSpecifier : statement;
  const whole = ts.isImportClause(binding) ? 'default' : '*';
  return {
    module: /["'](.*)["']/.exec(specifier.getText())?.[1] ?? '',
    name: ts.isImportSpecifier(binding) ? (binding.propertyName ?? binding.name).text : whole,
    local: binding.name!.text,
    isType: isTypeOnly(binding),
  };
}

/** How a file writes its imports. */
export interface Style {
  readonly quote: string;
  readonly semicolon: string;
  readonly newline: string;
}

const isWhole = ({ name }: Wanted): boolean => name === '*' || name === 'default';

/** One statement for the names of each module. */
export function importsOf(wanted: readonly Wanted[], { quote, semicolon, newline }: Style): string {
  const sorted = wanted.toSorted(
    (first, second) => first.module.localeCompare(second.module) || first.name.localeCompare(second.name),
  );
  const groups = groupBy(sorted, (each) => (isWhole(each) ? each : each.module));
  const statements = [...groups.values()].map((group) => {
    const [first] = group as [Wanted];
    const onlyTypes = group.every(({ isType }) => isType);
    const line = (clause: string): string =>
      `import ${onlyTypes ? 'type ' : ''}${clause} from ${quote}${first.module}${quote}${semicolon}`;
    if (isWhole(first)) return line(first.name === '*' ? `* as ${first.local}` : first.local);
    const names = group.map(
      ({ name, local, isType }) =>
        `${isType && !onlyTypes ? 'type ' : ''}${name}${name === local ? '' : ` as ${local}`}`,
    );
    const short = line(`{ ${names.join(', ')} }`);
    return short.length <= 100 ? short : line(`{${names.map((name) => `${newline}  ${name},`).join('')}${newline}}`);
  });
  return statements.join(newline);
}
