import type { ClassTransformOptions } from 'class-transformer';
import { perClass } from '../../../metadata/storage';
import { entryOf, isObject, isThenable, type Class, type Dictionary } from '../../../support/objects';
import { PLAIN_TO_CLASS } from '../library';
import { keptCopyOf, keyOf } from '../options';
import { isDiscriminating, putTag, typeOfInputElement } from './discriminator';
import { generateObject, type ConvertObject, type ConvertPart } from './generate';
import { planObject } from './plan';
import type { Direction, Setting, Transformer } from './setting';

/** `options` are those of the call, over class-transformer's defaults. */
export type Convert = (value: unknown, type: unknown, options: ClassTransformOptions) => unknown;

/** The classes whose instances class-transformer makes in a way of their own, and their subclasses. */
const SPECIAL: readonly Class[] = [
  Array,
  Set,
  Map,
  Date,
  String,
  Number,
  Boolean,
  ...(globalThis.Buffer ? [Buffer] : []),
];

const isSpecial = (model: Class): boolean =>
  SPECIAL.some((special) => model === special || model.prototype instanceof special);

/** Whether class-transformer makes the value of a property with a `@Type` that is declared as this. */
export const isLeftToLibrary = (declared: unknown): boolean => declared === Map || declared === Set;

/** Compiles the objects and lists that JSON can hold. Any other value goes to class-transformer, with all below it. */
function converterFor(setting: Setting): Convert {
  const { Executor, direction } = setting;
  const isInput = direction === PLAIN_TO_CLASS;
  const byLibrary = (
    value: unknown,
    type: unknown,
    options: ClassTransformOptions,
    listType?: unknown,
    isMap = false,
  ): unknown => new Executor(direction, options).transform(undefined, value, type, listType, isMap);

  const convertPart: ConvertPart = (value, type, options, declared, sent) => {
    const isMap = declared === Map || sent instanceof Map;
    const hasListType = isInput && declared && declared !== Array && declared !== Object && Array.isArray(value);
    return isMap || hasListType
      ? byLibrary(value, type, options, hasListType && declared, isMap)
      : convert(value, type, options);
  };

  const classless = generateObject(planObject(setting, undefined), setting, convertPart);
  const converterOf = perClass((model): ConvertObject =>
    isSpecial(model)
      ? (value, options) => byLibrary(value, model, options)
      : generateObject(planObject(setting, model), setting, convertPart),
  );

  function convertList(list: unknown[], type: unknown, options: ClassTransformOptions): unknown[] {
    const made: unknown[] = [];
    const typing = isDiscriminating(type) && type;
    list.forEach((element) => {
      const tagged = element as Dictionary;
      const own = !typing ? type : isInput ? typeOfInputElement(typing, tagged, made) : putTag(typing, tagged);
      made.push(convertPart(element, own, options, undefined, element));
    });
    return made;
  }

  function convertScalar(value: unknown, type: unknown, options: ClassTransformOptions): unknown {
    if (value === undefined || value === null) return value;
    if (type === String) return String(value);
    if (type === Number) return Number(value);
    if (type === Boolean) return Boolean(value);
    if (type === Date) return new Date(value as string);
    return type && type === globalThis.Buffer ? byLibrary(value, type, options) : value;
  }

  function convert(value: unknown, type: unknown, options: ClassTransformOptions): unknown {
    if (!isObject(value)) return convertScalar(value, type, options);
    if (Array.isArray(value)) return convertList(value, type, options);
    if (value instanceof Date && (!type || type === Date)) return new Date(value.valueOf());
    const isUnusual =
      value instanceof Date ||
      value instanceof Set ||
      value instanceof Map ||
      ArrayBuffer.isView(value) ||
      isThenable(value);
    const model: unknown = type || (value.constructor === Object ? undefined : value.constructor);
    if (isUnusual || (model && typeof model !== 'function') || (!type && model === Array))
      return byLibrary(value, type, options);
    return (model ? converterOf(model as Class) : classless)(value, options);
  }

  return convert;
}

// Groups and versions may come from a request, so the number of converters needs a bound.
const MOST_CONVERTERS = 100;

/** Gives what `plainToInstance` or `instanceToPlain` does under some options, but for `targetMaps` and `enableCircularCheck`. */
export function convertersOf(
  transformer: Transformer,
  direction: Direction,
): (options: ClassTransformOptions) => Convert {
  const byKey = new Map<number | string, Convert>();
  return (options) => {
    if (byKey.size > MOST_CONVERTERS) byKey.clear();
    return entryOf(byKey, keyOf(options), () =>
      converterFor({ ...transformer, direction, options: keptCopyOf(options) }),
    );
  };
}
