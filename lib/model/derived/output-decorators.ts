import type { MetadataStorage } from 'class-transformer/types/MetadataStorage';
import { fieldNamesOf } from '../../metadata/storage';
import { loadedModules } from '../../support/loaded-modules';
import type { Class } from '../../support/objects';
import { STORAGE_FILE, TABLES } from '../../support/transformer-internals';

// `instanceToPlain` follows `extends` only, so it would write a field that the source of a derived class hides.

/** `TransformationType.CLASS_TO_PLAIN` */
const CLASS_TO_PLAIN = 1;

/** The main entry must not import class-transformer. A class that has its decorators has loaded it. */
const loadedStorages = (): MetadataStorage[] =>
  loadedModules(STORAGE_FILE).flatMap(({ exports }) => exports.defaultMetadataStorage ?? []);

/** The properties that a class or an ancestor has in one of the storage's tables. */
function namesIn(storage: MetadataStorage, table: string, model: Class): string[] {
  const own = (Reflect.get(storage, table) as Map<Class, Map<string, unknown>>).get(model)?.keys() ?? [];
  return model.prototype ? [...new Set([...namesIn(storage, table, Object.getPrototypeOf(model)), ...own])] : [];
}

/** `@Exclude()` on a class hides all that it does not expose. No subclass inherits that, so each name is listed. */
function hiddenByClass(storage: MetadataStorage, source: Class): string[] {
  if (storage.getStrategy(source) !== 'excludeAll') return [];
  const names = [...(fieldNamesOf(source) ?? [])];
  try {
    names.push(...Object.keys(Reflect.construct(source, [])));
  } catch {
    // Its constructor needs arguments.
  }
  const exposed = storage.getExposedProperties(source, CLASS_TO_PLAIN);
  return names.filter((name) => !exposed.includes(name));
}

function inherit(storage: MetadataStorage, target: Class, source: Class, keeps: (name: string) => boolean): void {
  // The mark tells `validatePlain`, which reads the sources themselves, to pass over these entries.
  const copy = { target, isFromSource: true };
  const outward = { toPlainOnly: true, toClassOnly: false };
  const hidden = [...storage.getExcludedProperties(source, CLASS_TO_PLAIN), ...hiddenByClass(storage, source)];
  for (const propertyName of hidden.filter(keeps))
    storage.addExcludeMetadata({ ...copy, propertyName, options: outward });

  for (const expose of storage.getExposedMetadatas(source)) {
    const name = expose.propertyName!;
    // A getter is written for a whole object, and may throw on a part of one.
    if (!keeps(name) || (name in source.prototype && !fieldNamesOf(source)?.includes(name))) continue;
    const options = expose.options?.toClassOnly ? expose.options : { ...expose.options, ...outward };
    storage.addExposeMetadata({ ...expose, ...copy, options });
  }
  for (const name of namesIn(storage, '_typeMetadatas', source).filter(keeps))
    storage.addTypeMetadata({ ...storage.findTypeMetadata(source, name), ...copy });
  for (const name of namesIn(storage, '_transformMetadatas', source).filter(keeps)) {
    // Sources with a common parent both bring its functions. The storage hands a class's own back in reverse.
    const known = storage.findTransformMetadatas(target, name, CLASS_TO_PLAIN).map(({ transformFn }) => transformFn);
    for (const transform of storage.findTransformMetadatas(source, name, CLASS_TO_PLAIN).reverse()) {
      if (known.includes(transform.transformFn)) continue;
      storage.addTransformMetadata({ ...transform, ...copy, options: { ...transform.options, ...outward } });
    }
  }
}

/**
 * For a bundle that hides class-transformer's storage. That finds a class's ancestors through `prototype.constructor`,
 * so the empty parent of a derived class can lead it to one source, while all that follows `extends` sees no change.
 */
function passForSubclass(target: Class, source: Class): void {
  Object.getPrototypeOf(target.prototype).constructor = Object.setPrototypeOf(class {}, source);
}

/** Makes class-transformer write the instances of a derived class as it writes those of its sources. */
export function inheritOutputDecorators(
  target: Class,
  sources: readonly Class[],
  leavesOut: ((name: string) => boolean) | undefined,
): void {
  const keeps = (name: string | undefined): boolean => name !== undefined && !leavesOut?.(name);
  const storages = loadedStorages().filter((storage) =>
    sources.some((source) => TABLES.some((table) => namesIn(storage, table, source).length > 0)),
  );
  for (const storage of storages) for (const source of sources) inherit(storage, target, source, keeps);
  if (storages.length === 0) passForSubclass(target, sources[0]!);
}
