import type { Message } from '../../errors/messages';
import { demand } from '../../errors/mistake';
import { isPlainObject } from '../../support/objects';
import { optionsOf } from '../core/create';
import type { MessageOr } from '../core/rule';

/** The options of {@link isDate}. */
export interface DateOptions {
  /** strptime directives: `%Y %y %m %d %H %I %p %M %S %f %z %b %B %a %A %j %%`. The default is the field's, or `%Y-%m-%d`. */
  readonly format?: string;
}

/** The options of {@link isFutureDate}, {@link isPastDate} and {@link isToday}. */
export interface ClockOptions extends DateOptions {
  /** The IANA zone of "today", and of a time written with no offset. The default is the field's, or the machine's. */
  readonly timeZone?: string;
}

/** A format, or the options in its place. */
export type FormatOr<Options> = string | (Options & { readonly message?: Message });

export const ISO_DATE = '%Y-%m-%d';

/** Reads a factory's format and last argument. `names` lists the options that it takes besides those two. */
export function formatOptions(
  first: FormatOr<ClockOptions> | undefined,
  last: MessageOr<ClockOptions> | undefined,
  ...names: (keyof ClockOptions)[]
): ClockOptions & { message?: Message } {
  const leading = isPlainObject(first) ? optionsOf<ClockOptions>(first, 'format', ...names) : { format: first };
  const { format, ...rest } = { ...leading, ...(last === undefined ? {} : optionsOf(last, ...names)) };
  demand(format === undefined || typeof format === 'string', "the format must be a string, such as '%d/%m/%Y'");
  return format === undefined ? rest : { format, ...rest };
}
