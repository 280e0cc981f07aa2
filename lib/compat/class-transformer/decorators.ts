import type { MetadataStorage } from 'class-transformer/types/MetadataStorage';
import { planOf, type FieldPlan } from '../../plan/plan';
import { isModel, perClass } from '../../metadata/storage';
import { sourcesOf } from '../../model/derived/derived';
import type { Class } from '../../support/objects';
import { PLAIN_TO_CLASS, type Library } from './library';

// What class-transformer knows of a class. It follows `extends`, but not the sources of a derived class.

const TABLES = ['_typeMetadatas', '_transformMetadatas', '_exposeMetadatas', '_excludeMetadatas'];

/** A class whose decorators apply, short of the fields that were left out on the way from it. */
interface Owner {
  readonly model: Class;
  readonly omitted: readonly string[];
}

export const fieldsOf = (model: Class): readonly FieldPlan[] => (isModel(model) ? planOf(model).fields : []);

const namesOf = (model: Class): string[] => fieldsOf(model).map(({ name }) => name);

const lineOf = (model: Class): Class[] => (model.prototype ? [...lineOf(Object.getPrototypeOf(model)), model] : []);

/** The class comes last, so that its own decorators win. */
function ownersOf(model: Class): Owner[] {
  const line = lineOf(model);
  const inherited = [...new Set(line.flatMap(sourcesOf))].flatMap((source) => {
    const kept = namesOf(line.find((ancestor) => sourcesOf(ancestor).includes(source))!);
    const omitted = namesOf(source).filter((name) => !kept.includes(name));
    return ownersOf(source).map((owner) => ({ ...owner, omitted: [...owner.omitted, ...omitted] }));
  });
  return [...inherited, { model, omitted: [] }];
}

/** The properties that have a decorator, with `undefined` for the class itself. */
function decoratedIn(storage: MetadataStorage, model: Class): (string | undefined)[] {
  const tables = TABLES.map((name) => Reflect.get(storage, name) as Map<Class, Map<string | undefined, unknown>>);
  return [
    ...new Set(lineOf(model).flatMap((owner) => tables.flatMap((table) => [...(table.get(owner)?.keys() ?? [])]))),
  ];
}

const appliedBy = (storage: MetadataStorage, { model, omitted }: Owner): (string | undefined)[] =>
  decoratedIn(storage, model).filter((name) => name === undefined || !omitted.includes(name));

export const hasDecorators = ({ storage }: Library, model: Class): boolean =>
  ownersOf(model).some((owner) => appliedBy(storage, owner).length > 0);

function copyProperty(storage: MetadataStorage, from: Class, target: Class, name: string, earlier: Set<object>): void {
  const type = storage.findTypeMetadata(from, name);
  const expose = storage.findExposeMetadata(from, name);
  const exclude = storage.findExcludeMetadata(from, name);
  if (type) storage.addTypeMetadata({ ...type, target });
  if (expose) storage.addExposeMetadata({ ...expose, target });
  if (exclude) storage.addExcludeMetadata({ ...exclude, target });
  for (const transform of storage.findTransformMetadatas(from, name, PLAIN_TO_CLASS)) earlier.add(transform);
}

/** `@Exclude()` on a source hides that source's fields, but not those that the derived class has from elsewhere. */
function copyStrategy(storage: MetadataStorage, owners: readonly Owner[], model: Class, target: Class): void {
  const isHidden = (name: string): boolean => !storage.findExposeMetadata(target, name);
  const closed = owners.filter((owner) => storage.getStrategy(owner.model) === 'excludeAll');
  const hidden = closed.flatMap((owner) => namesOf(owner.model).filter((name) => !owner.omitted.includes(name)));
  const hidesAll = closed.length > 0 && namesOf(model).every((name) => !isHidden(name) || hidden.includes(name));
  for (const propertyName of hidesAll ? [undefined] : hidden.filter(isHidden))
    storage.addExcludeMetadata({ target, propertyName, options: {} });
}

function standInFor(storage: MetadataStorage, model: Class): Class {
  const owners = ownersOf(model);
  if (owners.length === 1) return model;
  class StandIn {}
  const transforms = new Set<Parameters<MetadataStorage['addTransformMetadata']>[0]>();
  for (const owner of owners) {
    for (const name of appliedBy(storage, owner))
      if (name !== undefined) copyProperty(storage, owner.model, StandIn, name, transforms);
  }
  // The storage hands a class's transforms back in reverse.
  for (const transform of [...transforms].reverse()) storage.addTransformMetadata({ ...transform, target: StandIn });
  copyStrategy(storage, owners, model, StandIn);
  for (const { name, designType } of fieldsOf(model))
    Reflect.defineMetadata('design:type', designType, StandIn.prototype, name);
  return StandIn;
}

const holders = /* @__PURE__ */ perClass(() => new WeakMap<MetadataStorage, Class>());

/**
 * The class to look a model's decorators up by. A derived class gets a stand-in: adding to its own decorators would
 * change what the user's other calls of class-transformer do.
 */
export function holderOf({ storage }: Library, model: Class): Class {
  const byStorage = holders(model);
  if (!byStorage.has(storage)) byStorage.set(storage, standInFor(storage, model));
  return byStorage.get(storage)!;
}
