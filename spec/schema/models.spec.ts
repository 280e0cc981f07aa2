import { randomUUID } from 'node:crypto';
import * as v from 'classvalid';
import { Computed, Model, ModelValidator, toJsonSchema, Validated, type Ref, type Secret } from 'classvalid';
import { compiled, modelOf, refereed } from './referees';

const { schema, field } = refereed();
const defined = v.isDefined();

@Model({ title: 'Postal address', description: 'Where parcels go' })
class Address {
  @Validated(defined, { description: 'Town or city', examples: ['Oslo'], title: 'City' }) city!: string;
  @Validated({ deprecated: true }) zip?: number;
}
const ADDRESS = {
  title: 'Postal address',
  description: 'Where parcels go',
  type: 'object',
  properties: {
    city: { type: 'string', title: 'City', description: 'Town or city', examples: ['Oslo'] },
    zip: { type: ['number', 'null'], deprecated: true },
  },
  required: ['city'],
  additionalProperties: false,
};

describe('a class', () => {
  it('is a closed object in draft 2020-12, with its descriptions', () => {
    expect(toJsonSchema(Address)).toStrictEqual({
      $schema: 'https://json-schema.org/draft/2020-12/schema',
      ...ADDRESS,
    });
  });

  it('names its dialect, which OpenAPI does not allow', () => {
    expect(toJsonSchema(Address, { target: 'draft-07' }).$schema).toBe('http://json-schema.org/draft-07/schema#');
    expect(toJsonSchema(Address, { target: 'openapi-3.0' })).not.toHaveProperty('$schema');
  });

  it.each(['ignore', 'allow'] as const)('is open with extra: %s', (extra) => {
    @Model({ extra })
    class Open {}
    expect(schema(Open)).toStrictEqual({ type: 'object', properties: {} });
  });

  it('lists inherited fields first, with the rules that it adds', () => {
    class Home extends Address {
      @Validated(defined) floor!: number;
      @Validated(v.maxLength(9)) override city: string = undefined!;
    }
    const { properties, required } = schema(Home);
    expect(Object.keys(properties)).toEqual(['city', 'zip', 'floor']);
    expect([properties.city.maxLength, required]).toEqual([9, ['city', 'floor']]);
  });

  it('is read by its aliases, any one of which will do', () => {
    @Model({ aliasGenerator: v.toSnake })
    class Person {
      @Validated(defined) firstName!: string;
      @Validated(defined, { alias: ['years', 'age'] }) age!: number;
    }
    expect(schema(Person)).toStrictEqual({
      type: 'object',
      properties: { first_name: { type: 'string' }, years: { type: 'number' }, age: { type: 'number' } },
      required: ['first_name'],
      anyOf: [{ required: ['years'] }, { required: ['age'] }],
      additionalProperties: false,
    });
  });

  it('has the fields and rules of the groups that are named', () => {
    class Account {
      @Validated(defined, { groups: ['update'] }) id!: number;
      @Validated(v.notNull()) @Validated(v.minLength(8), { groups: ['update'] }) code!: string;
    }
    expect(schema(Account).properties).toStrictEqual({ code: { type: 'string' } });
    expect(schema(Account, { groups: ['update'] })).toMatchObject({
      properties: { id: { type: 'number' }, code: { type: 'string', minLength: 8 } },
      required: ['id'],
    });
  });

  it('requires nothing as a PartialType, prints no default, and still refuses null', () => {
    class User {
      @Validated(defined) name!: string;
      @Validated() role: string = 'user';
    }
    expect(schema(v.PartialType(User))).toStrictEqual({
      type: 'object',
      properties: { name: { type: 'string' }, role: { type: 'string' } },
      additionalProperties: false,
    });
  });

  it('does not require a key that a before function may supply', () => {
    expect(schema(modelOf({ slug: [defined, { before: (slug) => slug ?? 'new' }] }))).not.toHaveProperty('required');
  });

  it('is open, and requires nothing, if a validator rewrites its input', () => {
    class Legacy {
      @Validated(defined) name!: string;
      @ModelValidator({ mode: 'before' }) static rename({ title }) {
        return { name: title };
      }
    }
    expect(schema(Legacy)).toStrictEqual({ type: 'object', properties: { name: { type: 'string' } } });
  });

  it('keeps keys that an object inherits, and keys that are keywords', () => {
    const rules = (alias) => [defined, v.isNumber(), { alias }];
    const odd = modelOf({ a: rules('__proto__'), b: rules('enum'), c: rules('$ref') });
    expect(JSON.stringify(toJsonSchema(odd, { target: 'openapi-3.0' }).properties)).toBe(
      '{"__proto__":{"type":"number"},"enum":{"type":"number"},"$ref":{"type":"number"}}',
    );
  });

  it('gives a schema that shares nothing with its rules', () => {
    const model = modelOf({ tags: [v.each(v.isIn(['a'])), { default: ['a'] }] });
    const { tags } = schema(model).properties;
    tags.items.enum.push('b');
    tags.default.push('b');
    expect(schema(model).properties.tags).toMatchObject({ items: { enum: ['a'] }, default: ['a'] });
  });
});

