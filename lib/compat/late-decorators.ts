import { touch } from '../metadata/storage';

const watched = /* @__PURE__ */ new WeakSet<object>();

/**
 * Makes a decorator of another library drop what is cached of its class, as ours do. Neither library announces a new
 * decorator, so this wraps the methods by which its storage takes one. They go on working as before.
 */
export function noticeLateDecorators(storage: object, adders: readonly string[]): void {
  if (watched.has(storage)) return;
  watched.add(storage);
  for (const name of adders) {
    const add = Reflect.get(storage, name) as (metadata: object) => void;
    const value = (metadata: { readonly target: object }): void => {
      touch(metadata.target);
      add.call(storage, metadata);
    };
    Object.defineProperty(storage, name, { value, configurable: true, writable: true });
  }
}
