import { FieldApi, FormApi } from '@tanstack/form-core';
import {
  Model,
  ModelValidator,
  Validated,
  anyOf,
  custom,
  customAsync,
  discriminated,
  each,
  isBigInt,
} from 'classvalid';
import { isBoolean, isBytes, isDateObject, isEmail, isFile, isInteger, isRequired, isSecret } from 'classvalid';
import { isString, mapOf, minValue, nested, not, nullable, parse, recordOf, safe, safeParse } from 'classvalid';
import { serverOnly, setOf, toSnake, transform, ValidatedModel, when } from 'classvalid';
import { formSchema, toFormData } from 'classvalid/form';
import { issuesOf, verdictOf } from './support';

const viaJson = (value: unknown) => JSON.parse(JSON.stringify(value));

describe('the data of a form', () => {
  class Card {
    @Validated(isRequired(), isInteger(), transform((euros: number) => euros * 100)) amount!: number;
  }

  @Model({ aliasGenerator: toSnake })
  class Order extends ValidatedModel {
    @Validated(isRequired(), isString(), { after: (name: string) => `${name}!` }) firstName!: string;
    @Validated(isRequired(), isSecret()) password!: any;
    @Validated(isDateObject()) dueAt?: Date;
    @Validated(isBigInt()) serial?: bigint;
    @Validated(isBytes()) token?: Uint8Array;
    @Validated(setOf(isInteger())) sizes?: Set<number>;
    @Validated(mapOf(isBoolean())) flags?: Map<string, boolean>;
    @Validated(recordOf(isInteger())) byYear?: Record<string, number>;
    @Validated(anyOf(isInteger(), isBoolean())) either?: unknown;
    @Validated(when({ either: 7 }, isInteger())) maybe?: unknown;
    @Validated(each(discriminated('kind', { card: () => Card }))) payments?: Card[];
    @Validated(isInteger()) copies: number = 1;
    @Validated(isString(), transform((text: string) => text.split(' '))) words: unknown = ['none'];
    @Validated(isString(), { groups: ['admin'] }) role: string = 'user';
  }

  const inputs = {
    id: 'no field',
    first_name: ' Ann ',
    password: ' secret',
    due_at: '2030-01-02',
    serial: '12345678901234567890',
    token: 'aGk=',
    sizes: ['1', '', '2'],
    flags: { a: 'on' },
    by_year: { 0: '1', 1: '2' },
    either: '7',
    maybe: '8',
    payments: [{ kind: 'card', amount: '5' }],
    copies: '',
    words: '',
  };

  it("is plain, under the server's keys, with secrets as text and before transform and after", () => {
    expect(verdictOf(formSchema(Order), inputs).value).toStrictEqual({
      first_name: 'Ann',
      password: ' secret',
      due_at: new Date('2030-01-02'),
      serial: '12345678901234567890',
      token: 'aGk=',
      sizes: [1, 2],
      flags: { a: true },
      by_year: { 0: 1, 1: 2 },
      either: 7,
      maybe: 8,
      payments: [{ kind: 'card', amount: 5 }],
      copies: 1,
    });
  });

  it.each([
    ['JSON', viaJson],
    ['a FormData', toFormData],
  ])('is accepted by the server as %s, which converts each value once', (_, send) => {
    const order = parse(Order, send(verdictOf(formSchema(Order), inputs).value));
    expect(order.password.reveal()).toBe(' secret');
    expect(order).toMatchObject({
      firstName: 'Ann!',
      dueAt: new Date('2030-01-02'),
      serial: 12345678901234567890n,
      token: new Uint8Array([104, 105]),
      sizes: new Set([1, 2]),
      flags: new Map([['a', true]]),
      byYear: { 0: 1, 1: 2 },
      either: 7,
      maybe: 8,
      payments: [{ amount: 500 }],
      words: ['none'],
    });
  });

  it('holds what `before` gives only where the server may run that again', () => {
    class Price {
      @Validated(isInteger(), { before: (raw) => (typeof raw === 'string' ? raw.replace(',', '') : raw) }) a?: number;
      @Validated(isInteger(), { before: (raw) => raw * 100 }) b?: number;
      @Validated(isInteger(), { before: (raw) => Number(raw.slice(1)) }) c?: number;
    }
    const { value } = verdictOf(formSchema(Price), { a: '1,000', b: '2', c: '$3' });
    expect(value).toEqual({ a: 1000, b: '2', c: '$3' });
    expect(parse(Price, viaJson(value))).toEqual({ a: 1000, b: 200, c: 3 });
  });

  it("leaves a setter and a `before` validator to the server, with the validator's keys", () => {
    class Box {
      #size = 0;
      @Validated(isRequired(), isString()) name!: string;
      @Validated(isInteger()) get size(): number {
        return this.#size;
      }
      set size(size: number) {
        this.#size = size * 2;
      }
      @ModelValidator({ mode: 'before' }) static rename({ title, ...rest }: any) {
        return { ...rest, name: title };
      }
    }
    const { value } = verdictOf(formSchema(Box), { title: 'a', size: '2' });
    expect(value).toEqual({ title: 'a', size: 2 });
    expect(parse(Box, viaJson(value)).size).toBe(4);
  });

  it('may start from an instance, and keeps the keys that a class allows', () => {
    @Model({ extra: 'allow' })
    class Page {
      @Validated(isInteger(), { alias: 'per_page' }) size: number = 20;
      @Validated(isInteger()) number: number = 1;
    }
    const values = Object.assign(new Page(), { size: 5, number: '3', q: 'x' });
    expect(verdictOf(formSchema(Page), values).value).toStrictEqual({ per_page: 5, number: 3, q: 'x' });
  });

  it('is what was checked, though the user types on', async () => {
    class Name {
      @Validated(isEmail(), customAsync(async () => true)) email?: string;
    }
    const values = { email: 'a@example.com' };
    const verdict = verdictOf(formSchema(Name), values);
    values.email = 'a';
    expect(await verdict).toEqual({ value: { email: 'a@example.com' } });
  });

  it('carries files and cleared fields in a FormData', () => {
    class Pet {
      @Validated(isFile()) photo?: unknown;
    }
    class Album {
      @Validated(each(isFile())) photos?: unknown[];
      @Validated(each(nested(() => Pet))) pets?: Pet[];
      @Validated(nullable(), isEmail()) email?: string | null;
    }
    const file = new File(['a'], 'a.png');
    const options = { emptyAsNull: true };
    const { value } = verdictOf(formSchema(Album, options), { photos: [file], pets: [{ photo: file }], email: '' });
    expect([...toFormData(value).keys()]).toEqual(['photos', 'pets[0][photo]', 'email']);
    expect(parse(Album, toFormData(value), options)).toEqual({ photos: [file], pets: [{ photo: file }], email: null });
  });

  it('is refused by toFormData if it is anything else', () => {
    expect(() => toFormData(new Order())).toThrow('toFormData(): give it the plain object');
    expect(() => toFormData({ a: { b: new Set() } })).toThrow('a[b] holds a Set');
  });
});

