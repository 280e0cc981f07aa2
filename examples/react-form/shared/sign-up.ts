import { Validated, customAsync, each, isDateObject, isEmail, isFile, isIn, isPastDate, isRequired } from 'classvalid';
import { isSecret, isStrongPassword, messageKey, minItems, minLength, sameAs, serverOnly } from 'classvalid';
import type { AnyFile, Secret } from 'classvalid';

export const TOPICS = ['art', 'music', 'sport'] as const;

/** The server provides it. The page gets this declaration alone, and none of the server's code. */
export abstract class Accounts {
  abstract has(email: string): Promise<boolean>;
}

const isUnused = customAsync<string>(
  async (email, _, scope) => !(await scope.get(Accounts).has(email!)),
  messageKey('taken'),
);

export class SignUp {
  @Validated(isRequired(), minLength(3)) username!: string;
  @Validated(isRequired(), isEmail(), serverOnly(isUnused)) email!: string;
  @Validated(isRequired(), isSecret(), isStrongPassword()) password!: Secret;
  @Validated(isRequired(), isSecret(), sameAs('password')) repeated!: Secret;
  @Validated(isDateObject(), isPastDate()) birthday?: Date;
  @Validated(minItems(1), each(isIn(TOPICS))) topics!: (typeof TOPICS)[number][];
  @Validated(isFile({ maxSize: 100_000, types: ['image/*'] })) avatar?: AnyFile;
}
