import { Scope } from '@nestjs/common';
import { ContextIdFactory, type ContextId, type ModuleRef } from '@nestjs/core';
import { REQUEST_CONTEXT_ID } from '@nestjs/core/router/request/request-constants.js';
import type { Providers } from '../../compat/class-validator/check/call';
import { entryOf } from '../../support/objects';

type Token = Parameters<ModuleRef['introspect']>[0];
type Carrier = { readonly [REQUEST_CONTEXT_ID]?: ContextId; readonly raw?: Carrier; readonly req?: Carrier };

const ANYWHERE = { strict: false };

const nameOf = (token: Token): string => (typeof token === 'function' ? token.name : String(token));

/** Nest opens a context only for a request-scoped controller or middleware. Otherwise this does, as Nest would. */
function contextOf(request: Carrier, injector: ModuleRef): ContextId {
  const existing = request[REQUEST_CONTEXT_ID] ?? (request.raw ?? request.req)?.[REQUEST_CONTEXT_ID];
  if (existing) return existing;
  const context = ContextIdFactory.getByRequest(request);
  Object.defineProperty(request, REQUEST_CONTEXT_ID, { value: context });
  injector.registerRequestByContextId(Object.assign(request, context.payload), context);
  return context;
}

/** Reading a property off a promise would give `undefined`, on which a rule might pass. */
const onlyAwaitable = (token: Token, resolve: () => Promise<unknown>): object =>
  new Proxy(
    {},
    {
      get(_, key) {
        if (key === 'then') return (...handlers: []) => resolve().then(...handlers);
        throw new TypeError(`${nameOf(token)} is a scoped provider; write await scope.get(${nameOf(token)})`);
      },
    },
  );

/** Nest answers only with a throw, and most of class-validator's constraints are no providers. */
const provided = /* @__PURE__ */ new WeakMap<ModuleRef, Map<Token, boolean>>();

const isProvided = (injector: ModuleRef, token: Token): boolean =>
  entryOf(
    entryOf(provided, injector, () => new Map()),
    token,
    () => {
      try {
        return !!injector.introspect(token);
      } catch {
        return false;
      }
    },
  );

/** Nest's injector, for `scope.get`. A provider that is request-scoped or transient has to be awaited. */
export function containerOf(injector: ModuleRef, request?: object): Providers {
  function get(token: Token): unknown {
    const { scope } = injector.introspect(token);
    if (scope === Scope.DEFAULT) return injector.get(token, ANYWHERE);
    if (scope === Scope.REQUEST && !request) {
      throw new TypeError(
        `${nameOf(token)} is request-scoped, so it needs an async rule, HTTP or GraphQL, and ValidatedModule`,
      );
    }
    return onlyAwaitable(token, () => injector.resolve(token, request && contextOf(request, injector), ANYWHERE));
  }
  return { get, find: (token: Token) => (isProvided(injector, token) ? get(token) : undefined) };
}
