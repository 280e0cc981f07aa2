import type { ModulesContainer } from '@nestjs/core';
import { shared } from '../../../support/shared';
import type { AnyPipeOptions } from '../options';

// Swagger does not say which application it describes. But it asks for each module's path under a key with that one's id.

export const MODULE_PATH = '__module_path__';

const applications = shared('nest.applications', {
  byKey: new Map<unknown, WeakRef<AnyPipeOptions>>(),
  /** Under `preview`, which is how many write their document to a file, Nest builds no provider. */
  notStarted: undefined as AnyPipeOptions | undefined,
});

export const noteModule = (options: AnyPipeOptions): void => void (applications.notStarted = options);

export function noteApplication({ applicationId }: ModulesContainer, options: AnyPipeOptions): void {
  applications.byKey.set(MODULE_PATH + applicationId, new WeakRef(options));
  if (applications.notStarted === options) applications.notStarted = undefined;
}

/** The options of the application's module. */
export const optionsAt = (key: unknown): AnyPipeOptions =>
  applications.byKey.get(key)?.deref() ?? applications.notStarted ?? {};
