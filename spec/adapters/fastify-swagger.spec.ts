import swagger from '@fastify/swagger';
import * as v from 'classvalid';
import { validatedPlugin } from 'classvalid/fastify';
import Fastify, { type FastifyInstance } from 'fastify';
import { json, ref, verdictOn } from '../support/openapi';
import { Account, Client, Filter, Item, ItemParams, optionalLookup, payment, SignUp, Tree } from './http/models';
import { Album } from './http/upload-models';
import { expectDocumentedUploads } from './http/uploads';

const role = v.isEnum({ Admin: 'admin', User: 'user' }, { name: 'Role' });
const pageOf = (item: v.Class) => v.decorate(class Page {}, { items: [v.isRequired(), v.each(v.nested(() => item))] });
const Priced = v.decorate(class Priced {}, { price: [v.greaterThan(0)], role: [v.isRequired(), role] });
const handler = async () => ({});

function addRoutes(app: FastifyInstance) {
  const schema = { params: ItemParams, querystring: Filter, headers: Client, body: SignUp, summary: 'All parts' };
  app.post('/shops/:shop/items/:id', { schema: { ...schema, response: { 201: SignUp, '4xx': Item } } }, handler);
  app.post('/payments', { schema: { body: payment, response: { 200: [Account] } } }, handler);
  app.post('/optional', { schema: { body: optionalLookup } }, handler);
  app.get('/priced', { schema: { querystring: Priced, response: { 200: Priced } } }, handler);
  app.get('/union', { schema: { querystring: payment } }, handler);
  app.get('/items', { schema: { response: { 200: pageOf(Item) } } }, handler);
  app.get('/trees', { schema: { response: { 200: pageOf(Tree) } } }, handler);
  app.get('/hidden', { schema: { querystring: Filter } }, handler);
  for (const target of ['draft-07', 'draft-2020-12'] as const) {
    const written = v.toJsonSchema(Account, { io: 'output', target });
    app.get(`/${target}`, { schema: { response: { 200: written } } }, handler);
  }
}

async function appWith(tool: object, options: object = {}) {
  const app = Fastify();
  await app.register(validatedPlugin, options);
  const transform = ({ schema, url }) => ({ schema: { ...schema, hide: url === '/hidden' }, url });
  await app.register(swagger, { ...tool, transform });
  await app.register(async (child) => addRoutes(child));
  await app.ready();
  return app;
}

const documentWith = async (...args: Parameters<typeof appWith>): Promise<any> => (await appWith(...args)).swagger();

