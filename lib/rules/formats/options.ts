import type { Message } from '../../errors/messages';
import { demand } from '../../errors/mistake';
import { toSnake } from '../../support/letter-case';
import { demandOptions, type FLAG } from '../../errors/expectations';
import { optionsOf } from '../core/create';
import type { MessageOr } from '../core/rule';
import type { Dictionary } from '../../support/objects';
import { bound, type Validator } from './format-rule';

export type Expectation = typeof FLAG;

export const LOCALE: Expectation = ['a string', (value) => typeof value === 'string'];

export const isCount = (value: unknown): boolean => Number.isSafeInteger(value) && (value as number) >= 0;

export const listsOnly = (value: unknown, fits: (item: unknown) => boolean): boolean =>
  Array.isArray(value) && value.length > 0 && value.every(fits);

/** Reads a factory's last argument into a copy, which no later change by its owner can reach. */
export function readOptions<Options extends object>(
  argument: MessageOr<Options> | undefined,
  expectations: Readonly<Record<keyof Options & string, Expectation>>,
): [options: Partial<Options>, message: Message | undefined] {
  const { message, ...options } = optionsOf<Dictionary>(
    argument as MessageOr<Dictionary>,
    ...Object.keys(expectations),
  );
  demandOptions(options, expectations);
  const entries = Object.entries(options).map(([name, value]) => [name, Array.isArray(value) ? [...value] : value]);
  return [Object.fromEntries(entries), message];
}

/** Most of `validator` spells its options with underscores. */
export const inSnakeCase = (options: object): Dictionary =>
  Object.fromEntries(Object.entries(options).map(([name, value]) => [toSnake(name), value]));

/** `validator` throws on bad arguments only when it is called, which would be during a request. */
export function takes(validator: Validator, argument: unknown): boolean {
  try {
    bound(validator, argument)('0');
    return true;
  } catch {
    return false;
  }
}

/** Throws a mistake unless `isKnown` vouches for the locale. `example` shows how one is spelt. */
export function demandLocale(locale: unknown, example: string, isKnown: (locale: string) => boolean): void {
  demand(typeof locale === 'string', `give it a locale, such as '${example}'`);
  // `validator` looks locales up with `in`, which finds "toString" too.
  const known = locale !== '' && !(locale in Object.prototype) && isKnown(locale);
  demand(known, `there is no locale "${locale}" for this format; write one such as '${example}'`);
}
