import { discriminated, each, isDefined, isPositive, nested, Validated } from 'classvalid';
import { openApiFields, openApiSchema } from '../../lib/schema/fields';

class Line {
  @Validated(isDefined(), isPositive(), { alias: ['qty', 'count'] }) quantity!: number;
}
class Order {
  @Validated(isDefined(), each(nested(() => Line))) lines!: Line[];
  @Validated() note?: string;
}
const refer = (model) => ({ $ref: `#/${model.name}` });

it('gives each field its OpenAPI schema, and leaves nested classes to the callback', () => {
  expect(openApiFields(Order, refer)).toStrictEqual([
    { name: 'lines', key: 'lines', required: true, schema: { type: 'array', items: { $ref: '#/Line' } } },
    { name: 'note', key: 'note', required: false, schema: { type: 'string', nullable: true } },
  ]);
});

it.each([
  [{}, 'qty'],
  [{ io: 'output' }, 'quantity'],
  [{ io: 'output', byAlias: true }, 'qty'],
] as const)('with %j, the key is %s', (options, key) => {
  expect(openApiFields(Line, refer, options)).toStrictEqual([
    { name: 'quantity', key, required: true, schema: { type: 'number', minimum: 0, exclusiveMinimum: true } },
  ]);
});

it("demands a union's undeclared tag beside the reference", () => {
  const tag = { type: 'object', properties: { kind: { type: 'string', enum: ['line'] } }, required: ['kind'] };
  expect(openApiSchema(discriminated('kind', { line: () => Line }), refer)).toStrictEqual({
    type: 'object',
    oneOf: [{ allOf: [{ $ref: '#/Line' }, tag] }],
    discriminator: { propertyName: 'kind', mapping: { line: '#/Line' } },
  });
});
