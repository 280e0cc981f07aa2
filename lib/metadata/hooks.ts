import type { Class } from '../support/objects';

/** The static property by which `ValidatedModel` takes part in parsing, so that nothing below has to import it. */
export const HOOKS = /* @__PURE__ */ Symbol.for('classvalid.hooks');

export interface ModelHooks {
  /** Gives the class that `@Model()` puts in this one's place. */
  wrap<Target extends Class>(model: Target): Target;
  /** The input has been read into the instance. `sent` names the fields that it held. */
  filled(instance: object, sent: readonly string[]): void;
  /** The instance has passed every check, and is not yet frozen. */
  parsed(instance: object): void;
  /** The fields that input or an assignment gave a value; `undefined` for a draft, whose fields were all assigned. */
  sentFields(instance: object): ReadonlySet<string> | undefined;
}

export const hooksOf = (model: Class): ModelHooks | undefined => (model as { [HOOKS]?: ModelHooks })[HOOKS];

/** Whether this is `ValidatedModel` itself, whose parent holds the hooks. */
export const isModelBase = (model: Class): boolean => Object.hasOwn(Object.getPrototypeOf(model), HOOKS);
