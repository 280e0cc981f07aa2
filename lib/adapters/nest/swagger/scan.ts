import { isModel } from '../../../metadata/storage';
import { stemOf } from '../../../schema/names';
import { entryOf, type Class, type Dictionary } from '../../../support/objects';
import { Components, type Component, type ModelComponent } from '../../openapi/components';
import type { AnyPipeOptions } from '../options';
import { PROPERTY_LIST, SCHEMA } from './stored';

// Swagger holds one schema for each class, so each component is shown to it as a class of its own: a stand-in.

/** The name of the last `@ApiSchema`, which is not inherited, or else the class's. */
function schemaNameOf(model: Class): string {
  const written: { name?: string }[] | undefined = Reflect.getOwnMetadata(SCHEMA, model);
  return written?.at(-1)?.name ?? stemOf(model);
}

/** The making of one document. */
export class Scan {
  readonly components = new Components({
    dialect: 'openapi-3.0',
    stemOf: schemaNameOf,
    isAnnotated: (model) =>
      Reflect.hasMetadata(PROPERTY_LIST, model.prototype) || Reflect.hasOwnMetadata(SCHEMA, model),
  });

  private readonly standIns = new Map<Component, Class>();
  /** By stand-in, and by its prototype. */
  private readonly behind = new Map<object, Component>();

  /** @param options Those of the application's module. */
  constructor(readonly options: AnyPipeOptions) {}

  isStandIn(type: object): boolean {
    return this.behind.has(type);
  }

  /** The side of a model that a class or its prototype stands for. */
  modelBehind(target: object): Omit<ModelComponent, 'name'> | undefined {
    const component = this.behind.get(target);
    if (component) return 'model' in component ? component : undefined;
    const model: unknown = typeof target === 'function' ? target : target.constructor;
    return isModel(model) ? { model, side: '' } : undefined;
  }

  standInFor(component: Component): Class {
    return entryOf(this.standIns, component, () => {
      const standIn = Object.defineProperty(function () {}, 'name', { value: component.name });
      this.behind.set(standIn, component);
      // Swagger lays a class's extensions over its schema, which lets a class stand for one that is no object.
      if ('schema' in component)
        Reflect.defineMetadata(
          'swagger/apiExtension',
          { type: undefined, properties: undefined, ...component.schema },
          standIn,
        );
      // Swagger reaches the input side by the class itself too, and must find the very same properties.
      else if (component.side === '') standIn.prototype = component.model.prototype;
      else this.behind.set(standIn.prototype, component);
      return standIn as unknown as Class;
    });
  }

  /** The stand-ins of all that `work` refers to. Each must be registered, for its `$ref` to lead somewhere. */
  standInsOf(work: () => unknown): Class[] {
    return this.components.reachedBy(work).map((component) => this.standInFor(component));
  }
}

/** What a decorator stored, with a stand-in for a model in its `type`. Swagger 7 would name it by its class alone. */
export const withStandIn = (stored: Dictionary, scan: Scan): Dictionary =>
  isModel(stored.type) ? { ...stored, type: scan.standInFor(scan.components.ofModel(stored.type, '')) } : stored;
