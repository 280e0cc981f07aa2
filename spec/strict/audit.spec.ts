import { IsEmail } from 'class-validator';
import * as v from 'classvalid';
import { Validated } from 'classvalid';
import { classic } from 'classvalid/classic';
import { fromDecorator, keptDecorators } from 'classvalid/class-validator';
import { audit, trusted } from 'classvalid/strict';

const found = (model: v.Class): string[] => audit(model).map(({ field, code }) => `${field}: ${code}`);

/** A class with one field, and no emitted type, as in JavaScript. */
const holding = (...args: any[]): v.Class => v.decorate(class Holder {}, { a: args });

class Item {
  @Validated(v.isRequired(), v.isString()) name!: string;
}

class ObjectId {}

const toLength = v.transform((text: string) => text.length);

it.each<[string, unknown[]]>([
  ['a type rule', [v.isString()]],
  ['a rule that implies a type', [v.minValue(1)]],
  ['a choice', [v.isIn(['a'])]],
  ['a choice in a group', [v.isIn(['a']), { groups: ['admin'] }]],
  ['a secret', [v.isSecret()]],
  ['an instance', [v.isInstance(ObjectId)]],
  ['a function that may be a type guard', [v.isList(), v.custom(Array.isArray)]],
  ['checked elements', [v.recordOf(v.each(v.nested(() => Item)))]],
  ['two lists of which one checks the type', [v.each(v.isRequired()), v.each(v.isString())]],
  ['a union', [v.anyOf(v.isString(), v.tupleOf(v.isNumber()), v.nullable())]],
  ['a transform of checked input', [v.isString(), toLength]],
  ['a transform with checked output', [v.transform(Number, v.isNumber())]],
  ['a classic rule that checks the type', [classic.min(1)]],
  ['a classic rule for each element', [classic.isArray(), classic.isEmail({}, { each: true })]],
  ['a bridged decorator', [fromDecorator(IsEmail())]],
  ['a trusted value', [trusted()]],
  ['trusted elements', [v.each(trusted())]],
])('finds nothing in a field with %s', (_, args) => {
  expect(audit(holding(...args))).toEqual([]);
});

it.each<[string, unknown[], string]>([
  ['no rule', [], 'nothing checks its type; add a type rule, such as isString()'],
  ['a presence rule alone', [v.isRequired()], 'nothing checks its type'],
  ['a type under a condition', [v.when(() => true, v.isString())], 'nothing checks its type'],
  ['a condition of its own', [v.requiredWhen(() => true)], 'nothing checks its type'],
  ['an async lookup alone', [v.customAsync(async () => true)], 'nothing checks its type'],
  ['a classic presence rule alone', [classic.isNotEmpty()], 'nothing checks its type'],
  ['a transform alone', [toLength], 'nothing checks its type'],
  ['an open alternative', [v.anyOf(v.isString(), v.isRequired())], 'an alternative of anyOf() takes any type'],
])('finds an unchecked type in a field with %s', (_, args, advice) => {
  expect(audit(holding(...args))).toEqual([
    { field: 'a', code: 'unchecked_type', message: expect.stringContaining(`Holder.a: ${advice}`) },
  ]);
});

it.each<[string, unknown[], string]>([
  ['a list', [v.isList()], 'nothing checks its content; add each(…)'],
  ['a classic list', [classic.isArray()], 'add each(…)'],
  ['an implied list', [v.minItems(1)], 'add each(…)'],
  ['a record', [v.isDict()], 'add nested(() => Class) or recordOf(…)'],
  ['untyped elements', [v.setOf(v.isRequired())], 'nothing checks the type of the values in setOf()'],
  ['an untyped place of a tuple', [v.tupleOf(v.isString(), v.isRequired())], 'the values in tupleOf()'],
  ['a list in a map', [v.mapOf(v.isList())], 'add each(…)'],
  ['a class with no rules', [v.nested(() => ObjectId)], 'ObjectId declares no field'],
])('finds unchecked content in %s', (_, args, advice) => {
  expect(audit(holding(...args))).toEqual([
    { field: 'a', code: 'unchecked_content', message: expect.stringContaining(advice) },
  ]);
});

it('counts the types that the compiler emits, and names a foreign class', () => {
  class Query {
    @Validated(v.isRequired()) name!: string;
    @Validated() item?: Item;
    @Validated() tags?: string[];
    @Validated(v.isRequired()) id!: ObjectId;
  }
  expect(v.parse(Query, { name: 'a', id: { $ne: null } }).id).toEqual({ $ne: null });
  expect(found(Query)).toEqual(['tags: unchecked_content', 'id: unchecked_content']);
  expect(audit(Query)[1]!.message).toContain('add isInstance(ObjectId)');
});

it('finds a type that only one of the groups checks', () => {
  const model = v.decorate(holding(v.isIn(['a']), { groups: ['create'] }), { a: [{ groups: ['update'] }] });
  expect(found(model)).toEqual(['a: unchecked_type']);
});

