import type { ClassTransformOptions } from 'class-transformer';
import {
  copyContent,
  demandWithinLimits,
  newInstance,
  sourceOf,
  type CallOptions,
  type Mode,
  type ObjectNode,
  type Run,
} from '../../engine';
import type { Class, Dictionary } from '../../support/objects';
import type { Typing } from './convert';
import { draftOfInstance, type Draft } from './draft';
import { fill } from './fill';
import { PLAIN_TO_CLASS, type Library } from './library';
import { Operator } from './operator';
import { routesOf, type Route } from './routes';

const byOptions = /* @__PURE__ */ new WeakMap<CallOptions, Transformation>();

export const transformationOf = (run: Run): Transformation => byOptions.get(run.call.options)!;

/** The state of one `validatePlain` call. */
export class Transformation {
  readonly operator: Operator;
  /** By the instance that `@Type` made. */
  readonly drafts = new Map<object, Draft>();
  /** By input object: what each `@Type` made of it. */
  readonly converted = new Map<object, (readonly [Typing, unknown])[]>();
  /** By built instance: the subclass's node, which must check it too. */
  readonly subclasses = new Map<unknown, ObjectNode>();
  readonly #given = new Set<object>();
  readonly #produced = new Set<object>();
  readonly #routes = new Map<Class, Route[]>();

  constructor(
    readonly library: Library,
    readonly options: ClassTransformOptions,
    readonly mode: Mode,
  ) {
    this.operator = new Operator(library, options);
  }

  /** Lets the nodes, which all calls share, find this call by its options. */
  attachTo(options: CallOptions): CallOptions {
    byOptions.set(options, this);
    return options;
  }

  /** Applies the limits, and gives a copy that the user's functions are free to change. */
  guard(data: unknown, run: Run): unknown {
    demandWithinLimits(data, run, 0, this.#given);
    return copyContent(data, false, run, 0);
  }

  /** Notes the objects in what a `@Transform` returned. */
  noteProduct(value: unknown, run: Run, depth: number): void {
    demandWithinLimits(value, run, depth, this.#produced);
  }

  /** Whether class-transformer may change the value of a property that has no `@Type`. */
  mayChange(holder: Class, name: string): boolean {
    if (this.options.enableImplicitConversion || this.options.targetMaps) return true;
    return this.library.storage.findTransformMetadatas(holder, name, PLAIN_TO_CLASS).length > 0;
  }

  routesOf(model: Class): Route[] {
    if (!this.#routes.has(model)) this.#routes.set(model, routesOf(this.library, model, this.options));
    return this.#routes.get(model)!;
  }

  /**
   * The draft for a value that stands where the node's class is expected. There is none for a value of the wrong
   * type, nor for an instance from the input or a default, which `parse` keeps.
   */
  draftFor(node: ObjectNode, raw: Dictionary, run: Run, depth: number): Draft | undefined {
    const draft = this.drafts.get(raw);
    if (raw instanceof node.model) {
      return draft ?? (this.#produced.has(raw) && !this.#given.has(raw) ? draftOfInstance(raw) : undefined);
    }
    // The rules chose another class than `@Type` did, and that one has decorators of its own.
    if (draft) return fill(this, newInstance(node), draft.source, run, depth, draft.tag);
    return sourceOf(node, raw) && fill(this, newInstance(node), raw, run, depth);
  }
}
