import * as theirs from 'class-validator';
import { isDefined, safeParse } from 'classvalid';
import { classic, evenIfAbsent, ifPresent, Validated, validateSync } from 'classvalid/classic';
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