describe('a default', () => {
  it('makes the key optional and null wrong, unless the field is nullable', () => {
    class Page {
      @Validated(v.isRequired()) size: number = 20;
      @Validated(v.nullable(), { default: 'id' }) sort!: string;
      @Validated(v.isString()) after: string | null = null;
    }
    expect(schema(Page)).toStrictEqual({
      type: 'object',
      properties: {
        size: { type: 'number', default: 20 },
        sort: { type: ['string', 'null'], default: 'id' },
        after: { type: ['string', 'null'], default: null },
      },
      additionalProperties: false,
    });
  });

  it('is none if the presence rule refuses it', () => {
    class Form {
      @Validated(v.isRequired()) name: string = '';
    }
    expect(schema(Form)).toMatchObject({ required: ['name'] });
    expect(schema(Form).properties.name).not.toHaveProperty('default');
  });

  it('may be held by an accessor', () => {
    class Counter {
      #count = 1;
      @Validated(defined) get count(): number {
        return this.#count;
      }
      set count(count) {
        this.#count = count;
      }
    }
    expect(schema(Counter)).not.toHaveProperty('required');
  });

  it.each([
    [v.isDateObject(), new Date(0), '1970-01-01T00:00:00.000Z'],
    [v.isBigInt(), 12n, '12'],
    [v.isBytes(), new Uint8Array([104, 105]), 'aGk='],
    [v.setOf(v.isNumber()), new Set([1]), [1]],
    [v.mapOf(v.isNumber(), { keys: v.isInteger() }), new Map([[1, 2]]), { 1: 2 }],
    [v.nested(() => Address), { city: 'Oslo' }, { city: 'Oslo' }],
    [v.nested(() => Address), Object.assign(new Address(), { city: 'Oslo' }), { city: 'Oslo' }],
  ])('is printed in JSON form: %#', (rule, value, json) => {
    expect(field([rule, { default: value }]).default).toStrictEqual(json);
  });

  it('is not printed if it differs between instances, or JSON cannot hold it', () => {
    let made = 0;
    class Event {
      @Validated(defined, { default: () => 1 }) made!: number;
      @Validated(defined) id: string = randomUUID();
      @Validated(defined) serial: number = made++;
      @Validated(defined) at: Date = new Date();
      @Validated(defined) milliseconds: number = Date.now();
      @Validated(defined) seconds: number = Math.floor(Date.now() / 1000);
      @Validated(defined) day: string = new Date().toDateString();
      @Validated(defined) year: number = new Date().getFullYear();
      @Validated(defined) limit: unknown = Infinity;
      @Validated(v.isString(), v.transform(Number)) size: number = 1;
    }
    expect(JSON.stringify(schema(Event))).not.toMatch(/default|required/);
  });

  it('is never printed for a secret, at any depth', () => {
    class Login {
      @Validated(v.isSecret(), { default: 'hunter2' }) password!: Secret;
    }
    class Settings {
      @Validated(v.isSecret()) key: Secret = new v.Secret('hunter2');
      @Validated(v.each(v.isSecret()), { default: ['hunter2'] }) keys!: Secret[];
      @Validated({ default: { password: 'hunter2' } }) login!: Login;
      @Validated(v.each(v.nested(() => Login)), { default: [{ password: 'hunter2' }] }) logins!: Login[];
      @Validated({ default: { token: new v.Secret('hunter2') } }) free!: object;
    }
    expect(JSON.stringify(schema(Settings))).not.toMatch(/default|hunter2/);
  });
});

