import { getOwn } from '../support/objects';
import { NO_PARAMS, pathToKey, type Params, type PathKey } from './issue';

/**
 * What a message function is told. The input value is left out, so that no message can leak it.
 *
 * @category Errors
 */
export interface MessageDetails {
  /** The code, such as `min_length`. */
  readonly code: string;
  /** The rule's arguments, such as `{ min: 3 }`. */
  readonly params: Params;
  /** The keys from the root to the value. */
  readonly path: readonly PathKey[];
  /** The path as `validations` writes it, such as `items.2.quantity`. */
  readonly field: string;
}

/**
 * The text of an issue: a template or a function. A template such as `'At least {min}'` is filled once, from the rule's
 * params and `{field}`. The last argument of a rule is its message.
 *
 * @category Errors
 */
export type Message = string | ((details: MessageDetails) => string);

/**
 * A catalogue of messages by issue code. An issue takes the first of these that has a message for it:
 *
 * 1. The message given to the rule. No catalogue replaces it, nor the text that a `@ModelValidator` returns.
 * 2. The call's `messages`.
 * 3. The `messages` of {@link configure}.
 * 4. The English default.
 *
 * To make a rule of your own translatable, give it a code with `defineRule`. docs/issue-codes.md says which params
 * need a function in a translation, and what is never translated.
 *
 * @example
 * ```ts
 * import { Validated, minItems, parse, type Messages } from 'classvalid';
 *
 * class Match {
 *   @Validated(minItems(1)) referees?: string[];
 * }
 *
 * const fr: Messages = {
 *   required: 'Ce champ est obligatoire',
 *   min_items: ({ params }) => `Au moins ${params.min} ${params.min === 1 ? 'élément' : 'éléments'}`,
 * };
 * parse(Match, { referees: [] }, { messages: fr }); // throws referees: Au moins 1 élément
 * ```
 *
 * @category Errors
 */
export type Messages = Readonly<Record<string, Message | undefined>>;

/** All that is known of an issue before it happens. */
export interface Fault {
  readonly code: string;
  readonly params: Params;
  /** The English message. */
  readonly template: Message;
  /** The user's own message, which wins over any catalogue. */
  readonly message?: Message | undefined;
  /** Names the cause for a refused value that is an ordinary spelling, such as a decimal comma. */
  readonly explain?: ((value: unknown, howRead: HowRead) => Cause | undefined) | undefined;
}

/** How the refused value was read. */
export interface HowRead {
  /** False in `validate`, which converts nothing. */
  readonly parsing?: boolean;
  readonly coerce?: boolean;
}

/** A more exact English message, with the params that let a catalogue say the same. The code stays. */
export type Cause = Pick<Fault, 'template' | 'params'>;

export const fault = (code: string, template: Message, params: Params = NO_PARAMS): Fault => ({
  code,
  template,
  params,
});

function show(param: unknown): string {
  if (Array.isArray(param)) return param.map(show).join(', ');
  return param instanceof Date ? param.toISOString() : String(param);
}

export function renderMessage(message: Message, { code, params }: Fault, path: readonly PathKey[]): string {
  if (typeof message === 'function') return message({ code, params, path, field: pathToKey(path) });
  return message.replace(/\{(\w+)\}/g, (placeholder, name: string) => {
    if (Object.hasOwn(params, name)) return show(params[name]);
    return name === 'field' ? pathToKey(path) : placeholder;
  });
}

/** The rule's own message, else the first catalogue that knows the code, else the English one. */
export function messageFor(fault: Fault, path: readonly PathKey[], ...catalogues: (Messages | undefined)[]): string {
  let message = fault.message;
  for (const catalogue of catalogues) message ??= catalogue && getOwn(catalogue, fault.code);
  return renderMessage(message ?? fault.template, fault, path);
}
