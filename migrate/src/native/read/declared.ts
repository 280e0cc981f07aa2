import ts from 'typescript';
import type { Context } from '../../read/context';

export type Kind = 'string' | 'number' | 'boolean' | 'date' | 'list' | 'collection' | 'object';

/** What a field's type says, without `null` and `undefined`. */
export interface Declared {
  readonly type: ts.Type;
  /** None, for `any`, `unknown` and a type from a package. */
  readonly kinds: ReadonlySet<Kind>;
  /** It comes from a package, so the application's compiler knows more of it than we do. */
  readonly isForeign: boolean;
  readonly element: Declared | undefined;
  /** The application's class that it names. */
  readonly named: ts.ClassLikeDeclaration | undefined;
}

function kindOf(type: ts.Type, checker: ts.TypeChecker): Kind {
  if (checker.isTypeAssignableTo(type, checker.getStringType())) return 'string';
  if (checker.isTypeAssignableTo(type, checker.getNumberType())) return 'number';
  if (checker.isTypeAssignableTo(type, checker.getBooleanType())) return 'boolean';
  if (checker.isArrayType(type) || checker.isTupleType(type)) return 'list';
  const name = type.getSymbol()?.name ?? '';
  return name === 'Date' ? 'date' : /^(Readonly)?(Set|Map)$/.test(name) ? 'collection' : 'object';
}

function declaredAs(whole: ts.Type, checker: ts.TypeChecker, depth = 0): Declared {
  const isOpen = !!(whole.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.TypeParameter));
  const type = isOpen ? whole : checker.getNonNullableType(whole);
  const members = isOpen ? [] : type.isUnion() ? type.types : [type];
  const list = members.find((member) => kindOf(member, checker) === 'list');
  const element = list && depth < 2 ? checker.getIndexTypeOfType(list, ts.IndexKind.Number) : undefined;
  const declaration = type.getSymbol()?.valueDeclaration;
  return {
    type,
    kinds: new Set(members.map((member) => kindOf(member, checker))),
    isForeign: !!(type.flags & ts.TypeFlags.Any) && type !== checker.getAnyType(),
    element: element && declaredAs(element, checker, depth + 1),
    named: declaration && ts.isClassLike(declaration) ? declaration : undefined,
  };
}

/** Prisma's client is generated, and so often missing. Its enums are all text. */
export const isPrismaEnum = (name: ts.Node, context: Context): boolean =>
  ts.isIdentifier(name) && /prisma/.test(context.meaningOf(name).origin?.module ?? '');

export const declaredOf = (node: ts.Node, { checker }: Context): Declared =>
  declaredAs(checker.getTypeAtLocation(node), checker);

export const isOnly = ({ kinds }: Declared, kind: Kind): boolean => kinds.size === 1 && kinds.has(kind);

const DESIGN_TYPES: Partial<Record<Kind, unknown>> = {
  string: String,
  number: Number,
  boolean: Boolean,
  date: Date,
  list: Array,
};

/** The `design:type` that a compiler may record, which the main entry's `@Validated` checks. */
export interface Design {
  readonly type: unknown;
  /** Of a union or an alias, some compilers record nothing. */
  readonly isSure: boolean;
}

export function designOf(annotation: ts.TypeNode | undefined, declared: Declared): Design {
  const type = annotation && declared.kinds.size === 1 ? DESIGN_TYPES[[...declared.kinds][0]!] : undefined;
  const isPlain =
    !!annotation && /^(string|number|boolean|Date|Array<.*>|(\(.*\)|[^|]*)\[\])$/s.test(annotation.getText());
  return { type, isSure: isPlain || (!type && !declared.isForeign) };
}
