import type { AddressInfo } from 'node:net';
import { Readable } from 'node:stream';
import { decorate, isString } from 'classvalid';
import { validatedPlugin } from 'classvalid/fastify';
import Fastify from 'fastify';
import { send } from '../support/http';
import type { Send } from './http/contract';
import { account, Account, audience, Item, job, RESULTS, TARGETS } from './http/models';
import { itWritesResponses, SHOWN } from './http/responses';

const logged: string[] = [];
const app = Fastify({ logger: { level: 'warn', stream: { write: (line) => void logged.push(line) } } });
const ask: Send = (...args) => send((app.server.address() as AddressInfo).port, ...args);
const Staff = decorate(class Staff {}, { pay: [isString(), { groups: ['admin'] }] });

function addRoutes(scope: typeof app) {
  for (const [path, target] of Object.entries(TARGETS))
    scope.get(`/${path}`, { schema: { response: { 200: target } } }, async () => RESULTS[path]);
}

beforeAll(async () => {
  await app.register(validatedPlugin, { audience });
  addRoutes(app);
  await app.register(
    async (child) => {
      await child.register(validatedPlugin, { checkResponses: true });
      addRoutes(child);
    },
    {
      prefix: '/checked',
    },
  );
  const withStatus = async (request, reply) => reply.code(Number(request.params.status)).send(job);
  const onlyId = { type: 'object', properties: { id: { type: 'integer' } } };
  app.get('/jobs/:status', { schema: { response: { 200: Account, 202: Item } } }, withStatus);
  app.get('/ranges/:status', { schema: { response: { '2XX': Account, 201: onlyId, default: Item } } }, withStatus);
  app.get('/fallback/:status', { schema: { response: { 200: Account, default: onlyId } } }, withStatus);
  app.get('/refused', { schema: { querystring: Item, response: { '4xx': Account } } }, async () => account);
  app.get('/file', { schema: { response: { 200: Account } } }, async () => Readable.from(['a', 'b']));
  app.get('/items', { schema: { response: { 200: [Account] } } }, async () => (async function* () {})());
  app.get('/staff', { schema: { response: { 200: Staff } } }, async () => ({}));
  await app.listen({ host: '127.0.0.1', port: 0 });
});

afterAll(() => app.close());

itWritesResponses(ask, () => logged);

it.each([
  ['ranges/200', SHOWN],
  ['ranges/201', { id: 1 }],
  ['ranges/404', { quantity: 2 }],
  ['fallback/200', SHOWN],
  ['fallback/404', { id: 1 }],
])('chooses among classes and JSON schemas as Fastify does, for /%s', async (path, body) => {
  expect((await ask(`GET /${path}`)).body).toEqual(body);
});

it('does not write its own refusal by a class', async () => {
  expect((await ask('GET /refused')).body.validations).toEqual({ quantity: 'This field is required' });
});

it('sends a stream as it is, and refuses an async iterable, which Fastify would send as {}', async () => {
  expect([(await ask('GET /file')).text, (await ask('GET /items')).status]).toEqual(['ab', 500]);
});

it('names a field that has groups, once', () => {
  expect(logged.filter((line) => line.includes('Staff'))).toEqual([expect.stringMatching(/Staff\.pay .* visibleTo/)]);
});

it('refuses problemDetails with no error handler to heed it', async () => {
  const registered = Fastify().register(validatedPlugin, { problemDetails: true, errorHandler: false });
  await expect(registered.ready()).rejects.toThrow('"problemDetails" needs the error handler of the plugin');
});
