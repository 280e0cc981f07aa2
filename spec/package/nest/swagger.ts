import type { Send } from '../../adapters/http/contract';
import { json, ref, verdictOn } from '../../support/openapi';

/** @param describesClasses Swagger 7 has no place for the description of a class. */
export function itDocumentsTheModels(ask: Send, describesClasses: boolean) {
  let document: any;
  let schemas: any;

  beforeAll(async () => {
    document = (await ask('GET /docs-json')).body;
    schemas = document.components.schemas;
  });

  it('passes an OpenAPI validator, which follows every reference', async () => {
    expect(await verdictOn(document)).toEqual({ valid: true });
  });

  it('makes Swagger see no class twice', async () => {
    expect((await ask('GET /log')).text).not.toContain('Duplicate');
  });

  it('shows types, required fields, bounds, enums and defaults', () => {
    expect(schemas.SignUp).toEqual({
      type: 'object',
      properties: {
        email: { type: 'string', format: 'email' },
        password: { type: 'string', minLength: 8, pattern: '\\S' },
        role: { type: 'string', enum: ['admin', 'user'], default: 'user' },
      },
      required: ['email', 'password'],
    });
  });

  it('shows aliases, nested classes, lists, records and unions', () => {
    expect(schemas.Order).toEqual({
      type: 'object',
      description: describesClasses ? 'What a customer buys' : undefined,
      properties: {
        ship_to: ref('PostalAddress'),
        items: { type: 'array', items: ref('Item'), minItems: 1, maxItems: 5 },
        total: { type: 'number', minimum: 0, exclusiveMinimum: true },
        payment: {
          oneOf: [ref('Card'), ref('Cash')],
          discriminator: { propertyName: 'kind', mapping: { card: ref('Card').$ref, cash: ref('Cash').$ref } },
        },
        trees: { type: 'object', additionalProperties: ref('Tree'), nullable: true },
        anything: { allOf: [{}] },
      },
      required: ['ship_to', 'items', 'total', 'payment'],
    });
  });

  it('shows recursive, inherited and derived classes', () => {
    expect(schemas.Tree.properties.child.anyOf[0]).toEqual(ref('Tree'));
    expect(schemas.Admin.required).toEqual(['email', 'password', 'level']);
    expect(Object.keys(schemas.Patch.properties)).toEqual(['email', 'password', 'role']);
    expect(schemas.Patch.required).toBeUndefined();
    expect(Object.keys(schemas.City.properties)).toEqual(['city']);
  });

  it("lets what Swagger's own decorators state win", () => {
    const city = { type: 'string', minLength: 3, pattern: '\\S', description: 'Written by hand' };
    expect(schemas.PostalAddress).toEqual({
      type: 'object',
      properties: { city, zip_code: { type: 'string', format: 'zip' }, note: { type: 'string' } },
      required: ['city', 'zip_code'],
    });
    expect(schemas.City.properties.city).toEqual(city);
    expect(document.paths['/by-hand'].post.requestBody.content).toEqual(json(ref('Item')));
  });

  it('shows classes that only @ApiResponse or extraModels name', () => {
    expect(schemas.Problem.properties.reasons.items).toEqual(ref('Reason'));
    expect(schemas.Reason.required).toEqual(['text']);
    expect(schemas.Late.properties).toEqual({ later: { allOf: [ref('Later')], description: 'Defined late' } });
  });

  it('shows the fields of a query and of route parameters', () => {
    const query = (name: string, schema: object, more = {}) => ({
      name,
      in: 'query',
      required: false,
      schema,
      ...more,
    });
    expect(document.paths['/search'].get.parameters).toEqual([
      query('page', { type: 'integer', minimum: 1, maximum: 100, default: 1 }, { description: 'From 1' }),
      query('in_stock', { type: 'boolean' }),
      query('tags', { type: 'array', items: { type: 'string' } }),
    ]);
    expect(document.paths['/filter'].get.parameters).toEqual([
      query('code', { type: 'string', pattern: '^a', allOf: [{ pattern: 'z$' }], not: { enum: ['az'] } }),
      query('limit', { anyOf: [{ type: 'integer' }, { type: 'string', enum: ['all'] }] }),
      query('sort', { type: 'string', enum: ['new', 'old'] }, { description: 'The order' }),
      query('near', { anyOf: [ref('Near')] }, { style: 'deepObject', explode: true }),
    ]);
    expect(document.paths['/shops/{shop}/items/{id}'].get.parameters).toEqual([
      { name: 'id', in: 'path', required: true, schema: { type: 'integer', minimum: 1 } },
      { name: 'shop', in: 'path', required: true, schema: { type: 'string' } },
    ]);
  });

  it('shows the target and the groups of a pipe', () => {
    const bodyOf = (path: string) => document.paths[path].post.requestBody.content['application/json'].schema;
    expect(bodyOf('/items')).toEqual({ type: 'array', items: ref('Item') });
    expect(bodyOf('/payments').oneOf).toEqual([ref('Card'), ref('Cash')]);
    expect(bodyOf('/grouped').required).toEqual(['name']);
    expect(document.paths['/ruled/{id}'].get.parameters).toEqual([
      { name: 'id', in: 'path', required: true, schema: { type: 'integer', minimum: 1 } },
      { name: 'size', in: 'query', required: true, schema: { type: 'integer' } },
    ]);
  });

  it('shows what @Returns writes, under a name of its own where that differs from the input', () => {
    expect(document.paths['/orders'].post.responses).toEqual({
      201: { description: '', content: json(ref('ReceiptOutput')) },
      400: { description: 'The request is not valid', content: json(ref('ValidationFailure')) },
    });
    expect(document.paths['/receipts'].get.responses).toEqual({
      200: { description: 'All of them', content: json({ type: 'array', items: ref('ReceiptOutputByAlias') }) },
    });
    expect(document.paths['/admins'].post.responses[200].content).toEqual(json(ref('Item')));
    expect(Object.keys(schemas.ReceiptOutput.properties)).toEqual(['paidAt', 'buyer', 'year']);
    expect(Object.keys(schemas.ReceiptOutputByAlias.properties)).toEqual(['paid_at', 'buyer', 'year']);
    expect(Object.keys(schemas.SignUpOutput.properties)).toEqual(['email', 'role']);
  });
}
