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

/** `first_name` as `firstName`. */
export const toCamel = (name: string): string =>
  prefixOf(name) +
  wordsOf(name)
    .map((word, index) => (index === 0 ? word : capitalised(word)))
    .join('');

/** `firstName` as `FirstName`. */
export const toPascal = (name: string): string => prefixOf(name) + wordsOf(name).map(capitalised).join('');

/** `firstName` as `first_name`. */
export const toSnake = (name: string): string => prefixOf(name) + wordsOf(name).join('_');
