import { isModel } from '../../../metadata/storage';
import type { Class } from '../../../support/objects';
import type { AnyPipeOptions } from '../options';
import { isScalar, isUnknownClass, nameOf, partOf, unknownClassAdvice } from './argument';
import { schemaTypeOf } from './graphql-arguments';
import { emittedTypesOf, writtenArgumentsOf, type Parameter, type Route } from './routes';
import { checkingOf } from './targets';

// Whatever the module cannot check, it names at start-up.

const NO_TYPES =
  'it is not checked, since the build emits no parameter types; ' +
  'compile with tsc or swc and emitDecoratorMetadata, or give it new ValidatedPipe(target)';
const NO_GROUPS = 'rules with groups do not run, since "groups" is a function of the request and a message has none';
const PLAIN_HEADERS = 'it is not checked, since Nest runs no pipe on @Headers(); write @ValidatedHeaders()';

const PAYLOADS = {
  http: ['body', '@Body'],
  ws: ['message body', '@MessageBody'],
  rpc: ['payload', '@Payload'],
  graphql: ['argument', '@Args'],
} as const;

function wordsFor({ transport }: Route, parameter: Parameter): readonly [noun: string, decorator: string] {
  if (parameter.type === 'query') return [nameOf(parameter) ? 'query parameter' : 'query', '@Query'];
  if (parameter.type === 'param') return ['route parameter', '@Param'];
  return parameter.type === 'body' ? PAYLOADS[transport] : ['value', '@Decorator'];
}

/** For a type that leaves nothing to check with: an array, an interface, a union, or a class that text cannot be. */
function erasedTypeAdvice(route: Route, parameter: Parameter): string | undefined {
  const { metatype, type } = parameter;
  const [noun, decorator] = wordsFor(route, parameter);
  const name = nameOf(parameter);
  const written = (target: string): string => `${decorator}(${name ? `'${name}', ` : ''}new ValidatedPipe(${target}))`;
  if (metatype === Array) {
    return `an array ${noun} is not checked; write ${written(type === 'body' ? 'each(nested(() => Item))' : '[each(…)]')}`;
  }
  if (metatype === Object || typeof metatype !== 'function') {
    return `the ${noun} is not checked, since its type is no class at run time; use a class, or ${written('target')}`;
  }
  // A raw body or a binary message is what it is.
  if (type === 'body' && (metatype === Buffer || metatype === Uint8Array || metatype === ArrayBuffer)) return undefined;
  return `the ${noun} is not checked, since nothing makes it a ${(metatype as Class).name}; write ${written('target')}`;
}

function cookiesAdvice({ cookies, data, metatype }: Parameter): string {
  if (typeof data === 'string')
    return `the cookie is not checked; write ${cookies}('${data}', new ValidatedPipe([rules], { coerce: true }))`;
  const target = isModel(metatype) ? metatype.name : 'Class';
  return `the cookies are not checked; write ${cookies}(new ValidatedPipe(${target}, { coerce: true, extra: 'ignore' }))`;
}

function adviceFor(route: Route, parameter: Parameter, defaults: AnyPipeOptions): string | undefined {
  const { target, options, isSkipped } = checkingOf(route, parameter, defaults);
  const isMessage = route.transport === 'ws' || route.transport === 'rpc';
  if (target) return isMessage && !isScalar(parameter) && typeof options.groups === 'function' ? NO_GROUPS : undefined;
  if (parameter.cookies && !parameter.schema && !parameter.hasOwnPipe) return cookiesAdvice(parameter);
  if (isSkipped || parameter.schema) return undefined;
  const unknown = (type: unknown): string | undefined =>
    options.unknownClasses === 'pass' ? undefined : unknownClassAdvice(type as Class);
  if (isUnknownClass(parameter)) return parameter.hasOwnPipe ? undefined : unknown(parameter.metatype);
  // GraphQL itself checks scalars and enums.
  const element = schemaTypeOf(route, parameter.index)?.element;
  if (element) return isUnknownClass({ type: 'body', metatype: element }) ? unknown(element) : undefined;
  if (!emittedTypesOf(route)) return NO_TYPES;
  if (partOf(parameter) === 'headers') return 'the headers have no class at run time; write @ValidatedHeaders(target)';
  // A pipe of another kind on the parameter may well be what checks it.
  return parameter.hasOwnPipe ? undefined : erasedTypeAdvice(route, parameter);
}

/** The indexes of parameters such as `@Headers() headers: Dto`. */
const plainHeadersOf = (route: Route): number[] =>
  Object.entries((route.transport === 'http' && writtenArgumentsOf(route)) || {}).flatMap(([key, { index }]) =>
    key.startsWith('6:') && isModel(emittedTypesOf(route)?.[index]) ? index : [],
  );

export function warningsFor(route: Route, defaults: AnyPipeOptions): string[] {
  const found = [
    ...route.parameters.map((parameter) => ({ index: parameter.index, advice: adviceFor(route, parameter, defaults) })),
    ...plainHeadersOf(route).map((index) => ({ index, advice: PLAIN_HEADERS })),
  ];
  const place = `${route.controller.name}.${route.name}`;
  return found.flatMap(({ index, advice }) => (advice ? `${place}, parameter ${index + 1}: ${advice}` : []));
}

/** For a resolver whose class was not known in time. */
export const unwatchedWarning = ({ controller, name }: Route): string =>
  `${controller.name}.${name}: lists of inputs are not checked, and functions of the request are not called, ` +
  `since a factory makes the resolver under another token; write { provide: ${controller.name}, useFactory }`;
