import ts from 'typescript';
import { symbolOf, type Origin } from '../project/origins';
import { nodesIn } from '../support';
import type { Context } from './context';

/** A place where the application uses an export of a package. */
export interface Reference {
  readonly origin: Origin;
  /** `validate`, or the whole of `validator.validate`. */
  readonly node: ts.Node;
  /** The import that it goes through. */
  readonly binding: Binding;
}

export type Binding = ts.ImportSpecifier | ts.NamespaceImport | ts.ImportClause | ts.ImportEqualsDeclaration;

export function bindingsOf({ statements }: ts.SourceFile): Binding[] {
  return statements.flatMap((statement): Binding[] => {
    if (ts.isImportEqualsDeclaration(statement)) return [statement];
    const clause = ts.isImportDeclaration(statement) && statement.importClause;
    if (!clause) return [];
    const named = clause.namedBindings;
    return [
      ...(clause.name ? [clause] : []),
      ...(!named ? [] : ts.isNamespaceImport(named) ? [named] : named.elements),
    ];
  });
}

/** The identifiers that read each of these imports. */
export function readersOf(bindings: readonly Binding[], checker: ts.TypeChecker): [ts.Identifier, Binding][] {
  const byName = new Map(bindings.map((binding) => [binding.name!.text, binding]));
  return (bindings[0] ? nodesIn(bindings[0].getSourceFile(), ts.isIdentifier) : []).flatMap(
    (node): [ts.Identifier, Binding][] => {
      const binding = byName.get(node.text);
      const reads = binding && node.parent !== binding && symbolOf(checker, node)?.declarations?.includes(binding);
      return reads ? [[node, binding]] : [];
    },
  );
}

export function referencesOf(context: Context): Reference[] {
  return context.sources.flatMap((source) => {
    const bindings = bindingsOf(source).filter((binding) => {
      const { origin, declaration } = context.meaningOf(binding.name!);
      return origin ?? (declaration && ts.isSourceFile(declaration));
    });
    return readersOf(bindings, context.checker).flatMap(([name, binding]) => {
      const { parent } = name;
      const isNamespace = (context.meaningOf(name).origin?.name ?? '*') === '*';
      const node = isNamespace && (ts.isPropertyAccessExpression(parent) || ts.isQualifiedName(parent)) ? parent : name;
      const { origin } = context.meaningOf(node === name ? binding.name! : node);
      return origin ? { origin, node, binding } : [];
    });
  });
}
