import type { ClassTransformOptions } from 'class-transformer';
import type { FieldPlan } from '../../plan/plan';
import type { Class } from '../../support/objects';
import { fieldsOf, holderOf } from './decorators';
import { PLAIN_TO_CLASS, type Library } from './library';

/** The way from the input to one property. */
export interface Route {
  readonly name: string;
  /** The key that class-transformer reads it from. */
  readonly key: string;
  /** The keys that it may be sent under, the preferred one first. */
  readonly accepted: readonly string[];
  readonly field?: FieldPlan | undefined;
}

/** Joins a field's aliases with `@Expose({ name })`, so that its decorators apply whichever key is sent. */
export function routesOf(library: Library, model: Class, { ignoreDecorators }: ClassTransformOptions): Route[] {
  const { storage } = library;
  const holder = holderOf(library, model);
  const fields = new Map(fieldsOf(model).map((field) => [field.name, field]));
  const exposed = ignoreDecorators ? [] : storage.getExposedProperties(holder, PLAIN_TO_CLASS);
  return [...new Set([...fields.keys(), ...exposed])].map((name) => {
    const field = fields.get(name);
    const keys = field?.keys ?? [name];
    const customName = ignoreDecorators ? undefined : storage.findExposeMetadata(holder, name)?.options?.name;
    if (!customName) return { name, key: name, accepted: keys, field };
    // class-transformer reads a name that is meant for output too, but then beside the property's own.
    if (!exposed.includes(name)) return { name, key: name, accepted: [...keys, customName], field };
    const aliases = keys.length === 1 && keys[0] === name ? [] : keys;
    return { name, key: customName, accepted: [customName, ...aliases], field };
  });
}
