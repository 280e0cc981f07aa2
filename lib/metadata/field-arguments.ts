import type { MisuseIn, Variadic } from '../rules/core/inference';
import type { Misplaced } from '../rules/core/misuse';
import type { Class } from '../support/objects';
import type { FieldOptions } from './options';

/**
 * The arguments of `@Validated`. It takes wrong ones too, which `ArgumentFault` then names in a sentence: the compiler
 * would print every argument's type, several times over.
 */
export type FieldArguments = Variadic<FieldOptions | object | string>;

type LastOf<Args> = Args extends readonly [...unknown[], infer Last] ? Last : never;

/** The options among the arguments, or `never`. */
export type OptionsIn<Args> = Exclude<LastOf<Args>, Misplaced | string | readonly unknown[]>;

/** The arguments without their options, so that the compiler works out once what fields with the same rules share. */
export type RulesIn<Args> = Args extends readonly [...infer Rules, infer Last]
  ? [Last] extends [Exclude<Last, Misplaced | readonly unknown[]>]
    ? Rules
    : Args
  : Args;

type OptionFault<Options, Key = keyof Options> = Key extends keyof FieldOptions & keyof Options
  ? Options[Key] extends FieldOptions[Key]
    ? never
    : `Give the option ${Key} a value of its type in FieldOptions.`
  : `Correct or remove the unknown option ${Key & string}.`;

type LastFault<Last> = unknown extends Last
  ? never
  : Last extends Misplaced | Class
    ? never
    : Last extends string
      ? string extends Last
        ? never
        : 'Give the message to a rule, as in isRequired(message).'
      : Last extends readonly unknown[]
        ? 'Spread the list of rules, with three dots before it.'
        : OptionFault<Last>;

/** What is wrong with the arguments, whatever the field. */
export type ArgumentFault<Args> = [MisuseIn<Args>] extends [never] ? LastFault<LastOf<Args>> : MisuseIn<Args>;