it('finds undecorated state, inherited too, but no function or private field', () => {
  class Base extends Item {
    isAdmin = false;
  }
  class User extends Base {
    #visits = 0;
    visit = () => this.#visits++;
  }
  expect(v.isValid(Object.assign(new User(), { name: 'a', isAdmin: true }))).toBe(true);
  expect(found(User)).toEqual(['isAdmin: undecorated_state']);
});

it('finds undecorated state in a ValidatedModel', () => {
  @v.Model()
  class User extends v.ValidatedModel {
    @Validated(v.isRequired(), v.isString()) name!: string;
    isAdmin = false;
  }
  expect(found(User)).toEqual(['isAdmin: undecorated_state']);
});

it('does not take the tag of a tagged union for state', () => {
  class Cat extends Item {
    kind = 'cat';
  }
  expect(found(holding(v.discriminated('kind', { cat: () => Cat })))).toEqual([]);
});

describe('a class-validator decorator', () => {
  class Mixed extends Item {
    @IsEmail() @Validated(v.isString()) email?: string;
    @IsEmail() backup?: string;
  }

  it('is found beside rules and alone, in a subclass too', () => {
    expect(found(class extends Mixed {}).sort()).toEqual([
      'backup: class_validator_decorator',
      'email: class_validator_decorator',
    ]);
  });

  it('is found on the fields that a derived class keeps', () => {
    expect(found(v.PickType(Mixed, ['email']))).toContain('email: class_validator_decorator');
    expect(found(v.OmitType(Mixed, ['email']))).not.toContain('email: class_validator_decorator');
  });

  it('is no leftover under keptDecorators()', () => {
    class Kept {
      @IsEmail() @Validated(keptDecorators()) email: unknown;
    }
    expect(found(Kept)).toEqual([]);
  });

  it('is found in a class that has no other', () => {
    class Old {
      @IsEmail() email?: string;
    }
    expect(found(Old)).toEqual(['email: class_validator_decorator']);
  });
});

describe('a replaced rule', () => {
  const messagesOf = (model: v.Class): string[] => audit(model).map(({ message }) => message.split(';')[0]!);

  it("is a parent's structure, unless the subclass repeats its rules", () => {
    const childOf = (...rules: any[]) => v.decorate(class Child extends holding(v.each(v.isEmail())) {}, { a: rules });
    expect(messagesOf(childOf(v.setOf(v.isString())))).toEqual([
      'Child.a: each() never runs, since a later setOf() replaces it',
    ]);
    expect(found(childOf(v.each(v.isEmail(), v.maxLength(30))))).toEqual([]);
  });

  it('is an inherited transform, unless the subclass says override', () => {
    const parent = holding(v.isString(), toLength);
    expect(messagesOf(v.decorate(class Child extends parent {}, { a: [v.transform(Number)] }))).toEqual([
      'Child.a: transform() never runs, since a later transform() replaces it',
    ]);
    expect(found(v.decorate(class extends parent {}, { a: [v.isString(), toLength, { override: true }] }))).toEqual([]);
  });

  it('is a nested class, unless the later one extends it', () => {
    class Special extends Item {}
    const [item, special] = [v.nested(() => Item), v.nested(() => Special)];
    const over = (parent: any, own: any) => v.decorate(class extends holding(parent) {}, { a: [own] });
    expect(found(over(special, item))).toEqual(['a: replaced_rule']);
    expect(found(over(item, special))).toEqual([]);
  });
});

it('finds a setter, but no accessor field, lone getter or trusted setter', () => {
  class Contact {
    #email = '';
    @Validated(v.isEmail()) set email(text: string) {
      this.#email = text.toLowerCase();
    }
    @Validated(v.isEmail(), trusted()) set backup(text: string) {
      this.#email ||= text;
    }
    @Validated(v.isString()) accessor name = '';
    @Validated(v.isRequired()) get anything(): unknown {
      return this.#email;
    }
  }
  expect(found(Contact)).toEqual(['email: setter_before_rules']);
});

it('goes through nested classes, and reports each once under its shortest path', () => {
  class Tree {
    @Validated(v.isRequired()) label: unknown;
    @Validated(v.each(v.nested(() => Tree))) children?: Tree[];
  }
  class Forest {
    @Validated(v.nested(() => holding(v.nested(() => Tree)))) far?: object;
    @Validated(
      v.mapOf(
        v.anyOf(
          v.isString(),
          v.nested(() => Tree),
        ),
      ),
    )
    trees?: Map<string, string | Tree>;
  }
  expect(audit(Forest)).toEqual([
    { field: 'trees.label', code: 'unchecked_type', message: expect.stringMatching(/^Tree\.label: /) },
  ]);
});

it.each([
  [new Item(), 'audit() takes a class'],
  [v.isString(), 'audit() takes a class'],
  [ObjectId, 'ObjectId has no declared fields'],
])('refuses %p', (target, message) => {
  expect(() => audit(target as never)).toThrow(message);
});
