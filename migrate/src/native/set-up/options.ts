import ts from 'typescript';
import type { Context } from '../../read/context';
import { isFunctionLiteral, nameOf } from '../../support';
import { literal, type Text } from '../read/parts';
import { initializerOf, propertyIn, sourceOf, UNKNOWN, valueOf } from '../read/static-values';

/** The options of a pipe or of `ValidatedModule`, as far as they are written out. */
export interface Options {
  /** The argument, if there is one. */
  readonly node: ts.Expression | undefined;
  readonly object: ts.ObjectLiteralExpression | undefined;
  readonly values: Readonly<Record<string, unknown>>;
  readonly isReadable: boolean;
}

/** The module's options follow from these, so their values must be known. */
const DECIDING = /^(whitelist|forbidNonWhitelisted|skip\w+Properties)$/;

export function optionsOf(node: ts.Expression | undefined, context: Context): Options {
  const source = node && sourceOf(node, context);
  const object = source && ts.isObjectLiteralExpression(source) ? source : undefined;
  const entries = (object?.properties ?? []).map((property): [string, unknown] => {
    const initializer = initializerOf(property);
    return [nameOf(property) ?? '', initializer ? valueOf(initializer, context) : UNKNOWN];
  });
  const isReadable =
    !node || (!!object && entries.every(([key, value]) => key && !(DECIDING.test(key) && value === UNKNOWN)));
  return { node, object, values: Object.fromEntries(entries), isReadable };
}

/** An option under which class-validator runs other rules than ours would. */
export const obstacleIn = ({ values }: Options): string | undefined =>
  ['groups', 'expectedType', 'transformerPackage'].find((key) => values[key] !== undefined);

/** How requests are read, by the old pipe or by the module. */
export interface Handling {
  readonly extra: unknown;
  readonly convertsByType: boolean;
  readonly skipsUndefined: boolean;
  readonly skipsNull: boolean;
  readonly trims: boolean;
  readonly givesInstance: boolean;
}

const convertsByType = ({ transformOptions }: Options['values']): boolean =>
  transformOptions === UNKNOWN || !!Object(transformOptions).enableImplicitConversion;

export const handlingByPipe = (values: Options['values']): Handling => ({
  extra: !values.whitelist ? 'allow' : values.forbidNonWhitelisted ? 'forbid' : 'ignore',
  convertsByType: convertsByType(values),
  skipsUndefined: !!(values.skipMissingProperties || values.skipUndefinedProperties),
  skipsNull: !!(values.skipMissingProperties || values.skipNullProperties),
  trims: false,
  givesInstance: values.transform === true,
});

export const handlingByModule = (values: Options['values']): Handling => ({
  extra: values.extra ?? 'forbid',
  convertsByType: convertsByType(values),
  skipsUndefined: !!values.partial,
  skipsNull: false,
  trims: values.trim !== false,
  givesInstance: true,
});

/** Whether the module and its fallback had best share the options through a constant. */
export function hasInlineFunction({ node, object }: Options): boolean {
  const factory = object && node === object && propertyIn(object, 'exceptionFactory');
  return !!factory && (!initializerOf(factory) || isFunctionLiteral(initializerOf(factory)));
}

interface Wording {
  readonly quote: string;
  readonly trims: boolean;
  /** The name that the old options go by, unless they are written in place. */
  readonly shared: string | undefined;
  use(module: string, name: string): string;
}

/** The options of `ValidatedModule` that match the pipe's, but for `fallback`. */
export function moduleOptionsFor(
  { object, values }: Options,
  { quote, trims, shared, use }: Wording,
): Record<string, Text> {
  const copy = (key: string): Text | undefined => {
    if (values[key] === undefined || values[key] === false) return undefined;
    return {
      text: shared ? `${shared}.${key}` : initializerOf(propertyIn(object!, key))!.getText(),
      value: values[key],
    };
  };
  const { extra, skipsUndefined } = handlingByPipe(values);
  const [statusCode, isSilent] = [copy('errorHttpStatusCode'), copy('disableErrorMessages')];
  function silentFactory(): Text {
    const exception = statusCode
      ? `${use('@nestjs/common', 'HttpException')}(${literal('Validation failed', quote).text}, ${statusCode.text}${shared ? '!' : ''})`
      : `${use('@nestjs/common', 'BadRequestException')}()`;
    const factory = `() => new ${exception}`;
    return { text: isSilent!.value === true ? factory : `${isSilent!.text} ? ${factory} : undefined`, value: UNKNOWN };
  }
  const options = {
    trim: trims ? undefined : literal(false),
    extra: extra === 'forbid' ? undefined : literal(String(extra), quote),
    partial: skipsUndefined ? literal(true) : undefined,
    statusCode,
    transformOptions: copy('transformOptions'),
    validateCustomDecorators: copy('validateCustomDecorators'),
    exceptionFactory: copy('exceptionFactory') ?? (isSilent && silentFactory()),
    unknownClasses: literal('fallback', quote),
  };
  return Object.fromEntries(Object.entries(options).filter((entry): entry is [string, Text] => !!entry[1]));
}
