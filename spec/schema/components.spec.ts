import * as v from 'classvalid';
import { openApiFields } from '../../lib/schema/fields';
import { compiled, modelOf, refereed } from './referees';

const { schema } = refereed();

const named = <T extends object>(name: string, model: T): T => Object.defineProperty(model, 'name', { value: name });
const Role = { Admin: 'admin', Member: 'member' };
const role = v.isEnum(Role, { name: 'Role' });
const ROLE = { type: 'string', enum: ['admin', 'member'] };

describe('a named enum', () => {
  it('is described once, and referred to', () => {
    const $ref = '#/$defs/Role';
    const model = modelOf({
      own: [v.isRequired(), role, { description: 'Its own' }],
      all: [v.notNull(), v.each(v.isEnum(Role, { name: 'Role' }))],
      last: [role],
    });
    expect(schema(model)).toMatchObject({
      properties: {
        own: { $ref, description: 'Its own' },
        all: { type: 'array', items: { $ref } },
        last: { anyOf: [{ $ref }, { type: 'null' }] },
      },
    });
    expect(schema(model).$defs).toEqual({ Role: ROLE });
  });

  it('is numbered beside another of its name, and written out where a rule narrows it', () => {
    const other = v.isEnum({ Low: 1 }, { name: 'Role' });
    const { properties, $defs } = schema(modelOf({ a: [role], b: [other], c: [v.notNull(), role, v.isIn(['admin'])] }));
    expect($defs).toEqual({ Role: ROLE, Role_2: { type: 'integer', enum: [1] } });
    expect(properties.c).toEqual({ type: 'string', enum: ['admin'] });
  });

  it('keeps the rules beside it, and its message', () => {
    const passes = compiled(v.toJsonSchema([v.isRequired(), role, v.maxLength(5)]));
    expect(['admin', 'member', 'root'].map((value) => passes(value))).toEqual([true, false, false]);
    expect(v.isEnum(Role, { name: 'Role', message: 'No such role' }).message).toBe('No such role');
    expect(() => v.parse(v.isEnum(Role, { name: '' }), 'admin')).toThrow('isEnum(): the name must be a string');
  });

  it('is handed to a tool that registers it, and is written out for one that does not', () => {
    const model = modelOf({ own: [v.isRequired(), role] });
    const referNamed = jest.fn((name) => ({ $ref: name }));
    expect(openApiFields(model, () => ({}), { referNamed })[0]!.schema).toEqual({ $ref: 'Role' });
    expect(referNamed).toHaveBeenCalledWith('Role', ROLE);
    expect(openApiFields(model, () => ({}))[0]!.schema).toEqual(ROLE);
  });
});

it('writes OpenAPI 3.1 with null as a type, bounds as numbers, tuples and a discriminator', () => {
  const Cat = named('Cat', modelOf({ kind: [v.isRequired(), v.equals('cat')] }));
  const model = modelOf({
    price: [v.isPositive()],
    pair: [v.notNull(), v.tupleOf(v.isBoolean())],
    pet: [v.notNull(), v.discriminated('kind', { cat: () => Cat })],
    meta: [v.notNull(), v.isDict()],
  });
  const $ref = '#/components/schemas/Cat';
  expect(v.toJsonSchema(model, { target: 'openapi-3.1' })).toEqual({
    type: 'object',
    properties: {
      price: { type: ['number', 'null'], exclusiveMinimum: 0 },
      pair: { type: 'array', prefixItems: [{ type: 'boolean' }], minItems: 1, maxItems: 1 },
      pet: { type: 'object', oneOf: [{ $ref }], discriminator: { propertyName: 'kind', mapping: { cat: $ref } } },
      meta: { type: 'object', additionalProperties: true },
    },
    additionalProperties: false,
    components: { schemas: { Cat: expect.objectContaining({ required: ['kind'] }) } },
  });
  expect(openApiFields(model, () => ({}), { dialect: 'openapi-3.1' })[0]!.schema.type).toEqual(['number', 'null']);
});

it('gives distinct schemas distinct names across the calls that Swagger puts in one document', () => {
  const PageOf = (rule) => named('Page', modelOf({ items: [v.each(rule)] }));
  const [Texts, Numbers] = [PageOf(v.isString()), PageOf(v.isInteger())];
  const namesIn = (model, io = 'input') =>
    Object.keys(
      v.schemaOf(v.each(v.nested(() => model)))['~standard'].jsonSchema[io]({ target: 'openapi-3.0' }).definitions,
    );
  expect([namesIn(Texts), namesIn(Numbers), namesIn(Texts), namesIn(Texts, 'output')].flat()).toEqual([
    'Page',
    'Page_2',
    'Page',
    'Page_3',
  ]);
});
