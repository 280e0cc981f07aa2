import type { ClassTransformOptions } from 'class-transformer';
import type { Class, Dictionary } from '../../support/objects';
import { PLAIN_TO_CLASS, type Executor, type Library } from './library';

/** Converts a property's value, given what `@Type` or the options made of its type. */
export type Convert = (type: unknown, arrayType: unknown, isMap: boolean) => unknown;

/** What became of a property. With neither key, class-transformer left it alone. */
export interface Applied {
  result?: { readonly value: unknown; readonly isNew: boolean };
  threw?: boolean;
}

// class-transformer compares each key of an object with every other.
const KEYS_AT_ONCE = 64;

/** Has class-transformer do what `plainToInstance` does, one property at a time and without descending. */
export class Operator {
  readonly #create: () => Executor;

  constructor({ Executor }: Library, options: ClassTransformOptions) {
    this.#create = () => new Executor(PLAIN_TO_CLASS, { exposeUnsetFields: true, ...options });
  }

  /** Those of the keys that are not left out on purpose, and the keys that are read even when they are missing. */
  select(holder: Class, keys: readonly string[]): Set<string> {
    const executor = this.#create();
    const selected = new Set<string>();
    for (let start = 0; start === 0 || start < keys.length; start += KEYS_AT_ONCE) {
      const some = Object.fromEntries(keys.slice(start, start + KEYS_AT_ONCE).map((key) => [key, true]));
      for (const key of executor.getKeys(holder, some, false)) selected.add(key);
    }
    return selected;
  }

  /** Moves one key of `input` to the instance. What `convert` throws is not class-transformer's, and goes on. */
  apply(holder: Class, instance: object, input: Dictionary, key: string, convert: Convert): Applied {
    const executor = this.#create();
    const { transform, applyCustomTransformations } = executor;
    const applied: Applied = {};
    let isConverting = false;
    executor.getKeys = () => [key];
    executor.transform = (_source, _value, type, arrayType, isMap) => {
      isConverting = true;
      const converted = convert(type, arrayType, !!isMap);
      isConverting = false;
      return converted;
    };
    executor.applyCustomTransformations = (converted, ...rest) => {
      const value = applyCustomTransformations.call(executor, converted, ...rest);
      applied.result = { value, isNew: value !== converted };
      return value;
    };
    try {
      transform.call(executor, instance, input, holder);
      return applied;
    } catch (thrown) {
      if (isConverting) throw thrown;
      return { threw: true };
    }
  }
}
