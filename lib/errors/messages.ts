import { getOwn } from '../support/objects';
import { NO_PARAMS, pathToKey, type Params, type PathKey } from './issue';

/**
 * What a message function is told. The input value is left out, so that no message can leak it.
 *
 * @category Errors
 */
export interface MessageDetails {
  /** The issue's code, such as `min_length`. */
  readonly code: string;
  /** The rule's arguments, such as `{ min: 3 }`. */
  readonly params: Params;
  /** The keys from the root to the value. */
  readonly path: readonly PathKey[];
  /** The path as `validations` writes it, such as `items.2.quantity`. */
  readonly field: string;
  /** What a person calls the field: its label, or else its name. The library always gives it. */
  readonly label?: string;
}

/**
 * What the option `translate` is given. Where `params` name other fields, they hold their labels.
 *
 * @category Errors
 */
export interface IssueToTranslate extends MessageDetails {
  /** What to look up: the key of a {@link messageKey}, and else the code. */
  readonly key: string;
  /** What a person calls the field: its label, or else its name. */
  readonly label: string;
  /** The message that the issue has if `translate` gives `undefined`. */
  readonly message: string;
}

/** A label takes work to find, so it waits until a message reads it. */
export class Details implements MessageDetails {
  readonly field: string;
  readonly #findLabel: (() => string) | undefined;

  constructor(
    readonly code: string,
    readonly params: Params,
    readonly path: readonly PathKey[] = [],
    findLabel?: () => string,
  ) {
    this.field = pathToKey(path);
    this.#findLabel = findLabel;
  }

  get label(): string {
    return this.#findLabel?.() ?? this.field;
  }
}

/**
 * The text of an issue: a template or a function. A template such as `'At least {min}'` is filled once, from the rule's
 * params, `{field}` and `{label}`. The last argument of a rule is its message.
 *
 * @category Errors
 */
export type Message = string | ((details: MessageDetails) => string);

/**
 * A catalogue of messages by issue code. An issue takes the first of these that has a message for it:
 *
 * 1. The message given to the rule. No catalogue replaces it, nor the text that a `@ModelValidator` returns.
 * 2. The call's `translate`.
 * 3. The call's `messages`.
 * 4. The `messages` of {@link configure}.
 * 5. The English default.
 *
 * A {@link messageKey} skips the first step, and is looked up by its key in place of the code.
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
  /** The other fields that the rule looks at, which its params may name. */
  readonly siblings?: readonly string[] | undefined;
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

export function renderMessage(message: Message, details: MessageDetails): string {
  if (typeof message === 'function') return message(details);
  return message.replace(/\{(\w+)\}/g, (placeholder, name: string) => {
    if (Object.hasOwn(details.params, name)) return show(details.params[name]);
    return name === 'field' || name === 'label' ? (details[name] ?? details.field) : placeholder;
  });
}

/** Holds the key of a `messageKey`. */
export const KEYED = /* @__PURE__ */ Symbol.for('classvalid.messageKey');

export const messageKeyIn = (message: unknown): string | undefined => (message as { [KEYED]?: string } | null)?.[KEYED];

/** What the fault's message is looked up by. A plain message of the user's own is not looked up. */
export const keyOf = ({ code, message, template }: Fault): string | undefined =>
  message === undefined ? (messageKeyIn(template) ?? code) : messageKeyIn(message);

/** The message of the first catalogue that knows the fault's key, else the user's own, else the English one. */
export function messageFor(
  fault: Fault,
  details: MessageDetails = new Details(fault.code, fault.params),
  ...catalogues: (Messages | undefined)[]
): string {
  const key = keyOf(fault);
  let message: Message | undefined;
  if (key !== undefined) for (const catalogue of catalogues) message ??= catalogue && getOwn(catalogue, key);
  return renderMessage(message ?? fault.message ?? fault.template, details);
}
