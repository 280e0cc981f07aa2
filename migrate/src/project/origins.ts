import ts from 'typescript';
import { bare, closureOf } from '../support';
import { packageOf } from './resolve';

/** An export of a package. The name of the package's whole namespace is `*`. */
export interface Origin {
  readonly module: string;
  readonly package: string;
  readonly name: string;
}

/** What a name stands for: an export of a package, or a declaration of the application. */
export interface Meaning {
  readonly origin?: Origin | undefined;
  readonly declaration?: ts.Declaration | undefined;
}

export const isTheirs = (origin: Origin | undefined, ...names: string[]): boolean =>
  origin?.package === 'class-validator' && (names.length === 0 || names.includes(origin.name));

/** Where a file re-exports several packages whole, a name tells which of them it is from. */
const LIKELY_HOMES: [name: RegExp, module: RegExp][] = [
  [/Pipe$/, /^@nestjs\/common/],
  [/^(Partial|Pick|Omit|Intersection)Type$/, /^@nestjs\/(?!common)/],
  [/^(Type|Transform|Expose|Exclude)$/, /^class-transformer/],
  [
    /^(Is|Array|Validat|validate|Min|Max|Length|Matches|Allow|Equals|Contains|Not|registerDecorator)/,
    /^class-validator/,
  ],
  [/^/, /^(?!class-validator)/],
];

const from = (module: string, name: string): Meaning => ({ origin: { module, package: packageOf(module), name } });

function specifierOf(declaration: ts.Declaration): ts.Expression | undefined {
  if (ts.isImportEqualsDeclaration(declaration)) {
    return ts.isExternalModuleReference(declaration.moduleReference)
      ? declaration.moduleReference.expression
      : undefined;
  }
  const statement = ts.findAncestor(
    declaration,
    (node) => ts.isImportDeclaration(node) || ts.isExportDeclaration(node),
  );
  return statement?.moduleSpecifier;
}

/** Follows a name through aliases, namespaces, re-exports and constants. */
export function meaningsIn(checker: ts.TypeChecker): (node: ts.Node) => Meaning {
  const fileAt = (specifier: ts.Node): ts.SourceFile | undefined =>
    checker.getSymbolAtLocation(specifier)?.declarations?.find(ts.isSourceFile);

  /** The compiler cannot say what `export * from 'a-package'` brings, since the packages are not loaded. */
  function behindStar(file: ts.SourceFile, name: string): Meaning {
    const starsIn = ({ statements }: ts.SourceFile): ts.Expression[] =>
      statements.filter(ts.isExportDeclaration).flatMap((star) => (star.exportClause ? [] : star.moduleSpecifier!));
    const files = closureOf([file], (each) => starsIn(each).flatMap((specifier) => fileAt(specifier) ?? []));
    const modules = [...files]
      .flatMap(starsIn)
      .filter((specifier) => !fileAt(specifier))
      .map((specifier) => (specifier as ts.StringLiteral).text);
    const likely = LIKELY_HOMES.find(([pattern]) => pattern.test(name))![1];
    const module = modules.find((each) => likely.test(each)) ?? modules[0];
    return module ? from(module, name) : {};
  }

  function ofSymbol(symbol: ts.Symbol | undefined, depth: number): Meaning {
    const declaration = symbol?.valueDeclaration ?? symbol?.declarations?.[0];
    if (!declaration || depth > 50) return {};
    if (!(symbol!.flags & ts.SymbolFlags.Alias)) {
      const value = ts.isVariableDeclaration(declaration) && declaration.initializer && bare(declaration.initializer);
      const isRenamed = value && (ts.isIdentifier(value) || ts.isPropertyAccessExpression(value));
      const renamed = isRenamed && declaration.parent.flags & ts.NodeFlags.Const ? ofNode(value, depth + 1) : {};
      return renamed.origin || renamed.declaration ? renamed : { declaration };
    }
    const specifier = specifierOf(declaration);
    const name = ts.isImportOrExportSpecifier(declaration) ? (declaration.propertyName ?? declaration.name).text : '*';
    const file = specifier && fileAt(specifier);
    if (specifier && !file) return from((specifier as ts.StringLiteral).text, name);
    const next = ofSymbol(checker.getImmediateAliasedSymbol(symbol!), depth + 1);
    return next.origin || next.declaration || !file ? next : behindStar(file, name);
  }

  function ofNode(given: ts.Node, depth: number): Meaning {
    const node = ts.isExpression(given) ? bare(given) : given;
    if (ts.isIdentifier(node)) return ofSymbol(symbolOf(checker, node), depth);
    if (!ts.isPropertyAccessExpression(node) && !ts.isQualifiedName(node)) return {};
    const [left, right] = ts.isQualifiedName(node) ? [node.left, node.right] : [node.expression, node.name];
    const { origin, declaration } = ofNode(left, depth);
    if (origin) return origin.name === '*' ? from(origin.module, right.text) : { origin };
    if (!declaration) return {};
    const member = ofSymbol(checker.getSymbolAtLocation(right), depth + 1);
    return member.origin || member.declaration || !ts.isSourceFile(declaration)
      ? member
      : behindStar(declaration, right.text);
  }

  return (node) => ofNode(node, 0);
}

/** The variable that an identifier reads, also in `{ validate }` and `export { validate }`. */
export function symbolOf(checker: ts.TypeChecker, node: ts.Identifier): ts.Symbol | undefined {
  if (ts.isShorthandPropertyAssignment(node.parent)) return checker.getShorthandAssignmentValueSymbol(node.parent);
  if (ts.isExportSpecifier(node.parent)) return checker.getExportSpecifierLocalTargetSymbol(node.parent);
  return checker.getSymbolAtLocation(node);
}
