import type { AddressInfo } from 'node:net';
import formBody from '@fastify/formbody';
import multipart from '@fastify/multipart';
import { ValidationException, Validated, decorate, isInteger, isRequired, isUuid } from 'classvalid';
import { validatedPlugin } from 'classvalid/fastify';
import { es } from 'classvalid/locales';
import Fastify from 'fastify';
import { send } from '../support/http';
import { itKeepsTheContract, PASSWORD, type Send } from './http/contract';
import { Article, Claim, echo, ItemParams, items, Names, Patch, payment, Search, SignUp, Tree } from './http/models';
import { Client, Filter, Listing, Lookup, optionalLookup } from './http/models';
import { itAnswersWithProblems } from './http/problems';
import { itReadsWhatClientsSend, itTellsAMissingBody } from './http/readings';

class Versioned {
  @Validated(isRequired(), isInteger(), { alias: 'x-version' }) version!: number;
}

let log = '';
const app = Fastify({ logger: { level: 'trace', stream: { write: (line) => void (log += line) } } });
const ask: Send = (...args) => send((app.server.address() as AddressInfo).port, ...args);
const counted = { type: 'object', required: ['count'], properties: { count: { type: 'integer' } } };

beforeAll(async () => {
  await app.register(formBody).register(multipart, { attachFieldsToBody: 'keyValues' });
  await app.register(validatedPlugin, {
    translate: ({ label, key }, { headers }) => headers['x-mark'] && `${label} ${key}${headers['x-mark']}`,
    messages: ({ headers }) => (headers['accept-language'] === 'es' ? es : undefined),
    container: () => new Map([[Names, new Names()]]),
  });
  for (const [method, path, key, target] of [
    ['post', '/sign-up', 'body', SignUp],
    ['patch', '/sign-up', 'body', Patch],
    ['get', '/search', 'querystring', Search],
    ['get', '/shops/:shop/items/:id', 'params', ItemParams],
    ['post', '/items', 'body', items],
    ['post', '/payments', 'body', payment],
    ['post', '/articles', 'body', Article],
    ['post', '/trees', 'body', Tree],
    ['post', '/claims', 'body', Claim],
    ['post', '/listings', 'body', Listing],
    ['post', '/lookups', 'body', Lookup],
    ['post', '/optional-lookups', 'body', optionalLookup],
    ['get', '/filter', 'querystring', Filter],
    ['get', '/client', 'headers', Client],
  ] as const) {
    app[method](path, { schema: { [key]: target } }, async (request) => echo(request[key.replace('string', '')]));
  }
  app.post('/thrown', async () => Promise.reject(new ValidationException({ email: 'Is taken' }, 409)));
  app.get('/text-thrown', async () => Promise.reject('text'));
  app.post('/json', { schema: { body: counted } }, async ({ body }) => body);
  app.post('/mixed', { schema: { body: Claim, querystring: counted } }, async ({ body, query }) => ({ body, query }));
  app.get('/headers', { schema: { headers: Versioned } }, async ({ headers }) => [headers.version, headers.other]);
  app.post('/attached', { schema: { body: Claim }, attachValidation: true }, async ({ validationError }) => ({
    context: validationError?.validationContext,
    codes: validationError?.validation.map(({ code }) => code),
  }));
  const preValidation = async (request) => void (request.body = { name: ' set by a hook ' });
  app.post('/hooked', { schema: { body: Claim }, preValidation }, async ({ body }) => body);
  const schema = { query: Search };
  await app.register(
    async (child) => {
      child.get('/', { schema }, async ({ query }) => query);
      child.get('/again', { schema }, async ({ query }) => query);
    },
    { prefix: '/child' },
  );
  await app.register(async (child) => {
    await child.register(validatedPlugin, { coerce: false });
    child.post('/exact-listings', { schema: { body: Listing } }, async ({ body }) => body);
  });
  await app.listen({ host: '127.0.0.1', port: 0 });
}, 60_000);

afterAll(() => app.close());

itKeepsTheContract(ask);
itReadsWhatClientsSend(ask);
itTellsAMissingBody(ask);

it('answers with the status and the validations alone', async () => {
  expect((await ask('POST /claims', {})).body).toEqual({
    statusCode: 400,
    validations: { name: 'This field is required' },
  });
});

it('leaves JSON schemas to Fastify, on other routes and on the same one', async () => {
  expect((await ask('POST /json', { count: '2' })).body).toEqual({ count: 2 });
  expect((await ask('POST /json', {})).body).toMatchObject({ statusCode: 400, code: 'FST_ERR_VALIDATION' });
  expect((await ask('POST /mixed?count=2', { name: ' bo ' })).body).toEqual({
    body: { name: 'bo' },
    query: { count: 2 },
  });
  expect((await ask('POST /mixed', { name: 'bo' })).body.code).toBe('FST_ERR_VALIDATION');
});

it.each(['GET /child', 'GET /child/', 'GET /child/again', 'HEAD /child/again'])(
  'checks %s, whose schema object is shared',
  async (line) => {
    expect([(await ask(`${line}?page=2`)).status, (await ask(`${line}?page=0`)).status]).toEqual([200, 400]);
  },
);

it('parses headers, and keeps the undeclared ones', async () => {
  expect((await ask('GET /headers', undefined, { 'x-version': '2', other: 'kept' })).body).toEqual([2, 'kept']);
  expect((await ask('GET /headers')).body.validations).toEqual({ 'x-version': 'This field is required' });
});

