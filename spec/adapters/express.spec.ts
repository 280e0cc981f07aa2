import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { ValidationException, custom, customAsync } from 'classvalid';
import { validateRequest, validationErrorHandler } from 'classvalid/express';
import { es } from 'classvalid/locales';
import express from 'express';
import multer from 'multer';
import { send } from '../support/http';
import { itKeepsTheContract, PASSWORD, type Send } from './http/contract';
import { Article, Claim, echo, ItemParams, items, Names, Patch, payment, Search, SignUp, Tree } from './http/models';
import { Client, Filter, Listing, Lookup, optionalLookup } from './http/models';
import { itAnswersWithProblems } from './http/problems';
import { itReadsWhatClientsSend, itTellsAMissingBody } from './http/readings';

const options = {
  messages: (request) => (request.acceptsLanguages('en', 'es') === 'es' ? es : undefined),
  translate: ({ label, key }, { headers }) => headers['x-mark'] && `${label} ${key}${headers['x-mark']}`,
  container: new Map([[Names, new Names()]]),
};
const handedOn: unknown[] = [];
const showAll = (request, response) => response.json({ validated: request.validated, raw: request.query });

const app = express().use(express.json(), express.urlencoded({ extended: false }), multer().none());
for (const [method, path, part, target] of [
  ['post', '/sign-up', 'body', SignUp],
  ['patch', '/sign-up', 'body', Patch],
  ['get', '/search', 'query', Search],
  ['get', '/shops/:shop/items/:id', 'params', ItemParams],
  ['post', '/items', 'body', items],
  ['post', '/payments', 'body', payment],
  ['post', '/articles', 'body', Article],
  ['post', '/trees', 'body', Tree],
  ['post', '/claims', 'body', Claim],
  ['post', '/listings', 'body', Listing],
  ['post', '/lookups', 'body', Lookup],
  ['post', '/optional-lookups', 'body', optionalLookup],
  ['get', '/filter', 'query', Filter],
  ['get', '/client', 'headers', Client],
] as const) {
  app[method](path, validateRequest({ [part]: target }, options), (request, response) => {
    response.json(echo(request.validated[part]));
  });
}
app.post('/exact-listings', validateRequest({ body: Listing }, { coerce: false }), showAll);
app.post('/thrown', () => {
  throw new ValidationException({ email: 'Is taken' }, 409);
});
app.post('/all/:id', validateRequest({ body: Claim, query: Search, params: ItemParams }, options), showAll);
app.get('/twice/:id', validateRequest({ params: ItemParams }), validateRequest({ query: Search }), showAll);
app.post('/form', validateRequest({ body: Search }, { coerce: true, statusCode: 422 }), showAll);
const isOwner = custom((body: any, _, { meta }) => body.owner === meta.user);
app.post('/own', validateRequest({ body: isOwner }, { meta: (request) => ({ user: request.get('user') }) }), showAll);
app.post('/falsy', validateRequest({ body: customAsync(() => Promise.reject()) }), showAll);
app.use(validationErrorHandler({ messages: options.messages }));
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- Express knows an error handler by its length
app.use((error, _request, response, _next) => {
  handedOn.push(error.message);
  response.sendStatus(500);
});

let server: Server;
const ask: Send = (...args) => send((server.address() as AddressInfo).port, ...args);

beforeAll(() => once((server = app.listen(0, '127.0.0.1')), 'listening'));
afterAll(() => once(server.close(), 'close'));
beforeEach(() => void (handedOn.length = 0));

// Express 5 dropped `express.query`.
const isExpress4 = 'query' in express;

itKeepsTheContract(ask, isExpress4);
itReadsWhatClientsSend(ask);
if (!isExpress4) itTellsAMissingBody(ask);

it('leaves out the headers that the class does not declare', async () => {
  expect((await ask('GET /client', undefined, { 'x-api-version': '2', other: 'a' })).body.value).toEqual({
    version: 2,
  });
});

it('answers with the status and the validations alone', async () => {
  expect((await ask('POST /claims', {})).body).toEqual({
    statusCode: 400,
    validations: { name: 'This field is required' },
  });
});

it('parses every part, and leaves the raw ones as they came', async () => {
  expect((await ask('POST /all/3?page=2', { name: 'bo' })).body).toEqual({
    validated: { params: { id: 3 }, query: { page: 2 }, body: { name: 'bo' } },
    raw: { page: '2' },
  });
});

it('runs no rule of the body for a bad address', async () => {
  expect((await ask('POST /all/0', { name: 'outage' })).body.validations).toEqual({ id: 'Must be at least 1' });
});

it('keeps what an earlier middleware parsed', async () => {
  expect((await ask('GET /twice/3')).body.validated).toEqual({ params: { id: 3 }, query: { page: 1 } });
});

it('coerces a form when asked, and answers with the given status', async () => {
  const form = { 'content-type': 'application/x-www-form-urlencoded' };
  expect((await ask('POST /form', 'page=3', form)).body.validated).toEqual({ body: { page: 3 } });
  expect((await ask('POST /form', 'page=x', form)).status).toBe(422);
});

it('makes meta from each request', async () => {
  expect((await ask('POST /own', { owner: 'ann' }, { user: 'ann' })).status).toBe(200);
  expect((await ask('POST /own', { owner: 'ann' }, { user: 'bo' })).status).toBe(400);
});

it('hands an outage on unchanged', async () => {
  await ask('POST /claims', { name: 'outage' });
  expect(handedOn).toEqual(['The database is down']);
});

it('does not reach the handler when a rule rejects with nothing', async () => {
  expect((await ask('POST /falsy', {})).status).toBe(500);
});

it('answers malformed JSON without quoting it or handing it on', async () => {
  const { body } = await ask('POST /sign-up', `{"password":${PASSWORD}}`);
  expect(body).toEqual({
    statusCode: 400,
    validations: { _root: 'Invalid JSON at line 1, column 13: expected a value' },
  });
  expect(handedOn).toEqual([]);
});

describe.each([
  ['validationErrorHandler', {}],
  ['validateRequest too', { problemDetails: true }],
])('problemDetails on %s', (_, own) => {
  const server = express()
    .use(express.json())
    .post('/items', validateRequest({ body: items }, own), showAll)
    .post('/thrown', (_request, _response, next) => next(new ValidationException({ email: 'Is taken' }, 409)))
    .use(validationErrorHandler({ problemDetails: true }))
    .listen(0, '127.0.0.1');
  const listening = once(server, 'listening');
  afterAll(() => void server.close());

  itAnswersWithProblems((...args) => listening.then(() => send((server.address() as AddressInfo).port, ...args)));
});

it.each([
  [() => validateRequest(SignUp as any), 'validateRequest(): give it { body }, { query }, { params } or { headers }'],
  [() => validateRequest({ bdy: SignUp } as any), 'there is no option "bdy"; use body, query, params'],
  [() => validateRequest({ body: undefined }), '"body" is undefined; look for a circular import'],
  [() => validateRequest({ body: Names }), 'Names has no declared fields'],
  [() => validateRequest({ body: SignUp }, { whitelist: true } as any), 'there is no option "whitelist"'],
  [() => validateRequest({ body: SignUp }, { statusCode: 200 }), '"statusCode" must be an HTTP error status'],
])('finds mistake %# when the route is set up', (setUp, message) => {
  expect(setUp).toThrow(message);
});
