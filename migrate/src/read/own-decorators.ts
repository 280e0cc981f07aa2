import ts from 'typescript';
import { isTheirs, type Origin } from '../project/origins';
import { bare, isFunctionLiteral, nodesIn } from '../support';
import { ARITIES } from './built-ins';
import type { Context } from './context';

// A team's own decorator can become a rule only if it adds a constraint and does nothing else.

const REGISTERING = ['registerDecorator', 'Validate', 'ValidateBy'];
const STRUCTURAL = ['Allow', 'IsDefined', 'IsOptional', 'ValidateIf', 'ValidateNested', 'ValidatePromise'];

export const addsConstraints = (origin: Origin): boolean =>
  isTheirs(origin) && (ARITIES.has(origin.name) || [...REGISTERING, ...STRUCTURAL].includes(origin.name));

/** What a function returns, if all else that it does is to declare variables. */
function resultOf({ body }: ts.FunctionLikeDeclaration): ts.Expression | undefined {
  if (!body || !ts.isBlock(body)) return body && bare(body);
  const [only, ...others] = body.statements.filter((statement) => !ts.isVariableStatement(statement));
  return only && others.length === 0 && ts.isReturnStatement(only)
    ? only.expression && bare(only.expression)
    : undefined;
}

function onlyRegisters(decorator: ts.ArrowFunction | ts.FunctionExpression, context: Context): boolean {
  const { body, parameters } = decorator;
  const [prototype, property] = parameters.map(({ name }) => name.getText());
  const steps = ts.isBlock(body)
    ? body.statements.map((step) => ('expression' in step ? (step.expression as ts.Node) : step))
    : [body];
  return steps.every((step) => {
    if (
      !step ||
      !ts.isCallExpression(step) ||
      !isTheirs(context.meaningOf(step.expression).origin, 'registerDecorator')
    )
      return false;
    const [options] = step.arguments;
    if (!options || !ts.isObjectLiteralExpression(options)) return false;
    const texts = options.properties.map((option) =>
      option
        .getText()
        .replace(/ as \w+$/, '')
        .replace(/\s+/g, ''),
    );
    const namesField = [
      property,
      `propertyName:${property}`,
      `propertyName:String(${property})`,
      `propertyName:${property}.toString()`,
    ];
    const uses = nodesIn(options, ts.isIdentifier).filter(
      (name) => context.meaningOf(name).declaration === parameters[0],
    );
    return (
      texts.includes(`target:${prototype}.constructor`) &&
      texts.some((text) => namesField.includes(text)) &&
      uses.length === 1
    );
  });
}

/** Whether `fromDecorator` keeps all that this call of a decorator factory does. */
export function isPlainConstraint(call: ts.Expression, context: Context): boolean {
  if (!ts.isCallExpression(call)) return false;
  const { origin, declaration } = context.meaningOf(call.expression);
  // A spread may bring any option, but only from the call, which is looked at too.
  const names = nodesIn(declaration ?? call, ts.isIdentifier).concat(nodesIn(call, ts.isIdentifier));
  if (names.some(({ text }) => ['groups', 'always', 'context'].includes(text))) return false;
  if (origin) return addsConstraints(origin) && !STRUCTURAL.includes(origin.name);
  const factory = declaration && ts.isVariableDeclaration(declaration) ? declaration.initializer : declaration;
  const result = factory && (ts.isFunctionDeclaration(factory) || isFunctionLiteral(factory)) && resultOf(factory);
  if (!result) return false;
  if (isFunctionLiteral(result)) return onlyRegisters(result, context);
  return (
    ts.isCallExpression(result) && !!context.meaningOf(result.expression).origin && isPlainConstraint(result, context)
  );
}