it('shows no raw header in place of a field that was not sent under its alias', async () => {
  const own = Fastify();
  await own.register(validatedPlugin);
  const headers = decorate(class {}, { tenant: [isUuid(), { alias: 'x-tenant' }] });
  own.get('/', { schema: { headers } }, async (request) => ({ tenant: request.headers.tenant }));
  expect((await own.inject({ url: '/', headers: { tenant: 'not a uuid' } })).json()).toEqual({});
});

it("lays a child scope's options over its parent's, in that scope alone", async () => {
  const body = decorate(class {}, { count: [isInteger()], pin: [isRequired(), { groups: ['admin'] }] });
  const own = Fastify();
  const route = (scope, url) => scope.post(url, { schema: { body } }, async (request) => request.body);
  own.setErrorHandler((error: any, _, reply) => reply.code(418).send(error.validations));
  await own.register(validatedPlugin, { coerce: true, errorHandler: false });
  await own.register(async (child) => {
    await child.register(validatedPlugin, { groups: ['admin'] });
    route(child, '/admin');
  });
  route(own, '/');
  const post = (url) => own.inject({ method: 'POST', url, body: { count: '1' } });
  expect((await post('/admin')).json()).toEqual({ pin: 'This field is required' });
  expect((await post('/')).json()).toEqual({ count: 1 });
});

it('honours attachValidation, but not for an outage', async () => {
  expect((await ask('POST /attached', {})).body).toEqual({ context: 'body', codes: ['required'] });
  expect((await ask('POST /attached', { name: 'outage' })).status).toBe(500);
});

it("runs after the route's own preValidation hook", async () => {
  expect((await ask('POST /hooked', {})).body).toEqual({ name: 'set by a hook' });
});

it("gives an ordinary error handler Fastify's validation and validationContext", async () => {
  const own = Fastify();
  await own.register(validatedPlugin, { errorHandler: false });
  own.setErrorHandler(({ validation, validationContext }: any, _, reply) =>
    reply
      .code(422)
      .send([validationContext, ...validation.map((each) => [each.instancePath, each.keyword, each.message])]),
  );
  own.get('/', { schema: { querystring: Filter } }, async () => 'reached');
  expect((await own.inject('/?ids=1&ids=x')).json()).toEqual(['querystring', ['/ids/1', 'type', 'Must be an integer']]);
});

describe('problemDetails', () => {
  const own = Fastify();
  const askOwn: Send = (...args) => send((own.server.address() as AddressInfo).port, ...args);

  beforeAll(async () => {
    await own.register(validatedPlugin);
    own.post('/plain', { schema: { body: items } }, async () => 'reached');
    await own.register(async (child) => {
      await child.register(validatedPlugin, { problemDetails: true });
      child.post('/items', { schema: { body: items, response: { 400: counted } } }, async () => 'reached');
      child.post('/thrown', async () => Promise.reject(new ValidationException({ email: 'Is taken' }, 409)));
      child.post('/json', { schema: { body: counted } }, async () => 'reached');
    });
    await own.listen({ host: '127.0.0.1', port: 0 });
  });
  afterAll(() => own.close());

  itAnswersWithProblems(askOwn);

  it("answers for a JSON schema's refusal", async () => {
    expect((await askOwn('POST /json', {})).body.errors).toEqual([
      { pointer: '#/count', code: 'required', detail: "must have required property 'count'" },
    ]);
  });

  it('holds for its scope alone', async () => {
    expect(Object.keys((await askOwn('POST /plain', [{}])).body)).toEqual(['statusCode', 'validations']);
  });
});

it('leaves a thrown primitive a 500', async () => {
  expect((await ask('GET /text-thrown')).status).toBe(500);
});

it('logs no password', async () => {
  await ask('POST /sign-up', { password: PASSWORD });
  await ask('POST /sign-up', `{"password":${PASSWORD}}`);
  expect(log).toContain('/sign-up');
  expect(log).not.toContain('hunter2');
});

it("leaves the exception to the application's error handler when asked", async () => {
  const own = Fastify({ allowErrorHandlerOverride: false });
  own.setErrorHandler((error: any, _, reply) => reply.code(418).send(error.validations));
  await own.register(validatedPlugin, { errorHandler: false });
  own.post('/', { schema: { body: Claim } }, async () => 'reached');
  const answer = await own.inject({ method: 'POST', url: '/', body: {} });
  expect([answer.statusCode, answer.json()]).toEqual([418, { name: 'This field is required' }]);
});

it.each([
  ['a class', SignUp],
  ['a rule', items],
  ['a chain', [isRequired()]],
])('does not start with %s on a route that came before the plugin', async (_, body) => {
  const early = Fastify();
  early.register(validatedPlugin);
  early.post('/', { schema: { body } }, async () => 'unchecked');
  await expect(early.ready()).rejects.toThrow('Failed building the validation schema');
});

it.each([
  [{ body: Names }, 'Names has no declared fields'],
  [{ query: Search, querystring: Search }, '/: give the schema either query or querystring'],
  [{ response: { 200: Names } }, 'Names has no declared fields'],
  [{ response: { 200: [SignUp, Search] } }, '/: schema.response: give it a Class, [Class], a rule or a list of rules'],
  [{ response: { 200: ValidationException } }, 'ValidationException needs the status of an error'],
  [{ response: SignUp }, '/: schema.response: its keys are statuses'],
  [{ response: { ok: SignUp } }, '/: schema.response: its keys are statuses'],
  [
    { response: { 200: { content: { 'application/json': { schema: SignUp } } } } },
    '/: schema.response: "content" takes JSON schemas',
  ],
])('finds mistake %# when the route is added', async (schema, message) => {
  const other = Fastify();
  await other.register(validatedPlugin);
  expect(() => other.post('/', { schema }, async () => '')).toThrow(message);
});
