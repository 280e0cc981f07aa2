import { hiddenFromOutput, inputKeyOf } from '../../../compat/class-transformer/visibility';
import { isModel, perClass } from '../../../metadata/storage';
import { openApiFields, type OpenApiField, type Refer } from '../../../schema/fields';
import type { ViewOptions } from '../../../schema/view';
import type { Class } from '../../../support/objects';

// Swagger holds one schema for each class, so each side of a model is shown to it as a class of its own: a stand-in.

/** By the suffix that a side's name gets where its schema differs from those before it. */
const SIDES = {
  '': {},
  Output: { io: 'output' },
  OutputByAlias: { io: 'output', byAlias: true },
  ExposedOutput: { io: 'output' },
  ExposedOutputByAlias: { io: 'output', byAlias: true },
} satisfies Record<string, ViewOptions>;

export type Side = keyof typeof SIDES;

export interface Component {
  readonly model: Class;
  readonly side: Side;
}

/** By stand-in, and by its prototype. */
const components = new WeakMap<object, Component>();

export const isStandIn = (type: object): boolean => components.has(type);

/** What a class or its prototype stands for, if it is a model or a stand-in. */
export function componentOf(target: object): Component | undefined {
  const model: unknown = typeof target === 'function' ? target : target.constructor;
  return components.get(target) ?? (isModel(model) ? { model, side: '' } : undefined);
}

/** The name of the last `@ApiSchema`, which is not inherited, or else the class's. */
const schemaNameOf = (model: Class): string =>
  (Reflect.getOwnMetadata('swagger/apiSchema', model) as { name?: string }[] | undefined)?.at(-1)?.name ?? model.name;

/** The fields as the pipe reads them, or as `@Returns` writes them, which is where class-transformer has a say. */
function fieldsOn(side: Side, model: Class, refer: Refer, view?: ViewOptions): OpenApiField[] {
  const fields = openApiFields(model, refer, { ...view, ...SIDES[side] });
  if (side === '') return fields.map((field) => ({ ...field, key: inputKeyOf(model, field.name) ?? field.key }));
  const hidden = side.startsWith('Exposed') ? hiddenFromOutput(model) : undefined;
  return fields.filter(({ name }) => !hidden?.has(name));
}

/** The fields of a class and of every class that it reaches. */
function reachedFields(root: Class, side: Side): Map<Class, OpenApiField[]> {
  const reached = new Map<Class, OpenApiField[]>([[root, []]]);
  const refer: Refer = (model) => {
    if (!reached.has(model)) reached.set(model, []);
    return { $ref: model.name };
  };
  // The map grows while it is read.
  for (const model of reached.keys()) reached.set(model, fieldsOn(side, model, refer));
  return reached;
}

const standIns = perClass(() => new Map<Side, Class>());

function createStandIn(model: Class, side: Side): Class {
  const signatureOf = (each: Side): string => JSON.stringify([...reachedFields(model, each).values()]);
  const signature = signatureOf(side);
  const first = (Object.keys(SIDES) as Side[]).find((each) => signatureOf(each) === signature)!;
  if (first !== side) return standInFor(model, first);
  const standIn = Object.defineProperty(function () {}, 'name', { value: schemaNameOf(model) + side });
  // Swagger reaches the input side by the class itself too, and must find the very same properties.
  if (side === '') standIn.prototype = model.prototype;
  else components.set(standIn.prototype, { model, side });
  components.set(standIn, { model, side });
  return standIn as unknown as Class;
}

export function standInFor(model: Class, side: Side): Class {
  const bySide = standIns(model);
  if (!bySide.has(side)) bySide.set(side, createStandIn(model, side));
  return bySide.get(side)!;
}

/** The stand-ins of a class and of all that it reaches. Each must be registered, for its `$ref` to lead somewhere. */
export const standInsFrom = (model: Class, side: Side): Class[] =>
  [...reachedFields(model, side).keys()].map((each) => standInFor(each, side));

/** Gives references, and notes the stand-in behind each. */
export const referrer =
  (side: Side, referred: Map<unknown, Class>): Refer =>
  (model) => {
    const standIn = standInFor(model, side);
    const $ref = `#/components/schemas/${standIn.name}`;
    referred.set($ref, standIn);
    return { $ref };
  };

export const fieldsOf = (
  { model, side }: Component,
  referred: Map<unknown, Class>,
  view?: ViewOptions,
): OpenApiField[] => fieldsOn(side, model, referrer(side, referred), view);
