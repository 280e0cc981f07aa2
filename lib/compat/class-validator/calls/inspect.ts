import type { PathKey } from '../../../errors/issue';
import { isModel } from '../../../metadata/storage';
import { isMap, isObject, isSet, type Class, type Dictionary } from '../../../support/objects';
import { argumentsOf, wordMessage, type DecoratorOptions } from '../core/constraint';
import { fieldsOf } from '../core/fields';
import { afterAll, isSkipped, settingsOf, type Call } from '../core/settings';
import { DEFINED, metadataOf, NESTED, type Metadata } from '../core/storage';
import { gathered, under, type Found } from './found';
import { judge, meetsConditions, type Subject } from './judge';
import { byOwnRules, runsOwnRules } from './own-rules';
import { applyWhitelist } from './whitelist';

// class-validator judges an object by the class that it has at run time, whatever its field declares.

const modelOf = ({ constructor }: object): Class =>
  typeof constructor === 'function' ? (constructor as Class) : Object;

function entriesOf(value: unknown): [PathKey, unknown][] | undefined {
  if (isMap(value)) return [...value] as [PathKey, unknown][];
  // `flatMap` leaves out the holes of an array, as class-validator does.
  return Array.isArray(value) || isSet(value)
    ? (isSet(value) ? [...value] : value).flatMap((part, index): [PathKey, unknown][] => [[index, part]])
    : undefined;
}

/** What `@ValidateNested` finds. It goes through collections at any depth, with or without `each`. */
export function inspectNested(subject: Subject, options: DecoratorOptions, call: Call): Found {
  const { value, object, property } = subject;
  if (value === undefined || isSkipped(value, settingsOf(call))) return [];
  const parts = entriesOf(value)?.map(([key, part]) =>
    under([key], inspectNested({ ...subject, value: part }, options, call)),
  );
  if (parts) return gathered(parts);
  if (isObject(value)) return inspect(value, call);
  const message = wordMessage(options.message || 'Must be an object', argumentsOf(value, object, property, []));
  return [
    { path: [], code: 'nested', message, params: { constraint: NESTED, ...(options.message && { wording: 'own' }) } },
  ];
}

/** What some of class-validator's decorators find wrong with their field. */
export function inspectField(decorators: readonly Metadata[], subject: Subject, call: Call): Found {
  if (!meetsConditions(decorators, subject)) return [];
  const settings = settingsOf(call);
  const ofType = (type: string): Metadata[] => decorators.filter((metadata) => metadata.type === type);
  const others = isSkipped(subject.value, settings) ? [] : [...ofType('customValidation'), ...ofType(NESTED)];
  const results: Found[] = [];
  for (const metadata of [...ofType(DEFINED), ...others]) {
    const found = metadata.type === NESTED ? inspectNested(subject, metadata, call) : judge(metadata, subject, call);
    results.push(found);
    if (settings.stopAtFirstError && Array.isArray(found) && found.length > 0) break;
  }
  return gathered(results);
}

/** All that our engine does not do for an object: the whitelist, and the decorators that are still class-validator's. */
function besideOwnRules(object: Dictionary, model: Class, call: Call): Found[] {
  const settings = settingsOf(call);
  const { own, kept } = fieldsOf(runsOwnRules(model, settings) ? model : Object);
  const theirs = metadataOf(model, settings);
  if (own.size === 0 && theirs.length === 0 && settings.forbidUnknownValues !== false) {
    return [[{ path: [], code: 'unknownValue', message: 'Has no class with rules', params: {} }]];
  }
  const names = new Set(theirs.map(({ propertyName }) => propertyName));
  const found: Found[] = [applyWhitelist(object, (key) => own.has(key) || names.has(key), settings)];
  for (const property of names) {
    if (kept.has(property)) continue;
    const decorators = theirs.filter(({ propertyName }) => propertyName === property);
    found.push(under([property], inspectField(decorators, { value: object[property], object, property }, call)));
  }
  return found;
}

/** The issues of an object, whichever library's decorators its class has. */
export function inspect(root: object, call: Call): Found {
  const rootModel = modelOf(root);
  const found = besideOwnRules(root as Dictionary, rootModel, call);
  if (!isModel(rootModel) || !runsOwnRules(rootModel, settingsOf(call))) return gathered(found);

  if (fieldsOf(rootModel).nested.length === 0) return gathered([...found, byOwnRules(root, rootModel, call)]);

  // Our engine would judge these by the class that their field names, though they are no instances of it.
  const strangers: PathKey[][] = [];
  const seen = new Set<object>([root]);

  function visit(value: unknown, path: PathKey[], isClassic: boolean): void {
    if (!isObject(value) || seen.has(value)) return;
    seen.add(value);
    const entries = entriesOf(value);
    if (entries) return entries.forEach(([key, part]) => visit(part, [...path, key], isClassic));
    const model = modelOf(value);
    if (!isModel(model) && !isClassic) return;
    if (!isModel(model)) strangers.push(path);
    found.push(under(path, gathered(besideOwnRules(value, model, call))));
    visitFields(value, model, path);
  }

  function visitFields(object: Dictionary, model: Class, path: PathKey[]): void {
    for (const { name, options } of fieldsOf(model).nested) visit(object[name], [...path, name], !!options.verbatim);
  }

  visitFields(root as Dictionary, rootModel, []);
  const isInside = (path: readonly PathKey[], outer: readonly PathKey[]): boolean =>
    path.length > outer.length && outer.every((key, index) => key === path[index]);
  const own = afterAll([byOwnRules(root, rootModel, call)], ([issues]) =>
    issues!.filter(({ path }) => !strangers.some((stranger) => isInside(path, stranger))),
  );
  return gathered([...found, own]);
}
