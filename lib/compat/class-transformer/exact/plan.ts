import type { TransformMetadata, TypeMetadata } from 'class-transformer';
import { isModel, readDesignType } from '../../../metadata/storage';
import type { Class } from '../../../support/objects';
import { decoratedIn } from '../decorators';
import { PLAIN_TO_CLASS } from '../library';
import { transformsIn } from '../selection';
import type { Setting } from './setting';

/** What becomes of one key of the source. */
export interface KeyPlan {
  readonly key: string;
  /** The property that the decorators stand on. */
  readonly property: string;
  /** The key in the result. */
  readonly resultKey: string;
  readonly typing: TypeMetadata | undefined;
  /** The declared type, where implicit conversion takes that for want of a `@Type`. */
  readonly implicitType: unknown;
  readonly transforms: readonly TransformMetadata[];
}

export interface ObjectPlan {
  /** It is missing for an object that has no class, and is given none. */
  readonly model: Class | undefined;
  /** The keys that are read even where the source lacks them, in order. */
  readonly exposed: readonly string[];
  /** Whether the source's own keys are read, ahead of those. */
  readonly readsOwnKeys: boolean;
  readonly planned: readonly KeyPlan[];
  readonly skipped: readonly string[];
}

const NEVER_READ = ['__proto__', 'constructor'];

/** No decorator names this key, and no prefix is likely to. */
const ANY_KEY = '\0';

function planKey({ library, direction, options }: Setting, model: Class, key: string): KeyPlan {
  const isInput = direction === PLAIN_TO_CLASS;
  const heeds = !options.ignoreDecorators;
  const renamed = isInput && heeds ? library.findExposeMetadataByCustomName(model, key) : undefined;
  const property = renamed?.propertyName ?? key;
  return {
    key,
    property,
    resultKey: (!isInput && heeds && library.findExposeMetadata(model, key)?.options?.name) || property,
    typing: library.findTypeMetadata(model, property),
    implicitType: isInput && options.enableImplicitConversion ? readDesignType(model, property) : undefined,
    transforms: transformsIn(library.findTransformMetadatas(model, property, direction), options),
  };
}

function knownKeysOf({ library, likelyKeysOf }: Setting, model: Class): string[] {
  // This notes that the class and its ancestors have been read, so that a later decorator drops the plan.
  isModel(model);
  const customNames = library.getExposedMetadatas(model).map(({ options }) => options?.name);
  const all = [...likelyKeysOf(model), ...decoratedIn(library, model), ...customNames];
  return [...new Set(all)].filter((key) => typeof key === 'string').filter((key) => !NEVER_READ.includes(key));
}

/** class-transformer itself says which keys it would read. */
export function planObject(setting: Setting, model: Class | undefined): ObjectPlan {
  const executor = new setting.Executor(setting.direction, setting.options);
  const known = model ? knownKeysOf(setting, model) : [];
  const sample = Object.fromEntries([...known, ANY_KEY].map((key) => [key, true]));
  const read = new Set(executor.getKeys(model, sample, false));
  return {
    model,
    exposed: executor.getKeys(model, {}, false),
    readsOwnKeys: read.has(ANY_KEY),
    planned: known.filter((key) => read.has(key)).map((key) => planKey(setting, model!, key)),
    skipped: [...NEVER_READ, ...known.filter((key) => !read.has(key))],
  };
}
