import * as v from 'classvalid';
import { de } from 'classvalid/locales';

const { Validated, isRequired, minLength, nested } = v;
const messages = { required: '{label}!', min_length: '{label}!', type: '{label}!', unknown_field: '{label}?' };
const said = (target: any, data: unknown, options?: v.CallOptions) =>
  v.safeParse(target, data, { messages, ...options }).error?.validations;

class Address {
  @Validated(isRequired(), { label: 'Town' }) city!: string;
  @Validated(minLength(3)) zip?: string;
}

class Person {
  @Validated(isRequired(), { label: 'Full name', alias: 'full_name' }) name!: string;
  @Validated(nested(() => Address), { label: 'Home' }) home?: Address;
  @Validated(v.each(nested(() => Address))) others?: Address[];
  @Validated(v.each(minLength(2)), { label: 'Tags' }) tags?: string[];
  @Validated(v.recordOf(nested(() => Address)), { label: 'Places' }) places?: Record<string, Address>;
}

const BAD = { home: { zip: '1' }, others: [{}], tags: ['a'], places: { city: 5, work: {} }, x: 1 };

it("fills {label} with the label, or else with the field's name, at any depth", () => {
  expect(said(Person, BAD)).toEqual({
    full_name: 'Full name!',
    'home.city': 'Town!',
    'home.zip': 'zip!',
    'others.0.city': 'Town!',
    'tags.0': 'Tags!',
    'places.city': 'Places!',
    'places.work.city': 'Town!',
    x: 'x?',
  });
});

it('takes `labels` by path, by declared label and by name, in that order', () => {
  const labels = { 'others.city': 'Ort', Town: 'Stadt', city: 'unused', zip: 'PLZ', name: 'Name' };
  expect(said(Person, BAD, { labels })).toMatchObject({
    full_name: 'Name!',
    'home.city': 'Stadt!',
    'home.zip': 'PLZ!',
    'others.0.city': 'Ort!',
  });
});

it('finds no label on the prototype', () => {
  expect(said(Address, { city: 'a', toString: 1 }, { labels: {} })).toEqual({ toString: 'toString?' });
});

it("serves a rule's own template and function, and yields to a param of that name", () => {
  class Note {
    @Validated(minLength(3, '{label} needs {min}'), { label: 'Title' }) a?: string;
    @Validated(minLength(3, ({ label }) => `${label}…`), { label: 'Body' }) b?: string;
    @Validated(v.custom((_value, _object, scope) => scope.fail('{label}', { label: 'own' }))) c?: string;
  }
  expect(v.safeParse(Note, { a: 'a', b: 'b', c: 'c' }).error?.validations).toEqual({
    a: 'Title needs 3',
    b: 'Body…',
    c: 'own',
  });
});

it('uses the class that a union has chosen, and one under a condition', () => {
  class Cat {
    @Validated(isRequired(), { label: 'Cat name' }) name!: string;
  }
  class Dog {
    @Validated(isRequired(), { label: 'Dog name' }) name!: string;
  }
  class Home {
    @Validated(v.each(v.discriminated('kind', { cat: () => Cat, dog: () => Dog }))) pets?: unknown[];
    @Validated(
      v.when(
        () => true,
        nested(() => Dog),
      ),
    )
    guard?: unknown;
  }
  expect(said(Home, { pets: [{ kind: 'dog' }, { kind: 'cat' }], guard: {} })).toEqual({
    'pets.0.name': 'Dog name!',
    'pets.1.name': 'Cat name!',
    'guard.name': 'Dog name!',
  });
});

it('names other fields by their labels, and keeps their names in the params', () => {
  class Signup {
    @Validated(v.isString(), { label: 'Password' }) password?: string;
    @Validated(v.sameAs('password')) again?: string;
  }
  const data = { password: 'a', again: 'b' };
  expect(v.safeParse(Signup, data).issues).toEqual([
    { path: ['again'], code: 'same_as', message: 'Must be the same as Password', params: { other: 'password' } },
  ]);
  expect(said(Signup, data, { messages: de, labels: { password: 'Passwort' } })).toEqual({
    again: 'Muss mit Passwort übereinstimmen',
  });
});

it('works in async calls, derived classes and models', async () => {
  @v.Model()
  class Account extends v.ValidatedModel {
    @Validated(minLength(3, '{label}!'), { label: 'Handle' }) name?: string;
  }
  class Slow {
    @Validated(v.customAsync(async () => false, '{label}!'), { label: 'Mail' }) email?: string;
  }
  await expect(v.parseAsync(Slow, { email: 'a' })).rejects.toThrow('email: Mail!');
  expect(() => new Account({ name: 'a' })).toThrow('name: Handle!');
  expect(() => new Account({ name: 'abc' }).update({ name: 'a' })).toThrow('name: Handle!');
  expect(() => v.validate(Object.assign(new Account({}), { name: 'a' }))).toThrow('name: Handle!');
  expect(said(v.PartialType(Person), { tags: ['a'] })).toEqual({ 'tags.0': 'Tags!' });
});
