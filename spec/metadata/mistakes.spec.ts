import {
  anyOf,
  Computed,
  decorate,
  discriminated,
  each,
  isRequired,
  isString,
  minLength,
  Model,
  ModelValidator,
  nested,
  parse,
  recordOf,
  transform,
  tupleOf,
  Validated,
} from 'classvalid';
import { boxOf, parseCodes } from '../support/issue-codes';

const anyValidated: any = Validated;

function expectMistake(work: () => unknown, message: string) {
  expect(work).toThrow(TypeError);
  expect(work).toThrow(message);
}

describe("a mistake in a field's arguments", () => {
  class Address {}

  it.each<[string, unknown[]]>([
    ['isRequired is a rule factory; write isRequired()', [isRequired]],
    ['minLength(): ', [minLength(-1)]],
    ['each(): minLength(): ', [each(minLength(-1))]],
    ['Address is a class; write nested(() => Address)', [Address]],
    ['Number is no rule; use a type rule', [Number]],
    ['nested(): write () => Address', [nested(Address as any)]],
    ['nested(): give it a function', [nested(undefined as any)]],
    ['expected a rule, such as isRequired(), but got undefined', [undefined]],
    ['expected a rule, such as isRequired(), but got string', [isRequired(), 'Required']],
    ['expected a rule, such as isRequired(), but got object', [{ trim: false }, isRequired()]],
    ['there is no option "defualt"', [{ defualt: 1 }]],
    ['the option "alias" must be a key or a list of keys', [{ alias: [] }]],
    ['the option "groups" must be a list of names', [{ groups: 'admin' }]],
    ['the option "before" must be a function', [{ before: 1 }]],
    ['the option "trim" must be true or false', [{ trim: 'no' }]],
    ['a chain ends with one transform()', [transform(Number), transform(String)]],
    ['a chain ends with one transform()', [transform(Number, transform(String))]],
    ['tupleOf(): give it a chain for each element', [tupleOf()]],
    ['anyOf(): give it a rule', [anyOf()]],
    ['discriminated(): give it { tag: () => Class }', [discriminated('kind', {})]],
    ['recordOf(): there is no option "key"', [recordOf({ key: isString() } as any)]],
  ])('names class, field and fix: %s', (advice, args) => {
    expectMistake(() => {
      class User {
        @anyValidated(...args) name!: string;
      }
      return User;
    }, `User.name: ${advice}`);
    expectMistake(() => boxOf(...args), `Box.value: ${advice}`);
  });
});

describe('a decorator in the wrong place', () => {
  class User {
    check() {}
  }
  const method = Object.getOwnPropertyDescriptor(User.prototype, 'check');
  const onField = [User.prototype, 'name', undefined];
  const onMethod = [User.prototype, 'check', method];
  const onStatic = [User, 'check', method];

  it.each<[string, any, unknown[]]>([
    ['User.name: a static field cannot be validated', Validated(), [User, 'name']],
    ['User.check: @Validated is for fields', Validated(), onMethod],
    ['User.check: put the decorator on a member of the class', Validated(), [User.prototype, 'check', 0]],
    ['User.Symbol(id): put the decorator on a member whose name', Validated(), [User.prototype, Symbol('id')]],
    ['User.__proto__: give the field another name', Validated(), [User.prototype, '__proto__']],
    ['User.name: @ModelValidator() is for methods', ModelValidator(), onField],
    ['User.check: a method is static if, and only if', ModelValidator(), onStatic],
    ['User.check: a method is static if, and only if', ModelValidator({ mode: 'before' }), onMethod],
    ['User.check: remove `fields`', ModelValidator({ mode: 'before', fields: ['a'] }), onStatic],
    ['User.check: the option "mode" must be', ModelValidator({ mode: 'wrap' as any }), onMethod],
    ['User.name: @Computed() is for the getters', Computed(), onField],
    ['User: the option "extra" must be', Model({ extra: 'strip' as any }), [User]],
    ['User: there is no option "strict"', Model({ strict: true } as any), [User]],
    ['User: write @Model(), with ()', Model, [User]],
    ['User.name: write @Validated(), with ()', Validated, onField],
    ['name: write @Validated(), with ()', Validated, [undefined, { name: 'name', addInitializer() {} }]],
    ['User.check: write @ModelValidator(), with ()', ModelValidator, onMethod],
    ['User.check: write @ModelValidator(), with ()', ModelValidator, onStatic],
    ['User.name: write @Computed(), with ()', Computed, onField],
  ])('throws: %s', (message, decorator, args) => {
    expectMistake(() => decorator(...args), message);
  });

  it('includes decorate without a class', () => {
    expectMistake(() => decorate(new User() as any, {}), 'decorate() takes a class');
  });
});

describe('a mistake that shows only in the whole class', () => {
  it('is two fields with one key', () => {
    const User = decorate(class User {}, { name: [], title: [{ alias: ['t', 'name'] }] });
    expectMistake(() => parse(User, {}), 'User.title: the field name reads the key "name" too; change one alias');
  });

  it('is an alias generator that gives no text', () => {
    const Box = Model({ aliasGenerator: () => undefined as any })(boxOf());
    expectMistake(() => parse(Box, {}), 'Box.value: the aliasGenerator must return a string');
  });

  it('is a lazy class that gives undefined, even with no value for it, and until it gives one', () => {
    const module: { Inner?: any } = {};
    const Box = boxOf(each(nested(() => module.Inner)));
    expectMistake(() => parse(Box, {}), 'Box.value: its () => Class gave undefined; look for a circular import');
    module.Inner = boxOf(isRequired());
    expect(parseCodes(Box, { value: [{}] })).toEqual(['value.0.value required']);
  });

  it('is a nested class with no declared fields', () => {
    class Bare {}
    expectMistake(() => parse(boxOf(nested(() => Bare)), {}), 'Box.value: Bare has no declared fields');
  });

  it('is a model validator that waits for an undeclared field', () => {
    class User {
      @Validated() name?: string;
      age?: number;
      @ModelValidator({ fields: ['age'] }) check() {}
    }
    expectMistake(() => parse(User, {}), 'User.check: "age" is no declared field');
  });

  it('is a generic model that makes a new class at each level', () => {
    const endless = (): any => boxOf(nested(endless));
    expectMistake(() => parse(endless(), {}), 'Box: its nested classes have no end');
  }, 60_000);
});
