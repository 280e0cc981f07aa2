import ts from 'typescript';
import { isTheirs } from '../project/origins';
import { classValidatorMinor, mayAddConstraints } from '../project/packages';
import { bare, calleeOf, isFunctionLiteral, nameOf } from '../support';
import { ARITIES, CHANGED_IN_15, EARLY_OPTIONS } from './built-ins';
import type { Context } from './context';
import { addsConstraints, isPlainConstraint } from './own-decorators';

/** One decorator that class-validator would act on. */
export interface Use {
  /**
   * - `rule`: a built-in one that judges the value.
   * - `bridged`: one that `fromDecorator` can run.
   * - `opaque`: one that must stay on its field.
   * - `suspect`: one from a package that may or may not add constraints.
   */
  readonly kind: 'rule' | 'bridged' | 'nested' | 'optional' | 'condition' | 'allow' | 'opaque' | 'suspect';
  readonly name: string;
  readonly node: ts.Decorator;
  /** The arguments ahead of the options. */
  readonly args: readonly ts.Expression[];
  readonly options: ReadonlyMap<string, ts.ObjectLiteralElementLike>;
  /** Why it does not become a rule of our own. */
  readonly reason?: string | undefined;
}

const STRUCTURAL = new Map<string, [Use['kind'], arity: number]>([
  ['IsOptional', ['optional', 0]],
  ['ValidateIf', ['condition', 1]],
  ['ValidateNested', ['nested', 0]],
  ['Allow', ['allow', 0]],
]);

const OPTIONS = ['each', 'message', 'validateIf'];

/** Gives `undefined` where the compiler cannot tell from which argument class-validator takes the options. */
function arityOf(name: string, args: readonly ts.Expression[]): number | undefined {
  const arity = STRUCTURAL.get(name)?.[1] ?? ARITIES.get(name)!;
  const early = EARLY_OPTIONS.includes(name) && args[arity - 1];
  if (!early || isFunctionLiteral(early) || ts.isStringLiteralLike(early)) return arity;
  if (!ts.isObjectLiteralExpression(early)) return undefined;
  const isFormat = name === 'IsMACAddress' && !/\b(each|message|groups|always|context)\b/.test(early.getText());
  return isFormat ? arity : args.length === arity ? arity - 1 : undefined;
}

function builtInUse(name: string, node: ts.Decorator, call: ts.CallExpression): Use {
  const none = { name, node, args: [], options: new Map() };
  const arity = call.arguments.some(ts.isSpreadElement) ? undefined : arityOf(name, call.arguments);
  const last = arity === undefined ? undefined : call.arguments[arity];
  const literal = last && bare(last);
  const properties = literal && ts.isObjectLiteralExpression(literal) ? literal.properties : [];
  const isReadable =
    arity !== undefined && (!literal || ts.isObjectLiteralExpression(literal)) && properties.every(nameOf);
  if (!isReadable) return { ...none, kind: 'opaque', reason: `the options of @${name} are not written out` };

  const options = new Map(properties.map((property) => [nameOf(property)!, property]));
  const other = [...options.keys()].find((option) => !OPTIONS.includes(option));
  if (other) return { ...none, kind: 'opaque', reason: `@${name} has the option "${other}"` };
  const kind = STRUCTURAL.get(name)?.[0] ?? 'rule';
  const minor = classValidatorMinor(node);
  const isOfAnotherVersion = (CHANGED_IN_15.includes(name) && call.arguments.length > 0) || options.has('validateIf');
  if (minor === 14 && isOfAnotherVersion) {
    return { ...none, kind: 'opaque', reason: `class-validator 0.14 reads the arguments of @${name} in its own way` };
  }
  if (kind !== 'rule' && options.has('validateIf'))
    return { ...none, kind: 'opaque', reason: `@${name} has the option "validateIf"` };
  return { kind, name, node, args: call.arguments.slice(0, arity), options };
}

/** Gives `undefined` for a decorator that has nothing to do with class-validator. */
export function useOf(node: ts.Decorator, context: Context): Use | undefined {
  const { expression } = node;
  const { origin } = context.meaningOf(calleeOf(expression));
  const name = origin?.name ?? calleeOf(expression).getText();
  if (isTheirs(origin) && (ARITIES.has(name) || STRUCTURAL.has(name)) && ts.isCallExpression(expression)) {
    return builtInUse(name, node, expression);
  }
  const other = (kind: Use['kind'], reason: string): Use => ({
    kind,
    name,
    node,
    args: [],
    options: new Map(),
    reason,
  });
  if (origin && !isTheirs(origin)) {
    return mayAddConstraints(origin.package, node)
      ? other('suspect', `@${name} of ${origin.package} may add constraints`)
      : undefined;
  }
  const { origins, hasIdleConstraint } = context.reachOf(expression);
  if (!origins.some(addsConstraints)) {
    const source = origins.find(
      (each) => !isTheirs(each) && /^[A-Z]/.test(each.name) && mayAddConstraints(each.package, node),
    );
    return source && other('suspect', `@${name} may add constraints through ${source.package}`);
  }
  if (origins.some((each) => isTheirs(each, 'getMetadataStorage')))
    return other('opaque', `@${name} reads class-validator's metadata`);
  if (hasIdleConstraint) return other('opaque', `@${name} names a class that lacks @ValidatorConstraint()`);
  if (isPlainConstraint(expression, context))
    return other('bridged', `@${name} runs a constraint of the application's own`);
  return other('opaque', `@${name} does more than add one constraint`);
}
