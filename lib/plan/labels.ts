import { pathToKey, type PathKey } from '../errors/issue';
import { isModel } from '../metadata/storage';
import { chainsIn, classesIn } from '../rules/core/shape';
import { classOf, getOwn, isObject, type Dictionary } from '../support/objects';
import type { ChainPlan } from './chain-plan';
import { chainOf } from './field-plan';
import { planOf, type FieldPlan } from './plan';

// A label is found from an issue's path, once a message asks for it. Checking a value therefore does nothing for labels.

/** What a call knows that a label depends on. */
export interface LabelSource {
  readonly target: ChainPlan | undefined;
  readonly root: unknown;
  readonly options: {
    readonly groups?: readonly string[] | undefined;
    readonly labels?: Readonly<Dictionary<string | undefined>> | undefined;
  };
}

type Shapes = NonNullable<ChainPlan['structure']>['parts'][];

/** The structures that may judge the value itself. */
const shapesOf = ({ rules }: ChainPlan): Shapes =>
  rules.flatMap((rule) => {
    if (rule.kind === 'group') return shapesOf(rule.chain);
    return rule.kind === 'structure' ? [rule.parts, ...chainsIn(rule.parts, 'alternative').flatMap(shapesOf)] : [];
  });

/** The fields that the value may have. An instance shows which of several classes was chosen. */
function fieldsOf(value: unknown, shapes: Shapes): FieldPlan[] {
  const own = isObject(value) && isModel(classOf(value)) ? [classOf(value)] : [];
  return [...own, ...shapes.flatMap(classesIn)].flatMap((model) => planOf(model).fields);
}

const fieldAt = (fields: FieldPlan[], key: PathKey): FieldPlan | undefined =>
  fields.find(({ keys }) => keys.includes(key as string)) ?? fields.find(({ name }) => name === key);

/**
 * The label of the last field on the path, which its elements share.
 *
 * @param sibling Asks instead for another field of the same object.
 */
export function labelAt({ target, root, options }: LabelSource, path: readonly PathKey[], sibling?: string): string {
  let chains = target ? [target] : [];
  let value = root;
  let beside: FieldPlan[] = [];
  const keys: PathKey[] = [];
  for (const key of path) {
    const shapes = chains.flatMap(shapesOf);
    const fields = fieldsOf(value, shapes);
    const field = fieldAt(fields, key);
    chains = field
      ? [chainOf(field, options.groups)]
      : shapes.flatMap((shape) => chainsIn(shape, 'element').concat(chainsIn(shape, 'position')[key as number] ?? []));
    value = isObject(value) ? value[field?.name ?? key] : undefined;
    if (chains.length > 0 ? !field : typeof key === 'number') continue;
    beside = fields;
    keys.push(key);
  }
  const last = keys.pop() ?? pathToKey(path);
  const key = sibling ?? pathToKey([last]);
  const field = fieldAt(beside, key);
  const declared = field?.options.label;
  const names = [[...keys, key].join('.'), declared, field?.name ?? key];
  return names.map((name) => name && getOwn(options.labels ?? {}, name)).find(Boolean) ?? declared ?? key;
}
