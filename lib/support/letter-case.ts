// Splits `userID2Name` and `user_id2_name` alike; a digit stays with the word before it.
const wordsOf = (name: string): string[] =>
  name
    .replace(/([\p{Ll}\d])(\p{Lu})|(\p{Lu})(?=\p{Lu}\p{Ll})/gu, '$1$3 $2')
    .toLowerCase()
    .split(/[\s_-]+/)
    .filter(Boolean);

const capitalised = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

// Leading underscores are part of a name such as `_id`.
const prefixOf = (name: string): string => /^_*/.exec(name)![0];

/**
 * Writes a name in camelCase, for the `aliasGenerator` of {@link Model}. Leading underscores stay.
 *
 * @example
 * ```ts
 * import { Model, Validated, isString, parse, toCamel } from 'classvalid';
 *
 * @Model({ aliasGenerator: toCamel })
 * class Row {
 *   @Validated(isString()) first_name?: string;
 * }
 *
 * parse(Row, { firstName: 'Ann' }); // => { first_name: 'Ann' }
 * ```
 *
 * @category Declaring classes
 */
export const toCamel = (name: string): string =>
  prefixOf(name) +
  wordsOf(name)
    .map((word, index) => (index === 0 ? word : capitalised(word)))
    .join('');

/**
 * Writes a name in PascalCase, for the `aliasGenerator` of {@link Model}. Leading underscores stay.
 *
 * @example
 * ```ts
 * import { Model, Validated, isString, parse, toPascal } from 'classvalid';
 *
 * @Model({ aliasGenerator: toPascal })
 * class User {
 *   @Validated(isString()) firstName?: string;
 * }
 *
 * parse(User, { FirstName: 'Ann' }); // => { firstName: 'Ann' }
 * ```
 *
 * @category Declaring classes
 */
export const toPascal = (name: string): string => prefixOf(name) + wordsOf(name).map(capitalised).join('');

/**
 * Writes a name in snake_case, for the `aliasGenerator` of {@link Model}. Leading underscores stay, and a digit stays
 * with the word before it.
 *
 * @example
 * ```ts
 * import { Model, Validated, isString, parse, toSnake } from 'classvalid';
 *
 * @Model({ aliasGenerator: toSnake })
 * class User {
 *   @Validated(isString()) firstName?: string;
 * }
 *
 * parse(User, { first_name: 'Ann' }); // => { firstName: 'Ann' }
 * toSnake('addressLine2'); // => 'address_line2'
 * ```
 *
 * @category Declaring classes
 */
export const toSnake = (name: string): string => prefixOf(name) + wordsOf(name).join('_');
