import type { Target } from '../../../calls/parse';
import { isModel, perClass } from '../../../metadata/storage';
import type { AnyRule } from '../../../rules/core/rule';
import { nullable } from '../../../rules/families/composition';
import { nested } from '../../../structures/classes';
import { each } from '../../../structures/sequences';
import type { Class } from '../../../support/objects';
import type { Route } from './routes';

// @nestjs/graphql shows a pipe only `Array` for `{ type: () => [Input] }`. Its own record of the type is on
// `globalThis`, where it can be read with no import of that optional peer, once the schema is built.

interface StoredArgument {
  readonly index: number;
  readonly typeFn: () => unknown;
  /** `typeFn` fills this in when it is called. */
  readonly options: { readonly arrayDepth?: number };
}

interface Storage {
  readonly metadataByTargetCollection: {
    get(resolver: Class): { readonly params: { getByName(method: string): readonly StoredArgument[] } };
  };
}

/** The type that the schema gives an argument. */
export interface SchemaType {
  /** Inside any lists: a class, a scalar or an enum. */
  readonly element: unknown;
  /** Missing unless `element` is a model. */
  readonly target: Target | undefined;
}

function storedOn(resolver: Class, method: string): readonly StoredArgument[] {
  const storage: Storage | undefined = Reflect.get(globalThis, 'GqlTypeMetadataStorage');
  if (!storage || !resolver.prototype) return [];
  if (!Object.hasOwn(resolver.prototype, method)) return storedOn(Object.getPrototypeOf(resolver), method);
  return storage.metadataByTargetCollection.get(resolver).params.getByName(method);
}

/** GraphQL has already refused each `null` that the schema does not allow. */
const listOf = (model: Class, depth: number): AnyRule =>
  depth === 0 ? nested(() => model) : each(nullable(), listOf(model, depth - 1));

function schemaTypeFrom({ typeFn, options }: StoredArgument): SchemaType {
  const element = typeFn();
  if (!isModel(element)) return { element, target: undefined };
  return { element, target: options.arrayDepth ? listOf(element, options.arrayDepth) : (element as Target) };
}

// A target is compiled once for each object, so each argument must keep its own.
const known = perClass(() => new WeakMap<StoredArgument, SchemaType>());

/** It is `undefined` before the schema is built, and where the schema comes first. */
export function schemaTypeOf({ controller, name, transport }: Route, index: number): SchemaType | undefined {
  const stored = transport === 'graphql' && storedOn(controller, name).find((each) => each.index === index);
  if (!stored) return undefined;
  const types = known(controller);
  if (!types.has(stored)) types.set(stored, schemaTypeFrom(stored));
  return types.get(stored);
}
