import { classOf } from './objects';

// A use of a #private field, as it is written or as a compiler rewrites it. Nothing but a class's text shows one.
const PRIVATE_FIELD = /\.#[\w$]+(?![\w$(])|private_?(?:field_?)?get|\.get\(this\)/i;

const verdicts = /* @__PURE__ */ new WeakMap<object, boolean>();

/** Whether a class or one of its ancestors has private fields. */
export function hasPrivateFields(model: unknown): boolean {
  if (typeof model !== 'function') return false;
  if (!verdicts.has(model)) {
    const text = Function.prototype.toString.call(model);
    verdicts.set(model, PRIVATE_FIELD.test(text) || hasPrivateFields(Object.getPrototypeOf(model)));
  }
  return verdicts.get(model)!;
}

/** Whether an instance holds more than `Object.keys` lists. */
export const hasPrivateState = (instance: object): boolean =>
  hasPrivateFields(classOf(instance)) || Reflect.ownKeys(instance).length > Object.keys(instance).length;
