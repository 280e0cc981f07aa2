import type { ExcludeMetadata, ExposeMetadata, TransformMetadata, TypeMetadata } from 'class-transformer';
import { planOf, type FieldPlan } from '../../plan/plan';
import { isModel, perClass } from '../../metadata/storage';
import { sourcesOf } from '../../model/derived/derived';
import { entryOf, lineOf, toArray, type Class } from '../../support/objects';
import { TABLES } from '../../support/transformer-internals';
import { noticeLateDecorators } from '../late-decorators';
import { PLAIN_TO_CLASS, type Library } from './library';
import { isMark } from './marks';

// What class-transformer's storage holds for a class. That follows `extends`, but not the sources of a derived class.

/** The decorators of one property. */
export interface PropertyDecorators {
  readonly type: TypeMetadata | undefined;
  readonly expose: ExposeMetadata | undefined;
  readonly exclude: ExcludeMetadata | undefined;
  /** Those that apply to input, in the order in which they run. */
  readonly transforms: readonly TransformMetadata[];
}

export interface ClassDecorators {
  /** What `@Expose()` or `@Exclude()` on the class itself says. */
  readonly strategy: 'exposeAll' | 'excludeAll' | 'none';
  readonly properties: ReadonlyMap<string, PropertyDecorators>;
}

export const UNDECORATED: PropertyDecorators = {
  type: undefined,
  expose: undefined,
  exclude: undefined,
  transforms: [],
};

/** Whether a decorator is there and counts in one direction. With both of its options, or neither, it counts in both. */
export const appliesTo = (
  side: 'input' | 'output',
  decorator: ExposeMetadata | ExcludeMetadata | undefined,
): boolean => {
  const { toClassOnly = false, toPlainOnly = false } = decorator?.options ?? {};
  return !!decorator && (toClassOnly === toPlainOnly || toClassOnly === (side === 'input'));
};

const ADDERS = ['addTypeMetadata', 'addTransformMetadata', 'addExposeMetadata', 'addExcludeMetadata'];

/** A class whose decorators apply, short of the fields that were left out on the way from it. */
interface Owner {
  readonly model: Class;
  readonly omitted: readonly string[];
}

export const fieldsOf = (model: Class): readonly FieldPlan[] => (isModel(model) ? planOf(model).fields : []);

const namesOf = (model: Class): string[] => fieldsOf(model).map(({ name }) => name);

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
export function decoratedIn(storage: Library, model: Class): (string | undefined)[] {
  noticeLateDecorators(storage, ADDERS);
  const tables = TABLES.map((name) => Reflect.get(storage, name) as Map<Class, Map<string | undefined, object>>);
  const entries = lineOf(model).flatMap((owner) => tables.flatMap((table) => [...(table.get(owner) ?? [])]));
  return [...new Set(entries.filter(([, entry]) => !toArray(entry).every(isMark)).map(([name]) => name))];
}

const appliedBy = (storage: Library, { model, omitted }: Owner): (string | undefined)[] =>
  decoratedIn(storage, model).filter((name) => name === undefined || !omitted.includes(name));

export const hasDecorators = (storage: Library, model: Class): boolean =>
  ownersOf(model).some((owner) => appliedBy(storage, owner).length > 0);

/** A derived class has copies of its sources' entries, for `instanceToPlain`. Here the sources themselves are read. */
const unlessCopied = <Entry extends object>(entry: Entry | undefined): Entry | undefined =>
  entry && 'isFromSource' in entry ? undefined : entry;

/** In class-transformer, a subclass's `@Expose` or `@Exclude` adds its direction to that of its parent's. */
function widened<Entry extends ExposeMetadata | ExcludeMetadata>(earlier?: Entry, later?: Entry): Entry | undefined {
  const isNarrower = (side: 'input' | 'output'): boolean => appliesTo(side, earlier) && !appliesTo(side, later);
  if (!later || !(isNarrower('input') || isNarrower('output'))) return later ?? earlier;
  return { ...later, options: { ...later.options, toClassOnly: false, toPlainOnly: false } };
}

function propertiesOf(storage: Library, owners: readonly Owner[]): Map<string, PropertyDecorators> {
  const properties = new Map<string, PropertyDecorators>();
  for (const owner of owners) {
    const line = lineOf(owner.model);
    for (const name of appliedBy(storage, owner).filter((each) => each !== undefined)) {
      const earlier = properties.get(name) ?? UNDECORATED;
      const transforms = storage.findTransformMetadatas(owner.model, name, PLAIN_TO_CLASS);
      properties.set(name, {
        type: unlessCopied(storage.findTypeMetadata(owner.model, name)) ?? earlier.type,
        expose: line
          .map((model) => unlessCopied(storage.findExposeMetadata(model, name)))
          .reduce(widened, earlier.expose),
        exclude: line
          .map((model) => unlessCopied(storage.findExcludeMetadata(model, name)))
          .reduce(widened, earlier.exclude),
        transforms: [...new Set([...earlier.transforms, ...transforms])],
      });
    }
  }
  return properties;
}

function readDecorators(storage: Library, model: Class): ClassDecorators {
  const owners = ownersOf(model);
  const properties = propertiesOf(storage, owners);
  if (owners.length === 1) return { strategy: storage.getStrategy(model), properties };
  // `@Exclude()` on a source hides that source's fields, but not those that the derived class has from elsewhere.
  const isUnexposed = (name: string): boolean => !properties.get(name)?.expose;
  const closed = owners.filter((owner) => storage.getStrategy(owner.model) === 'excludeAll');
  const hidden = closed.flatMap((owner) => namesOf(owner.model).filter((name) => !owner.omitted.includes(name)));
  if (closed.length > 0 && namesOf(model).every((name) => !isUnexposed(name) || hidden.includes(name))) {
    return { strategy: 'excludeAll', properties };
  }
  for (const propertyName of hidden.filter(isUnexposed)) {
    const exclude = { target: model, propertyName, options: {} };
    properties.set(propertyName, { ...(properties.get(propertyName) ?? UNDECORATED), exclude });
  }
  return { strategy: 'none', properties };
}

const known = /* @__PURE__ */ perClass(() => new Map<Library, ClassDecorators>());

export const decoratorsOf = (storage: Library, model: Class): ClassDecorators =>
  entryOf(known(model), storage, () => readDecorators(storage, model));
