import { perClass, readDeclarations } from '../../../metadata/storage';
import { lineOf, type Class } from '../../../support/objects';
import { storage } from './storage';

/** For a class that `keepRules` has made: the classes that it has its rules from. */
export const mappedSources = /* @__PURE__ */ new WeakMap<Class, readonly Class[]>();

function ownNamesOf(model: Class): string[] {
  const inherited = readDeclarations(Object.getPrototypeOf(model)).length;
  const ours = readDeclarations(model)
    .slice(inherited)
    .flatMap(({ derive, fields }) => [...(derive?.().fields ?? []), ...fields].map(({ name }) => name));
  const theirs = (storage()?.validationMetadatas.get(model) ?? []).map(({ propertyName }) => propertyName);
  // Neither library knows where the other's fields stand among its own. A field that both know has its place in ours.
  return [
    ...(mappedSources.get(model) ?? []).flatMap(fieldOrderOf),
    ...theirs.filter((name) => !ours.includes(name)),
    ...ours,
  ];
}

/** The order in which class-validator would report the fields: the class's own, then its ancestors', the oldest first. */
export const fieldOrderOf: (model: Class) => string[] = /* @__PURE__ */ perClass((model) => [
  ...new Set([model, ...lineOf(model)].flatMap(ownNamesOf)),
]);