describe('the verdict of a form', () => {
  it('has the issues of transforms and model validators, and needs `after` only for those', () => {
    const hash = jest.fn(String);
    class Login {
      @Validated(isString(), { after: hash }) password?: string;
    }
    class Count {
      @Validated(isString(), transform(Number, minValue(3)), { after: (n: number) => n * 2 }) n?: unknown;
      @Validated(nested(() => Login)) login?: Login;
      @ModelValidator() isSmall() {
        return (this.n as number) < 10;
      }
    }
    const check = (n: string) => verdictOf(formSchema(Count), { n, login: { password: 'a' } });
    expect([issuesOf(check('2')), issuesOf(check('5'))]).toEqual([['n min_value'], [' model_validator']]);
    expect(check('4')).toEqual({ value: { n: '4', login: { password: 'a' } } });
    expect(hash).not.toHaveBeenCalled();
  });

  it('takes the options of parse, as for one step of a wizard', () => {
    class Steps {
      @Validated(isRequired(), isInteger()) a!: number;
      @Validated(isRequired(), isInteger()) b!: number;
    }
    expect(verdictOf(formSchema(Steps, { only: ['a'] }), { a: '1', b: '' })).toEqual({ value: { a: 1 } });
    expect(issuesOf(verdictOf(formSchema(Steps, { extra: 'forbid' }), { a: 1, b: 2, c: 3 }))).toEqual([
      'c unknown_field',
    ]);
    expect(() => formSchema(isString() as never)).toThrow('formSchema(): give it a class');
  });
});

