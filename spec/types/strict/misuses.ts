/** Fields that both entries refuse, by the sentence that the compiler prints. */
export const MISUSES = {
  'Call the rule: add () after its name.': [
    '@Validated(v.isRequired) a?: string',
    "@Validated(v.isString(), v.isEmail, { alias: 'b' }) a?: string",
    '@Validated(v.each(v.isString)) a?: string[]',
    '@Validated(v.minLength) a?: string',
    "@Validated(v.when({ other: 'x' }, v.isRequired)) a?: string",
    '@Validated(v.each) a?: string[]',
    '@Validated(v.isString(), v.allOf) a?: string',
    '@Validated(v.anyOf(v.isString, v.isNumber())) a?: string | number',
  ],
  'Write nested(() => Class) in place of the class.': [
    '@Validated(Item) a?: Item',
    '@Validated(v.each(Item)) a?: Item[]',
  ],
  'Write a type rule, such as isString(), in place of the type.': ['@Validated(String) a?: string'],
  'Wrap the async function in customAsync().': ['@Validated(async () => true) a?: string'],
  'Make the function return true or false.': ["@Validated(() => 'bad') a?: string"],
  'Correct or remove the unknown option defualt.': ["@Validated(v.isString(), { defualt: 'a' }) a?: string"],
  'Give the option trim a value of its type in FieldOptions.': ["@Validated(v.isString(), { trim: 'yes' }) a?: string"],
  'Give the message to a rule, as in isRequired(message).': ["@Validated(v.isString(), 'Bad') a?: string"],
  'Spread the list of rules, with three dots before it.': ['@Validated(NAME) a?: string'],
  'a rule does not fit the type of this field; it is for': ['@Validated(v.minLength(1)) a?: number'],
  'A rule does not fit the type: it is for text, and isDateObject() is for a Date.': [
    '@Validated(v.isDate()) a?: Date',
  ],
  'A rule does not fit the type: it is for the elements, so put it in each(…).': [
    '@Validated(v.isString()) a?: string[]',
    "@Validated(v.isIn(['x', 'y'])) a?: ('x' | 'y')[]",
    '@Validated(v.nested(() => Item)) a?: Item[]',
  ],
  'the class has no field named': ["@Validated(v.isString(), v.sameAs('otter')) a?: string"],
};
