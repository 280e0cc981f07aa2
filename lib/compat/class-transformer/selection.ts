import type { ClassTransformOptions, ExposeOptions, TransformMetadata } from 'class-transformer';
import { appliesTo, type ClassDecorators } from './decorators';

// Which keys `plainToInstance` reads, and which of a property's `@Transform` functions it runs.

/** A key is read even when it is missing, only when it was sent, or not at all. */
export type Selected = 'always' | 'sent' | 'never';

function isInCall({ since, until, groups }: ExposeOptions = {}, options: ClassTransformOptions): boolean {
  const { version } = options;
  if (version !== undefined && ((since && version < since) || (until && version >= until))) return false;
  if (!options.groups?.length) return !groups?.length;
  return !groups || options.groups.some((group) => groups.includes(group));
}

export const transformsIn = (all: readonly TransformMetadata[], options: ClassTransformOptions): TransformMetadata[] =>
  all.filter((transform) => isInCall(transform.options, options));

/** Whether a key that no decorator names is read, unless it has an excluded prefix. */
export const readsOthers = ({ strategy }: ClassDecorators, options: ClassTransformOptions): boolean =>
  !options.excludeExtraneousValues && (strategy === 'none' ? options.strategy : strategy) !== 'excludeAll';

/** As in class-transformer, `@Exclude`, groups and versions go by the key, also where `@Expose` has renamed it. */
export function selectorOf(decorators: ClassDecorators, options: ClassTransformOptions): (key: string) => Selected {
  const { properties } = decorators;
  const { ignoreDecorators, excludeExtraneousValues } = options;
  const prefixes = [...(options.excludePrefixes ?? [])];
  const listed = [...properties].flatMap(([name, { expose, exclude }]) => {
    const isExposed = appliesTo('input', expose);
    if (!ignoreDecorators) return isExposed ? expose!.options?.name || name : [];
    return excludeExtraneousValues && (isExposed || appliesTo('input', exclude)) ? name : [];
  });
  const hidden = [...(ignoreDecorators ? [] : properties)].flatMap(([name, { expose, exclude }]) =>
    appliesTo('input', exclude) || !isInCall(expose?.options, options) ? name : [],
  );
  const otherwise = readsOthers(decorators, options) ? 'sent' : 'never';
  return (key) => {
    if (hidden.includes(key) || prefixes.some((prefix) => key.startsWith(prefix))) return 'never';
    return listed.includes(key) ? 'always' : otherwise;
  };
}