describe('serverOnly', () => {
  const never = custom(() => false);
  class Inner {
    @Validated(serverOnly(never)) name?: string;
  }

  it.each([
    ['alone', [serverOnly(never)], 'a'],
    ['in a list', [each(serverOnly(never))], ['a']],
    ['around a list', [serverOnly(each(never))], ['a']],
    ['under a when', [when(() => true, serverOnly(never))], 'a'],
    ['in a union', [anyOf(serverOnly(never), isInteger())], 'a'],
    ['in a wrapper', [safe(serverOnly(never))], 'a'],
    ['under not', [not(serverOnly(isString()))], 'a'],
    ['in a nested class', [nested(() => Inner)], { name: 'a' }],
    ['in a second class', [nested(() => class extends Inner {}), nested(() => Inner)], { name: 'a' }],
    ['around a transform', [serverOnly(transform(Number)), minValue(5)], '1'],
    ['after a transform', [transform(Number, serverOnly(never))], '1'],
  ])('is skipped by a form and runs in parse: %s', (_, rules, value) => {
    class Form {}
    (Validated as any)(...rules)(Form.prototype, 'field');
    expect(verdictOf(formSchema(Form), { field: value })).toEqual({ value: { field: value } });
    expect(safeParse(Form, { field: value }).success).toBe(false);
  });

  it('leaves the other rules to the form, which stays synchronous', () => {
    const ask = jest.fn(async () => true);
    class Account {
      @Validated(serverOnly(customAsync(ask)), isEmail()) email?: string;
      @ModelValidator({ async: true, serverOnly: true }) isNew() {
        return ask();
      }
    }
    expect(issuesOf(verdictOf(formSchema(Account), { email: 'a' }))).toEqual(['email email']);
    expect(verdictOf(formSchema(Account), { email: '' })).toEqual({ value: {} });
    expect(ask).not.toHaveBeenCalled();
    expect(() => parse(Account, {})).toThrow('Account.email is async');
  });
});

it('works in TanStack Form', async () => {
  // It looks for its developer tools on an interval, which would outlive the test.
  jest.useFakeTimers({ doNotFake: ['setTimeout', 'clearTimeout'] });
  class Guest {
    @Validated(isRequired(), isEmail()) email!: string;
  }
  class Party {
    @Validated(isInteger(), minValue(1)) size?: number;
    @Validated(each(nested(() => Guest))) guests?: Guest[];
  }
  const onSubmit = jest.fn();
  const defaultValues = { size: '0', guests: [{ email: '' }, { email: 'x' }] };
  const form = new FormApi({ defaultValues, validators: { onChange: formSchema(Party) as never }, onSubmit });
  const fields = (['size', 'guests[0].email', 'guests[1].email'] as const).map((name) => new FieldApi({ form, name }));
  const unmounts = [form, ...fields].map((each) => each.mount());
  const messages = () => fields.map(({ state }) => state.meta.errors.map((error: any) => error.message));
  await form.handleSubmit();
  expect(messages()).toEqual([['Must be at least 1'], [], ['Invalid email format']]);
  expect(onSubmit).not.toHaveBeenCalled();
  fields[0]!.handleChange('2');
  fields[2]!.handleChange('a@example.com');
  await form.handleSubmit();
  expect(messages()).toEqual([[], [], []]);
  expect(onSubmit).toHaveBeenCalledTimes(1);
  unmounts.forEach((unmount) => unmount());
  jest.useRealTimers();
});
