import * as theirs from 'class-validator';
import { isDefined, safeParse } from 'classvalid';
import { classic, evenIfAbsent, ifPresent, Validated, validateSync } from 'classvalid/classic';
import * as shakable from 'classvalid/classic-rules';
import { es } from 'classvalid/locales';
import { ARGUMENTS, VALUES } from './samples';

const library = theirs as Record<string, any>;
const NO_RULES = /^(Allow|IsOptional|Validat|MetadataStorage)/;
const decorators = Object.keys(theirs).filter((name) => /^[A-Z][a-z]/.test(name) && !NO_RULES.test(name));
const ruleFor = (name: string): any =>
  Object.entries(classic).find(([key]) => key.toLowerCase() === name.toLowerCase())![1];

const MESSAGE = '$property of $target is $value, against $constraint1 and $constraint2 {min}';

function constraintsUnder(check: typeof validateSync, decorator: PropertyDecorator) {
  class Sample {}
  decorator(Sample.prototype, 'field');
  return VALUES.map((field) => [field, check(Object.assign(new Sample(), { field }))[0]?.constraints] as const);
}

describe.each(decorators)('%s', (name) => {
  it.each([false, true])('gives the verdict, key and custom message of class-validator, with each: %s', (each) => {
    const verdicts = new Set<boolean>();
    for (const args of ARGUMENTS[name] ?? [[]]) {
      const all = [...args, { each, message: MESSAGE }];
      const expected = constraintsUnder(theirs.validateSync, library[name](...all));
      expect(constraintsUnder(validateSync, Validated(evenIfAbsent(ruleFor(name)(...all))))).toEqual(expected);
      for (const [, constraints] of expected) verdicts.add(!constraints);
    }
    expect(verdicts.size).toBe(2);
  });
});

it('passes an absent value, except in isDefined and isNotEmpty', () => {
  class Form {
    @Validated(classic.isEmail()) email?: string;
    @Validated(classic.isNotEmpty()) name!: string;
    @Validated(ifPresent(classic.isNotEmpty())) nick?: string;
  }
  expect(safeParse(Form, {}).error?.validations).toEqual({ name: 'This field is required' });
  expect(safeParse(Form, { name: ' ', nick: '' }).error?.validations).toEqual({ nick: 'This field is required' });
});

it('neither trims a field nor checks its declared type', () => {
  class Form {
    @Validated(isDefined()) count!: number;
  }
  expect(safeParse(Form, { count: ' 1 ' }).data).toEqual({ count: ' 1 ' });
});

it('shows a condition the siblings that have the wrong type', () => {
  class Form {
    @Validated(classic.isString()) name!: string;
    @Validated(classic.when('nick', (form, nick) => form.name.length > 0 || nick, isDefined())) nick?: string;
  }
  expect(safeParse(Form, { name: 5 }).error?.validations).toEqual({ name: 'Must be a string' });
});

it('refuses an option that it would not honour', () => {
  expect(() => classic.isString({ groups: ['a'] } as never)('a')).toThrow(/isString\(\): .*groups/);
});

it('has each rule, and nothing else, as an export of classvalid/classic-rules', () => {
  expect(Object.keys(classic)).toHaveLength(decorators.length + 2);
  expect({ ...shakable }).toEqual(classic);
});

it('gives every rule a whole message', () => {
  const rules = decorators.flatMap((name) => (ARGUMENTS[name] ?? [[]]).map((args) => ruleFor(name)(...args)));
  expect(rules.map(({ message }) => message).filter((text) => /\s$|\{\w+\}|\[object/.test(text))).toEqual([]);
});

it.each([
  ['Must be empty', classic.isEmpty()],
  ['Must be empty', classic.equals('')],
  ['Is not valid', classic.isNotIn([''])],
  ['Must be a multiple of 2', classic.isDivisibleBy(2.5)],
  ['Must be a valid URL (ftp)', classic.isUrl({ protocols: ['ftp'] })],
  [
    'Must have at least 20 characters, including 1 uppercase, 1 lowercase, 2 numeric and 1 special',
    classic.isStrongPassword({ minLength: 20, minNumbers: 2 }),
  ],
])('says what the rule really asks: %s', (message, rule) => {
  expect(rule.message).toBe(message);
});

it('translates the message of isEmpty', () => {
  expect(safeParse([classic.isEmpty()], 'a', { messages: es }).issues?.[0]?.message).toBe('Debe estar vacío');
});