describe('a nested class', () => {
  class Order {
    @Validated(defined, { description: 'Ship here' }) to!: Address;
    @Validated() from?: Address;
  }

  it('is defined once, and referred to', () => {
    expect(schema(Order)).toStrictEqual({
      type: 'object',
      properties: {
        to: { $ref: '#/$defs/Address', description: 'Ship here' },
        from: { anyOf: [{ $ref: '#/$defs/Address' }, { type: 'null' }] },
      },
      required: ['to'],
      additionalProperties: false,
      $defs: { Address: ADDRESS },
    });
  });

  it.each([
    ['draft-07', '#/definitions/Address', 'definitions.Address.title'],
    ['openapi-3.0', '#/components/schemas/Address', 'components.schemas.Address.title'],
  ])('has nothing beside its $ref in %s', (target, $ref, path) => {
    const described = schema(Order, { target });
    expect(described.properties.to).toStrictEqual({ allOf: [{ $ref }], description: 'Ship here' });
    expect(described).toHaveProperty(path, 'Postal address');
  });

  it('may be the class itself', () => {
    class Tree {
      @Validated(defined, v.each(v.nested(() => Tree))) children!: Ref<Tree>[];
    }
    const tree = {
      type: 'object',
      properties: { children: { type: 'array', items: { $ref: '#/$defs/Tree' } } },
      required: ['children'],
      additionalProperties: false,
    };
    expect(schema(Tree)).toStrictEqual({ ...tree, $defs: { Tree: tree } });
  });

  it('is numbered if another has its name, and renamed if OpenAPI would refuse the name', () => {
    const [first, second] = [modelOf({ a: [] }), modelOf({ b: [] })];
    const odd = Object.defineProperty(modelOf({ c: [] }), 'name', { value: 'Page<Año>' });
    const { prefixItems, $defs } = schema(v.tupleOf(...[first, second, first, odd].map((m) => v.nested(() => m))));
    expect(prefixItems.map(({ $ref }) => $ref.slice(8))).toEqual(['Sample', 'Sample_2', 'Sample', 'Page_A_o_']);
    expect($defs.Sample_2.properties).toStrictEqual({ b: {} });
  });

  it('may repeat in a list of unique items, since defaults can set the instances apart', () => {
    const item = modelOf({ id: [v.isString(), { default: randomUUID }] });
    const list = [v.each(v.nested(() => item)), v.uniqueItems()];
    expect([v.safeParse(list, [{}, {}]).success, compiled(schema(list))([{}, {}])]).toEqual([true, true]);
  });
});

describe('a tagged union', () => {
  class Card {
    @Validated(defined, v.equals('card')) kind!: 'card';
  }
  class Cash {
    @Validated(defined) amount!: number;
  }
  const payment = v.discriminated('kind', { card: () => Card, cash: () => Cash, coins: () => Cash });

  it('adds the tag to a member that does not demand it', () => {
    expect(schema(payment)).toStrictEqual({
      type: 'object',
      oneOf: [{ $ref: '#/$defs/Card' }, { $ref: '#/$defs/TaggedCash' }],
      $defs: {
        Card: {
          type: 'object',
          properties: { kind: { type: 'string', const: 'card' } },
          required: ['kind'],
          additionalProperties: false,
        },
        TaggedCash: {
          type: 'object',
          properties: { kind: { type: 'string', enum: ['cash', 'coins'] }, amount: { type: 'number' } },
          required: ['kind', 'amount'],
          additionalProperties: false,
        },
      },
    });
  });

  it('has a discriminator in OpenAPI', () => {
    expect(schema(payment, { target: 'openapi-3.0' }).discriminator).toStrictEqual({
      propertyName: 'kind',
      mapping: {
        card: '#/components/schemas/Card',
        cash: '#/components/schemas/TaggedCash',
        coins: '#/components/schemas/TaggedCash',
      },
    });
  });

  it('demands a tag that has a default, under its alias and in its type', () => {
    const first = modelOf({ version: [v.isInteger(), { alias: 'v', default: 1 }] });
    const { discriminator, components } = schema(v.discriminated('version', { 1: () => first }), {
      target: 'openapi-3.0',
    });
    expect(discriminator.propertyName).toBe('v');
    expect(components.schemas.TaggedSample).toMatchObject({
      properties: { v: { type: 'integer', enum: [1] } },
      required: ['v'],
    });
  });

  it('takes an undeclared tag as text or as the number that it spells', () => {
    expect(schema(v.discriminated('v', { 1: () => Cash })).$defs.TaggedCash.properties.v).toEqual({ enum: ['1', 1] });
  });

  it('is a plain union in output if the tag is not written', () => {
    const hidden = modelOf({ kind: [{ exclude: true }] });
    expect(schema(v.discriminated('kind', { a: () => hidden, b: () => Cash }), { io: 'output' }).anyOf).toEqual([
      { $ref: '#/$defs/ExactSample' },
      { $ref: '#/$defs/ExactTaggedCash' },
      { $ref: '#/$defs/Sample' },
      { $ref: '#/$defs/TaggedCash' },
    ]);
  });
});

