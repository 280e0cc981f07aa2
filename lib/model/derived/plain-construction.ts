import { isModelBase } from '../../metadata/hooks';
import { registry } from '../../metadata/storage';
import { isAnyDate, isObject, isPlainObject, sizeOf, type Class } from '../../support/objects';
import { SOURCES, sourcesOf } from './sources';

// Any doubt in this file costs only time: the source's constructor then runs on the instance itself.

const USES_IDENTITY = [
  // A private member.
  /\.\s*#/,
  // `this` is handed to other code, and not to a compiler's helper that defines a field.
  /(?<!runInitializers\d*\()\bthis\b(?!\s*[.[]|(?<=(?:publicField|defineProperty)\d*\(this),)/,
  // A closure that the constructor makes may hold on to `this`.
  /\bconstructor\s*\([^]*=>/,
];

/** Whether the text of a class, its ancestors and its sources shows nothing that needs one instance in particular. */
function ignoresIdentity(model: Class): boolean {
  if (!model.prototype || isModelBase(model)) return true;
  if (Object.hasOwn(model, SOURCES)) return sourcesOf(model).every(ignoresIdentity);
  const parent: Class = Object.getPrototypeOf(model);
  const text = Function.prototype.toString.call(model);
  const isWrapper = registry.replacements.get(parent) === model;
  const isPlain = text.startsWith('class') && !USES_IDENTITY.some((pattern) => pattern.test(text));
  return (isWrapper || isPlain) && ignoresIdentity(parent);
}

/** It cannot refer to the instance that holds it. */
const isInert = (value: unknown): boolean =>
  isObject(value)
    ? isAnyDate(value) || ((Array.isArray(value) || isPlainObject(value)) && sizeOf(value) === 0)
    : typeof value !== 'function';

/** Whether an object of the same class, with the same keys and values, would serve as well as this new instance. */
export const isReplaceable = (instance: object, sources: readonly Class[]): boolean =>
  Object.isExtensible(instance) &&
  Reflect.ownKeys(instance).every((key) => {
    const { value, enumerable, writable } = Object.getOwnPropertyDescriptor(instance, key)!;
    return typeof key === 'string' && enumerable && writable && isInert(value);
  }) &&
  sources.every(ignoresIdentity);
