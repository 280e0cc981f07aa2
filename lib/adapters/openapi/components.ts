import { registry } from '../../metadata/storage';
import type { JsonSchema } from '../../rules/core/definition';
import { DIALECTS, referenceTo, type OpenApiDialect } from '../../schema/dialects';
import { openApiSchema, type OpenApiField, type OpenApiOptions, type Refer } from '../../schema/fields';
import { objectSchema } from '../../schema/model-schema';
import { Names, stemOf } from '../../schema/names';
import type { ViewOptions } from '../../schema/view';
import { entryOf, type Class } from '../../support/objects';
import { fieldsOn, firstSideLike, SIDES, signatureOf, type Side } from './sides';

export interface ModelComponent {
  readonly name: string;
  readonly model: Class;
  readonly side: Side;
}

/** A side of a class, or a schema that is ready, such as an enum's. */
export type Component = ModelComponent | { readonly name: string; readonly schema: JsonSchema };

interface Conventions {
  readonly dialect: OpenApiDialect;
  readonly stemOf?: (model: Class) => string;
  /** Whether more than its rules describes a class, which then shares its schema with no other. */
  readonly isAnnotated?: (model: Class) => boolean;
}

export const componentPath = (name: string): string => referenceTo(name, DIALECTS['openapi-3.0']);

export const schemaOfFields = (fields: readonly Omit<OpenApiField, 'name'>[]): JsonSchema =>
  objectSchema(fields.map((field) => ({ ...field, name: field.key, keys: [field.key] })));

/** The named schemas of one document. Two that differ never share a name. */
export class Components {
  private readonly names = new Names();
  private readonly byReference = new Map<unknown, Component>();
  private used = new Set<Component>();

  constructor(readonly conventions: Conventions) {}

  /** @param variant Tells apart the schemas that would like this name. */
  nameFor(stem: string, variant: string): string {
    return this.names.of(stem, this, variant);
  }

  at(reference: unknown): Component | undefined {
    return this.byReference.get(reference);
  }

  ofModel(named: Class, wanted: Side): ModelComponent {
    const model = registry.replacements.get(named) ?? named;
    const side = firstSideLike(model, wanted);
    const stem = (this.conventions.stemOf ?? stemOf)(model) + side;
    const owner = this.conventions.isAnnotated?.(model) ? model : this;
    return this.use({ name: this.names.of(stem, owner, signatureOf(model, side)), model, side }) as ModelComponent;
  }

  /** Gives the reference to a schema that refers to no other. */
  readonly referNamed = (stem: string, schema: JsonSchema): JsonSchema => ({
    $ref: componentPath(this.use({ name: this.nameFor(stem, JSON.stringify(schema)), schema }).name),
  });

  fieldsOf({ model, side }: Omit<ModelComponent, 'name'>, view?: ViewOptions): OpenApiField[] {
    return fieldsOn(side, model, this.referrer(side), this.optionsFor(view));
  }

  schemaOf(target: unknown, side: Side, view?: ViewOptions): JsonSchema {
    return openApiSchema(target, this.referrer(side), { ...this.optionsFor(view), ...SIDES[side] });
  }

  /** The components that `work` refers to, and all that those reach. */
  reachedBy(work: () => unknown): Component[] {
    this.used = new Set();
    work();
    // The set grows while it is read.
    for (const component of this.used) if ('model' in component) this.fieldsOf(component);
    return [...this.used];
  }

  private use(component: Component): Component {
    const known = entryOf(this.byReference, componentPath(component.name), () => component);
    this.used.add(known);
    return known;
  }

  private referrer(side: Side): Refer {
    return (model) => ({ $ref: componentPath(this.ofModel(model, side).name) });
  }

  private optionsFor(view: ViewOptions | undefined): OpenApiOptions {
    return { ...view, dialect: this.conventions.dialect, referNamed: this.referNamed };
  }
}