describe('the output', () => {
  class Account {
    @Validated(defined, { alias: 'user_name' }) name!: string;
    @Validated() role: string = 'user';
    @Validated() note?: string;
    @Validated(defined, { exclude: true }) hash!: string;
    @Validated(defined, v.isSecret(), v.minLength(12)) password!: Secret;
    @Validated(defined, v.isBigInt()) balance!: bigint;
    @Validated(defined, v.isString(), v.transform(Number, v.isPositive())) size!: number;
    @Validated(defined, v.maxLength(2), { after: (code) => `${code}-1` }) code!: string;
    @Validated(defined, { serialize: (date) => date.getTime() }) since!: Date;
    @Validated(v.notNull()) get initial(): string {
      return this.name?.[0];
    }
    @Computed() get isAdmin(): boolean {
      return this.role === 'admin';
    }
  }

  it('has the keys and types that dump writes', () => {
    expect(schema(Account, { io: 'output' })).toStrictEqual({
      type: 'object',
      properties: {
        name: { type: 'string' },
        role: { type: 'string' },
        note: { type: ['string', 'null'] },
        password: { type: 'string', format: 'password' },
        balance: { type: 'string', pattern: '^[+-]?[0-9]+$' },
        size: { type: 'number', exclusiveMinimum: 0 },
        code: { type: 'string' },
        since: {},
        initial: { type: 'string', readOnly: true },
        isAdmin: { type: ['boolean', 'null'], readOnly: true },
      },
      required: ['name', 'password', 'balance', 'size', 'code'],
    });
  });

  it('differs from the input, which has no getters', () => {
    expect(Object.keys(schema(Account).properties).join()).toBe(
      'user_name,role,note,hash,password,balance,size,code,since',
    );
  });

  it('passes what dump writes', () => {
    const input = { user_name: 'Ann', hash: 'x', password: 'twelve chars', balance: 5, size: '2', code: 'no' };
    const written = v.dump(v.parse(Account, { ...input, since: '2020-01-01' }), { mode: 'json' });
    expect(compiled(schema(Account, { io: 'output' }))(written)).toBe(true);
  });
});

describe('a mistake', () => {
  it.each([
    [
      Address,
      { target: 'draft-04' },
      'There is no JSON Schema target "draft-04"; use draft-2020-12, draft-07, openapi-3.0',
    ],
    [Address, { io: 'out' }, `toJsonSchema(): the option "io" must be 'input' or 'output'`],
    [Address, { dialect: 'draft-07' }, 'toJsonSchema(): there is no option "dialect"; use target, io, groups'],
    [class Bare {}, {}, 'Bare has no declared fields'],
    [undefined, {}, 'the target must be a class or a rule, not undefined'],
    [modelOf({ a: [v.nested(() => undefined as any)] }), {}, 'Sample.a: its () => Class gave undefined'],
  ])('is a TypeError that names the cause: %#', (target: any, options: any, message) => {
    expect(() => toJsonSchema(target, options)).toThrow(TypeError);
    expect(() => toJsonSchema(target, options)).toThrow(message);
  });
});