describe.each(['3.0.3', '3.1.0'])('OpenAPI %s', (version) => {
  const is31 = version === '3.1.0';
  let document: any;
  const bodyOf = (path: string) => document.paths[path].get.responses[200].content['application/json'].schema;
  const resolved = ({ $ref }: any) => document.components.schemas[$ref.split('/').at(-1)];

  beforeAll(async () => {
    const components = { schemas: { Item: { type: 'string' } } };
    document = await documentWith({ openapi: { openapi: version, components } });
  });

  it('passes a validator, and holds no mark of ours', async () => {
    expect(await verdictOn(document)).toEqual({ valid: true });
    expect(JSON.stringify(document)).not.toContain('classvalid":');
  }, 60_000);

  it('shows each part of a request, and each response', () => {
    const { summary, parameters, requestBody, responses } = document.paths['/shops/{shop}/items/{id}'].post;
    const integers = { type: 'array', items: { type: 'integer' } };
    expect([summary, requestBody]).toEqual(['All parts', { required: true, content: json(ref('SignUp')) }]);
    expect(parameters).toMatchObject([
      { in: 'path', name: 'shop', schema: { type: 'string' } },
      { in: 'query', name: 'ids', required: false, schema: integers },
      { in: 'query', name: 'years', style: 'form', explode: false, schema: integers },
      { in: 'query', name: 'title', style: 'deepObject', schema: { anyOf: [ref('Title')] } },
      { in: 'path', name: 'id', required: true, schema: { type: 'integer', minimum: 1 } },
      { in: 'header', name: 'X-Api-Version', required: true, schema: { type: 'integer' } },
      { in: 'header', name: 'DNT' },
      { in: 'header', name: 'x-features', style: 'simple' },
    ]);
    expect(responses).toEqual({
      201: { description: 'Created', content: json(ref('SignUpOutput')) },
      400: { description: 'The request is not valid', content: json(ref('ValidationFailure')) },
      '4XX': { description: 'Default Response', content: json(ref('Item_2')) },
    });
    expect(document.paths['/optional'].post.requestBody.required).toBe(false);
  });

  it("maps a union's tags to components, and shows one in a query by its keys", () => {
    expect(document.paths['/payments'].post.requestBody.content['application/json'].schema.discriminator).toEqual({
      propertyName: 'kind',
      mapping: { card: ref('Card').$ref, cash: ref('Cash').$ref },
    });
    expect(document.paths['/union'].get.parameters).toMatchObject([
      { name: 'kind', required: true, schema: { enum: ['card', 'cash'] } },
      { name: 'last4', required: false },
    ]);
  });

  it("is in the version's dialect, and names an enum", () => {
    const price = is31
      ? { type: ['number', 'null'], exclusiveMinimum: 0 }
      : { type: 'number', nullable: true, minimum: 0, exclusiveMinimum: true };
    expect(resolved(bodyOf('/priced')).properties).toEqual({ price, role: ref('Role') });
    expect(document.components.schemas.Role).toEqual({ type: 'string', enum: ['admin', 'user'] });
    expect(document.paths['/priced'].get.parameters[1]).toEqual({
      name: 'role',
      in: 'query',
      required: true,
      schema: ref('Role'),
    });
  });

  it("keeps two classes of one name apart, and the application's own schema", () => {
    expect([bodyOf('/items'), bodyOf('/trees')]).toEqual([ref('Page'), ref('Page_2')]);
    expect(document.components.schemas.Page_2.properties.items.items).toEqual(ref('Tree'));
    expect(document.components.schemas.Item).toEqual({ type: 'string' });
  });

  it.each(['/draft-07', '/draft-2020-12'])('moves the definitions of the JSON schema of %s', (path) => {
    expect(resolved(bodyOf(path).properties.owner).required).toEqual(['email']);
  });

  it("heeds the application's transform, and shows no 400 where nothing is checked", () => {
    expect(document.paths['/hidden']).toBeUndefined();
    expect(Object.keys(document.paths['/items'].get.responses)).toEqual(['200']);
  });
});

it.each([
  [
    { problemDetails: true, statusCode: 422 },
    422,
    { 'application/problem+json': { schema: ref('ValidationProblem') } },
  ],
  [{ errorHandler: false }, 400, json({})],
])('shows the refusal under %j', async (options, status, content) => {
  const { responses } = (await documentWith({ openapi: {} }, options)).paths['/union'].get;
  expect(responses).toEqual({ 200: expect.anything(), [status]: { description: 'The request is not valid', content } });
});

it.each(['3.0.3', '3.1.0'])('shows a class with files as a multipart body, in OpenAPI %s', async (openapi) => {
  const app = Fastify();
  await app.register(swagger, { openapi: { openapi } }).register(validatedPlugin);
  await app.post('/albums', { schema: { body: Album } }, handler).ready();
  const { paths, components } = app.swagger() as any;
  expectDocumentedUploads(paths['/albums'].post, components.schemas);
});

it('gives the same document twice, and as YAML', async () => {
  const app = await appWith({ openapi: {} });
  const first = JSON.stringify(app.swagger());
  expect(app.swagger({ yaml: true })).toMatch(/^openapi: 3.0.3\n[^]*\$ref: "#\/components\/schemas\/SignUp"/);
  expect(JSON.stringify(app.swagger())).toBe(first);
});

it('says that Swagger 2 cannot show the classes', async () => {
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
  expect(JSON.stringify(await documentWith({}))).not.toContain('x-classvalid');
  expect(warn.mock.calls).toEqual([[expect.stringContaining('give @fastify/swagger { openapi: {} }')]]);
});
