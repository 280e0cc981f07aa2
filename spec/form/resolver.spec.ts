import { ModelValidator, Validated, contains, each, isEmail, isIn, isInteger, isRequired, isString } from 'classvalid';
import { matchesRegex, minItems, minLength, nested, ValidationException } from 'classvalid';
import { formResolver, setServerErrors } from 'classvalid/form';
import { createFormControl } from 'react-hook-form';
import { problemOf } from '../../lib/adapters/http/problem-details';

class Person {
  @Validated(isRequired(), isEmail(), { alias: 'e_mail' }) email!: string;
  @Validated(isInteger()) age?: number;
}

class Team {
  @Validated(minLength(8), matchesRegex(/\d/, 'A digit'), matchesRegex(/[A-Z]/, 'A capital'), contains('!'))
  password?: string;
  @Validated(minItems(1), each(isIn(['a', 'b']))) tags?: string[];
  @Validated(isString()) size: string = 'M';
  @Validated(minItems(1), each(nested(() => Person))) people?: Person[];
  @ModelValidator() isOpen() {
    return this.size !== 'XL' || 'Is closed';
  }
}

/** The form that `useForm` runs on, with these inputs. */
function formWith(defaultValues: object, names: string[], options: object = {}) {
  const form = createFormControl<any>({ resolver: formResolver(Team), defaultValues, ...options });
  form.subscribe({ formState: { errors: true }, callback: () => undefined });
  for (const name of names) form.register(name);
  const submit = () =>
    new Promise<any>(
      (resolve) =>
        void form.handleSubmit(
          (values) => resolve({ values }),
          (errors) => resolve({ errors }),
        )(),
    );
  return { ...form, submit, errorAt: (name: string) => form.getFieldState(name).error };
}

describe('formResolver', () => {
  it('hands the submit handler plain data', async () => {
    const people = [
      { e_mail: '', age: NaN },
      { e_mail: 'a@example.com', age: '3' },
    ];
    expect(await formWith({ password: '', size: null, people }, ['password']).submit()).toEqual({
      values: { size: 'M', people: [{ e_mail: 'a@example.com', age: 3 }] },
    });
  });

  it('puts an error on the input that has its key and its row', async () => {
    const form = formWith({ people: [{ e_mail: '' }, { e_mail: 'x' }] }, ['people.0.e_mail', 'people.1.e_mail']);
    await form.trigger('people.1.e_mail');
    expect(form.errorAt('people.1.e_mail')).toMatchObject({ type: 'email', message: 'Invalid email format' });
    expect((await form.submit()).errors.people).toEqual([undefined, { e_mail: expect.anything() }]);
  });

  it('lists every failed rule under criteriaMode all, and else the first', async () => {
    const { errors } = await formWith({ password: 'a!' }, ['password'], { criteriaMode: 'all' }).submit();
    expect(errors.password).toMatchObject({ type: 'min_length', message: 'Must be at least 8 characters long' });
    expect(errors.password.types).toEqual({
      min_length: 'Must be at least 8 characters long',
      matches_regex: ['A digit', 'A capital'],
    });
    expect((await formWith({ password: 'a!' }, ['password']).submit()).errors.password.types).toBeUndefined();
  });

  it.each([
    [false, 'min_items'],
    [[], 'min_items'],
    [['a', 'c'], 'in'],
  ])('gives a group of checkboxes that holds %j one error', async (tags, type) => {
    expect((await formWith({ tags }, ['tags']).submit()).errors.tags.type).toBe(type);
  });

  it.each([['b'], [['b']], [[false, 'b']]])('reads the checkboxes %j as a list', async (tags) => {
    expect((await formWith({ tags }, ['tags']).submit()).values.tags).toEqual(['b']);
  });

  it('puts the error of a field array, and of the whole form, at its root', async () => {
    const { errors } = await formWith({ people: [{ e_mail: '' }] }, ['people.0.e_mail']).submit();
    expect(errors.people.root.type).toBe('min_items');
    expect((await formWith({ size: 'XL' }, ['size']).submit()).errors.root.message).toBe('Is closed');
  });

  it("tells the browser's own validation", async () => {
    const ref = { setCustomValidity: jest.fn(), reportValidity: jest.fn() };
    const options = { fields: { tags: { ref } }, names: ['tags'], shouldUseNativeValidation: true };
    for (const tags of [['c'], ['a']]) await formResolver(Team)({ tags, size: '' }, undefined, options);
    expect(ref.setCustomValidity.mock.calls).toEqual([['Must be one of: a, b'], ['']]);
  });
});

describe.each([
  ['validations', (error: ValidationException) => error.toJSON(), 'server'],
  ['problem details', problemOf, 'custom'],
])('setServerErrors with %s', (_, write, type) => {
  const bodyOf = (validations: Record<string, string>) =>
    JSON.parse(JSON.stringify(write(new ValidationException(validations))));

  it('puts each message on its input', () => {
    const form = formWith({}, ['people.0.e_mail', 'tags', 'a/é ~']);
    const body = bodyOf({ 'people.0.e_mail': 'Is taken', 'tags.1': 'Is gone', 'a/é ~': 'Is odd', _root: 'Is late' });
    expect(setServerErrors(form.setError, body)).toBe(true);
    expect(['people.0.e_mail', 'tags', 'tags.1', 'a/é ~', 'root.server'].map(form.errorAt)).toMatchObject(
      ['Is taken', 'Is gone', 'Is gone', 'Is odd', 'Is late'].map((message) => ({ type, message })),
    );
  });

  it('finds the row, where blank ones were not sent', () => {
    const form = formWith({ people: [{ e_mail: '' }, { e_mail: 'a@example.com' }] }, ['people.1.e_mail']);
    setServerErrors(form.setError, bodyOf({ 'people.0.e_mail': 'Is taken' }), form.getValues());
    expect(form.errorAt('people.1.e_mail')?.message).toBe('Is taken');
  });
});

it.each([[undefined], ['Bad Gateway'], [{ statusCode: 500, message: 'Oops' }], [{ errors: [null, { message: 'a' }] }]])(
  'setServerErrors says that %j is no refusal',
  (body) => {
    const setError = jest.fn();
    expect(setServerErrors(setError, body)).toBe(false);
    expect(setError).not.toHaveBeenCalled();
  },
);
