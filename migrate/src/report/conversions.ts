import type { Move } from '../decide/fields';
import { decoratorOrigins } from '../read/classes';
import type { Context } from '../read/context';
import { isTransformed, typeDecoratorOf } from '../write/nested';

/** How `validatePlain`, and so `ValidatedModule`, would read the field otherwise than `plainToInstance` does. */
export function conversionOf({ field, entries }: Move, context: Context): string | undefined {
  const type = typeDecoratorOf(field, context)?.getText() ?? '';
  const scalar = /=>\s*(Boolean|Number|Date|String)\b/.exec(type)?.[1];
  if (scalar) return `@Type would convert only what plainly is a ${scalar}`;
  if (/\bdiscriminator\b/.test(type)) return 'a discriminator that names no subtype would stay';
  if (!type && entries.some(({ kind }) => kind === 'nested')) return 'it has no @Type, and stays plain data today';
  const renames = decoratorOrigins(field.node, context).some(
    ([{ name }, call]) => name === 'Expose' && /\bname\b/.test(call.getText()),
  );
  if (renames) return 'its own name would be an unknown key';
  return isTransformed(field, context) ? 'a throw in its @Transform would be a 400' : undefined;
}
